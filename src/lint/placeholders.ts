import { check } from "../query/check/check";
import { isAbsentColumn, isAbsentTable } from "../query/text/finding-ids";
import type { Finding, Span } from "../query/text/findings";
import { locatedOf, type Traced } from "../query/text/traced";
import type { Catalog } from "../schema/catalog";
import { messages } from "./messages";
import { charactersOf, HOLE, runAt, runFor, sliced, textOf, type Run } from "./runs";

/** A stretch that is known only at run time, and the words to try in its place until the query parses. */
interface Hole extends Span {
  readonly standIns: string[];
}

/** Tells whether the code that gives a hole its value makes that safe. */
export type IsSafe = (hole: Run, within: "odata" | "xml") => boolean;

const ROOT = "https://sandbox.invalid/api/data/v9.2";
const MOST_TRIES = 12;

/** It suits both text and an id, which is what most values are, so that the check seldom has to stop at it. */
export const ANY_ID = "00000000-0000-0000-0000-000000000000";

const anyName = (index: number): string => `qlab_${index}`;

const overlaps = (one: Span, other: Span): boolean => one.from < other.to && other.from < one.to;
const isSyntax = ({ message: { id } }: Finding): boolean => id === "syntax" || id === "invalid-xml";

interface Checked {
  /** With their places in the text that was checked. */
  readonly findings: readonly Finding[];
  readonly filled: readonly Span[];
  readonly text: string;
  /** Gives some of them their places in the source. */
  place(findings: readonly Finding[]): Finding[];
}

function checkFilled(runs: readonly Run[], holes: readonly Hole[], catalog: Catalog): Checked {
  let all = runs;
  const filled: Span[] = [];
  let shift = 0;
  for (const {
    from,
    to,
    standIns: [standIn = ""],
  } of holes) {
    const start = from + shift;
    all = [...sliced(all, 0, start), runFor(standIn, runAt(runs, from)), ...sliced(all, to + shift)];
    filled.push({ from: start, to: start + standIn.length });
    shift += standIn.length - (to - from);
  }
  const text = textOf(all);
  return {
    text,
    filled,
    findings: check(text, catalog, ROOT),
    place(findings) {
      const characters = findings.length > 0 ? charactersOf(all) : [];
      return findings.map((finding) => placed(finding, characters, filled));
    },
  };
}

function placed(
  { at, fix, ...rest }: Finding,
  characters: readonly Traced[],
  filled: readonly Span[],
): Finding {
  const { span } = locatedOf(characters);
  // A fix is offered only where it replaces one unbroken stretch of the source, and cannot end the string.
  const isUnbroken = ({ from, to }: Span): boolean =>
    characters.slice(from + 1, to).every((one, index) => one.from === characters[from + index]?.to);
  return {
    ...rest,
    at: isUnbroken(at) ? span(at.from, at.to) : firstStretch(characters.slice(at.from, at.to)),
    fix:
      fix && isUnbroken(fix.at) && !filled.some((hole) => overlaps(hole, fix.at))
        ? { ...fix, at: span(fix.at.from, fix.at.to) }
        : undefined,
  };
}

function firstStretch(characters: readonly Traced[]): Span {
  const end = characters.findIndex((one, index) => index > 0 && one.from !== characters[index - 1]?.to);
  return { from: characters[0]?.from ?? 0, to: characters[end - 1]?.to ?? 0 };
}

const unescaped = (at: Span, within: "odata" | "xml"): Finding => ({
  severity: "warning",
  at,
  message: within === "xml" ? messages.unescapedXml : messages.unescapedText,
});

