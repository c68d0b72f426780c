import { xmlLanguage, autoCloseTags } from "@codemirror/lang-xml";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { isXml } from "../../query/source";

const odataTokens: readonly (readonly [RegExp, string | null])[] = [
  [/'[^']*'?|"[^"]*"?/, "string"],
  [/[$@]\w+/, "tagName"],
  [/(and|or|not|eq|ne|gt|ge|lt|le|asc|desc|any|all|with|as|true|false|null)\b/, "keyword"],
  [/-?\d[\w:.-]*/, "number"],
  [/[\w.]+|./, null],
];

const odata = StreamLanguage.define({
  token(stream) {
    if (stream.sol() && stream.match(/^\s*(#|\/\/).*/)) return "comment";
    return odataTokens.find(([pattern]) => stream.match(pattern))?.[1] ?? null;
  },
});

const xml = [xmlLanguage, autoCloseTags];

/** Each colour has a contrast of at least 4.5 to 1 on white. */
const colours = HighlightStyle.define([
  { tag: tags.tagName, color: "#115ea3" },
  { tag: [tags.keyword, tags.attributeName], color: "#5c2e91" },
  { tag: [tags.string, tags.attributeValue], color: "#a4262c" },
  { tag: tags.number, color: "#0e700e" },
  { tag: tags.comment, color: "#616161" },
]);

/** Colours the text as FetchXML or as OData, whichever it is at the moment. */
export function highlighting(initial: string): Extension {
  const language = new Compartment();
  const languageOf = (text: string): Extension => (isXml(text) ? xml : odata);
  const follow = EditorState.transactionExtender.of(({ docChanged, newDoc, startState }) => {
    const wanted = docChanged ? languageOf(newDoc.sliceString(0, 1_000)) : undefined;
    return wanted && wanted !== language.get(startState) ? { effects: language.reconfigure(wanted) } : null;
  });
  return [language.of(languageOf(initial)), follow, syntaxHighlighting(colours)];
}
