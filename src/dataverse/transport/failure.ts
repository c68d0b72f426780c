import { text, TextError, verbatim, type Text } from "../../locale";
import { isRow } from "../../query/rows/annotations";

export type FailureKind =
  | "throttled"
  | "network"
  | "timeout"
  // A proxy or a certificate stopped the request before it was sent, and would do so again.
  | "blocked"
  | "server"
  | "sign-in"
  | "privilege"
  | "plug-in"
  | "missing"
  | "no-table"
  | "duplicate"
  | "duplicate-rule"
  | "aggregate-limit"
  | "refused"
  | "cancelled";

/** Why a request failed, in words for the user. */
export class Failure extends TextError {
  /** Whether the server may have acted although the request failed. */
  uncertain: boolean;

  constructor(
    readonly kind: FailureKind,
    /** The server's words, or a whole message of our own. */
    detail: string | Text = "",
    readonly retryAfterMs?: number,
  ) {
    super(typeof detail === "string" ? describe(kind, detail.trim().replace(/(?<=[^.!?])$/, ".")) : detail);
    this.uncertain = kind === "network" || kind === "timeout" || kind === "server";
  }
}

export const failedAs = (error: unknown, ...kinds: FailureKind[]): error is Failure =>
  error instanceof Failure && kinds.includes(error.kind);

/** For work that can be done without. After a time-out, going on would only mean waiting once more. */
export function unlessTimedOut(error: unknown): undefined {
  if (failedAs(error, "timeout")) throw error;
  return undefined;
}

/** For what `fetch` throws. */
export const asNetworkFailure = (error: unknown): Failure =>
  error instanceof Failure ? error : new Failure("network", (error as Error).message);

/** Another query may fare better. Under the other failures, none would. */
export const isRefusal = (error: unknown): error is Failure =>
  error instanceof Failure &&
  !failedAs(error, "cancelled", "sign-in", "throttled", "network", "timeout", "blocked");

const kindsByCode: readonly (readonly [FailureKind, readonly number[]])[] = [
  ["throttled", [0x80072321, 0x80072322, 0x80072326]],
  ["privilege", [0x80040220, 0x80042f09, 0x80042f0a, 0x80048306]],
  ["plug-in", [0x80040265, 0x80040224]],
  ["missing", [0x80040217]],
  ["no-table", [0x8005e00c]],
  ["duplicate", [0x80040237]],
  ["duplicate-rule", [0x80040333]],
  ["aggregate-limit", [0x8004e023]],
  [
    "refused",
    [
      0x80060888, 0x8006088a, 0x80040201, 0x80040203, 0x80040227, 0x80041102, 0x80041103, 0x80044331,
      0x80048d19,
    ],
  ],
];

const kindOfCode = (code: unknown): FailureKind | undefined =>
  kindsByCode.find(([, codes]) => codes.includes(Number(code) >>> 0))?.[0];

/** `Xrm.WebApi` gives a code and a message but no status. A fault that we do not know may be a passing one. */
export function failureOfRejection(rejection: unknown): Failure {
  if (rejection instanceof Failure) return rejection;
  const { errorCode, message } = isRow(rejection) ? rejection : { errorCode: undefined, message: rejection };
  const detail = typeof message === "string" ? message : "";
  const guesses: readonly (readonly [FailureKind, RegExp])[] = [
    ["throttled", /\b429\b|too many requests/i],
    ["sign-in", /\b401\b|unauthorized/i],
    ["network", /network|offline|failed to fetch|fetch failed|connection/i],
  ];
  return new Failure(
    kindOfCode(errorCode) ?? guesses.find(([, pattern]) => pattern.test(detail))?.[0] ?? "server",
    detail,
  );
}

export function failureOfStatus(
  status: number,
  code: unknown,
  detail: string,
  retryAfterMs?: number,
): Failure {
  const kinds: Readonly<Record<number, FailureKind>> = {
    401: "sign-in",
    403: "privilege",
    408: "network",
    429: "throttled",
  };
  return new Failure(
    kinds[status] ?? kindOfCode(code) ?? (status >= 500 ? "server" : "refused"),
    detail,
    retryAfterMs,
  );
}

function describe(kind: FailureKind, detail: string): Text {
  const withDetail = (en: string, pt: string): Text =>
    text(`${en} ${detail}`.trim(), `${pt} ${detail}`.trim());
  switch (kind) {
    case "throttled":
      return withDetail(
        "The server is throttling your requests. Wait a few minutes.",
        "O servidor está limitando suas solicitações. Aguarde alguns minutos.",
      );
    case "network":
      return withDetail(
        "The server cannot be reached: you may be offline.",
        "Não foi possível acessar o servidor: você pode estar offline.",
      );
    case "server":
      return withDetail("The server failed:", "O servidor falhou:");
    case "sign-in":
      return withDetail(
        "You are not signed in, or your token has expired.",
        "Você não está conectado, ou seu token expirou.",
      );
    case "privilege": {
      const [, action, table] =
        /\bprv(Create|Read|Write|Delete|AppendTo|Append|Assign|Share)(\w+)/.exec(detail) ?? [];
      if (!action) return withDetail("You lack a privilege:", "Falta um privilégio:");
      return text(
        `You lack the ${action} privilege on ${table}.`,
        `Falta o privilégio ${action} em ${table}.`,
      );
    }
    case "plug-in":
      return withDetail(
        "A plug-in or workflow of the organization rejected it:",
        "Um plug-in ou fluxo de trabalho da organização rejeitou:",
      );
    case "no-table":
      return withDetail("The organization has no such table:", "A organização não tem essa tabela:");
    case "duplicate-rule":
      return withDetail(
        "A duplicate detection rule of the organization rejected it:",
        "Uma regra de detecção de duplicidades da organização rejeitou:",
      );
    case "cancelled":
      return text("Cancelled.", "Cancelado.");
    default:
      return verbatim(detail);
  }
}
