import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/files";
import { startServer } from "../../src/sandbox/server";
import { openOrganization } from "./organization";
import { managedZip } from "./zip";

/** The built page and zip over an organization that the test can reach into. */
export async function serveOrganization({
  intercept = (request, pass) => pass(request),
  zip = managedZip(),
  ...options
} = {}) {
  const org = await openOrganization(options);
  const built = (name) => readFileSync(fromRoot("dist", "sandbox", name), "utf8");
  const server = await startServer({
    port: 0,
    zip,
    api: async (request) => intercept(request, org.fetch),
    settings: { languageId: options.language ?? 1033, userId: org.context().userId },
    page: { html: built("index.html"), script: built("app.js") },
  });
  return { ...server, org };
}
