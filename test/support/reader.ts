import { HttpClient } from "../../src/dataverse/transport/http-client";
import { Reader } from "../../src/dataverse/reading/reader";
import { instantClock, ROOT } from "./organization";

export function readerOn(org, intercept = (request, pass) => pass(request), clock = instantClock()) {
  const reader = new Reader(
    new HttpClient({ serviceRoot: ROOT, fetch: async (request) => intercept(request, org.fetch) }, { clock }),
  );
  const all = async (text, pageSize?, more = {}) => {
    const rows = [];
    for await (const batch of reader.allRows(await reader.open(text), {
      pageSize,
      formatted: false,
      ...more,
    }))
      rows.push(...batch);
    return rows;
  };
  const first = async (text, pageSize?) =>
    reader.firstPage(await reader.open(text), { pageSize, formatted: false });
  return { reader, all, first };
}
