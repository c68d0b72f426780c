import { connect, type Connection } from "../dataverse/connection";
import type { OrganizationOptions } from "../sandbox/org/organization";
import type { RenewingToken } from "./renewing-token";
import { UsageError } from "./usage";

export interface Environment extends Connection {
  readonly root: string;
}

const environmentAt = (root: string, send: Connection["fetch"], version?: string): Environment =>
  Object.assign(connect(root, send, version), { root });

/** The environment at a URL, or else a fresh sandbox made with these options. */
export async function openEnvironment(
  url: string | undefined,
  options?: OrganizationOptions,
): Promise<Environment> {
  if (url !== undefined) return remoteEnvironment(url);
  // SQLite is loaded only where it is used.
  const { createOrganization } = await import("../sandbox/org/organization");
  return environmentAt("https://sandbox.invalid", (await createOrganization(options)).fetch);
}

const isLoopback = ({ hostname }: URL): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

/** Other names that lead to this machine. They are not trusted with a token in the clear, and none is asked for them. */
const isLoopbackAlias = ({ hostname }: URL): boolean =>
  /^((.+\.)?localhost\.?|0\.0\.0\.0|\[::(ffff:7f[\da-f]{2}:[\da-f]+)?\])$/.test(hostname);

type Tokens = Pick<RenewingToken, "current" | "insteadOf">;

async function tokensFor(url: URL, given: string): Promise<Tokens> {
  const token = given.trim().replace(/^Bearer\s+/i, "");
  if (/[^!-~]/.test(token))
    throw new UsageError(
      "DATAVERSE_TOKEN holds a space, a line break or another character that a token cannot have.",
    );
  if (!token && !isLoopback(url) && !isLoopbackAlias(url))
    return (await import("./sign-in")).signIn(url.origin);
  return { current: () => Promise.resolve(token), insteadOf: () => Promise.resolve(undefined) };
}

async function sendWith(token: string, request: Request): Promise<Response> {
  if (token) request.headers.set("Authorization", `Bearer ${token}`);
  try {
    // A redirect could lead the token elsewhere, so it is not followed.
    return await fetch(request, { redirect: "manual" });
  } catch (error) {
    const { cause, message } = error as Error;
    throw new Error(cause instanceof Error && cause.message ? cause.message : message, { cause: error });
  }
}

/** The token goes to this one origin, over HTTPS or to loopback, and is never printed. */
export async function remoteEnvironment(
  written: string,
  givenToken = process.env.DATAVERSE_TOKEN,
): Promise<Environment> {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new UsageError(
      "--url must be the root of an environment, such as https://example.crm.dynamics.com, with no user name or password.",
    );
  if (url.protocol === "http:" && !isLoopback(url))
    throw new UsageError(
      `--url must use HTTPS, unless it is on this machine: a token is not sent to ${url.origin} in the clear.`,
    );
  const tokens = await tokensFor(url, givenToken ?? "");

  // An on-premises root has the organization's name as its path. People also paste the service root or a page of the app.
  const root = url.origin + url.pathname.replace(/\/(api\/data(\/.*)?|main\.aspx)?$/i, "");
  const send: Connection["fetch"] = async (request) => {
    if (new URL(request.url).origin !== url.origin)
      throw new Error(`Refused to send a request to another origin than ${url.origin}.`);
    const token = await tokens.current();
    // A body can be sent only once.
    const spare = request.body ? request.clone() : request;
    const response = await sendWith(token, request);
    // A token can end early, or our clock can be wrong. The server has not acted on a request that it answers with 401.
    const other = response.status === 401 ? await tokens.insteadOf(token) : undefined;
    if (other === undefined) return response;
    await response.body?.cancel();
    return sendWith(other, spare);
  };
  return environmentAt(root, send, /\/api\/data\/(v9\.\d)/i.exec(url.pathname)?.[1]?.toLowerCase());
}
