import { generateContacts } from "../../src/sandbox/data/generate";
import { withLatency } from "../../src/sandbox/latency";
import { listen } from "../support/cli";
import { keySpreads } from "../support/keys";
import { openOrganization } from "../support/organization";

/** A sandbox in a process of its own, which is slow to answer. `/requests` tells how many came since it was last asked. */
async function serve(contacts, latency, keys) {
  let [made, requests] = [0, 0];
  const keyed = (table, row) =>
    keys === "random" ? { ...row, [`${table}id`]: keySpreads.random(table, made++) } : row;
  const org = await openOrganization({
    generate: (add) =>
      generateContacts(Number(contacts), (table, row) =>
        add(table, table === "task" ? row : keyed(table, row)),
      ),
  });
  const api = withLatency(org.fetch, Number(latency));
  const { url } = await listen(async (request) => {
    if (request.url.endsWith("/requests")) {
      const count = requests;
      requests = 0;
      return Response.json(count);
    }
    requests++;
    return api(request);
  });
  process.send(url);
}

serve(...process.argv.slice(2));
