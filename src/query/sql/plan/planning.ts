import type { Text } from "../../../locale";
import type { Catalog } from "../../../schema/catalog";
import { printFetchXml } from "../../fetchxml/print";
import type { Query } from "../../tree/tree";
import type { Question } from "./plan";

/**
 * "run" keeps to SQL's meaning on any server. "write" is for FetchXML that a person takes away: it has their aliases,
 * and folds what differs only at the edges, with a note. "run unfolded" leaves to the server only what it must do,
 * and the tests compare the two.
 */
export type Purpose = "run" | "write" | "run unfolded";

/** What the planning of one statement shares. */
export class Planning {
  readonly questions: Question[] = [];
  readonly notes = new Set<Text>();

  constructor(
    readonly catalog: Catalog,
    readonly purpose: Purpose,
    private readonly answers: ReadonlyMap<string, boolean> = new Map(),
  ) {}

  /** Until the server has answered, the plan goes by what is likely. */
  hasRows(xml: string, purpose: Text, isLikely: boolean): boolean {
    if (!this.questions.some((question) => question.xml === xml)) this.questions.push({ xml, purpose });
    return this.answers.get(xml) ?? isLikely;
  }

  print(query: Query): string {
    return printFetchXml(query, (name) => String(this.typeCodeOf(name) ?? name));
  }

  typeCodeOf(name: string): number | undefined {
    return this.catalog.tables.find((table) => table.name === name)?.typeCode;
  }
}