/** Of what `encodeURIComponent` changes, only these would mean something else if they were left as they are. */
const asSent = (run: Run): Run[] =>
  run.isEncoded && /[%&#+]/.test(run.text)
    ? charactersOf([run]).map((one) => runFor(one.character.replace(/[%&#+]/, encodeURIComponent), one))
    : [run];

/** A quoted string, a word with a hole in it, or any other word. */
const PIECE = /(?:'|%27)(?:(?!%27)[^'])*(?:'|%27)|"[^"]*"|[\w$:.+-]*\uffff[\w:.+\uffff-]*|\w+/g;

/** Checks OData in which each hole may be any value or name. `runs` start with the entity set. */
export function checkOData(written: readonly Run[], catalog: Catalog, isSafe: IsSafe): Finding[] {
  const runs = written.flatMap(asSent);
  const text = textOf(runs);
  const holes: Hole[] = [];
  const advice: Finding[] = [];
  for (const { 0: piece, index } of text.includes(HOLE) ? text.matchAll(PIECE) : []) {
    if (!piece.includes(HOLE)) continue;
    if (/^['"%]/.test(piece)) {
      for (const { index: inner } of piece.matchAll(/\uffff/g)) {
        const hole = runAt(runs, index + inner);
        holes.push({ from: index + inner, to: index + inner + 1, standIns: ["x"] });
        if (!isSafe(hole, "odata")) advice.push(unescaped(hole, "odata"));
      }
      continue;
    }
    const name = anyName(index);
    const isValue = /\s(eq|ne)\s+$/.test(text.slice(Math.max(0, index - 8), index));
    holes.push({
      from: index,
      to: index + piece.length,
      standIns: [
        isValue ? "null" : name,
        ...(/^(eq|ne|gt|ge|lt|le)\uffff/.test(piece) ? [] : ["eq"]),
        "eq null",
        "1",
        `and ${name}`,
        `${name} and`,
        " ",
      ],
    });
  }
  for (let tries = 0; ; tries++) {
    const checked = checkFilled(runs, holes, catalog);
    const { findings, filled } = checked;
    // What a hole holds may be why the rest of its option does not parse.
    const blamed = (finding: Finding): number =>
      isSyntax(finding)
        ? filled.findLastIndex(
            ({ from, to }) =>
              from <= finding.at.to && !checked.text.slice(to, finding.at.from).includes("&$"),
          )
        : -1;
    const hole = holes[findings.map(blamed).find((index) => index >= 0) ?? -1];
    if (hole && hole.standIns.length > 1 && tries < MOST_TRIES) {
      hole.standIns.shift();
      continue;
    }
    const sure = findings.filter(
      (finding) => blamed(finding) < 0 && !filled.some((one) => overlaps(one, finding.at)),
    );
    // A hole outside quotes may bring a $select of its own.
    const isOpen = holes.some(({ standIns }) => standIns[0] !== "x");
    return [
      ...checked.place(sure.filter(({ message }) => !(isOpen && message.id === "all-columns"))),
      ...advice,
    ];
  }
}

/** As `{0}`, `{id}`, `@id@` or `ACCOUNT_ID`, which other code replaces. */
const PLACEHOLDER = /[{}@#$%[\]_]|^[A-Z]+$|^[a-z]+[A-Z]\w*$/;

/** Checks FetchXML. A hole outside an attribute's value may hold any elements, so then only names are judged. */
export function checkFetchXml(
  runs: readonly Run[],
  catalog: Catalog,
  isSafe: IsSafe,
  isFinal: boolean,
): Finding[] {
  const text = textOf(runs);
  const holes: Hole[] = [];
  const advice: Finding[] = [];
  let isOpen = !isFinal && /(^|>)[^<>]*[{@#$%[][^<>]*</.test(text.replace(/<value\b[^>]*>[^<]*/g, "<value>"));
  for (const { index } of text.matchAll(/\uffff/g)) {
    const hole = runAt(runs, index);
    const before = text.slice(text.lastIndexOf("<", index), index);
    const attribute =
      /^<[\w-]+(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s+([\w:-]+)\s*=\s*(?:"[^"]*|'[^']*)$/.exec(
        before,
      )?.[1];
    const isValue =
      attribute === undefined ? /^<value\b[^>]*>/.test(before) : /^(value|uiname)$/.test(attribute);
    if (isValue && !isSafe(hole, "xml")) advice.push(unescaped(hole, "xml"));
    isOpen ||= (attribute === undefined && !isValue) || attribute === "alias";
    const standIn = /^(top|count|page)$/.test(attribute ?? "")
      ? "1"
      : isValue
        ? ANY_ID
        : attribute
          ? anyName(index)
          : " ";
    holes.push({ from: index, to: index + 1, standIns: [standIn] });
  }
  const checked = checkFilled(runs, holes, catalog);
  if (checked.findings.some(isSyntax) && isOpen) return [];
  const sure = checked.findings.filter(({ at, fix, message: { id } }) => {
    const isName = isAbsentTable(id) || isAbsentColumn(id);
    // A value in <value> is reported at the element's name.
    const end = id === "invalid-value" || id === "invalid-number" ? checked.text.indexOf("<", at.to) : at.to;
    const isElement = checked.text[at.from - 1] === "<";
    const shown = isElement ? checked.text.slice(at.to + 1, end) : checked.text.slice(at.from, at.to);
    if (checked.filled.some((hole) => overlaps(hole, { from: at.from, to: isElement ? end : at.to })))
      return false;
    if (!isFinal && (isName ? /[{}@#$%[]/ : PLACEHOLDER).test(shown) && id !== "invalid-xml") return false;
    return !isOpen || isName || (fix !== undefined && id !== "unknown-alias");
  });
  return [...checked.place(sure), ...advice];
}
