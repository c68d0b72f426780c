import { folded, unpadded } from "../../rows/collation";
import { messages } from "../messages";
import { ValueFault } from "../values/fault";
import { exact, wholeOf, type Value } from "../values/types";
import type { Functions, SqlFunction } from "./definition";

const LONGEST_TEXT = 1_000_000;

const ofText = (change: (text: string) => string): SqlFunction => ({
  parameters: ["text"],
  returns: "text",
  apply: ([text]) => change(text as string),
});

function lengthIn(value: Value | undefined, name: string): number {
  const length = wholeOf(value);
  if (length < 0) throw new ValueFault(messages.outOfRange(name));
  return length;
}

function checkLength(length: number, name: string): void {
  if (length > LONGEST_TEXT) throw new ValueFault(messages.outOfRange(name));
}

/** With no case and no accents, and each character still at its place. */
const searchable = (text: string): string =>
  text.replace(/[^ -~]/g, (one) => folded(one)[0] ?? one).toLowerCase();

function replaced(text: string, sought: string, replacement: string): string {
  if (sought === "") return text;
  const pieces = searchable(text).split(searchable(sought));
  checkLength(text.length + (pieces.length - 1) * replacement.length, "REPLACE");
  let at = -sought.length;
  const originals = pieces.map(({ length }) => {
    at += sought.length + length;
    return text.slice(at - length, at);
  });
  return originals.join(replacement);
}

function repeated(text: string, times: number): string | null {
  checkLength(text.length * times, "REPLICATE");
  return times < 0 ? null : text.repeat(times);
}

const withoutLeadingSpaces = (text: string): string => text.replace(/^ +/, "");
const present = (values: readonly Value[]): string[] => values.filter((value) => typeof value === "string");

const character = (largest: number): SqlFunction => ({
  parameters: ["int"],
  returns: "text",
  apply: ([code]) =>
    wholeOf(code) >= 0 && wholeOf(code) <= largest ? String.fromCharCode(wholeOf(code)) : null,
});

export const textFunctions: Functions = {
  UPPER: ofText((text) => text.replace(/[^ß]+/g, (letters) => letters.toUpperCase())),
  LOWER: ofText((text) => text.toLowerCase()),
  LTRIM: ofText(withoutLeadingSpaces),
  RTRIM: ofText(unpadded),
  TRIM: ofText((text) => withoutLeadingSpaces(unpadded(text))),
  REVERSE: ofText((text) => Array.from(text).reverse().join("")),
  CHAR: character(0xff),
  NCHAR: character(0xffff),
  LEN: { parameters: ["text"], returns: "int", apply: ([text]) => exact(unpadded(text as string).length) },
  LEFT: {
    parameters: ["text", "int"],
    returns: "text",
    apply: ([text, length]) => (text as string).slice(0, lengthIn(length, "LEFT")),
  },
  RIGHT: {
    parameters: ["text", "int"],
    returns: "text",
    apply: ([text, length]) =>
      (text as string).substring((text as string).length - lengthIn(length, "RIGHT")),
  },
  SUBSTRING: {
    parameters: ["text", "int", "int"],
    returns: "text",
    apply: ([text, start, length]) =>
      (text as string).substring(wholeOf(start) - 1, wholeOf(start) - 1 + lengthIn(length, "SUBSTRING")),
  },
  CHARINDEX: {
    parameters: ["text", "text", "int"],
    required: 2,
    returns: "int",
    apply: ([sought, text, start = 0n]) =>
      exact(
        sought === ""
          ? 0
          : searchable(text as string).indexOf(searchable(sought as string), wholeOf(start) - 1) + 1,
      ),
  },
  REPLACE: {
    parameters: ["text", "text", "text"],
    returns: "text",
    apply: (values) => replaced(...(values as [string, string, string])),
  },
  REPLICATE: {
    parameters: ["text", "int"],
    returns: "text",
    apply: ([text, times]) => repeated(text as string, wholeOf(times)),
  },
  SPACE: { parameters: ["int"], returns: "text", apply: ([times]) => repeated(" ", wholeOf(times)) },
  CONCAT: {
    parameters: ["text", "text"],
    repeatsLast: true,
    takesNulls: true,
    returns: "text",
    apply: (values) => present(values).join(""),
  },
  CONCAT_WS: {
    parameters: ["text", "text", "text"],
    repeatsLast: true,
    takesNulls: true,
    returns: "text",
    apply: ([separator, ...values]) => present(values).join((separator as string | null) ?? ""),
  },
};
