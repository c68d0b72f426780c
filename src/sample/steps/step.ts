import type { Text } from "../../locale";
import type { Row } from "../../query/rows/annotations";
import type { Check } from "../run/verdict";

export interface Page {
  readonly rows: readonly Row[];
  /** The query as the workbench takes it. */
  readonly query: string;
  readonly size?: number;
  readonly nextLink?: string;
  readonly cookie?: string;
  /** How many rows the whole query has, where the step counts them: `6`, or `5000+` at the cap. */
  readonly total?: string;
}

/** The read methods of `Xrm.WebApi`. Every call is recorded, for the panel to show. */
export interface Api {
  readonly retrieve: (table: string, id: string, options: string) => Promise<Page>;
  readonly retrieveMultiple: (table: string, options: string, pageSize?: number) => Promise<Page>;
  readonly fetchXml: (table: string, xml: string, pageSize?: number) => Promise<Page>;
}

export interface StepContext {
  readonly api: Api;
  readonly accountId: string;
  readonly viewId: string;
  /** The first task of the account's first contact. */
  readonly taskId: () => Promise<string>;
  readonly primaryContactId: () => Promise<string>;
  readonly resultOf: <Result extends Page>(step: Step<Result>) => Promise<Result>;
}

export interface Step<Result extends Page = Page> {
  readonly id: string;
  readonly title: Text;
  /** What it teaches. Code goes between backticks. */
  readonly lesson: Text;
  /** The first line of its block in the report, where it does not depend on the result. */
  readonly heading: string;
  /** Other requests wait for this step's first, or a host may refuse it once, so it goes to the front of the queue. */
  readonly isUrgent?: boolean;
  /** What the workbench gets, where that cannot be the request that the step makes. */
  readonly editable?: string;
  run(context: StepContext): Promise<Result>;
  print(result: NoInfer<Result>, heading: string): string[];
  check(result: NoInfer<Result>): Check[];
}

export interface Section {
  readonly id: string;
  readonly title: Text;
  readonly steps: readonly Step[];
}

export const step = <Result extends Page>(definition: Step<Result>): Step<Result> => definition;
