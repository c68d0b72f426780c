import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { fromRoot } from "./files";
import { testInBrowser, type Totals } from "./test-in-browser";

/** Runs the `*.spec.ts` specs, or only the files that are named. */
async function testInNode(files: readonly string[]): Promise<Totals> {
  const jasmine = createRequire(__filename)
    .resolve("jasmine")
    .replace(/lib([\\/])jasmine\.js$/, "bin$1jasmine.js");
  const child = spawn(
    process.execPath,
    ["--import", "tsx", jasmine, "--config=test/jasmine.json", ...files],
    { cwd: fromRoot(), stdio: ["ignore", "pipe", "inherit"] },
  );
  let output = "";
  child.stdout.on("data", (chunk: Buffer) => (output += chunk.toString())).pipe(process.stdout);
  const [exitCode] = (await once(child, "close")) as [number | null];
  const [, specs = "0", failures = "0", pending = "0"] =
    /^(\d+) specs?, (\d+) failures?(?:, (\d+) pending)?/m.exec(output) ?? [];
  const failed = Number(failures);
  const skipped = Number(pending);
  return {
    passed: Math.max(0, Number(specs) - failed - skipped),
    failed: failed || (exitCode === 0 ? 0 : 1),
    skipped,
  };
}

async function test(files: readonly string[]): Promise<void> {
  const runs = [await testInNode(files), ...(files.length === 0 ? [await testInBrowser()] : [])];
  const total = (kind: keyof Totals): number => runs.reduce((sum, run) => sum + run[kind], 0);
  console.log(
    `\n${total("passed")} passed, ${total("failed")} failed${total("skipped") > 0 ? `, ${total("skipped")} skipped` : ""}`,
  );
  process.exitCode = total("failed") > 0 ? 1 : 0;
}

void test(process.argv.slice(2));
