import type { Text } from "../../locale";
import { columnOf, type Catalog, type Relationship, type Table } from "../../schema/catalog";
import { comparisons } from "../tree/operators";
import { groupName } from "../odata/bind/apply";
import { printOData } from "../odata/print";
import { partiesOf } from "../odata/bind/names";
import { messages } from "../messages";
import { toUtc, type OffsetAt } from "../rows/time-zone";
import { reasons, Refusal } from "./refusal";
import {
  bareSource,
  condition,
  follows,
  group,
  linksUnder,
  multipliesRows,
  type ColumnRef,
  type Condition,
  type Expansion,
  type Field,
  type Filter,
  type Link,
  type Order,
  type Query,
  type Source,
} from "../tree/tree";
import { withoutIntersects } from "./intersects";
import { notes, type Written } from "./notes";
import { showsColumns, withoutPairs } from "./pairs";
import { withOpenEnds } from "./patterns";

type Path = readonly Relationship[];

const refuse = (what: string): never => {
  throw new Refusal(reasons.noCounterpart(what, "OData"));
};

/** Turns joins into paths, lambdas and expansions. */
export function toOData(query: Query, catalog: Catalog, offsetAt?: OffsetAt): Written {
  const { top, pageSize } = query;
  const root = withoutIntersects(query.root, catalog);
  const links = linksUnder(root);
  const toMany = links.filter(multipliesRows);
  if ((query.page ?? 1) > 1 || query.cookie) refuse("page / paging-cookie");
  if (query.aggregateLimit !== undefined) refuse("aggregatelimit");
  const givesPairs = toMany.some((link) => !query.distinct || showsColumns(link));
  if (givesPairs && top !== undefined) throw new Refusal(reasons.topOfPairs);
  if (toMany.length > 0 && query.aggregate) refuse("aggregate + link-entity (1:N)");
  const showsKey = root.allColumns || root.fields.some(({ column }) => column.name === root.table.key);
  const isDistinct = query.distinct === true && !query.aggregate;
  // With a one-to-many link, distinct is there to give each parent once, which OData does anyway.
  if (isDistinct && (givesPairs || (!showsKey && (toMany.length === 0 || top !== undefined))))
    refuse("distinct");

  const context: Context = { catalog, offsetAt, notes: new Map() };
  const converter = new SourceConverter(context);
  const source = converter.convert(root.links.filter(multipliesRows).reduce(withoutPairs, root));
  const fields = query.aggregate
    ? [root, ...links].flatMap((owner) =>
        owner.fields.map((field) =>
          totalOf(converter.reach({ ...field, link: (owner as Partial<Link>).alias }, [])),
        ),
      )
    : source.fields;
  const orders = query.orders.map((order) => orderOf(converter.reach(order, []), query, fields));
  const isRenamed = [root, ...links].some((owner) =>
    owner.fields.some(
      (field) => field.alias !== undefined && !field.aggregate && field.alias !== groupName(field),
    ),
  );
  const said: Text[] = [
    ...toMany.filter(showsColumns).map((link) => notes.nested(link.table.name)),
    ...(isDistinct && !showsKey ? [notes.alikeRows] : []),
    ...context.notes.values(),
    ...(isRenamed ? [notes.aliases] : []),
    ...(pageSize === undefined ? [] : [notes.pageSize(pageSize)]),
  ];
  return {
    text: printOData({
      ...query,
      root: { ...source, fields, expansions: query.aggregate ? [] : source.expansions },
      orders,
    }),
    notes: said,
  };
}

interface Context {
  readonly catalog: Catalog;
  readonly offsetAt: OffsetAt | undefined;
  /** By their English text, so that none is said twice. */
  readonly notes: Map<string, Text>;
}

function totalOf(field: Field): Field {
  if (field.column.of) refuse(field.column.name);
  if (field.dateGrouping) refuse("dategrouping");
  if (field.aggregate === "countcolumn") refuse("countcolumn");
  if (field.aggregate === "avg" && field.column.type === "integer")
    throw new Refusal(reasons.wholeAverage(field.column.name));
  return field;
}

function orderOf(order: Order, query: Query, fields: readonly Field[]): Order {
  // OData sorts a lookup by its name.
  if (order.column.of?.type === "lookup" && order.column.type === "string")
    return orderOf({ ...order, column: order.column.of }, query, fields);
  if (order.column.of) refuse(order.column.name);
  if (order.byLabel) throw new Refusal(reasons.labelOrder(order.column.name));
  if (order.via.length > 0)
    refuse(`<order> (${order.via.map(({ table }) => table).join("/")}.${order.column.name})`);
  if (query.aggregate && fields.some((field) => field.aggregate && field.alias === order.alias))
    refuse(`<order alias="${order.alias}">`);
  return order;
}

function relationshipOf(link: Link, parent: Table): Relationship {
  if (link.type === "first") refuse("matchfirstrowusingcrossapply");
  // OData cannot reach a user or a team through ownerid, but has a lookup of its own for each.
  const owning =
    link.to.name === "ownerid" &&
    parent.columns.get(link.table.name === "team" ? "owningteam" : "owninguser");
  const relationship = [link, ...(owning ? [{ ...link, to: owning }] : [])]
    .map((written) => [...parent.relationships.values()].find((candidate) => follows(written, candidate)))
    .find(Boolean);
  if (!relationship) throw new Refusal(reasons.noRelationship(link.table.name));
  return relationship;
}

/** Converts one source and the lookups under it, which in OData share one filter. A collection gets a converter of its own. */
class SourceConverter {
  private readonly paths = new Map<string, Path>();

