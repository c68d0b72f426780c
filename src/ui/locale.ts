import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Locale, Text } from "../locale";

export const LocaleContext = createContext<Locale>("en");

export const useLocale = (): Locale => useContext(LocaleContext);

export const tagOf = (locale: Locale): string => (locale === "pt" ? "pt-BR" : "en-US");

/** Gives the function that picks the user's locale out of a text. */
export function useText(): (words: Text) => string {
  const locale = useLocale();
  return (words) => words[locale];
}
