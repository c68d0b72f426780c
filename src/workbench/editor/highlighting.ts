import { xmlLanguage, autoCloseTags } from "@codemirror/lang-xml";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Language, TokenRule } from "../../query/language";
import { languageOf, languages } from "../../query/languages";

function byRules(rules: readonly TokenRule[]): Extension {
  return StreamLanguage.define<{ open?: TokenRule }>({
    startState: () => ({}),
    token(stream, state) {
      const rule =
        state.open ??
        rules.find(({ pattern, startsLine }) => (!startsLine || stream.sol()) && stream.match(pattern));
      if (rule?.until !== undefined) {
        const end = stream.string.indexOf(rule.until, stream.pos);
        stream.pos = end < 0 ? stream.string.length : end + rule.until.length;
        state.open = end < 0 ? rule : undefined;
      }
      return !rule || rule.kind === "plain" ? null : rule.kind;
    },
  });
}

const syntaxes = new Map<Language, Extension>(
  languages.map((language) => [
    language,
    language.highlighting === "xml" ? [xmlLanguage, autoCloseTags] : byRules(language.highlighting),
  ]),
);

const syntaxOf = (text: string): Extension => syntaxes.get(languageOf(text)) ?? [];

/** Each colour has a contrast of at least 4.5 to 1 on white. */
const colours = HighlightStyle.define([
  { tag: tags.tagName, color: "#115ea3" },
  { tag: [tags.keyword, tags.attributeName], color: "#5c2e91" },
  { tag: [tags.string, tags.attributeValue], color: "#a4262c" },
  { tag: tags.number, color: "#0e700e" },
  { tag: tags.comment, color: "#616161" },
]);

/** Colours the text in whichever language it is at the moment. */
export function highlighting(initial: string): Extension {
  const syntax = new Compartment();
  const follow = EditorState.transactionExtender.of(({ docChanged, newDoc, startState }) => {
    const wanted = docChanged ? syntaxOf(newDoc.sliceString(0, 10_000)) : undefined;
    return wanted && wanted !== syntax.get(startState) ? { effects: syntax.reconfigure(wanted) } : null;
  });
  return [syntax.of(syntaxOf(initial)), follow, syntaxHighlighting(colours)];
}
