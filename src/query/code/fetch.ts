import { annotations } from "../annotations";
import type { Written } from "../convert/notes";
import { escapeForUrl, writeUrl } from "../odata/write-url";
import { scriptLiteral, stringLiteral, templateLiteral, urlLiteral } from "./literals";
import {
  fetchPaging,
  fromFirstPage,
  functionName,
  odataNotes,
  returnsRows,
  type CodeRequest,
  type FetchRequest,
  type ODataRequest,
} from "./request";
import { scriptPaging } from "./script-paging";

/** JavaScript for a browser or for Node. */
export function fetchCode(request: CodeRequest): Written {
  const { text, notes } = request.language === "odata" ? odataBody(request) : fetchBody(request);
  return {
    notes,
    text: `// Outside the app, pass the full service root, and an Authorization header.
export async function ${functionName(request.table)}(serviceRoot = "/api/data/v9.2", headers = {}) {
  const get = async (url) => {
    const response = await fetch(url, {
      headers: { Accept: "application/json", "OData-Version": "4.0", Prefer: 'odata.include-annotations="*"', ...headers },
    });
    if (!response.ok) throw new Error(\`HTTP \${response.status}: \${await response.text()}\`);
    return response.status === 204 ? null : response.json();
  };

${text}
}`,
  };
}

function odataBody(request: ODataRequest): Written {
  const start = `serviceRoot + ${urlLiteral(`/${writeUrl(fromFirstPage(request), escapeForUrl)}`, scriptLiteral, "    ")}`;
  const notes = odataNotes(request);
  if (!returnsRows(request)) return { notes, text: `  return get(${start});` };
  return {
    notes,
    text: `  const rows = [];
  let url = ${start};
  while (url) {
    const page = await get(url);
    rows.push(...page.value);
    url = page["@odata.nextLink"];
  }
  return rows;`,
  };
}

function fetchBody(request: FetchRequest): Written {
  const paging = fetchPaging(request);
  const start = `  const query = ${templateLiteral(paging.xml)};\n`;
  const getOf = (xml: string): string =>
    `get(serviceRoot + ${stringLiteral(`/${request.table.entitySet}?fetchXml=`)} + encodeURIComponent(${xml}))`;
  if (paging.by === "nothing")
    return { notes: [], text: `${start}  return (await ${getOf("query")}).value;` };
  const loop = scriptPaging(paging, {
    request: getOf("xml"),
    rows: "page.value",
    isLast: `!page["${annotations.moreRecords}"]`,
    cookie: `page["${annotations.cookie}"]`,
  });
  return { notes: paging.notes, text: `${start}  const rows = [];\n${loop}` };
}
