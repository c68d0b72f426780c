import { setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { crowd, isForRange, isForRows, isProbe, withSmallLimits } from "../../support/crowd";
import { cookieQueries, inOrderOf } from "../../support/crowd-queries";
import { keySpreads } from "../../support/keys";
import { errorResponse, instantClock } from "../../support/organization";
import { holdsAlways, same } from "../../support/property";
import { readerOn } from "../../support/reader";

const WIDE = { parallel: 8 };
const CONTACTS = "contacts?$select=lastname";
const refusal = () => errorResponse(400, "0x80040203", "That condition is not supported.");
const throttling = (seconds) => errorResponse(429, "0x80072326", "Too many.", { "Retry-After": seconds });
const turns = async (count) => {
  for (let left = count; left > 0; left--) await turn();
};

/** Each request is late by a few turns, and some fail. No address fails twice, so a retry always helps. */
function unreliable(delays, faults, refusesFrom) {
  const failed = new Set();
  let [count, ranges] = [0, 0];
  return async (request, pass) => {
    const [delay, fault] = [delays[count % delays.length], faults[count++ % faults.length]];
    await turns(delay);
    if (isForRange(request) && ranges++ >= refusesFrom) return refusal();
    if (fault === "none" || failed.has(request.url)) return pass(request);
    failed.add(request.url);
    if (fault === "network") throw new Error("Connection reset");
    return fault === "throttled" ? throttling("2") : errorResponse(503, "0x0", "Busy");
  };
}

describe("reading side by side", () => {
  withSmallLimits();
  const orgs = {};
  beforeAll(async () => {
    for (const spread of Object.keys(keySpreads)) orgs[spread] = await crowd(spread).open();
  });

  const watched = (org, intercept = (request, pass) => pass(request), clock?) => {
    const seen = { requests: [], open: 0, most: 0 };
    const watch = async (request, pass) => {
      if (!isForRows(request)) return pass(request);
      seen.requests.push(request);
      seen.most = Math.max(seen.most, ++seen.open);
      try {
        await turns(20);
        return await intercept(request, pass);
      } finally {
        seen.open--;
      }
    };
    return { ...readerOn(org, watch, clock), seen };
  };

  it("gives every row, with ties in key order, through delays, faults and refusals", () =>
    holdsAlways(
      fc.constantFrom(...Object.keys(keySpreads)),
      cookieQueries,
      fc.integer({ min: 4, max: 10 }),
      fc.integer({ min: 2, max: 8 }),
      fc.array(fc.nat(6), { minLength: 1, maxLength: 7 }),
      fc.array(fc.constantFrom("none", "none", "none", "network", "throttled", "server"), { minLength: 1 }),
      fc.oneof(fc.constant(Infinity), fc.nat(30)),
      async (spread, query, size, parallel, delays, faults, refusesFrom) => {
        const { all } = readerOn(orgs[spread], unreliable(delays, faults, refusesFrom));
        const key = query.text.includes("account") ? "accountid" : "contactid";
        const rows = await all(query.text, size, { parallel });
        const expected = query
          .rows(crowd(spread))
          .sort(inOrderOf([...query.sorts, { name: key }]))
          .slice(0, query.top);
        same(
          rows.map((row) => row[key]),
          expected.map((row) => row[key]),
        );
        same(rows.map(query.idOf).sort(), expected.map((row) => row.id).sort());
      },
    ));

  for (const spread of Object.keys(keySpreads)) {
    for (const order of ["", "&$orderby=createdon desc"]) {
      it(`splits ${spread} keys evenly, in at most twice the requests${order && ", also inside one createdon"}`, async () => {
        const { all, seen } = watched(orgs[spread]);
        const rows = await all(CONTACTS + order, 5, WIDE);
        expect(rows.map((row) => row.contactid).sort()).toEqual(
          crowd(spread)
            .contacts.map((row) => row.contactid)
            .sort(),
        );
        expect(
          seen.requests.filter((request) => isForRange(request) && !isProbe(request)).length,
        ).toBeGreaterThan(27);
        expect(seen.requests.length).toBeLessThanOrEqual(2 * 32);
        expect(seen.most).toBe(8);
      });
    }
  }

  it("keeps to the width that it is given, and at 1 only follows the links", async () => {
    for (const parallel of [3, 1]) {
      const { all, seen } = watched(orgs.mixed);
      expect(await all(CONTACTS, 10, { parallel })).toHaveSize(160);
      expect(seen.most).toBe(parallel);
      expect(seen.requests.length === 16).toBe(parallel === 1);
    }
  });

  it("looks for cuts one by one where a proxy refuses $batch", async () => {
    const { all, seen } = watched(orgs.mixed, (request, pass) =>
      request.method === "GET" ? pass(request) : errorResponse(405, "0x0", "Only GET"),
    );
    expect(await all(CONTACTS, 5, WIDE)).toEqual(await readerOn(orgs.mixed).all(CONTACTS, 5));
    expect([seen.most, seen.requests.filter(({ method }) => method === "POST").length]).toEqual([8, 1]);
  });

  it("does not wait for cuts where the result ends within three pages", async () => {
    const { all } = readerOn(orgs.dense, (request, pass) =>
      isForRows(request) ? pass(request) : new Promise(() => undefined),
    );
    expect(await all("accounts?$select=name", 10, WIDE)).toHaveSize(24);
  });

  it("makes one request for a result that fits a page, and none for metadata", async () => {
    const requests = [];
    const { all } = readerOn(orgs.dense, (request, pass) => (requests.push(request), pass(request)));
    expect(await all("accounts?$select=name&$filter=numberofemployees eq 1", 10, WIDE)).toHaveSize(5);
    expect(requests).toHaveSize(1);
  });

  it("stays in sequence under an order that no condition can follow", async () => {
    for (const order of ["annualincome", "gendercode", "_parentcustomerid_value"]) {
      const { all, seen } = watched(orgs.dense);
      expect(await all(`${CONTACTS}&$orderby=${order}`, 10, WIDE)).toHaveSize(160);
      expect(seen.requests).toHaveSize(16);
    }
  });

  it("holds every request back for Retry-After, and then sends half as many at once", async () => {
    const clock = instantClock();
    const sleepers = [];
    clock.sleep = (ms) => new Promise((wake) => sleepers.push({ ms, wake }));
    let ranges = 0;
    const { all, seen } = watched(
      orgs.random,
      (request, pass) => (isForRange(request) && ++ranges === 6 ? throttling("30") : pass(request)),
      clock,
    );
    const reading = all(CONTACTS, 4, WIDE);
    while (sleepers.length === 0) await turn();
    const sent = seen.requests.length;
    await turns(200);
    expect(seen.requests).toHaveSize(sent);
    expect(new Set(sleepers.map(({ ms }) => ms))).toEqual(new Set([30_000]));

    [clock.time, seen.most] = [30_000, 0];
    for (const { wake } of sleepers) wake();
    expect(await reading).toHaveSize(160);
    expect(seen.most).toBe(4);
  });

  it("fails, and does not end as if whole, where a range cannot be reached", async () => {
    let ranges = 0;
    const { all } = readerOn(orgs.dense, (request, pass) =>
      isForRange(request) && !isProbe(request) && ++ranges > 5
        ? errorResponse(401, "0x0", "")
        : pass(request),
    );
    await expectAsync(all(CONTACTS, 5, WIDE)).toBeRejectedWithError(/not signed in/);
  });

  for (const way of ["Cancel", "leaving the loop"]) {
    it(`stops every request on ${way}`, async () => {
      const controller = new AbortController();
      const hanging = [];
      const { reader, seen } = watched(orgs.dense, (request, pass) => {
        if (!isForRange(request) || isProbe(request)) return pass(request);
        hanging.push(request);
        request.signal.throwIfAborted();
        return new Promise((_, reject) => request.signal.addEventListener("abort", reject));
      });
      const batches = reader.allRows(await reader.open(CONTACTS), {
        ...WIDE,
        pageSize: 5,
        signal: controller.signal,
      });
      await batches.next();
      while (hanging.length < 4) await turn();
      if (way === "Cancel") {
        const next = batches.next();
        controller.abort();
        await expectAsync(next).toBeRejectedWithError("Cancelled.");
      } else await batches.return();
      const sent = seen.requests.length;
      await turns(200);
      expect(hanging.filter(({ signal }) => !signal.aborted)).toEqual([]);
      expect([seen.requests.length, seen.open]).toEqual([sent, 0]);
    });
  }

  it("reports the rows so far, and a share that is near the truth once the last cut is known", async () => {
    const reports = [];
    await watched(orgs.mixed).all(CONTACTS, 10, {
      ...WIDE,
      onProgress: (progress) => reports.push(progress),
    });
    expect(reports.at(-1).rows).toBe(160);
    const known = reports.filter(({ share }) => share !== undefined);
    expect(known.length).toBeGreaterThan(3);
    for (const { rows, share } of known) expect(Math.abs(share - rows / 160)).toBeLessThan(0.1);
  });
});
