import { Info, type Zone } from "luxon";
import { languageOf } from "../../language";
import type { Row } from "../../query/annotations";
import type { Context } from "./context";
import { asApiError } from "./errors";
import { readCall } from "./http/call";
import { errorReply, toResponse } from "./http/messages";
import { answer } from "./http/router";
import type { TableDefinition } from "./schema/definition";
import { Schema } from "./schema/schema";
import { stockRows, type SeedRows } from "./seed";
import { ADMINISTRATOR_ID } from "./seed-ids";
import { defineDatePart } from "./sql/date-part";
import { Database } from "./storage/database";
import { createTables } from "./storage/layout";
import { createRecord } from "./write/save";

export interface OrganizationOptions {
  readonly tables?: readonly TableDefinition[];
  readonly rows?: SeedRows;
  /** More seed rows, made one at a time so that many need little memory. */
  readonly generate?: (add: (table: string, row: Row) => string) => void;
  readonly clock?: () => Date | number;
  readonly timeZone?: string;
  readonly language?: number;
}

export interface Organization {
  /** The whole Web API. */
  readonly fetch: (request: Request) => Promise<Response>;
  readonly reset: () => void;
  /** The organization as its administrator sees it now. */
  readonly context: () => Context;
}

export async function createOrganization(options: OrganizationOptions = {}): Promise<Organization> {
  const { tables = [], clock = () => Date.now(), language: languageId = 1033 } = options;
  if (languageId !== 1033 && languageId !== 1046)
    throw new Error(`The sandbox speaks 1033 (English) and 1046 (Portuguese), not ${languageId}.`);
  const language = languageOf(languageId);
  const [schema, zone] = [new Schema(language, tables), zoneNamed(options.timeZone ?? "UTC")];
  const database = await Database.open();
  const context = (): Context => ({
    database,
    schema,
    language,
    zone,
    now: Number(clock()),
    userId: ADMINISTRATOR_ID,
  });

  defineDatePart(database, zone);
  database.atomically(() => {
    createTables(database, schema);
    seed(options, context());
  });
  database.checkpoint();

  return {
    context,
    reset: () => {
      database.restore();
    },
    fetch: async (request) => {
      try {
        return toResponse(answer(await readCall(request), context()));
      } catch (error) {
        return toResponse(errorReply(asApiError(error)));
      }
    },
  };
}

function zoneNamed(name: string): Zone {
  const zone = Info.normalizeZone(name);
  if (!zone.isValid) throw new Error(`'${name}' is not an IANA time zone, such as America/Sao_Paulo.`);
  return zone;
}

function seed({ rows = {}, generate }: OrganizationOptions, context: Context): void {
  const seeding = { ...context, isSeeding: true };
  const add = (table: string, row: Row): string => createRecord(context.schema.stored(table), row, seeding);
  for (const [table, list] of [...Object.entries(stockRows(context.language)), ...Object.entries(rows)]) {
    list.forEach((row, index) => {
      try {
        // The trip through JSON turns a Date into the text that a request would carry.
        add(table, JSON.parse(JSON.stringify(row)) as Row);
      } catch (error) {
        throw new Error(`rows.${table}[${index}]: ${(error as Error).message}`, { cause: error });
      }
    });
  }
  generate?.(add);
}
