/// <reference types="xrm" preserve="true" />
import { createOrganization } from "./sandbox/org/organization";
import type { TableDefinition } from "./sandbox/org/schema/definition";
import { createWebApi } from "./sandbox/xrm/web-api";

export interface SandboxOptions {
  /** Custom tables, or more columns for stock ones. */
  readonly tables?: readonly TableDefinition[];
  /** Records by table, each as `createRecord` takes it. They are made in order, and may set `createdon`. */
  readonly rows?: Readonly<Record<string, readonly Readonly<Record<string, unknown>>[]>>;
  /** Asked for the time at every request. By default the real time. */
  readonly clock?: () => Date | number;
  /** The user's IANA time zone. By default UTC. */
  readonly timeZone?: string;
  /** 1033 for English and dollars, which is the default, or 1046 for Brazilian Portuguese and reais. */
  readonly language?: 1033 | 1046;
}

export interface Sandbox {
  /** Assign it to `Xrm.WebApi`. */
  readonly webApi: Xrm.WebApi;
  /** Puts the organization back as it was when it was created. */
  reset(): void;
}

const OPTIONS = ["tables", "rows", "clock", "timeZone", "language"];

/** A Dataverse organization in memory, for tests. */
export async function createSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined)
    throw new Error(`createSandbox has no option '${unknown}'. It takes: ${OPTIONS.join(", ")}.`);
  const { fetch, reset, context } = await createOrganization(options);
  const entitySets = Object.fromEntries(
    context().schema.tables.map(({ name, entitySet }) => [name, entitySet]),
  );
  return {
    webApi: createWebApi({ serviceRoot: "https://sandbox.invalid/api/data/v9.2", fetch, entitySets }),
    reset,
  };
}
