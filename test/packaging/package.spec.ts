import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import manifest from "../../package.json";
import { fromRoot } from "../../scripts/files";
import { runNode, scratchFolder } from "../support/cli";

describe("the package, outside the checkout", () => {
  let folder;

  // It is laid out as npm would install it, but with no network: the files that npm packs, and the declared dependencies alone.
  beforeAll(() => {
    folder = scratchFolder();
    const staging = folder.file("staging");
    cpSync(fromRoot("dist"), `${staging}/dist`, { recursive: true });
    writeFileSync(`${staging}/package.json`, JSON.stringify({ ...manifest, scripts: {} }));
    const [{ files }] = Object.values(
      JSON.parse(execSync("npm pack --dry-run --json", { cwd: staging, encoding: "utf8" })),
    );
    for (const { path } of files)
      cpSync(`${staging}/${path}`, folder.file("node_modules", manifest.name, path));
    for (const name of Object.keys(manifest.dependencies)) {
      mkdirSync(dirname(folder.file("node_modules", name)), { recursive: true });
      symlinkSync(fromRoot("node_modules", name), folder.file("node_modules", name), "junction");
    }
  });
  afterAll(() => folder.remove());

  const use =
    'createSandbox({ rows: { account: [{ name: "A" }] } }).then((org) => org.webApi.retrieveMultipleRecords("account")).then(({ entities }) => console.log(entities[0].name));';

  it("gives its testing entry point to import and to require", async () => {
    writeFileSync(
      folder.file("a.mjs"),
      `import { createSandbox } from "dataverse-query-lab/testing"; ${use}`,
    );
    writeFileSync(
      folder.file("a.cjs"),
      `const { createSandbox } = require("dataverse-query-lab/testing"); ${use}`,
    );
    for (const file of ["a.mjs", "a.cjs"])
      expect(await runNode([folder.file(file)])).toEqual({ code: 0, stdout: "A\n", stderr: "" });
  });

  it("has types that hold, under each way of resolving modules", async () => {
    const source = `import { createSandbox } from "dataverse-query-lab/testing";\nvoid createSandbox().then((org) => { Xrm.WebApi = org.webApi; });\n// @ts-expect-error\nvoid createSandbox({ tables: [{ name: "a", columns: { b: "text" } }] });`;
    for (const [file, module, resolution] of [
      ["a.ts", "commonjs", "node10"],
      ["a.mts", "node16", "node16"],
    ]) {
      writeFileSync(folder.file(file), source);
      const args = [
        fromRoot("node_modules", "typescript", "bin", "tsc"),
        file,
        "--noEmit",
        "--strict",
        "--target",
        "es2020",
        "--module",
        module,
        "--moduleResolution",
        resolution,
      ];
      expect(await runNode(args, { cwd: folder.path })).toEqual({ code: 0, stdout: "", stderr: "" });
    }
  });

  it("runs the sample", async () => {
    expect(
      (
        await runNode([folder.file("node_modules", manifest.name, manifest.bin["query-lab"]), "run"], {
          cwd: folder.path,
        })
      ).stdout,
    ).toContain("27 match");
  });

  it("names no registry in its lock file", () => {
    expect(readFileSync(fromRoot("package-lock.json"), "utf8")).not.toContain('"resolved"');
  });
});
