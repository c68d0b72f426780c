import type { Connection } from "../../dataverse/transport/connection";
import { Failure } from "../../dataverse/transport/failure";
import { proxyFor, type ProxySetting } from "./proxy";

type Send = Connection["fetch"];

/** Node's own `fetch` gives up after five minutes, whatever it is told. */
const LONGEST_BUILT_IN_WAIT_MS = 290_000;

const CERTIFICATE_CODE = /CERT|UNABLE_TO_VERIFY|INVALID_CA/;
const TUNNEL_STATUS = /^Proxy response \((\d+)\)/;

const builtIn: Send = (request) => fetch(request, { redirect: "manual" });

/** The way to one host, directly or through the user's proxy. It follows no redirect, which could lead a secret elsewhere. */
export async function routeTo(url: URL, timeoutMs: number): Promise<Send> {
  const proxy = proxyFor(url, process.env);
  const needsLibrary = proxy !== undefined || timeoutMs > LONGEST_BUILT_IN_WAIT_MS;
  const send = needsLibrary ? (await import("./undici-fetch")).undiciFetch(proxy?.url, timeoutMs) : builtIn;
  return (request) =>
    send(request).catch((error: unknown) => {
      throw explained(error as Error, url, proxy);
    });
}

const rootCauseOf = (error: Error): NodeJS.ErrnoException =>
  error.cause instanceof Error ? rootCauseOf(error.cause) : error;

function explained(error: Error, { host }: URL, proxy: ProxySetting | undefined): Error {
  const { code = "", message } = rootCauseOf(error);
  if (CERTIFICATE_CODE.test(code))
    return new Failure(
      "blocked",
      `The certificate on the way to ${host} is not trusted: ${message}. If your company inspects HTTPS or signs its own certificates, set NODE_EXTRA_CA_CERTS to a PEM file with its root certificate.`,
    );
  const cause = message || code || error.message;
  if (!proxy) return new Error(cause, { cause: error });

  const status = Number(TUNNEL_STATUS.exec(message)?.[1]);
  const answer = `The proxy in ${proxy.variable} answered HTTP ${status} for ${host}.`;
  if (status === 407)
    return new Failure(
      "blocked",
      `${answer} Give it a user name and password: http://user:password@host:port.`,
    );
  if (status === 403)
    return new Failure("blocked", `${answer} Have it allow that host, or list it in NO_PROXY.`);
  return new Error(status ? answer : `${cause}. The request went by the proxy in ${proxy.variable}.`, {
    cause: error,
  });
}
