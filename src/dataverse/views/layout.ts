import { linkAliases } from "../../query/fetchxml/aliases";
import type { FetchDocument } from "../../query/fetchxml/document";
import { childrenNamed, element, parseXml, printXml, type Element } from "../../query/text/xml";

export interface Layout {
  readonly xml: string;
  /** The names of the cells that the old layout lacks, and of those that only it has. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

function cellsOf(entity: Element): string[] {
  return [[entity, undefined] as const, ...linkAliases(entity)].flatMap(([source, alias]) =>
    childrenNamed(source, "attribute").map(
      ({ attributes }) =>
        attributes.alias ?? (alias === undefined ? "" : `${alias}.`) + (attributes.name ?? ""),
    ),
  );
}

const emptyGrid = ({ table }: FetchDocument): Element =>
  element(
    "grid",
    {
      name: "resultset",
      object: String(table.typeCode),
      jump: table.primaryName,
      select: "1",
      icon: "1",
      preview: "1",
    },
    [element("row", { name: "result", id: table.key })],
  );

const nameOf = ({ attributes }: Element): string => attributes.name ?? "";

/** The grid for a query. The columns that remain from an old layout keep their order, widths and settings. */
export function layoutOf(document: FetchDocument, old = ""): Layout {
  const { fetch, table } = document;
  const [entity = fetch] = childrenNamed(fetch, "entity");
  const cells = cellsOf(entity);
  const hasAll = childrenNamed(entity, "attribute").length === 0;
  const grid = old === "" ? emptyGrid(document) : parseXml(old);
  const [row = element("row")] = childrenNamed(grid, "row");
  const stays = (cell: Element): boolean =>
    [table.key, ...cells].includes(nameOf(cell)) || (hasAll && !nameOf(cell).includes("."));
  const kept = row.children.filter(stays);
  const added = cells.filter((cell) => cell !== table.key && !kept.map(nameOf).includes(cell));
  if (kept.length + added.length === 0) added.push(table.primaryName ?? table.key);
  const children = [...kept, ...added.map((name) => element("cell", { name, width: "150" }))];
  return {
    xml: printXml(
      { ...grid, children: grid.children.map((child) => (child === row ? { ...row, children } : child)) },
      "compact",
    ),
    added,
    removed: row.children.filter((cell) => !stays(cell)).map(nameOf),
  };
}
