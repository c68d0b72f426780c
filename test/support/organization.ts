import { createOrganization } from "../../src/sandbox/org/organization";

export const ROOT = "https://sandbox.invalid/api/data/v9.2";
export const FORMATTED = "@OData.Community.Display.V1.FormattedValue";
export const ALL_ANNOTATIONS = { Prefer: 'odata.include-annotations="*"' };

/** A GUID whose order is that of its number, in SQL Server's ordering and in text alike. */
export const id = (number) => `00000000-0000-0000-0000-${String(number).padStart(12, "0")}`;

export const fetchPath = (set, xml) => `${set}?fetchXml=${encodeURIComponent(xml)}`;

/** A sandbox, and a plain HTTP client for it. */
export async function openOrganization(options?) {
  const organization = await createOrganization(options);
  const send = async (method, path, body?, headers = {}) => {
    const url = path.startsWith("https:") ? path : `${ROOT}/${path}`;
    const response = await organization.fetch(
      new Request(url, { method, headers, body: typeof body === "object" ? JSON.stringify(body) : body }),
    );
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      json: text.startsWith("{") ? JSON.parse(text) : undefined,
    };
  };
  const get = (path, headers?) => send("GET", path, undefined, headers);
  const rows = async (path, headers?) => {
    const { status, json, text } = await get(path, headers);
    if (status !== 200) throw new Error(`${status} for ${decodeURIComponent(path)}: ${text}`);
    return json.value;
  };
  const create = async (set, body, headers?) => {
    const response = await send("POST", set, body, headers);
    if (response.status !== 204) throw new Error(response.text);
    return /\((.*)\)/.exec(response.headers.get("OData-EntityId"))[1];
  };
  /** Every record with its version, so that any change shows. */
  const snapshot = () =>
    Promise.all(
      ["accounts", "contacts", "activitypointers", "annotations", "userqueries"].map((set) => rows(set)),
    );
  return { ...organization, send, get, rows, create, snapshot, catalog: organization.context().schema };
}

export const errorResponse = (status, code, message, headers = {}) =>
  new Response(JSON.stringify({ error: { code, message } }), { status, headers });

/** A clock on which waits take no time, and are written down. */
export function instantClock() {
  const clock = {
    time: 0,
    waits: [],
    now: () => clock.time,
    random: () => 0.5,
    sleep: async (ms) => {
      clock.waits.push(ms);
      clock.time += ms;
    },
  };
  return clock;
}
