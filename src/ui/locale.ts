import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Language, Text } from "../locale";

export const LanguageContext = createContext<Language>("en");

export const useLanguage = (): Language => useContext(LanguageContext);

export const localeOf = (language: Language): string => (language === "pt" ? "pt-BR" : "en-US");

/** Gives the function that picks the user's language out of a text. */
export function useText(): (words: Text) => string {
  const language = useLanguage();
  return (words) => words[language];
}
