import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative } from "node:path";
import { promisify } from "node:util";
import webpack, { type Configuration, type MultiStats, type Stats } from "webpack";
import manifest from "../package.json";
import { packSolution } from "../src/packaging/pack";
import { verifySolution } from "../src/packaging/verify";
import { fromRoot, readFolder } from "./files";
import { noticesOf, noticesPage } from "./notices";

const load = createRequire(__filename);

async function bundle(): Promise<Stats[]> {
  const compiler = webpack(load("../webpack.config.js") as Configuration[]);
  const result = (await promisify(compiler.run.bind(compiler))()) as MultiStats;
  if (result.hasErrors()) throw new Error(result.toString("errors-only"));
  return result.stats;
}

/** One web resource, so that the page makes one request for it. A later part overrides an earlier. */
const workbenchStyle = (): string =>
  ["frame", "builder", "results", "phone"]
    .map((part) => readFileSync(fromRoot("src", "workbench", "styles", `${part}.css`), "utf8"))
    .join("");

function writeZips(notices: string): void {
  const bundles = [...readFolder(fromRoot(".build"))].filter(([name]) => /^qlab_\/.*\.js$/.test(name));
  const webResources = new Map([
    ...readFolder(fromRoot("webresources")),
    ...bundles,
    ["qlab_/workbench.css", workbenchStyle()],
    ["qlab_/notices.html", noticesPage(notices)],
  ]);
  for (const [name, managed] of [
    ["QueryLab_managed.zip", true],
    ["QueryLab.zip", false],
  ] as const) {
    const zip = packSolution(
      { solution: readFolder(fromRoot("solution")), webResources, version: manifest.version },
      managed,
    );
    const problems = verifySolution(zip);
    if (problems.length > 0)
      throw new Error(`${name} was not written:\n${problems.map((problem) => `- ${problem}`).join("\n")}`);
    writeFileSync(fromRoot("dist", name), zip);
  }
}

function finishPackage(notices: string): void {
  copyFileSync(fromRoot("src", "sandbox", "app", "index.html"), fromRoot("dist", "sandbox", "index.html"));
  chmodSync(fromRoot("dist", "cli.js"), 0o755);
  writeFileSync(fromRoot("dist", "NOTICES.txt"), notices);
  writeFileSync(fromRoot("dist", "testing.mjs"), 'export { createSandbox } from "./testing.js";\n');
  execFileSync(
    process.execPath,
    [load.resolve("typescript/bin/tsc"), "-p", fromRoot("tsconfig.types.json")],
    { stdio: "inherit" },
  );
  // The plug-in is the module's whole value, so that both `import` and `require` give it.
  const types = fromRoot("dist", "types", "eslint.d.ts");
  writeFileSync(types, readFileSync(types, "utf8").replace("export default plugin", "export = plugin"));
}

/** A patched library must reach the bundles too. */
function libraryFilesOf(builds: readonly Stats[]): string[] {
  const read = new Set(builds.flatMap(({ compilation }) => [...compilation.fileDependencies]));
  return [...read]
    .filter((path) => path.includes("node_modules") && statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => relative(fromRoot(), path));
}

/** Makes all of `dist/` anew: the bundles, the zips, the types and the notices. Gives the files taken from libraries. */
export async function writeDist(): Promise<string[]> {
  rmSync(fromRoot("dist"), { recursive: true, force: true });
  const builds = await bundle();
  writeZips(noticesOf(builds.filter(({ compilation }) => compilation.name === "solution")));
  finishPackage(noticesOf(builds));
  return libraryFilesOf(builds);
}
