import { checkPasted } from "../check/check";
import type { Language } from "../language";
import { completeOData } from "./complete";

export const odata: Language = {
  id: "odata",
  name: "OData",
  fileExtension: "txt",
  hasBuilder: true,
  highlighting: [
    { pattern: /^\s*(#|\/\/).*/, kind: "comment", startsLine: true },
    { pattern: /'[^']*'?|"[^"]*"?/, kind: "string" },
    { pattern: /[$@]\w+/, kind: "tagName" },
    { pattern: /(and|or|not|eq|ne|gt|ge|lt|le|asc|desc|any|all|with|as|true|false|null)\b/, kind: "keyword" },
    { pattern: /-?\d[\w:.-]*/, kind: "number" },
    { pattern: /[\w.]+|./, kind: "plain" },
  ],
  recognizes: (text) => /^\s*\w+\?/.test(text),
  check: checkPasted,
  complete: async (text, cursor, withCatalog) =>
    withCatalog((catalog) => completeOData(text.slice(0, cursor), catalog)),
  format: (text) => (text.includes("\n") ? text : text.replace(/&(?=[$@])/g, "\n&")),
  editing: async () => (await import(/* webpackChunkName: "odata" */ "./edit/editing")).odataEditing,
};
