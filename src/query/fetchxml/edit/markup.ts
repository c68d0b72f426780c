import type { Fix } from "../../text/findings";
import { printXml, type Element, type ParsedElement } from "../../text/xml";
import { escapeXml } from "../../text/xml-text";
import { insertion, sliceOf, spliced } from "../../edit/splice";

/** The order in which people write the children of a table. */
const USUAL_ORDER = ["all-attributes", "attribute", "order", "filter", "link-entity"];

/** Changes elements in place, in the layout that the text already has. */
export class Markup {
  constructor(readonly text: string) {}

  done(...changes: readonly (Fix | readonly Fix[])[]): string {
    return spliced(this.text, changes.flat());
  }

  written({ extent }: ParsedElement): string {
    return sliceOf(this.text, extent);
  }

  /** An attribute with no value is removed. */
  set(node: ParsedElement, attributes: Element["attributes"]): Fix[] {
    const last = Object.keys(node.attributes).at(-1);
    const end = last === undefined ? node.at.to : node.spansOf(last).whole.to;
    return Object.entries(attributes).flatMap(([name, value]): Fix[] => {
      if (!(name in node.attributes))
        return value === undefined ? [] : [insertion(end, ` ${name}="${escapeXml(value)}"`)];
      const spans = node.spansOf(name);
      return [
        value === undefined ? { at: spans.whole, insert: "" } : { at: spans.value, insert: escapeXml(value) },
      ];
    });
  }

  remove(node: ParsedElement): Fix {
    const { from, to } = node.extent;
    const indent = this.indentOf(node);
    const endsLine = /^[ \t]*(\r?\n|$)/.test(this.text.slice(to, to + 200));
    return {
      at: { from: indent === undefined || !endsLine ? from : from - indent.length - 1, to },
      insert: "",
    };
  }

  replace(node: ParsedElement, element: Element): Fix {
    return { at: node.extent, insert: this.print(element, this.indentOf(node)) };
  }

  before(node: ParsedElement, element: Element): Fix {
    const indent = this.indentOf(node);
    return insertion(
      node.extent.from,
      this.print(element, indent) + (indent === undefined ? "" : `\n${indent}`),
    );
  }

  /** A table's new child goes after its own kind. Anything else goes last. */
  append(owner: ParsedElement, element: Element): Fix {
    const rank = ({ name }: Element): number => (owner.name === "filter" ? 0 : USUAL_ORDER.indexOf(name));
    const before = owner.children.findLast((child) => rank(child) <= rank(element));
    const outer = this.indentOf(owner);
    const sibling = before ?? owner.children[0];
    const indent = sibling ? this.indentOf(sibling) : outer === undefined ? undefined : outer + this.step();
    const line = (indent === undefined ? "" : `\n${indent}`) + this.print(element, indent);
    if (before) {
      // A comment on the same line stays with its element.
      const comment = /^[ \t]*<!--.*?-->/.exec(this.text.slice(before.extent.to))?.[0] ?? "";
      return insertion(before.extent.to + comment.length, line);
    }
    const { from, to } = owner.extent;
    const startTag = /^(?:"[^"]*"|'[^']*'|[^"'])*?(\s*\/)?>/.exec(this.text.slice(from, to));
    const [{ length } = "", selfClosing] = startTag ?? [];
    const lineEnd = indent === undefined ? "" : `\n${outer ?? ""}`;
    if (selfClosing)
      return { at: { from: to - selfClosing.length - 1, to }, insert: `>${line}${lineEnd}</${owner.name}>` };
    return insertion(from + length, line + (this.text.startsWith("</", from + length) ? lineEnd : ""));
  }

  /** Nothing where the element does not start its line. */
  private indentOf({ extent: { from } }: ParsedElement): string | undefined {
    const lineStart = this.text.lastIndexOf("\n", from) + 1;
    const before = this.text.slice(lineStart, from);
    return lineStart > 0 && before.trim() === "" ? before : undefined;
  }

  private step(): string {
    return /\n([ \t]+)<entity/.exec(this.text)?.[1] ?? "  ";
  }

  private print(element: Element, indent: string | undefined): string {
    if (indent === undefined) return printXml(element, "compact");
    const step = this.step();
    return printXml(element).replace(
      /\n((?: {2})*)/g,
      (_, own: string) => `\n${indent}${step.repeat(own.length / 2)}`,
    );
  }
}
