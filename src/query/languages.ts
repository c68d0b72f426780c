import { fetchXml } from "./fetchxml/language";
import type { Language } from "./language";
import { odata } from "./odata/language";
import { sql } from "./sql/language";

/** In the order in which they are offered. No two recognize the same text. */
export const languages: readonly Language[] = [odata, fetchXml, sql];

/** Whatever no language recognizes, such as pasted code, is read as a URL. */
export const languageOf = (text: string): Language =>
  languages.find((language) => language.recognizes(text)) ?? odata;
