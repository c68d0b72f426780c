export const BATCH_TYPE = "multipart/mixed; boundary=query";

export const batchOfReads = (urls: readonly string[], headers: Readonly<Record<string, string>>): string =>
  [
    ...urls.flatMap((url) => [
      "--query",
      "Content-Type: application/http",
      "Content-Transfer-Encoding: binary",
      "",
      `GET ${url} HTTP/1.1`,
      ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
      "",
      "",
    ]),
    "--query--",
    "",
  ].join("\r\n");

/** The answers, in the order of the requests. The server stops at the first that fails. */
export const answersIn = (body: string): { status: number; body: string }[] =>
  [...body.matchAll(/^HTTP\/1\.1 (\d+)[^]*?\r\n\r\n([^]*?)\r\n--batchresponse/gm)].map(
    ([, status, inner = ""]) => ({ status: Number(status), body: inner }),
  );
