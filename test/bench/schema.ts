import * as fs from "node:fs";
import { createRequire } from "node:module";
import { emptyLayer } from "../../src/schema/layer";
import { readSchemaPath } from "../../src/schema/readers/path";
import { writeSnapshot } from "../../src/schema/snapshot";
import { plainColumn, systemColumns } from "../../src/schema/system-columns";
import { fromRoot } from "../../scripts/files";
import { runNode, scratchFolder } from "../support/cli";
import { largeCustomizations, largeShapes } from "../support/large-solution";
import { medians, ms, report } from "./measure";

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** 1,000 tables of 45 columns, each with a lookup to Account. The first has 500 columns. */
export const largeSnapshot = () =>
  writeSnapshot({
    ...emptyLayer,
    tables: numbered(1_000, (index) => ({
      name: `big_table${index}`,
      key: `big_table${index}id`,
      primaryName: "big_text0",
      known: "own",
      columns: [
        ...systemColumns,
        plainColumn("big_accountid", "lookup"),
        ...numbered(index === 0 ? 484 : 29, (column) => plainColumn(`big_text${column}`, "string")),
      ],
    })),
    oneToMany: numbered(1_000, (index) => ({
      name: `big_tie${index}`,
      parent: "account",
      child: `big_table${index}`,
      lookup: "big_accountid",
      navigation: "big_AccountId",
      collection: `big_tie${index}`,
      onDelete: "cascade",
    })),
  });

/** Four times the size takes four times as long if the reader is linear, and 16 times if it is quadratic. */
export async function benchSolutionSize() {
  const folder = scratchFolder();
  let changes = 0;
  const reading = (shape, megabytes) => {
    const path = folder.file(`${megabytes}.xml`);
    fs.writeFileSync(path, largeCustomizations(shape, megabytes));
    return () => {
      // A file is read again only once it has changed.
      fs.utimesSync(path, ++changes, changes);
      readSchemaPath(fs, path, console.log);
    };
  };
  for (const shape of largeShapes) {
    const [large, small] = await medians(3, reading(shape, 16), reading(shape, 4));
    report(`Solution: 16 MB / 4 MB, ${shape}`, large / small, "<= 6", ms(large, small));
  }
  folder.remove();
}

export async function benchSchema() {
  const { createSandbox } = createRequire(__filename)("../../dist/testing.js");
  const folder = scratchFolder();
  const schema = [folder.file("schema.json")];
  fs.writeFileSync(schema[0], largeSnapshot());
  const repeated = (work) => async () => {
    for (let time = 0; time < 50; time++) await work();
  };
  const start = (options) =>
    repeated(async () => {
      const org = await createSandbox(options);
      await org.webApi.retrieveMultipleRecords("account", "?$select=name");
      org.close();
    });
  const [large, plain] = await medians(7, start({ schema }), start({}));
  report("Schema: start and first query, 1,000 tables / none", large / plain, "<= 3", ms(large, plain));

  // A schema is kept once it is read, so this is the one start in a process that has to read it.
  const script = `require(process.argv[1]).createSandbox({ schema: process.argv.slice(2) }).then((org) => org.webApi.retrieveMultipleRecords("account"))`;
  const cold = (paths) => () => runNode(["-e", script, fromRoot("dist", "testing.js"), ...paths]);
  const [coldLarge, coldPlain] = await medians(7, cold(schema), cold([]));
  report("Schema: the same in a new process", coldLarge / coldPlain, "<= 3", ms(coldLarge, coldPlain));

  const orgs = [await createSandbox({ schema }), await createSandbox()];
  const [resetLarge, resetPlain] = await medians(
    7,
    ...orgs.map((org) =>
      repeated(async () => {
        await org.webApi.createRecord("account", { name: "A" });
        org.reset();
      }),
    ),
  );
  report(
    "Schema: a write and reset(), 1,000 tables / none",
    resetLarge / resetPlain,
    "<= 1.5",
    ms(resetLarge, resetPlain),
  );
  folder.remove();
  await benchSolutionSize();
}
