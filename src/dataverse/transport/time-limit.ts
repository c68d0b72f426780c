import { sentences, text, type Text } from "../../locale";
import { Failure } from "./failure";

/** Dataverse stops a request after two minutes. A little more lets its own error, which says more, come first. */
export const USUAL_TIMEOUT_MS = 130_000;

export type Access = "read" | "write";

const noAnswerIn = (seconds: number): Text =>
  text(
    `The request timed out: the server gave no complete answer in ${seconds} s.`,
    `O tempo limite da solicitação se esgotou: o servidor não deu uma resposta completa em ${seconds} s.`,
  );

const mayStillAct = text(
  "It may have made the change, or may yet make it.",
  "Ele pode ter feito a alteração, ou ainda vir a fazê-la.",
);

/** Gives a request up when its time is over, whether or not it heeds the signal: `Xrm.WebApi` takes none. */
export async function withinTime<T>(
  request: (expiry: AbortSignal) => PromiseLike<T>,
  access: Access,
  timeoutMs = USUAL_TIMEOUT_MS,
): Promise<T> {
  const expiry = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const cause = noAnswerIn(timeoutMs / 1000);
      reject(new Failure("timeout", access === "write" ? sentences([cause, mayStillAct]) : cause));
      expiry.abort();
    }, timeoutMs);
  });
  try {
    return await Promise.race([timeUp, request(expiry.signal)]);
  } finally {
    clearTimeout(timer);
  }
}
