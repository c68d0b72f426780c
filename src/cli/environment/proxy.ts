import { isThisMachine } from "./loopback";
import { UsageError } from "../terminal/usage";

/** Only HTTPS leaves this machine, so `HTTP_PROXY` stands in where there is no other. */
const PROXY_VARIABLES = ["HTTPS_PROXY", "https_proxy", "HTTP_PROXY", "http_proxy"];
const BYPASS_VARIABLES = ["NO_PROXY", "no_proxy"];

export interface ProxySetting {
  /** Messages name the variable, and never the URL, which may hold a password. */
  readonly variable: string;
  readonly url: string;
}

/** The proxy that the user's variables give for a URL, if any. */
export function proxyFor(target: URL, env: NodeJS.ProcessEnv): ProxySetting | undefined {
  const variable = PROXY_VARIABLES.find((name) => env[name]?.trim());
  const bypassed = BYPASS_VARIABLES.flatMap((name) => env[name]?.match(/[^\s,;]+/g) ?? []);
  if (variable === undefined || isThisMachine(target) || bypassed.some((entry) => covers(entry, target)))
    return undefined;
  const written = env[variable]?.trim() ?? "";
  const url = written.includes("://") ? written : `http://${written}`;
  if (!isProxyUrl(url))
    throw new UsageError(
      `${variable} must be the URL of an HTTP proxy, such as http://proxy.example.com:8080. Percent-encode any sign in its user name or password.`,
    );
  return { variable, url };
}

/** As in curl, a name covers the names under it too. */
function covers(entry: string, { hostname, port }: URL): boolean {
  const suffix = `.${entry.toLowerCase().replace(/^\*?\./, "")}`;
  const names = [`.${hostname}`, `.${hostname}:${port || "443"}`];
  return entry === "*" || names.some((name) => name.endsWith(suffix));
}

function isProxyUrl(url: string): boolean {
  try {
    const { protocol, pathname, search, hash, username, password } = new URL(url);
    // This throws on a stray %.
    decodeURIComponent(`${username}:${password}`);
    return /^https?:$/.test(protocol) && pathname + search + hash === "/";
  } catch {
    return false;
  }
}
