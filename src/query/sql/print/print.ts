import { text, type Text } from "../../../locale";
import type { Written } from "../../convert/notes";
import { reasons, Refusal } from "../../convert/refusal";
import type { OffsetAt } from "../../rows/time-zone";
import {
  linksUnder,
  type ColumnRef,
  type Field,
  type Filter,
  type Link,
  type Order,
  type Query,
  type Source,
} from "../../tree/tree";
import { notes } from "../plan/reasons";
import { quotedIfNeeded } from "../syntax/keywords";
import { printCondition, SIGNS } from "./conditions";

const LONGEST_LINE = 100;

const localGroups = text(
  'FetchXML groups dates in the user\'s time zone, and SQL in UTC. Add usertimezone="false".',
  'O FetchXML agrupa datas no fuso do usuário, e o SQL em UTC. Acrescente usertimezone="false".',
);

const refuse = (what: string): never => {
  throw new Refusal(reasons.noCounterpart(what, "SQL"));
};

/** Writes the tree of a FetchXML query as a statement that selects the same records. */
export const printSql = (query: Query, offsetAt: OffsetAt | undefined): Written =>
  new SqlPrinter(query, offsetAt).print();

class SqlPrinter {
  private readonly notes = new Set<Text>();
  private readonly aliases = new Map<Source, string>();
  private readonly sources: readonly Source[];

  constructor(
    private readonly query: Query,
    private readonly offsetAt: OffsetAt | undefined,
  ) {
    const { root } = query;
    const links = linksUnder(root);
    this.sources = [root, ...links];
    for (const link of links) this.aliases.set(link, link.alias);
  }

  print(): Written {
    const { root, distinct, top, aggregate, orders, page = 1, cookie } = this.query;
    if (page > 1 || cookie !== undefined) refuse("page");
    const fields = this.sources.flatMap((source) => source.fields.map((field) => ({ field, source })));
    const stars = this.sources
      .filter(({ allColumns }) => allColumns)
      .map((source) => `${this.prefixOf(source)}*`);
    const items = [...stars, ...fields.map(({ field, source }) => this.item(field, source))];
    const groups = (aggregate ? fields : [])
      .filter(({ field }) => !field.aggregate)
      .map(({ field, source }) => this.value(field, source));
    const sortedNames = (aggregate ? orders : []).filter(sortsByName).map((order) => this.sortKey(order));
    const head = ["SELECT", distinct ? "DISTINCT" : [], top === undefined ? [] : `TOP ${top}`]
      .flat()
      .join(" ");
    const lines = [
      listed(head, items.length > 0 ? items : [this.prefixOf(root) + root.table.key]),
      ...this.from(root),
      ...this.where(root, []),
      ...(groups.length > 0 ? [listed("GROUP BY", [...groups, ...sortedNames])] : []),
      ...(orders.length > 0
        ? [
            listed(
              "ORDER BY",
              orders.map((order) => this.sortKey(order) + (order.descending ? " DESC" : "")),
            ),
          ]
        : []),
    ];
    return { text: lines.join("\n"), notes: [...this.notes] };
  }

  private aliasOf(source: Source): string {
    const known = this.aliases.get(source);
    if (known !== undefined) return quotedIfNeeded(known);
    const taken = [...this.aliases.values()].map((alias) => alias.toLowerCase());
    const letter = source.table.name
      .replace(/^[a-z0-9]+_/, "")
      .replace(/^\d/, "t")
      .charAt(0);
    let alias = letter;
    for (let number = 2; taken.includes(alias); number++) alias = `${letter}${number}`;
    this.aliases.set(source, alias);
    return alias;
  }

  /** A query of one table needs no alias. */
  private isAlone(source: Source): boolean {
    const hasSubquery = (filter: Filter | undefined): boolean =>
      filter?.kind === "related" || (filter?.kind === "group" && filter.filters.some(hasSubquery));
    return source === this.query.root && source.links.length === 0 && !hasSubquery(source.filter);
  }

  private prefixOf(source: Source): string {
    return this.isAlone(source) ? "" : `${this.aliasOf(source)}.`;
  }

  private column({ column, link }: ColumnRef, holder: Source, suffix = ""): string {
    const owner = link === undefined ? holder : linksUnder(holder).find(({ alias }) => alias === link);
    return this.prefixOf(owner ?? refuse(`entityname="${link}"`)) + quotedIfNeeded(column.name + suffix);
  }

