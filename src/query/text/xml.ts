import {
  parseXml as parseDocument,
  XmlDocumentType,
  XmlElement,
  XmlError,
  XmlText,
  type XmlDocument,
} from "@rgrove/parse-xml";
import { located, QueryError, whole, type Located, type Span } from "./findings";
import { MAX_NESTING } from "../limits";
import { messages } from "../messages";
import { sequence } from "./patterns";
import { escapeXml } from "./xml-text";

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
  readonly text: string;
}

/** An element that was read from text, and so knows where its parts stand. */
export interface ParsedElement extends Element {
  readonly children: readonly ParsedElement[];
  /** The element's name in its start tag. */
  readonly at: Span;
  /** From the start of its start tag to the end of its end tag. */
  readonly extent: Span;
  spansOf(attribute: string): { readonly name: Span; readonly value: Span; readonly whole: Span };
}

export const element = (
  name: string,
  attributes: Element["attributes"] = {},
  children: readonly Element[] = [],
  text = "",
): Element => ({ name, attributes, children, text });

export function childrenNamed<T extends { readonly name: string }>(
  parent: { readonly children: readonly T[] },
  name: string,
): T[] {
  return parent.children.filter((child) => child.name === name);
}

export function descendants<T extends { readonly name: string; readonly children: readonly T[] }>(
  ancestor: T,
  name?: string,
): T[] {
  const found: T[] = [];
  const visit = (child: T): void => {
    if (name === undefined || child.name === name) found.push(child);
    child.children.forEach(visit);
  };
  ancestor.children.forEach(visit);
  return found;
}

/** Reads well-formed XML. A DTD is refused, so no entity is ever expanded or fetched. */
export function parseXml(input: string | Located): ParsedElement {
  const source = typeof input === "string" ? located(input) : input;
  const document = readDocument(source);
  if (!document.root || document.children.some((node) => node instanceof XmlDocumentType))
    throw new QueryError(messages.doctype, source.span(0, 1));
  return convert(document.root, source, 0);
}

const AFTER_ATTRIBUTE_NAME = /(?<=[\w-]=)/;
const CURLY_QUOTED = /[“”‘’″′]([^"<>“”″]{0,500}?)[“”‘’″′"]/;
const BEFORE_ATTRIBUTE_OR_TAG_END = /(?=\s+[\w:-]+=|\s*[/?]?>)/;
/** A value in the quotes that a word processor or a blog puts in. */
const CURLY = sequence([AFTER_ATTRIBUTE_NAME, CURLY_QUOTED, BEFORE_ATTRIBUTE_OR_TAG_END], "g");

function refuseCurlyQuotes({ text, span }: Located): void {
  const values = [...text.matchAll(CURLY)];
  const [first] = values;
  const last = values.at(-1);
  if (!first || !last) return;
  const from = first.index;
  const to = last.index + last[0].length;
  const insert = text.replace(CURLY, (_, value: string) => `"${value}"`).slice(from, to);
  throw new QueryError(messages.curlyQuotes, span(from, from + 1), { fix: { at: span(from, to), insert } });
}

function readDocument(source: Located): XmlDocument {
  try {
    return parseDocument(source.text, { includeOffsets: true, preserveDocumentType: true });
  } catch (error) {
    if (error instanceof RangeError) throw new QueryError(messages.tooDeep(MAX_NESTING), whole(source));
    if (!(error instanceof XmlError)) throw error;
    if (/<!DOCTYPE/i.test(source.text)) throw new QueryError(messages.doctype, source.span(0, 1));
    refuseCurlyQuotes(source);
    // The library counts code points, and spans count UTF-16 units.
    const offset = Array.from(source.text).slice(0, error.pos).join("").length;
    const detail = error.message.replace(/ \(line \d+[^]*$/, "");
    throw new QueryError(
      messages.invalidXml(detail),
      source.span(offset, Math.min(offset + 1, source.text.length)),
    );
  }
}

function convert(node: XmlElement, source: Located, depth: number): ParsedElement {
  const nameEnd = node.start + 1 + node.name.length;
  const at = source.span(node.start + 1, nameEnd);
  if (depth > MAX_NESTING) throw new QueryError(messages.tooDeep(MAX_NESTING), at);
  return {
    name: node.name,
    attributes: node.attributes,
    children: node.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => convert(child, source, depth + 1)),
    text: node.children.map((child) => (child instanceof XmlText ? child.text : "")).join(""),
    at,
    extent: source.span(node.start, node.end),
    spansOf(attribute) {
      const pattern = /(\s+)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/gy;
      pattern.lastIndex = nameEnd;
      for (const match of source.text.matchAll(pattern)) {
        const [, space = "", name = "", quoted = ""] = match;
        if (name !== attribute) continue;
        const start = match.index + space.length;
        const end = match.index + match[0].length;
        return {
          name: source.span(start, start + name.length),
          value: source.span(end - quoted.length + 1, end - 1),
          whole: source.span(match.index, end),
        };
      }
      return { name: at, value: at, whole: at };
    },
  };
}

const LONGEST_TAG = 106;

/** Writes an element indented, or on one line where it is bound for a URL. */
export function printXml(root: Element, layout: "indented" | "compact" = "indented"): string {
  const [step, lineEnd] = layout === "indented" ? ["  ", "\n"] : ["", ""];
  const print = ({ name, attributes, children, text }: Element, indent: string): string => {
    const written = Object.entries(attributes).map(([key, value]) =>
      value === undefined ? "" : ` ${key}="${escapeXml(value)}"`,
    );
    const isLong =
      layout === "indented" && indent.length + name.length + written.join("").length > LONGEST_TAG;
    const start = `${indent}<${name}${written
      .filter(Boolean)
      .map((pair) => (isLong ? `\n${indent} ${pair}` : pair))
      .join("")}`;
    if (children.length === 0) return text === "" ? `${start} />` : `${start}>${escapeXml(text)}</${name}>`;
    return [`${start}>`, ...children.map((child) => print(child, indent + step)), `${indent}</${name}>`].join(
      lineEnd,
    );
  };
  return print(root, "");
}