  constructor(private readonly context: Context) {}

  convert(source: Source): Source {
    const { filters, expansions } = this.joinsOf(source, []);
    return {
      ...source,
      fields: this.fieldsOf(source),
      links: [],
      expansions,
      filter: group("and", [this.filterOf(source.filter, source.table, []), ...filters]),
    };
  }

  reach<Ref extends ColumnRef>(ref: Ref, here: Path): Ref {
    const via = ref.link === undefined ? here : this.paths.get(ref.link);
    if (!via) throw new Refusal(reasons.childColumn(ref.link ?? ""));
    return { ...ref, link: undefined, via };
  }

  private note(words: Text): void {
    this.context.notes.set(words.en, words);
  }

  private fieldsOf({ fields, table }: Source): Field[] {
    return fields.map((field) => {
      const { name, type, of } = field.column;
      if (type === "parties") throw new Refusal(messages.partyList(name, partiesOf(table)));
      if (of) this.note(notes.annotation(name));
      return { ...field, column: of ?? field.column };
    });
  }

  /** OData has no `…name` columns, no type codes, and no times in the user's zone. */
  private inODataTerms(original: Condition, table: Table): Condition {
    const { left, operator, values } = original;
    const { column } = left;
    if (column.of)
      return {
        ...original,
        left: this.nameBehind(
          left,
          this.context.catalog.table(left.via.at(-1)?.table ?? table.name) ?? table,
        ),
      };
    const code = column.type === "table" ? values.find((value) => /^\d+$/.test(value)) : undefined;
    if (code !== undefined) throw new Refusal(reasons.unknownTypeCode(code));
    const offsetAt = column.zoneless ? () => 0 : this.context.offsetAt;
    const [value] = values;
    if (
      column.type !== "datetime" ||
      !comparisons.includes(operator) ||
      value === undefined ||
      value.endsWith("Z") ||
      !offsetAt
    )
      return original;
    const utc = toUtc(value, offsetAt);
    if (!column.zoneless) this.note(notes.timeZone(value, utc));
    return { ...original, values: [utc] };
  }

  private nameBehind(left: ColumnRef, holder: Table): ColumnRef {
    const { name, of, type } = left.column;
    const [only, ...others] = [...holder.relationships.values()].filter(
      ({ kind, to }) => kind === "single" && to === of?.name,
    );
    const far =
      only && others.length === 0 && name === `${of?.name}name` && type === "string"
        ? this.context.catalog.table(only.table)
        : undefined;
    return only && far?.primaryName
      ? { ...left, via: [...left.via, only], column: columnOf(far, far.primaryName) }
      : refuse(name);
  }

  private joinsOf(source: Source, here: Path): { filters: (Filter | undefined)[]; expansions: Expansion[] } {
    const filters: (Filter | undefined)[] = [];
    const expansions: Expansion[] = [];
    for (const link of source.links) {
      const relationship = relationshipOf(link, source.table);
      const isInner = link.type === "inner";
      const strayInner = !isInner && linksUnder(link).find(({ type }) => type === "inner");
      if (strayInner) throw new Refusal(reasons.innerUnderOuter(strayInner.alias));
      let shown: Source;
      if (relationship.kind === "single") {
        if (!isInner && link.filter) throw new Refusal(reasons.filteredOuterLink(link.alias));
        const via = [...here, relationship];
        this.paths.set(link.alias, via);
        const inner = this.joinsOf(link, via);
        if (isInner)
          filters.push(exists(link, via), this.filterOf(link.filter, link.table, via), ...inner.filters);
        shown = {
          ...link,
          fields: this.fieldsOf(link),
          filter: undefined,
          links: [],
          expansions: inner.expansions,
        };
      } else {
        if (isInner && here.length > 0) throw new Refusal(reasons.collectionBehindLookup);
        shown = new SourceConverter(this.context).convert(link);
        if (isInner) filters.push({ kind: "related", exists: true, link: { ...link, ...shown } });
      }
      if (showsColumns(link))
        expansions.push({
          relationship,
          query: { language: "odata", returns: "rows", root: shown, orders: [] },
        });
    }
    return { filters, expansions };
  }

  private filterOf(filter: Filter | undefined, table: Table, here: Path): Filter | undefined {
    switch (filter?.kind) {
      case "group":
        return group(
          filter.operator,
          filter.filters.map((part) => this.filterOf(part, table, here)),
        );
      case "condition":
        return withOpenEnds(this.inODataTerms({ ...filter, left: this.reach(filter.left, here) }, table));
      case "comparison": {
        const left = this.reach(filter.left, here);
        const right = this.reach(filter.right, here);
        return left.via.length + right.via.length > 0 || (left.column.of ?? right.column.of)
          ? refuse("valueof + link-entity")
          : { ...filter, left, right };
      }
      case "related": {
        const { link } = filter;
        if (relationshipOf(link, table).kind === "single") {
          if (!filter.exists) refuse('link-type="not any" (N:1)');
          return group("and", this.joinsOf({ ...bareSource(table), links: [link] }, here).filters);
        }
        if (here.length > 0) throw new Refusal(reasons.collectionBehindLookup);
        return { ...filter, link: { ...link, ...new SourceConverter(this.context).convert(link) } };
      }
      default:
        return filter;
    }
  }
}

/** A lookup with several targets may point at another table, so then the condition goes through to the record. */
function exists({ table, to }: Link, via: Path): Filter {
  return condition(
    to.targets?.length === 1
      ? { column: to, via: via.slice(0, -1) }
      : { column: columnOf(table, table.key), via },
    "not-null",
  );
}
