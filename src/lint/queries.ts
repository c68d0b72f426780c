import type { SourceCode } from "eslint";
import type { CallExpression, Node } from "estree";
import type { Finding } from "../query/text/findings";
import { messages as queryMessages } from "../query/messages";
import { unknownTable } from "../query/tree/unknown-names";
import type { Table } from "../schema/catalog";
import type { Schema } from "../schema/schema";
import { ANY_ID, checkFetchXml, checkOData, type IsSafe } from "./placeholders";
import { messages } from "./messages";
import { checkRecord } from "./record";
import { HOLE, locatedIn, runAt, runFor, sliced, textOf, type Run } from "./runs";
import { bare, memberName, parentOf, spanOf, Strings } from "./strings";
import { isWebApi } from "./web-api";

const METHOD = /\b(retrieveRecord|retrieveMultipleRecords|createRecord|updateRecord|deleteRecord)\b/g;

const HARMLESS =
  /^(Number|parseInt|parseFloat)\(|\.(getId|toISOString|toFixed|getTime|getFullYear)\(|^(true|false)$|escap|sanit/i;
const ESCAPING = {
  odata: /quot|["'`]\\?'\\?'["'`]/i,
  xml: /(xml|html)\w*encod|encode(xml|html)|&(amp|quot|apos);/i,
};

/** Finds the queries in one file. It goes straight to the words that mark one, since walking every node would cost more. */
export class QueryFinder {
  private readonly strings: Strings;
  private readonly findings: Finding[] = [];
  /** Where each FetchXML that a call sends ends. */
  private readonly sent = new Set<number>();

  constructor(
    private readonly source: SourceCode,
    private readonly schema: () => Schema,
  ) {
    this.strings = new Strings(source);
  }

  find(): Finding[] {
    const { text } = this.source;
    for (const { 0: method, index } of text.matchAll(METHOD)) {
      const node = this.source.getNodeByRangeIndex(index);
      const member = node && node.type !== "Program" ? parentOf(node) : undefined;
      const call =
        member?.type === "MemberExpression" && memberName(member) === method ? parentOf(member) : undefined;
      if (
        member?.type === "MemberExpression" &&
        call?.type === "CallExpression" &&
        bare(call.callee) === member &&
        isWebApi(member.object, this.strings)
      )
        this.checkCall(method, call);
    }
    for (const { 0: end, index } of text.matchAll(/<\\?\/fetch>/g)) {
      if (this.sent.has(index + end.length)) continue;
      const node = this.source.getNodeByRangeIndex(index);
      if (node?.type === "Literal" || node?.type === "TemplateElement")
        this.checkXml(this.wholeString(node), false);
    }
    return this.findings;
  }

  /** The whole string that a literal is the end of. */
  private wholeString(node: Node): Run[] {
    const parent = parentOf(node);
    if (
      parent.type === "TemplateLiteral" ||
      (parent.type === "BinaryExpression" && parent.operator === "+") ||
      bare(parent) === bare(node)
    )
      return this.wholeString(parent);
    if (parent.type === "ArrayExpression" && memberName(parentOf(parent)) === "join")
      return this.wholeString(parentOf(parentOf(parent)));
    return parent.type === "AssignmentExpression" && parent.operator === "+="
      ? this.strings.valueOf(parent.left, spanOf(parent).to)
      : this.strings.valueOf(node);
  }

  private readonly isSafe: IsSafe = ({ origin }, within) => {
    const code =
      origin?.type === "CallExpression" || origin?.type === "Literal" ? this.source.getText(origin) : "";
    return HARMLESS.test(code) || ESCAPING[within].test(code);
  };

  /** `isFinal` means that it is sent as it stands, so nothing in it is a placeholder. */
  private checkXml(runs: readonly Run[], isFinal: boolean): void {
    const range = /^(?:[^<]*fetchXml=)?\s*((?:<\?xml[^>]*>\s*)?<fetch[\s>\uffff][^]*<\/fetch>)\s*$/di.exec(
      textOf(runs),
    )?.indices?.[1];
    if (!range) return;
    const xml = sliced(runs, ...range);
    if (isFinal) this.sent.add(xml.at(-1)?.to ?? 0);
    this.findings.push(...checkFetchXml(xml, this.schema(), this.isSafe, isFinal));
  }

  private checkCall(method: string, { arguments: [first, ...rest] }: CallExpression): void {
    if (!first || first.type === "SpreadElement") return;
    const table = this.tableOf(first);
    const last = rest[["retrieveRecord", "updateRecord"].includes(method) ? 1 : 0];
    if (method === "deleteRecord" || !last) return;
    if (!method.startsWith("retrieve")) {
      if (table) this.findings.push(...checkRecord(last, table, this.schema(), this.strings));
      return;
    }
    const options = this.strings.valueOf(last);
    const text = textOf(options);
    if (/^\s*\??fetchXml=/i.test(text)) this.checkXml(options, true);
    else if (table && /^\??[$@a-z]/i.test(text)) {
      const lacksMark = !text.startsWith("?");
      if (lacksMark) {
        const at = runAt(options, 0);
        const fix = { at: { from: at.from, to: at.from }, insert: "?" };
        this.findings.push({ severity: "warning", at, message: messages.needsQuestionMark, fix });
      }
      const path =
        table.entitySet + (method === "retrieveRecord" ? `(${ANY_ID})` : "") + (lacksMark ? "?" : "");
      this.findings.push(
        ...checkOData([runFor(path, spanOf(first)), ...options], this.schema(), this.isSafe),
      );
    }
  }

  private tableOf(node: Node): Table | undefined {
    const { text, span } = locatedIn(this.strings.valueOf(node));
    if (text.includes(HOLE) || text === "") return undefined;
    const schema = this.schema();
    if (schema.summary(text)) return schema.table(text);
    const at = span(0, text.length);
    // Some hosts take an entity set, or a name with capitals.
    const meant = schema.tables.find(({ name, entitySet }) => [name, entitySet].includes(text.toLowerCase()));
    this.findings.push(
      meant
        ? {
            severity: "warning",
            at,
            message: messages.logicalName(meant.name),
            fix: { at, insert: meant.name },
          }
        : unknownTable(
            queryMessages.unknownTable(text),
            { text, at },
            schema.tables.map(({ name }) => name),
            schema,
          ).finding,
    );
    return meant && schema.table(meant.name);
  }
}
