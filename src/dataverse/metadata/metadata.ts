import type { Catalog, Table, TableSummary } from "../../schema/catalog";
import { navigationOf, withInherited } from "../../schema/relationships";
import { failedAs } from "../transport/failure";
import type { GetOptions, HttpClient } from "../transport/http-client";
import {
  manyToManyProperties,
  oneToManyProperties,
  readEntity,
  type TableLayer,
  summaryOf,
  type AttributeMetadata,
  type EntityDetails,
  type EntityMetadata,
} from "../../schema/readers/environment";

class NotLoaded extends Error {
  constructor(readonly summary: TableSummary) {
    super(`The metadata of ${summary.name} is not loaded.`);
  }
}

type Details = [EntityDetails, ...AttributeMetadata[][]];

const CHOICE_TYPES = ["Picklist", "State", "Status", "MultiSelectPicklist"];

/** An environment's tables, loaded as they are needed and then kept. */
export class Metadata {
  private readonly requests = new Map<string, Promise<unknown>>();
  private readonly anticipated = new Map<string, Promise<Details>>();
  private readonly loaded = new Map<string, Table>();

  constructor(
    private readonly client: HttpClient,
    private readonly given?: Catalog,
  ) {}

  tables(): Promise<TableSummary[]> {
    return this.once("", async () => {
      const entities = await this.list<EntityMetadata>(
        "EntityDefinitions?$select=LogicalName,EntitySetName,PrimaryIdAttribute,PrimaryNameAttribute,ObjectTypeCode,DisplayName",
      );
      return entities.filter(({ EntitySetName }) => EntitySetName).map(summaryOf);
    });
  }

  /** For when a table may have been made since the list was loaded. */
  reloadTables(): Promise<TableSummary[]> {
    this.requests.delete("");
    return this.tables();
  }

  /** Lets code that does no I/O use the catalog: when it asks for a table that is not here yet, that is loaded and the code runs again. */
  async use<T>(work: (catalog: Catalog) => T): Promise<T> {
    if (this.given) return work(this.given);
    const tables = await this.tables();
    const table = (name: string): Table | undefined => {
      const summary = this.loaded.has(name) ? undefined : tables.find((known) => known.name === name);
      if (summary) throw new NotLoaded(summary);
      return this.loaded.get(name);
    };
    for (;;) {
      try {
        return work({ tables, table });
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        const { summary } = error;
        this.loaded.set(summary.name, await this.once(summary.name, () => this.load(summary, tables)));
      }
    }
  }

  private async load(summary: TableSummary, tables: readonly TableSummary[]): Promise<Table> {
    const { table, oneToMany, manyToMany } = await this.read(summary);
    const keys = new Map(tables.map(({ name, key }) => [name, key]));
    const keyOf = (name: string): string => keys.get(name) ?? `${name}id`;
    return {
      ...summary,
      isElastic: table.isElastic,
      keys: table.keys,
      columns: new Map(table.columns.map((column) => [column.name, column])),
      relationships: withInherited(navigationOf(summary.name, oneToMany, manyToMany, keyOf), table),
    };
  }

  /** Before the list of tables has come, a table's details can be on their way too, which saves a round trip. */
  anticipate(likelyName: string): void {
    if (this.given || this.requests.has("") || !/^\w+$/.test(likelyName)) return;
    // A guess is not worth repeating, which would multiply a fault of the network.
    const details = this.detailsOf(likelyName, { tries: "one" });
    this.anticipated.set(likelyName, details);
    details.catch(() => this.anticipated.delete(likelyName));
  }

  async read(summary: TableSummary): Promise<TableLayer> {
    const early = this.anticipated
      .get(summary.name)
      ?.catch((error: unknown) =>
        this.detailsOf(summary.name, { tries: failedAs(error, "timeout") ? "one" : "several" }),
      );
    this.anticipated.delete(summary.name);
    const [details, ...withChoices] = await (early ?? this.detailsOf(summary.name));
    return readEntity(summary, details, withChoices.flat());
  }

  private detailsOf(name: string, options?: GetOptions): Promise<Details> {
    const entity = `EntityDefinitions(LogicalName='${name}')`;
    const lookups = `($select=${oneToManyProperties.join()},IsHierarchical,CascadeConfiguration)`;
    return Promise.all([
      this.client.get(
        `${entity}?$expand=Attributes,Keys($select=KeyAttributes),ManyToOneRelationships${lookups},OneToManyRelationships${lookups},ManyToManyRelationships($select=${manyToManyProperties.join()})`,
        options,
      ) as Promise<EntityDetails>,
      // The options of a choice can be expanded only after a cast to its type.
      ...CHOICE_TYPES.map((type) =>
        this.list<AttributeMetadata>(
          `${entity}/Attributes/Microsoft.Dynamics.CRM.${type}AttributeMetadata?$select=LogicalName&$expand=OptionSet($select=Options)`,
          options,
        ),
      ),
    ]);
  }

  private async list<T>(path: string, options?: GetOptions): Promise<T[]> {
    return ((await this.client.get(path, options)) as { value: T[] }).value;
  }

  /** A failure is not kept, so that the next use tries again. */
  private once<T>(key: string, load: () => Promise<T>): Promise<T> {
    const request =
      this.requests.get(key) ??
      load().catch((error: unknown) => {
        this.requests.delete(key);
        throw error;
      });
    this.requests.set(key, request);
    return request as Promise<T>;
  }
}
