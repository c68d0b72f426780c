export type Locale = "en" | "pt";

/** One message in every locale that the product speaks. */
export type Text = Readonly<Record<Locale, string>>;

export const text = (en: string, pt: string): Text => ({ en, pt });

/** Words that are not ours to translate, such as a server's message. */
export const verbatim = (words: string): Text => text(words, words);

export const sentences = (parts: readonly Text[]): Text =>
  text(parts.map((part) => part.en).join(" "), parts.map((part) => part.pt).join(" "));

export const localeOf = (languageId: number): Locale => (languageId === 1046 ? "pt" : "en");

/** An error that is fit to show to the user. */
export class TextError extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

export function explain(error: unknown): Text {
  if (error instanceof TextError) return error.text;
  return verbatim(error instanceof Error ? error.message : String(error));
}
