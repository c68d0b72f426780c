import type { Language } from "../language";
import { isSql } from "./recognize";

const load = (): Promise<typeof import("./sql")> => import(/* webpackChunkName: "sql" */ "./sql");

const KEYWORDS =
  "select|distinct|top|from|where|group|order|by|having|inner|left|right|outer|join|on|as|and|or|not|in|is|null|like|" +
  "between|exists|case|when|then|else|end|asc|desc|union|all|with|declare|set|offset|fetch|next|rows|only|go";

export const sql: Language = {
  id: "sql",
  name: "SQL",
  fileExtension: "sql",
  hasBuilder: false,
  highlighting: [
    { pattern: /--.*/, kind: "comment" },
    { pattern: /\/\*/, until: "*/", kind: "comment" },
    { pattern: /N?'/, until: "'", kind: "string" },
    { pattern: /\[[^\]]*\]?/, kind: "plain" },
    { pattern: new RegExp(`(${KEYWORDS})\\b`, "i"), kind: "keyword" },
    { pattern: /@\w+|[a-z_]\w*(?=\()/i, kind: "tagName" },
    { pattern: /\d[\d.]*/, kind: "number" },
    { pattern: /\.?\w+|./, kind: "plain" },
  ],
  recognizes: isSql,
  async check(text, withCatalog) {
    const { checkSql } = await load();
    return withCatalog((catalog) => checkSql(text, catalog));
  },
  async complete(text, cursor, withCatalog) {
    const { completeSql } = await load();
    return withCatalog((catalog) => completeSql(text, cursor, catalog));
  },
  format: (text) => text,
  editing: async () => (await load()).sqlEditing,
  planner: async () => (await load()).sqlPlanner,
};
