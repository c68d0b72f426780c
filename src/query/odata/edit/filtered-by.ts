import { columnOf } from "../../../schema/catalog";
import { cellCondition, notFilterable } from "../../edit/cell-condition";
import { Unbuildable } from "../../edit/outline";
import type { Editing } from "../../language";
import { parseSource, readSource } from "../../source";
import { whole } from "../../text/findings";
import { soundQuery } from "../../tree/binding";
import { fieldsOf, ownColumn, responseName, type ColumnRef, type Query } from "../../tree/tree";
import { printCondition } from "../print";
import { escapeForUrl } from "../write-url";

/** The columns of a result by their names, with those inside expanded lookups. */
function refsIn({ root }: Query): [string, ColumnRef][] {
  const own = [...fieldsOf(root), ownColumn(columnOf(root.table, root.table.key))];
  return [
    ...own.flatMap((field): [string, ColumnRef][] =>
      "aggregate" in field && field.aggregate ? [] : [[responseName(field), field]],
    ),
    ...root.expansions
      .filter(({ relationship }) => relationship.kind === "single")
      .flatMap(({ relationship, query }) =>
        refsIn(query).map(([name, ref]): [string, ColumnRef] => [
          `${relationship.name}.${name}`,
          { ...ref, via: [relationship, ...ref.via] },
        ]),
      ),
  ];
}

export const filteredBy: Editing["filteredBy"] = (text, name, value, isExcluded, catalog) => {
  const source = readSource(text);
  const query = soundQuery(parseSource(source, catalog));
  if (source.language !== "odata" || query.returns !== "rows") throw new Unbuildable(notFilterable(name));
  const ref = new Map(refsIn(query)).get(name);
  const path = ref?.via.map((step) => `${step.name}/`).join("") ?? "";
  const added = escapeForUrl(
    printCondition(cellCondition(ref && { ...ref, via: [] }, name, value, isExcluded), path),
  );

  const { parameters } = source.url;
  const option = parameters.find(
    (parameter) => parameter.name.text === (query.aggregate ? "$apply" : "$filter"),
  );
  if (!option) {
    const end = whole(parameters.at(-1)?.value ?? source.url.path).to;
    const mark = parameters.length > 0 ? `${text.trim().includes("\n") ? "\n" : ""}&` : "?";
    return `${text.slice(0, end)}${mark}$filter=${added}${text.slice(end).replace(/^\?/, "")}`;
  }
  const { from, to } = whole(option.value);
  const old = text.slice(from, to);
  const joined = `${/\bor\b/.test(option.value.text) ? `(${old})` : old} and ${added}`;
  return text.slice(0, from) + (query.aggregate ? `filter(${added})/${old}` : joined) + text.slice(to);
};
