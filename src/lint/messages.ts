import { verbatim } from "../locale";

export const messages = {
  unescapedText: verbatim(
    `This value goes into a quoted string as it is, so a quote or an & in it changes the query. Use encodeURIComponent(value.replaceAll("'", "''")).`,
  ),
  unescapedXml: verbatim(
    "This value goes into XML as it is, so a quote, a < or an & in it changes the query. Use Xrm.Encoding.xmlAttributeEncode(value).",
  ),
  needsQuestionMark: verbatim("The options of Xrm.WebApi start with a question mark."),
  logicalName: (name: string) => verbatim(`Xrm.WebApi takes a table's logical name, which here is ${name}.`),
  readOnly: (column: string, table: string) =>
    verbatim(`'${column}' is read-only on ${table}, so this value is not stored.`),
  needsBind: (column: string, properties: readonly string[]) =>
    verbatim(`'${column}' is a lookup. Set it with ${properties.join(" or ")}.`),
  wrongSet: (navigation: string, sets: readonly string[], written: string) =>
    verbatim(`'${navigation}' points at ${sets.join(" or ")}, not at ${written}.`),
};
