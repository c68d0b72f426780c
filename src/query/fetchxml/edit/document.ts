import type { Catalog, Table } from "../../../schema/catalog";
import { linkAliases } from "../aliases";
import { isSubquery, isTrue } from "../grammar";
import { entityOf } from "../parse";
import type { Fix, Located } from "../../text/findings";
import { messages } from "../../messages";
import { childrenNamed, descendants, parseXml, type ParsedElement } from "../../text/xml";
import { freeName, ownerOf } from "../../edit/names";
import { Unbuildable, type Owner } from "../../edit/outline";
import { readLink, type LinkParts } from "./links";
import { Markup } from "./markup";

/** The main table or a joined one, with the element that holds its columns. */
export interface Joined extends Owner {
  readonly node: ParsedElement;
  readonly links: readonly (Joined & LinkParts)[];
}

export const joinedUnder = (joined: Joined): Joined[] => [joined, ...joined.links.flatMap(joinedUnder)];

/** A FetchXML query as its elements and the tables that they stand for. */
export class FetchMarkup extends Markup {
  readonly fetch: ParsedElement;
  readonly root: Joined;
  readonly tables: readonly [Joined, ...Joined[]];
  readonly isGrouped: boolean;
  private readonly aliases: ReadonlyMap<ParsedElement, string>;

  constructor(
    text: string,
    xml: Located,
    readonly catalog: Catalog,
  ) {
    super(text);
    this.fetch = parseXml(xml);
    const entity = entityOf(this.fetch);
    const { name = "" } = entity.attributes;
    const table = catalog.table(name);
    if (!table) throw new Unbuildable(messages.unknownTable(name));
    this.aliases = linkAliases(entity);
    this.isGrouped = isTrue(this.fetch.attributes.aggregate);
    this.root = { ...ownerOf(table), node: entity, links: this.linksOf(entity, table) };
    this.tables = [this.root, ...joinedUnder(this.root).slice(1)];
  }

  /** The table that an `entityname` means, seen from the table whose element holds it. */
  named<T extends Owner>(entityname: string | undefined, owners: readonly T[], own: T): T | undefined {
    if (entityname === undefined) return own;
    return (
      owners.find(({ id }) => id === entityname) ?? owners.find(({ table }) => table.name === entityname)
    );
  }

  /** A link that is referred to gets its alias in writing, since a made-up one changes with its place. */
  pin({ id }: Owner): Fix[] {
    const node = this.tables.find((joined) => id !== "" && joined.id === id)?.node;
    return node && node.attributes.alias === undefined ? this.set(node, { alias: id }) : [];
  }

  freeAlias(wanted: string, alsoTaken: readonly string[] = []): string {
    const taken = descendants(this.fetch).map(({ attributes }) => attributes.alias);
    return freeName(wanted, [...taken, ...this.aliases.values(), ...alsoTaken]);
  }

  private linksOf(node: ParsedElement, near: Table): Joined["links"] {
    return childrenNamed(node, "link-entity").flatMap((child) => {
      const link = isSubquery(child) ? undefined : readLink(child, near, this.catalog);
      if (!link) return [];
      const { inner, table } = link;
      return { ...link, id: this.aliases.get(inner) ?? "", node: inner, links: this.linksOf(inner, table) };
    });
  }
}
