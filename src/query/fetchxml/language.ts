import { checkPasted } from "../check/check";
import type { Language } from "../language";
import { isXml } from "../source";
import { parseXml, printXml } from "../text/xml";
import { completeFetchXml } from "./complete";

export const fetchXml: Language = {
  id: "fetchxml",
  name: "FetchXML",
  fileExtension: "xml",
  hasBuilder: true,
  highlighting: "xml",
  recognizes: isXml,
  check: checkPasted,
  complete: async (text, cursor, withCatalog) =>
    withCatalog((catalog) => completeFetchXml(text, cursor, catalog)),
  format(text) {
    try {
      // Printing would drop a comment.
      return /\n|<!--/.test(text) ? text : printXml(parseXml(text));
    } catch {
      return text;
    }
  },
  editing: async () => (await import(/* webpackChunkName: "fetchxml" */ "./edit/editing")).fetchXmlEditing,
};
