import { columnOf } from "../../../schema/catalog";
import { cellCondition } from "../../edit/cell-condition";
import type { Editing } from "../../language";
import { located } from "../../text/findings";
import { descendants, element, parseXml, printXml } from "../../text/xml";
import { soundQuery } from "../../tree/binding";
import { fieldsOf, linksUnder, ownColumn, responseName, type Field } from "../../tree/tree";
import { entityOf, parseFetchXml } from "../parse";
import { filterElement } from "../print";

/** The filters of an entity all hold, and apply after the joins. So one more goes at its end. */
export const filteredBy: Editing["filteredBy"] = (text, name, value, isExcluded, catalog) => {
  const start = text.indexOf("<");
  const xml = located(text.slice(start), start);
  const { root } = soundQuery(parseFetchXml(xml, catalog));
  const entity = entityOf(parseXml(xml));
  const fields: Field[] = [
    ...[...fieldsOf(root), ownColumn(columnOf(root.table, root.table.key))].filter(
      (field) => responseName(field) === name,
    ),
    ...linksUnder(root).flatMap((link) => {
      const isAliased = descendants(entity, "link-entity").some(
        ({ attributes }) => attributes.alias === link.alias,
      );
      const isAlone = linksUnder(root).filter(({ table }) => table === link.table).length === 1;
      const own = fieldsOf(link).filter(
        (field) => responseName(field, link) === name && (isAliased || isAlone),
      );
      return own.map((field) => ({ ...field, link: isAliased ? link.alias : link.table.name }));
    }),
  ];
  const plain = fields.find(({ aggregate, dateGrouping }) => !aggregate && !dateGrouping);
  const added = cellCondition(plain, name, value, isExcluded);
  const typeCode =
    added.left.column.type === "table" && catalog.tables.find((table) => table.name === value)?.typeCode;
  const filter = element("filter", {}, [
    filterElement(typeCode ? { ...added, values: [String(typeCode)] } : added),
  ]);

  const { from, to } = entity.extent;
  if (text.slice(from, to).endsWith("/>"))
    return `${text.slice(0, to - 2).trimEnd()}>${printXml(filter, "compact")}</entity>${text.slice(to)}`;
  const end = text.lastIndexOf("</", to - 1);
  const indent = /\n([ \t]*)$/.exec(text.slice(0, end))?.[1];
  const written =
    indent === undefined
      ? printXml(filter, "compact")
      : `  ${printXml(filter).replaceAll("\n", `\n${indent}  `)}\n${indent}`;
  return text.slice(0, end) + written + text.slice(end);
};
