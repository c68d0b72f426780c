import { mkdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildUnlessFresh } from "../../scripts/freshness";
import { scratchFolder } from "../support/cli";

const lockFile = (version) =>
  JSON.stringify({ packages: { "": {}, "node_modules/library": { version }, "node_modules/optional": {} } });

const CHECKOUT = {
  "src/deep/module.ts": "one",
  "webresources/qlab_/panel.html": "one",
  "solution/Other/Solution.xml": "one",
  "scripts/build.ts": "one",
  "package.json": "one",
  "tsconfig.json": "one",
  "tsconfig.types.json": "one",
  "webpack.config.js": "one",
  "node_modules/library/package.json": "one",
  "node_modules/library/index.js": "one",
  "package-lock.json": lockFile("1.0.0"),
};

describe("the build", () => {
  let folder;

  const write = (path, content) => {
    mkdirSync(dirname(folder.file(path)), { recursive: true });
    writeFileSync(folder.file(path), content);
  };
  const remove = (path) => rmSync(folder.file(path), { recursive: true });

  /** Whether a start builds. `meanwhile` happens once the outputs are written, but before the build ends. */
  const builds = async (meanwhile?) => {
    let hasBuilt = false;
    await buildUnlessFresh(folder.path, async () => {
      hasBuilt = true;
      write("dist/cli.js", "built");
      write("dist/types/testing.d.ts", "built");
      await meanwhile?.();
      return ["node_modules/library/index.js"];
    });
    return hasBuilt;
  };

  beforeEach(async () => {
    folder = scratchFolder();
    for (const [path, content] of Object.entries(CHECKOUT)) write(path, content);
    await builds();
  });
  afterEach(() => folder.remove());

  it("does not run again where nothing has changed", async () => {
    expect(await builds()).toBeFalse();
  });

  it("does not run for a test, a page of the manual, or a file that was saved unchanged", async () => {
    write("test/a.spec.ts", "new");
    write("docs/a.md", "new");
    utimesSync(folder.file("src/deep/module.ts"), new Date(), new Date(Date.now() + 60_000));
    expect(await builds()).toBeFalse();
  });

  const changes = {
    "the lock file changes": () => write("package-lock.json", lockFile("1.0.1")),
    "a source is added": () => write("src/empty.ts", ""),
    "a source is renamed": () =>
      renameSync(folder.file("src/deep/module.ts"), folder.file("src/deep/other.ts")),
    "a package is installed": () => write("node_modules/optional/package.json", "{}"),
    "dist is deleted": () => remove("dist"),
    "an output is deleted": () => remove("dist/types/testing.d.ts"),
    "an output is edited": () => write("dist/cli.js", "BUILT"),
    "a stray file turns up in dist": () => write("dist/stray.js", ""),
    "its stamp is deleted": () => remove(".build"),
    "its stamp is damaged": () => write(".build/stamp", "\0"),
  };
  for (const path of Object.keys(CHECKOUT)) changes[`${path} is deleted`] = () => remove(path);
  for (const path of Object.keys(CHECKOUT).filter((path) => path !== "package-lock.json"))
    changes[`${path} changes, but keeps its size and time`] = () => {
      const { atime, mtime } = statSync(folder.file(path));
      write(path, "two");
      utimesSync(folder.file(path), atime, mtime);
    };

  for (const [name, change] of Object.entries(changes))
    it(`runs once after ${name}`, async () => {
      change();
      expect([await builds(), await builds()]).toEqual([true, false]);
    });

  it("runs again under another major version of Node", async () => {
    const { node } = process.versions;
    Object.defineProperty(process.versions, "node", { value: "999.0.0" });
    try {
      expect(await builds()).toBeTrue();
    } finally {
      Object.defineProperty(process.versions, "node", { value: node });
    }
  });

  it("does not count a build that was cut short, even if the sources go back to what they were", async () => {
    write("src/deep/module.ts", "two");
    await expectAsync(builds(() => Promise.reject(new Error("Cut short")))).toBeRejectedWithError(
      "Cut short",
    );
    write("src/deep/module.ts", "one");
    expect(await builds()).toBeTrue();
  });

  for (const content of ["two", "three"])
    it(`does not count a build during which a source went from two to three, and is now ${content}`, async () => {
      write("src/deep/module.ts", "two");
      await builds(() => write("src/deep/module.ts", "three"));
      write("src/deep/module.ts", content);
      expect(await builds()).toBeTrue();
    });
});
