import { annotations, type Row } from "../../rows/annotations";
import { evaluate } from "../bind/evaluate";
import type { Expression, Output } from "../bind/expression";
import { toJson } from "../values/json";

type Writer = (row: Row, into: Record<string, unknown>) => void;

const KEPT_ANNOTATIONS = [annotations.formatted, annotations.lookupTable];

/** A column is copied as it came, with its label. Anything else is worked out. */
function writerOf(name: string, expression: Expression, keepsLabels: boolean): Writer {
  const isCopied = expression.kind === "column" && expression.shown?.type !== "managed";
  if (!isCopied)
    return (row, into) => {
      into[name] = toJson(evaluate(expression, row), expression.type);
    };
  const { property } = expression;
  const notes = (keepsLabels ? KEPT_ANNOTATIONS : []).map((note) => ({
    from: property + note,
    to: name + note,
  }));
  return (row, into) => {
    into[name] = row[property] ?? null;
    for (const { from, to } of notes) if (row[from] !== undefined) into[to] = row[from];
  };
}

/** Gives the function from a row to one with exactly these columns, nulls included. */
export function projection(
  outputs: readonly Pick<Output, "name" | "expression">[],
  keepsLabels: boolean,
): (row: Row) => Row {
  const writers = outputs.map(({ name, expression }) => writerOf(name, expression, keepsLabels));
  return (row) => {
    const into = {};
    for (const write of writers) write(row, into);
    return into;
  };
}
