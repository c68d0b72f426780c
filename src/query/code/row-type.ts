import { isFlag, isNumber, type Column } from "../../schema/catalog";
import { linksUnder, responseName, type Field, type Link, type Query } from "../tree/tree";
import { stringLiteral } from "./literals";

function typeOf({
  column,
  aggregate,
  dateGrouping,
}: Pick<Field, "aggregate" | "dateGrouping"> & { column: Column }): string {
  if (dateGrouping) return dateGrouping === "fiscal-period" ? "string" : "number";
  if (aggregate?.startsWith("count") === true || isNumber(column) || column.type === "choice")
    return "number";
  if (column.type === "managed") return "{ Value: boolean }";
  if (column.type === "other" || column.type === "parties") return "unknown";
  return isFlag(column) ? "boolean" : "string";
}

/** The TypeScript type of a row. OData gives a null for an empty column, and FetchXML leaves it out. */
export function rowType(query: Query, indent = ""): string {
  const { root, language, aggregate, distinct } = query;
  const inner = `${indent}  `;
  const members = new Map<string, string>();
  if (!aggregate && !distinct) members.set(root.table.key, ": string");
  for (const link of [undefined, ...linksUnder(root)] as (Link | undefined)[]) {
    for (const field of (link ?? root).fields) {
      const name = responseName(field, link);
      const type = typeOf(field);
      if (!members.has(name))
        members.set(name, language === "odata" && !aggregate ? `: ${type} | null` : `?: ${type}`);
    }
  }
  for (const { relationship, query: expanded } of root.expansions)
    members.set(
      relationship.name,
      `: ${rowType(expanded, inner)}${relationship.kind === "single" ? " | null" : "[]"}`,
    );
  const lines = [...members].map(
    ([name, type]) => `${inner}${/^[A-Za-z_]\w*$/.test(name) ? name : stringLiteral(name)}${type};`,
  );
  const isOpen = [root, ...linksUnder(root)].some(({ allColumns }) => allColumns);
  return ["{", ...lines, ...(isOpen ? [`${inner}[column: string]: unknown;`] : []), `${indent}}`].join("\n");
}
