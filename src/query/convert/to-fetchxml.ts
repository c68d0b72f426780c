import type { Text } from "../../locale";
import { FIRST_CUSTOM_TYPE_CODE, type Catalog, type Relationship, type Table } from "../../schema/catalog";
import { printFetchXml } from "../fetchxml/print";
import { messages } from "../messages";
import { reasons, Refusal } from "./refusal";
import {
  follows,
  group,
  linkAlong,
  type ColumnRef,
  type Field,
  type Filter,
  type Link,
  type Query,
  type Source,
} from "../tree/tree";
import { complement } from "./complement";
import { notes, type Written } from "./notes";

type Draft<T> = { -readonly [Key in keyof T]: T[Key] } & { links: Draft<Link>[] };

const refuse = (what: string): never => {
  throw new Refusal(reasons.noCounterpart(what, "FetchXML"));
};

/** Turns paths and expansions into outer links, which drop no row. */
export function toFetchXml(query: Query, catalog: Catalog): Written {
  if (query.returns === "count") refuse("/$count");
  if (query.shape === "ref") refuse("/$ref");
  if (query.top === 0) refuse("$top=0");
  const average = query.root.fields.find(
    ({ aggregate, column }) => aggregate === "avg" && column.type === "integer",
  );
  if (average) throw new Refusal(reasons.wholeAverage(average.column.name));

  const linker = new Linker(query, catalog);
  const root: Draft<Source> = { ...query.root, fields: [], links: [], expansions: [] };
  linker.expand(query.root, root);
  const reach = <Ref extends ColumnRef>(ref: Ref): Ref => ({
    ...ref,
    via: [],
    link: linker.follow(root, ref.via)?.alias,
  });
  for (const field of query.root.fields) {
    const owner = linker.follow(root, field.via) ?? root;
    owner.fields = [...owner.fields, { ...field, via: [] } satisfies Field];
  }
  root.filter = filterOf(query.root.filter, reach);
  const orders = query.orders.map(reach);
  const typeCodeOf = (name: string): string => {
    const code = catalog.tables.find((table) => table.name === name)?.typeCode;
    if (code === undefined) throw new Refusal(messages.unknownTable(name));
    if (code >= FIRST_CUSTOM_TYPE_CODE) linker.notes.push(notes.customTypeCode(name));
    return String(code);
  };
  return { text: printFetchXml({ ...query, root, orders }, typeCodeOf), notes: linker.notes };
}

/** Only the root's filter can name a link, so a path anywhere else has no counterpart. */
const stayHere = <Ref extends ColumnRef>(ref: Ref): Ref =>
  ref.via.length > 0
    ? refuse(`any() / all() / $expand + ${ref.via.map(({ name }) => `${name}/`).join("")}`)
    : ref;

function filterOf(filter: Filter | undefined, reach: typeof stayHere): Filter | undefined {
  switch (filter?.kind) {
    case undefined:
      return undefined;
    case "group":
      return group(
        filter.operator,
        filter.filters.map((part) => filterOf(part, reach)),
      );
    case "untrue":
      return filterOf(complement(filter.filter), reach);
    case "related":
      return { ...filter, link: { ...filter.link, filter: filterOf(filter.link.filter, stayHere) } };
    case "condition":
      return { ...filter, left: reach(filter.left) };
    case "comparison":
      if (filter.left.via.length > 0 && filter.right.via.length === 0)
        refuse(
          `${filter.left.via[0]?.name}/${filter.left.column.name} ${filter.operator} ${filter.right.column.name}`,
        );
      return { ...filter, left: reach(filter.left), right: reach(filter.right) };
  }
}

class Linker {
  readonly notes: Text[] = [];
  private readonly aliases = new Set<string>();

  constructor(
    private readonly query: Query,
    private readonly catalog: Catalog,
  ) {}

  expand(source: Source, target: Draft<Source>): void {
    for (const {
      relationship,
      query: { root, top, orders, shape },
    } of source.expansions) {
      if (shape) refuse(`$expand=${relationship.name}/$ref`);
      if (top !== undefined || orders.length > 0) refuse(`$expand=${relationship.name}($top / $orderby)`);
      if (relationship.kind !== "single") {
        if (this.query.top !== undefined || this.query.counted) throw new Refusal(reasons.topOfPairs);
        this.notes.push(notes.repeated(root.table.name));
      }
      const link = Object.assign(this.add(target, relationship), {
        allColumns: root.allColumns,
        fields: root.fields,
        filter: filterOf(root.filter, stayHere),
      });
      this.expand(root, link);
    }
  }

  /** The link at the end of a path. It shares an expansion's link, unless that one is filtered. */
  follow(source: Draft<Source>, [step, ...rest]: readonly Relationship[]): Draft<Link> | undefined {
    if (!step) return undefined;
    const links: Draft<Link>[] = source.links;
    const link =
      links.find((candidate) => follows(candidate, step) && !candidate.filter) ?? this.add(source, step);
    return this.follow(link, rest) ?? link;
  }

  private add(holder: Draft<Source>, relationship: Relationship): Draft<Link> {
    const { name, table: tableName } = relationship;
    const table = this.catalog.table(tableName) as Table;
    let alias = name;
    for (let number = 2; this.aliases.has(alias); number++) alias = `${name}${number}`;
    this.aliases.add(alias);
    const link: Draft<Link> = {
      ...linkAlong(relationship, holder.table, table),
      links: [],
      type: "outer",
      alias,
    };
    holder.links.push(link);
    return link;
  }
}
