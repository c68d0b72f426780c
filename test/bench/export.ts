import { readFileSync, writeFileSync } from "node:fs";
import { CLI, runNode, scratchFolder, startServe } from "../support/cli";
import { median, medians, ms, report } from "./measure";
import { CONTACTS } from "./sandbox";

const BARE_LOOP = `(async () => { for (let url = process.argv[1]; url; ) url = (await (await fetch(url)).json())["@odata.nextLink"]; })()`;
export const PRINT_PEAK =
  'process.on("exit", () => console.error(`peak ${process.resourceUsage().maxRSS}`));';

export async function bareLoop(url, path) {
  const { code, stderr } = await runNode(["--eval", BARE_LOOP, `${url}/api/data/v9.2/${path}`]);
  if (code !== 0) throw new Error(stderr);
}

export async function benchExport() {
  const folder = scratchFolder();
  writeFileSync(folder.file("peak.cjs"), PRINT_PEAK);
  const [small, large] = await Promise.all([
    startServe("--contacts", "20000"),
    startServe("--contacts", "200000"),
  ]);
  const peaks = new Map([
    [small, []],
    [large, []],
  ]);
  const exportFrom = async (server, rows) => {
    const args = [
      "--require",
      folder.file("peak.cjs"),
      CLI,
      "query",
      "-",
      "--all",
      "--out",
      folder.file("rows.csv"),
      "--url",
      server.url,
    ];
    const { code, stderr } = await runNode(args, { input: CONTACTS });
    if (code !== 0 || !stderr.startsWith(`${rows} rows`)) throw new Error(stderr);
    peaks.get(server).push(Number(/peak (\d+)/.exec(stderr)[1]) / 1024);
  };
  try {
    const [, exported, bare] = await medians(
      5,
      () => exportFrom(small, 20_000),
      () => exportFrom(large, 200_000),
      () => bareLoop(large.url, CONTACTS),
    );
    if (readFileSync(folder.file("rows.csv"), "utf8").split("\r\n").length !== 200_002)
      throw new Error("The file does not hold every row.");
    report("Export: 200,000 rows to CSV / a bare loop", exported / bare, "<= 1.2", ms(exported, bare));
    const [many, few] = [median(peaks.get(large)), median(peaks.get(small))];
    report(
      "Export: peak memory, 200,000 rows / 20,000",
      many / few,
      "<= 1.5",
      `${many.toFixed(0)} MB / ${few.toFixed(0)} MB`,
    );
  } finally {
    small.stop();
    large.stop();
    folder.remove();
  }
}
