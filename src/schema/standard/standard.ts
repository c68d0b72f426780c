import { OWNER, type Column } from "../catalog";
import { emptyLayer, type Layer, type OneToMany, type TablePart } from "../layer";
import { navigationName, readColumns, readManyToMany, readTables } from "./notation";
import activities from "./tables/activities";
import commonColumns from "./tables/common-columns";
import customers from "./tables/customers";
import manyToMany from "./tables/many-to-many";
import orders from "./tables/orders";
import platform from "./tables/platform";
import sales from "./tables/sales";
import security from "./tables/security";
import service from "./tables/service";
import supporting from "./tables/supporting";

const ownerTie = (table: TablePart): OneToMany => ({
  name: `owner_${table.entitySet}`,
  parent: OWNER,
  child: table.name,
  lookup: "ownerid",
  navigation: navigationName(table, "ownerid", OWNER, false),
  collection: `owner_${table.entitySet}`,
  onDelete: "none",
  isDerived: true,
});

const isOwner = ({ name, type }: Column): boolean => name === "ownerid" && type === "lookup";

const impliedOwnerTies = (table: TablePart, written: readonly OneToMany[]): OneToMany[] =>
  table.columns.some(isOwner) && !written.some(({ parent }) => parent === OWNER) ? [ownerTie(table)] : [];

function read(): Layer {
  const common = new Map(readColumns(commonColumns).map((column) => [column.name, column]));
  const parts = [customers, activities, sales, orders, service, security, platform, supporting].flatMap(
    (text) => readTables(text, common),
  );
  return {
    ...emptyLayer,
    tables: parts.map(({ table }) => table),
    oneToMany: parts.flatMap(({ table, oneToMany }) => [...oneToMany, ...impliedOwnerTies(table, oneToMany)]),
    manyToMany: readManyToMany(manyToMany),
  };
}

let layer: Layer | undefined;

export const standardLayer = (): Layer => (layer ??= read());
