import { MAX_QUERY_LENGTH } from "../../limits";
import { messages as common } from "../../messages";
import { QueryError } from "../../text/findings";
import { lacks, messages, waysRound } from "../messages";
import { Cursor } from "./cursor";
import { WRITING_WORDS } from "./keywords";
import type { Assignment, Statement } from "./nodes";
import type { ExpressionParser } from "./parse-expression";
import { QueryParser } from "./parse-query";

const CONTROL_WORDS = ["IF", "WHILE", "BEGIN", "PRINT", "USE"];

/** Variables, and then one query. Throws a `QueryError` at the first fault. */
export function parseSql(text: string): Statement {
  if (text.length > MAX_QUERY_LENGTH) throw new QueryError(common.tooLong(MAX_QUERY_LENGTH));
  const cursor = new Cursor(text);
  if (cursor.peek().kind === "end") throw new QueryError(common.empty);
  refuseWrites(cursor);
  const parser = new QueryParser(cursor);
  const assignments = preamble(cursor, parser.expressions);
  if (CONTROL_WORDS.includes(cursor.keyword())) throw cursor.lacks(cursor.keyword());
  const query = parser.query();
  if (cursor.accept("OPTION")) cursor.skipParentheses();
  skipEnds(cursor);
  if (["SELECT", "WITH", "DECLARE", "SET"].includes(cursor.keyword()))
    throw cursor.lacks(lacks.secondQuery, waysRound.oneQuery);
  if (cursor.peek().kind !== "end")
    throw new QueryError(common.unexpected(cursor.peek().text), cursor.peek().at);
  return { assignments, query };
}

/** Wherever it stands, a write is the first thing that its author should hear of. */
function refuseWrites(cursor: Cursor): void {
  for (let ahead = 0; cursor.peek(ahead).kind !== "end"; ahead++) {
    const word = cursor.keyword(ahead);
    if (cursor.keyword(ahead - 1) === ".") continue;
    if (word === "INTO" || WRITING_WORDS.includes(word))
      throw new QueryError(messages.onlyReads(word === "INTO" ? "SELECT INTO" : word), cursor.peek(ahead).at);
  }
}

function skipEnds(cursor: Cursor): void {
  while (cursor.isAt(";") || cursor.isAt("GO")) cursor.take();
}

function preamble(cursor: Cursor, expressions: ExpressionParser): Assignment[] {
  const assignments: Assignment[] = [];
  const variable = (): Assignment["variable"] => {
    if (cursor.peek().kind !== "variable") throw cursor.expected("@name");
    return cursor.take();
  };
  const declaration = (): Assignment => {
    const name = variable();
    cursor.accept("AS");
    if (cursor.isAt("TABLE")) throw cursor.lacks("DECLARE … TABLE");
    return {
      variable: name,
      type: expressions.type(),
      value: cursor.accept("=") ? expressions.value() : undefined,
    };
  };
  for (;;) {
    skipEnds(cursor);
    if (cursor.accept("SET", "NOCOUNT")) cursor.take();
    else if (cursor.accept("DECLARE"))
      for (const declared of cursor.list(declaration)) assignments.push(declared);
    else if (cursor.isAt("SELECT") && cursor.peek(1).kind === "variable" && cursor.keyword(2) === "=")
      throw cursor.lacks("SELECT @name =", waysRound.set);
    else if (cursor.isAt("SET") && cursor.peek(1).kind === "word")
      throw cursor.lacks(`SET ${cursor.keyword(1)}`);
    else if (cursor.accept("SET")) {
      const name = variable();
      const operator = (["+", "-", "*", "/"] as const).find((sign) => cursor.accept(sign));
      cursor.expect("=");
      const value = expressions.value();
      const operands = [{ kind: "variable", name, at: name.at } as const, value];
      assignments.push({
        variable: name,
        value: operator ? { kind: "operation", operator, operands, at: value.at } : value,
      });
    } else return assignments;
  }
}
