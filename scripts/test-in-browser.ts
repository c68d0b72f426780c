import karma from "karma";
import { createRequire } from "node:module";
import type { Configuration } from "webpack";
import { fromRoot } from "./files";
import { findBrowser, quietFlags } from "./find-browser";

const HANG_MS = 300_000;

export interface Totals {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

/** Runs the `*.karma.ts` specs. Webpack gets no setting but for TypeScript, as in a user's project. */
export async function testInBrowser(): Promise<Totals> {
  process.env.CHROME_BIN = await findBrowser();
  const load = createRequire(__filename);
  const [{ resolve, module } = {}] = load("../webpack.config.js") as Configuration[];
  const options = {
    basePath: fromRoot(),
    frameworks: ["jasmine", "webpack"],
    plugins: ["karma-jasmine", "karma-webpack", "karma-chrome-launcher"].map(
      (name) => load(name) as karma.InlinePluginDef,
    ),
    files: [{ pattern: "test/**/*.karma.ts", watched: false, type: "js" as const }],
    preprocessors: { "test/**/*.karma.ts": ["webpack"] },
    webpack: {
      resolve,
      module: { rules: [...(module?.rules ?? []), { test: /\.txt$/, type: "asset/source" }] },
      stats: "errors-only",
    },
    browsers: ["Headless"],
    customLaunchers: {
      Headless: {
        base: "ChromeHeadless",
        flags: [...quietFlags, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
      },
    },
    hostname: "127.0.0.1",
    listenAddress: "127.0.0.1",
    reporters: ["dots"],
    logLevel: karma.constants.LOG_WARN,
    // These only guard against a hang, so they leave room for a busy machine.
    browserNoActivityTimeout: HANG_MS,
    browserDisconnectTimeout: HANG_MS,
    browserSocketTimeout: HANG_MS,
    captureTimeout: HANG_MS,
    pingTimeout: HANG_MS,
    singleRun: true,
  };
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- karma 6 needs both, and only 7 will assume them.
  const config = await karma.config.parseConfig(null, options, { promiseConfig: true, throwErrors: true });
  return new Promise((done) => {
    let passed = 0;
    let failed = 0;
    // A browser that crashes, or specs that do not compile, fail no spec but must fail the run.
    const server = new karma.Server(config, (exitCode) => {
      done({ passed, failed: failed || (exitCode === 0 && passed > 0 ? 0 : 1), skipped: 0 });
    });
    server.on(
      "run_complete",
      (_: unknown, results: karma.TestResults) => ([passed, failed] = [results.success, results.failed]),
    );
    void server.start();
  });
}
