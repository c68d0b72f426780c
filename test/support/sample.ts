import { SampleSession } from "../../src/sample/run/session";
import { stockSetOf } from "../../src/sandbox/xrm/stock-sets";
import { createWebApi } from "../../src/sandbox/xrm/web-api";
import sampleData from "../fixtures/sample-data.json";
import { instantClock, ROOT } from "./organization";

/** A session as a new browser would have it. `intercept` stands between it and the organization. */
export function sessionOn(
  org,
  { intercept = (request, pass) => pass(request), fetchXmlHost, isOffline = false } = {},
) {
  const webApi = createWebApi({
    serviceRoot: ROOT,
    knownSet: stockSetOf,
    fetchXmlHost,
    fetch: (request) => intercept(request, org.fetch),
  });
  return new SampleSession({
    webApi: () => webApi,
    connection: () => ({ serviceRoot: ROOT, fetch: async (request) => intercept(request, org.fetch) }),
    clock: instantClock(),
    isOffline: () => isOffline,
  });
}

/** The organization's own records, with the very names that the sample uses. */
export const lookAlikes = {
  account: [sampleData],
  userquery: [
    {
      name: "My User Query",
      returnedtypecode: "contact",
      fetchxml: '<fetch><entity name="contact" /></fetch>',
    },
  ],
};

export const stepOf = (run, stepId) => run.steps.find((step) => step.id === stepId);

export const statuses = (run) => [...new Set(run.steps.map((step) => step.status))].sort();

export const urlOf = (request) => decodeURIComponent(request.url);

/** Rewrites the URL of every request, to play a server that misreads queries. */
export const rewriting = (from, to) => (request, pass) =>
  pass(
    request.method === "GET" && !urlOf(request).includes("fetchXml") && !request.url.includes("skiptoken")
      ? new Request(urlOf(request).replace(from, to), request)
      : request,
  );
