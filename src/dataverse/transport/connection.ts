export interface Connection {
  readonly serviceRoot: string;
  readonly fetch: (request: Request) => Promise<Response>;
}

/** They behave alike, but a server on premises has no v9.2, and an older one no v9.1. */
const VERSIONS = ["v9.2", "v9.1", "v9.0"];
const NO_SUCH_VERSION = [400, 404, 501];
const VERSION_IN_URL = /(?<=\/api\/data\/)v9\.\d(?=\/)/;
const VERSION_IN_BATCH = /(?<=^GET [^\s?]*\/api\/data\/)v9\.\d(?=\/)/gm;

/** The Web API under an environment's root. Another version is looked for only after a refusal, and only once. */
export function connect(root: string, send: Connection["fetch"], preferred = "v9.2"): Connection {
  let version = preferred;
  let isConfirmed = false;
  let search: Promise<void> | undefined;

  // The search ends with the request that began it, so that one with no answer does not hold all later ones.
  const findVersion = async (signal: AbortSignal): Promise<void> => {
    for (const candidate of new Set([preferred, ...VERSIONS])) {
      const { ok, status } = await send(new Request(`${root}/api/data/${candidate}/WhoAmI`, { signal }));
      if (ok) {
        version = candidate;
        isConfirmed = true;
      }
      if (!NO_SUCH_VERSION.includes(status)) return;
    }
  };
  const atVersion = async (request: Request): Promise<Request> => {
    const url = request.url.replace(VERSION_IN_URL, version);
    if (url === request.url) return request;
    const { method, headers, signal } = request;
    const body = await request.text();
    const inBatch = url.endsWith("$batch") ? body.replace(VERSION_IN_BATCH, version) : body;
    return new Request(url, { method, headers, signal, body: inBatch || undefined });
  };

  return {
    get serviceRoot() {
      return `${root}/api/data/${version}`;
    },
    async fetch(request) {
      if (isConfirmed) return send(await atVersion(request));
      const response = await send(request.clone());
      if (response.ok) isConfirmed = true;
      if (!NO_SUCH_VERSION.includes(response.status)) return response;
      await (search ??= findVersion(request.signal).finally(() => {
        if (!isConfirmed) search = undefined;
      }));
      return version === preferred ? response : send(await atVersion(request));
    },
  };
}
