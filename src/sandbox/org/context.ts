import type { Zone } from "luxon";
import type { Language } from "../../language";
import type { Schema } from "./schema/schema";
import type { Database } from "./storage/database";

/** The organization as one request sees it: for one user, at one moment. */
export interface Context {
  readonly database: Database;
  readonly schema: Schema;
  readonly language: Language;
  readonly zone: Zone;
  /** Milliseconds since 1970. */
  readonly now: number;
  readonly userId: string;
}
