import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/files";
import { queryLab, scratchFolder } from "../support/cli";
import { bareLoop } from "./export";
import { median, ms, report, timed } from "./measure";
import { CONTACTS } from "./sandbox";

const ROUNDS = 3;
const LARGE = { rows: 200_000, latencyMs: 500 };
const FAR = { rows: 120_000, latencyMs: 800 };
const JOINED =
  '<fetch><entity name="account"><attribute name="name"/><link-entity name="contact" from="parentcustomerid" to="accountid" alias="contact"><attribute name="fullname"/><attribute name="emailaddress1"/></link-entity></entity></fetch>';

async function startDistant(keys, { rows, latencyMs }) {
  const child = fork(fromRoot("test", "bench", "distant-server.ts"), [`${rows}`, `${latencyMs}`, keys]);
  const [url] = await once(child, "message");
  const costOf = async (work) => ({
    time: await timed(work),
    requests: await (await fetch(`${url}/requests`)).json(),
  });
  return { url, costOf, stop: () => child.kill() };
}

/** The slow way is nearly all waiting, so one run of it is enough. */
async function compare(server, what, target, slow, fast) {
  const [before, runs] = [await server.costOf(slow), []];
  for (let round = 0; round < ROUNDS; round++) runs.push(await server.costOf(fast));
  const [time, requests] = [
    median(runs.map((run) => run.time)),
    Math.max(...runs.map((run) => run.requests)),
  ];
  report(`Ranges: ${what}, speed-up`, before.time / time, target, ms(before.time, time));
  report(`Ranges: ${what}, requests`, requests / before.requests, "<= 2", `${requests} / ${before.requests}`);
}

export async function benchRanges() {
  const folder = scratchFolder();
  const [dense, random, far] = await Promise.all([
    startDistant("dense", LARGE),
    startDistant("random", LARGE),
    startDistant("dense", FAR),
  ]);
  const getAll = async ({ url }, input, ...args) => {
    const out = folder.file("rows.csv");
    const { code, stderr } = await queryLab(["query", "-", "--all", "--out", out, "--url", url, ...args], {
      input,
    });
    if (code !== 0) throw new Error(stderr);
    return readFileSync(out, "utf8");
  };
  const expectRows = (file, { rows }) => {
    if (new Set(file.split("\r\n")).size !== rows + 2)
      throw new Error("The file does not hold every row once.");
  };
  try {
    const files = [];
    for (const [keys, server] of Object.entries({ dense, random }))
      await compare(
        server,
        `export, ${keys} keys`,
        ">= 4",
        () => bareLoop(server.url, CONTACTS),
        async () => files.push(await getAll(server, CONTACTS)),
      );
    await compare(
      far,
      "export of 120,000 rows at 800 ms",
      ">= 3",
      () => bareLoop(far.url, CONTACTS),
      async () => expectRows(await getAll(far, CONTACTS), FAR),
    );
    const joined = (width) => async () => files.push(await getAll(dense, JOINED, "--parallel", width));
    await compare(dense, "joined export", ">= 3", joined("1"), joined("8"));
    await compare(
      dense,
      "exact count",
      ">= 4",
      () => bareLoop(dense.url, "contacts?$select=contactid"),
      async () => {
        if (!(await getAll(dense, "contacts/$count")).includes(`\n${LARGE.rows}\r`))
          throw new Error("The count is wrong.");
      },
    );
    for (const file of files) expectRows(file, LARGE);
    if (new Set(files.slice(-1 - ROUNDS)).size > 1)
      throw new Error("The joined export differs from the one in sequence.");
  } finally {
    dense.stop();
    random.stop();
    far.stop();
    folder.remove();
  }
}
