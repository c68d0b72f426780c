import type { HttpClient } from "../../dataverse/transport/http-client";

/** A table whose rows can point at the sample's, and would be deleted or changed with them. */
export interface Holder {
  readonly table: string;
  readonly key: string;
  readonly name: string;
  readonly lookups: readonly string[];
  /** Whether it can point at a task, too. */
  readonly reachesTasks?: boolean;
}

const holder = (table: string, name: string, ...lookups: string[]): Holder => ({
  table,
  key: `${table}id`,
  name,
  lookups,
});

/** Every organization has these. */
export const coreHolders: readonly Holder[] = [
  holder("contact", "fullname", "parentcustomerid"),
  { ...holder("activitypointer", "subject", "regardingobjectid"), key: "activityid" },
  { ...holder("annotation", "subject", "objectid"), reachesTasks: true },
  holder("account", "name", "parentaccountid", "primarycontactid"),
];

/** The standard tables that people attach by hand. Others, such as addresses, hold rows that the server makes. */
export const businessHolders: readonly Holder[] = [
  holder("lead", "fullname", "customerid"),
  holder("opportunity", "name", "customerid"),
  holder("quote", "name", "customerid"),
  holder("salesorder", "name", "customerid"),
  holder("invoice", "name", "customerid"),
  holder("incident", "title", "customerid"),
  holder("contract", "title", "customerid"),
  holder("entitlement", "name", "customerid"),
  { ...holder("connection", "name", "record1id", "record2id"), reachesTasks: true },
];

interface Relationship {
  readonly ReferencedEntity: string;
  readonly ReferencingEntity: string;
  readonly ReferencingAttribute: string;
  readonly IsCustomRelationship: boolean;
}

interface Entity {
  readonly LogicalName: string;
  readonly PrimaryIdAttribute: string;
  readonly PrimaryNameAttribute: string | null;
}

/** The business tables and the custom tables that point at Account, Contact or Task in this organization. */
export async function readHolders(client: HttpClient): Promise<Holder[]> {
  const list = async <T>(path: string): Promise<T[]> => ((await client.get(path)) as { value: T[] }).value;
  const [entities, ...lists] = await Promise.all([
    list<Entity>("EntityDefinitions?$select=LogicalName,PrimaryIdAttribute,PrimaryNameAttribute"),
    ...["account", "contact", "task"].map((table) =>
      list<Relationship>(
        `EntityDefinitions(LogicalName='${table}')/OneToManyRelationships` +
          "?$select=ReferencedEntity,ReferencingEntity,ReferencingAttribute,IsCustomRelationship",
      ),
    ),
  ]);
  const matters = ({
    ReferencingEntity,
    ReferencingAttribute,
    IsCustomRelationship,
  }: Relationship): boolean =>
    // Activities of every kind are found through activitypointer.
    ReferencingAttribute !== "regardingobjectid" &&
    (IsCustomRelationship ||
      ReferencingEntity.includes("_") ||
      businessHolders.some(({ table }) => table === ReferencingEntity));
  const relationships = lists.flat().filter(matters);
  return entities.flatMap(({ LogicalName: table, PrimaryIdAttribute: key, PrimaryNameAttribute: name }) => {
    const own = relationships.filter(({ ReferencingEntity }) => ReferencingEntity === table);
    const lookups = [...new Set(own.map(({ ReferencingAttribute }) => ReferencingAttribute))];
    const reachesTasks = own.some(({ ReferencedEntity }) => ReferencedEntity === "task");
    return lookups.length > 0 ? { table, key, name: name ?? key, lookups, reachesTasks } : [];
  });
}
