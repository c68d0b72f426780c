import type { Dialect } from "../../export/csv";
import type { Locale } from "../../locale";

/** Excel in Portuguese splits at semicolons, and reads a comma as the decimal point. */
export function dialectOf(locale: Locale, labels: boolean, displayNames?: boolean): Dialect {
  const decimalComma = locale === "pt";
  return { separator: decimalComma ? ";" : ",", decimalComma, displayNames, labels };
}
