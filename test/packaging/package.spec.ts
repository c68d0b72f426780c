import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import manifest from "../../package.json";
import { fromRoot } from "../../scripts/files";
import { runNode, scratchFolder } from "../support/cli";
import { library, writeFolder } from "../support/solution";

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

  for (const [runner, bin, args] of [
    ["Jest's jsdom environment", "jest/bin/jest.js", ["--env=jsdom", "--config={}", "--no-watchman"]],
    ["Vitest", "vitest/vitest.mjs", ["run", "--globals"]],
  ] as const) {
    it(`works with no set-up under ${runner}`, async () => {
      writeFolder(folder.file("solution"), library);
      writeFileSync(
        folder.file("form.test.js"),
        `const { createSandbox } = require("dataverse-query-lab/testing");
        test("a custom table", async () => {
          const org = await createSandbox({ schema: ["solution"] });
          const getMetadata = () => ({ operationName: "Create", operationType: 2 });
          await org.webApi.online.execute({ etn: "lib_book", payload: { lib_title: "É" }, getMetadata });
          expect((await org.webApi.retrieveMultipleRecords("lib_book")).entities[0].lib_title).toBe("É");
          expect((await (await org.fetch(new URL("https://a.invalid/api/data/v9.2/lib_books"))).json()).value).toHaveLength(1);
          org.close();
        });`,
      );
      const { code, stdout, stderr } = await runNode([fromRoot("node_modules", bin), ...args], {
        cwd: folder.path,
        env: { NO_COLOR: "1" },
      });
      expect([code, stdout + stderr]).toEqual([0, jasmine.stringContaining("1 passed")]);
    });
  }

  it("gives ESLint its plug-in, which points at a column and suggests its property", async () => {
    writeFileSync(
      folder.file("eslint.config.mjs"),
      'import queryLab from "dataverse-query-lab/eslint";\nexport default [queryLab.configs.recommended];',
    );
    writeFileSync(
      folder.file("form.js"),
      'Xrm.WebApi.retrieveMultipleRecords("contact", `?$filter=parentcustomerid eq ${id}`);',
    );
    const { stdout } = await runNode([fromRoot("node_modules", "eslint", "bin", "eslint.js"), "form.js"], {
      cwd: folder.path,
      env: { NO_COLOR: "1" },
    });
    expect(stdout).toMatch(/1:57 +error .*_parentcustomerid_value/);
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
