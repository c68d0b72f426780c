import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import pLimit from "p-limit";
import { loadRibbon } from "../../src/cli/environment/ribbon-host";
import { openSolution } from "../../src/packaging/solution";
import { openOrganization, ROOT } from "../support/organization";
import { managedZip, WORKBENCH_FIRST_LOAD } from "../support/zip";
import { medians, ms, report } from "./measure";

const LATENCY_MS = 100;

export function benchSizes() {
  const solution = openSolution(managedZip());
  const kilobytes = (...names) =>
    names.reduce((total, name) => total + gzipSync(solution.content(`qlab_/${name}`)).length, 0) / 1000;
  report("Ribbon script, KB gzipped", kilobytes("ribbon.js"), "<= 24");
  report(
    "Panel's first load, KB gzipped",
    kilobytes("panel.html", "panel.css", "panel.js", "icon.svg"),
    "<= 40",
  );
  report("Workbench page's first load, KB gzipped", kilobytes(...WORKBENCH_FIRST_LOAD), "<= 230");
  for (const editing of ["odata.js", "fetchxml.js"])
    report(`Builder with ${editing}, KB gzipped`, kilobytes("builder.js", "edit.js", editing), "<= 40");
  report("SQL, KB gzipped", kilobytes("sql.js"), "<= 60");
}

export async function benchSample() {
  const org = await openOrganization();
  let requests;
  const runWith = async (atOnce) => {
    const limit = pLimit(atOnce);
    const fetch = (request) => limit(() => (requests++, sleep(LATENCY_MS).then(() => org.fetch(request))));
    const ribbon = await loadRibbon(managedZip(), { root: new URL(ROOT).origin, serviceRoot: ROOT, fetch });
    return async () => {
      requests = 0;
      await ribbon.press();
      if (!ribbon.session.state.run.outcome.ok) throw new Error("The sample failed.");
    };
  };
  const [oneByOne, sideBySide] = await medians(3, await runWith(1), await runWith(Infinity));
  report(
    "Sample: one at a time / side by side",
    oneByOne / sideBySide,
    ">= 4",
    `${ms(oneByOne, sideBySide)}, ${requests} requests`,
  );
}
