import { isFlag } from "../../schema/catalog";
import { operators } from "../tree/operators";
import {
  linksUnder,
  type Condition,
  type Field,
  type Filter,
  type Link,
  type Query,
  type Source,
} from "../tree/tree";
import { element, printXml, type Element } from "../text/xml";

const flag = (value: boolean | undefined): string | undefined => (value ? "true" : undefined);

/** Writes a tree that has no expansions and no paths through lookups as FetchXML. */
export function printFetchXml(query: Query, typeCodeOf = (table: string): string => table): string {
  const { root, orders } = query;
  const printer = new SourcePrinter(typeCodeOf);
  const sorted = orders.map(({ column, link, alias, descending }) =>
    element("order", {
      ...(alias === undefined ? { entityname: link, attribute: column.name } : { alias }),
      descending: flag(descending),
    }),
  );
  const sortsRawChoices = orders.some(
    ({ column, byLabel }) => !byLabel && ["choice", "boolean"].includes(column.type),
  );
  const key =
    root.allColumns || root.fields.length > 0 || query.aggregate
      ? []
      : [element(query.distinct ? "no-attrs" : "attribute", query.distinct ? {} : { name: root.table.key })];
  const attributes = {
    top: query.top?.toString(),
    count: query.pageSize?.toString(),
    page: query.page?.toString(),
    "paging-cookie": query.cookie,
    distinct: flag(query.distinct),
    aggregate: flag(query.aggregate),
    aggregatelimit: query.aggregateLimit?.toString(),
    returntotalrecordcount: flag(query.counted),
    useraworderby: flag(sortsRawChoices && !orders.some(({ byLabel }) => byLabel)),
  };
  return printXml(
    element("fetch", attributes, [
      element("entity", { name: root.table.name }, [
        ...key,
        ...printer.contents(root, query.aggregate === true, sorted),
      ]),
    ]),
  );
}

/** A filter that names no table as a value. */
export const filterElement = (filter: Filter): Element => new SourcePrinter(String).filter(filter);

class SourcePrinter {
  private readonly aliases = new Set<string>();

  constructor(private readonly typeCodeOf: (table: string) => string) {}

  contents(source: Source, inAggregate: boolean, orders: readonly Element[] = []): Element[] {
    for (const { alias } of linksUnder(source)) this.aliases.add(alias);
    const { filter } = source;
    return [
      ...(source.allColumns ? [element("all-attributes")] : []),
      ...source.fields.map((field) => attributeOf(field, inAggregate)),
      ...orders,
      ...(filter
        ? [filter.kind === "group" ? this.filter(filter) : element("filter", {}, [this.filter(filter)])]
        : []),
      ...source.links.map((link) =>
        this.link(
          link,
          link.type === "first" ? "matchfirstrowusingcrossapply" : link.type,
          link.alias,
          inAggregate,
        ),
      ),
    ];
  }

  private link(link: Link, type: string, alias: string, inAggregate = false): Element {
    const { through } = link;
    if (through) {
      const pairs = { name: through.table, from: through.near, to: link.to.name, "link-type": type };
      const far = { ...link, through: undefined, to: { ...link.to, name: through.far } };
      return element("link-entity", { ...pairs, intersect: "true", alias: this.freeAlias() }, [
        this.link(far, type === "outer" ? type : "inner", link.alias || this.freeAlias(), inAggregate),
      ]);
    }
    return element(
      "link-entity",
      { name: link.table.name, from: link.from.name, to: link.to.name, "link-type": type, alias },
      this.contents(link, inAggregate),
    );
  }

  filter(filter: Filter): Element {
    switch (filter.kind) {
      case "group":
        return element(
          "filter",
          { type: filter.operator },
          filter.filters.map((part) => this.filter(part)),
        );
      case "related":
        return this.link(filter.link, filter.exists ? "any" : "not any", this.freeAlias());
      case "comparison": {
        const { left, operator, right } = filter;
        return element("condition", {
          entityname: left.link,
          attribute: left.column.name,
          operator,
          valueof: (right.link === undefined ? "" : `${right.link}.`) + right.column.name,
        });
      }
      case "condition": {
        const { left, operator } = filter;
        const values = this.valuesOf(filter);
        const isSingle = operators.get(operator)?.arity === 1;
        const listed = isSingle ? [] : values.map((value) => element("value", {}, [], value));
        return element(
          "condition",
          {
            entityname: left.link,
            attribute: left.column.name,
            operator,
            value: isSingle ? values[0] : undefined,
          },
          listed,
        );
      }
      case "untrue":
        throw new Error("An untrue filter must be turned into its complement first.");
    }
  }

  private valuesOf({ left: { column }, operator, values }: Condition): readonly string[] {
    if (isFlag(column)) return values.map((value) => (value === "true" ? "1" : "0"));
    return column.type === "table" && !operator.endsWith("like") ? values.map(this.typeCodeOf) : values;
  }

  /** Left without an alias, a link would be given one that may clash with another's. */
  private freeAlias(): string {
    let number = 1;
    while (this.aliases.has(`related${number}`)) number++;
    this.aliases.add(`related${number}`);
    return `related${number}`;
  }
}

const attributeOf = (
  { column, alias, aggregate, distinct, dateGrouping, utc }: Field,
  inAggregate: boolean,
): Element =>
  element("attribute", {
    name: column.name,
    alias,
    aggregate,
    distinct: flag(distinct),
    groupby: flag(inAggregate && !aggregate),
    dategrouping: dateGrouping,
    usertimezone: utc ? "false" : undefined,
  });