  private value(field: Field, source: Source): string {
    const { aggregate, distinct, dateGrouping, utc, column } = field;
    const name = this.column(field, source);
    if (aggregate === "count") return "COUNT(*)";
    if (aggregate === "countcolumn") return `COUNT(${distinct ? "DISTINCT " : ""}${name})`;
    if (aggregate === "sum") this.notes.add(notes.sums);
    if (aggregate && column.type === "money") this.notes.add(notes.currencies);
    if (aggregate) return `${aggregate.toUpperCase()}(${name})`;
    if (!dateGrouping) return name;
    if (dateGrouping === "week" || dateGrouping.startsWith("fiscal"))
      refuse(`dategrouping="${dateGrouping}"`);
    // January and July tell whether a zone is ever away from UTC.
    const isUtc = [0, 6].every(
      (month) => this.offsetAt?.(Date.UTC(new Date().getUTCFullYear(), month)) === 0,
    );
    if (!(utc ?? column.zoneless) && column.type !== "date" && !isUtc) throw new Refusal(localGroups);
    return dateGrouping === "quarter"
      ? `DATEPART(quarter, ${name})`
      : `${dateGrouping.toUpperCase()}(${name})`;
  }

  private item(field: Field, source: Source): string {
    const { alias, aggregate, dateGrouping, column } = field;
    const isOwnName = alias === undefined || (alias === column.name && !aggregate && !dateGrouping);
    return this.value(field, source) + (isOwnName ? "" : ` AS ${quotedIfNeeded(alias)}`);
  }

  private sortKey(order: Order): string {
    if (sortsByName(order)) return this.column(order, this.query.root, "name");
    return order.alias === undefined ? this.column(order, this.query.root) : quotedIfNeeded(order.alias);
  }

  private table(source: Source): string {
    const name = quotedIfNeeded(source.table.name);
    return this.isAlone(source) || this.aliasOf(source) === name ? name : `${name} ${this.aliasOf(source)}`;
  }

  private tie(link: Link, parent: Source): string {
    return `${this.column({ column: link.from, via: [] }, link)} = ${this.column({ column: link.to, via: [] }, parent)}`;
  }

  private from(source: Source): string[] {
    const joins = (parent: Source): string[] =>
      parent.links.flatMap((link) => {
        if (link.type === "first") refuse("matchfirstrowusingcrossapply");
        const conditions = [this.tie(link, parent), ...this.conjuncts(link)];
        return [
          `${link.type === "outer" ? "LEFT JOIN" : "JOIN"} ${this.table(link)} ON ${conditions.join(" AND ")}`,
          ...joins(link),
        ];
      });
    return [`FROM ${this.table(source)}`, ...joins(source)];
  }

  private where(source: Source, ties: readonly string[]): string[] {
    return [...ties, ...this.conjuncts(source)].map(
      (condition, index) => `${index === 0 ? "WHERE" : "  AND"} ${condition}`,
    );
  }

  private conjuncts(source: Source): string[] {
    const { filter } = source;
    const parts =
      filter?.kind === "group" && filter.operator === "and" ? filter.filters : filter ? [filter] : [];
    return parts.map((part) => this.filter(part, source));
  }

  private filter(filter: Filter, holder: Source): string {
    switch (filter.kind) {
      case "group":
        return `(${filter.filters.map((part) => this.filter(part, holder)).join(` ${filter.operator.toUpperCase()} `)})`;
      case "condition":
        return printCondition(filter, this.column(filter.left, holder), this.offsetAt);
      case "comparison": {
        const left = this.column(filter.left, holder);
        const right = this.column(filter.right, holder);
        const comparison = `${left} ${SIGNS[filter.operator]} ${right}`;
        return filter.operator === "ne"
          ? `(${comparison} OR ${left} IS NULL OR ${right} IS NULL)`
          : comparison;
      }
      case "related": {
        const { link, exists } = filter;
        const clauses = [...this.from(link), ...this.where(link, [this.tie(link, holder)])];
        return `${exists ? "" : "NOT "}EXISTS (SELECT 1 ${clauses.map((clause) => clause.trim()).join(" ")})`;
      }
      case "untrue":
        return refuse("all()");
    }
  }
}

/** FetchXML sorts a lookup by its name, and a choice by its label unless told otherwise. */
const sortsByName = ({ column, byLabel }: Order): boolean => byLabel === true || column.type === "lookup";

function listed(head: string, items: readonly string[]): string {
  const line = `${head} ${items.join(", ")}`;
  return line.length <= LONGEST_LINE ? line : `${head}\n  ${items.join(",\n  ")}`;
}
