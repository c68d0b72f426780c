import { readFileSync, writeFileSync } from "node:fs";
import { CLI, listen, runNode, scratchFolder, startServe } from "../support/cli";
import { PRINT_PEAK } from "./export";
import { median, medians, ms, report } from "./measure";

/** Each with the FetchXML that a person would write for it. */
const FOLDING = {
  export: [
    "SELECT fullname, emailaddress1, annualincome, contactid FROM contact WHERE statecode = 0",
    '<fetch><entity name="contact"><attribute name="fullname"/><attribute name="emailaddress1"/><attribute name="annualincome"/><filter><condition attribute="statecode" operator="eq" value="0"/></filter></entity></fetch>',
  ],
  totals: [
    "SELECT jobtitle, COUNT(*) AS people, SUM(annualincome) AS pay FROM contact GROUP BY jobtitle",
    '<fetch aggregate="true"><entity name="contact"><attribute name="jobtitle" alias="jobtitle" groupby="true"/><attribute name="contactid" alias="people" aggregate="count"/><attribute name="annualincome" alias="pay" aggregate="sum"/></entity></fetch>',
  ],
};
const STREAMED = "SELECT fullname, emailaddress1 FROM contact WHERE LEN(fullname) % 2 = 0";

export async function benchSql() {
  const folder = scratchFolder();
  writeFileSync(folder.file("peak.cjs"), PRINT_PEAK);
  const [small, large] = await Promise.all(["20000", "200000"].map((rows) => startServe("--contacts", rows)));
  const run = async ({ url }, input) => {
    const out = folder.file("rows.csv");
    const args = [
      "--require",
      folder.file("peak.cjs"),
      CLI,
      "query",
      "-",
      "--all",
      "--out",
      out,
      "--url",
      url,
    ];
    const { code, stderr } = await runNode(args, { input });
    if (code !== 0) throw new Error(stderr);
    return {
      lines: readFileSync(out, "utf8").split("\r\n").length,
      peak: /peak (\d+)/.exec(stderr)[1] / 1024,
    };
  };
  let requests = 0;
  const counting = await listen(async (request) => {
    const { pathname, search } = new URL(request.url);
    if (!pathname.includes("EntityDefinitions")) requests++;
    const headers = [...request.headers].filter(([name]) => /^(prefer|content-type)$/.test(name));
    const answer = await fetch(large.url + pathname + search, {
      method: request.method,
      headers,
      body: (await request.text()) || undefined,
    });
    return new Response(await answer.text(), { status: answer.status });
  });
  const requestsFor = async (input) => {
    requests = 0;
    return { ...(await run(counting, input)), requests };
  };
  try {
    for (const [name, [sql, fetchXml]] of Object.entries(FOLDING)) {
      const [ours, theirs] = await medians(
        5,
        () => run(large, sql),
        () => run(large, fetchXml),
      );
      report(`SQL: ${name} / its FetchXML, time`, ours / theirs, "<= 1.1", ms(ours, theirs));
      const [one, other] = [await requestsFor(sql), await requestsFor(fetchXml)];
      if (one.lines !== other.lines) throw new Error("The two results differ in length.");
      report(
        `SQL: ${name} / its FetchXML, requests`,
        one.requests / other.requests,
        "<= 1.1",
        `${one.requests} / ${other.requests}`,
      );
    }
    const peakOn = async (server) => {
      const peaks = [];
      for (let round = 0; round < 3; round++) peaks.push((await run(server, STREAMED)).peak);
      return median(peaks);
    };
    const [many, few] = [await peakOn(large), await peakOn(small)];
    report(
      "SQL: a streamed filter's memory, 200,000 rows / 20,000",
      many / few,
      "<= 1.5",
      `${many.toFixed(0)} MB / ${few.toFixed(0)} MB`,
    );
  } finally {
    counting.stop();
    small.stop();
    large.stop();
    folder.remove();
  }
}
