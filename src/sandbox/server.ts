import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { openSolution, resourceTypes } from "../packaging/solution";
import type { Settings } from "./app/settings";

export interface ServerOptions {
  readonly port: number;
  readonly api: (request: Request) => Promise<Response>;
  readonly settings: Settings;
  readonly zip: Uint8Array<ArrayBuffer>;
  readonly page: { readonly html: string; readonly script: string };
}

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

/** As strict as the strictest setting of a model-driven app: no inline script, no eval, no other host. */
const CONTENT_SECURITY_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; worker-src 'none'; frame-ancestors 'self'; base-uri 'none'";

/** Room for a URL past Dataverse's limit, so that the refusal is Dataverse's and not Node's. */
const MAX_HEADER_BYTES = 256 * 1024;

function createApp({ api, settings, zip, page }: ServerOptions, port: () => number): Hono {
  const solution = openSolution(zip);
  const app = new Hono();
  app.use(async (context, next) => {
    // Otherwise any web page could reach this server, directly or by pointing its own name at loopback.
    const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${port()}`).host);
    const [host = "", origin] = [context.req.header("Host"), context.req.header("Origin")];
    if (!hosts.includes(host.toLowerCase())) return context.text("The sandbox refuses a foreign Host.", 403);
    if (origin !== undefined && !hosts.some((own) => origin === `http://${own}`))
      return context.text("The sandbox refuses a foreign Origin.", 403);
    await next();
    for (const [name, value] of [
      ["Content-Security-Policy", CONTENT_SECURITY_POLICY],
      ["X-Content-Type-Options", "nosniff"],
      ["Cache-Control", "no-store"],
    ] as const)
      context.res.headers.set(name, value);
    return undefined;
  });
  app.all("/api/*", (context) => api(context.req.raw));
  app.on("GET", ["/", "/main.aspx"], (context) => context.html(page.html));
  app.get("/app.js", (context) =>
    context.body(page.script, 200, { "Content-Type": "text/javascript; charset=utf-8" }),
  );
  app.get("/settings.json", (context) => context.json(settings));
  app.get("/solution.zip", (context) => context.body(zip, 200, { "Content-Type": "application/zip" }));
  app.get("/WebResources/:name{.+}", (context) => {
    const name = context.req.param("name");
    const type = resourceTypes[solution.webResources.find((resource) => resource.name === name)?.type ?? ""];
    const content = solution.content(name);
    return type && content !== undefined
      ? context.body(content, 200, { "Content-Type": `${type.mediaType}; charset=utf-8` })
      : context.notFound();
  });
  return app;
}

export async function startServer(options: ServerOptions): Promise<Server> {
  const port = (): number => (server.address() as AddressInfo).port;
  const listener = getRequestListener(createApp(options, port).fetch, { overrideGlobalObjects: false });
  const server = createServer(
    { maxHeaderSize: MAX_HEADER_BYTES },
    (request, response) => void listener(request, response),
  );
  await once(server.listen(options.port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${port()}`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
