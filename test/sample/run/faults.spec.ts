import { errorResponse, openOrganization } from "../../support/organization";
import { lookAlikes, sessionOn, statuses, stepOf, urlOf } from "../../support/sample";

const offline = () => Promise.reject(new TypeError("Failed to fetch"));

const faults = {
  "a 429": () => errorResponse(429, "0x80072322", "Number of requests exceeded the limit."),
  "a 500": () => errorResponse(500, "0x80040216", "An unexpected error occurred."),
  "a 500 with no JSON": () => new Response("<html>Server Error</html>", { status: 500 }),
  "a response lost after the server acted": (request, pass) => pass(request).then(offline),
};

describe("a run under faults", () => {
  let org, before, requestCount;

  beforeAll(async () => {
    org = await openOrganization({ rows: lookAlikes });
    before = await org.snapshot();
    requestCount = 0;
    await sessionOn(org, { intercept: (request, pass) => (requestCount++, pass(request)) }).start();
  });
  beforeEach(() => org.reset());

  const failing = (method, part, response) => (request, pass) =>
    request.method === method && urlOf(request).includes(part) ? response(request, pass) : pass(request);

  for (const [name, fault] of Object.entries(faults)) {
    it(`passes and leaves the organization as it was, whichever request meets ${name}`, async () => {
      expect(requestCount).toBeGreaterThan(26);
      for (let target = 0; target < requestCount; target++) {
        let seen = 0;
        const { outcome } = await sessionOn(org, {
          intercept: (request, pass) => (seen++ === target ? fault(request, pass) : pass(request)),
        }).start();
        expect(outcome.ok).withContext(`request ${target}: ${outcome.summary.en}`).toBeTrue();
        expect(JSON.stringify(await org.snapshot()) === JSON.stringify(before))
          .withContext(`request ${target}`)
          .toBeTrue();
      }
    });
  }

  for (const acts of [false, true]) {
    it(`is as it was after clean, whichever request the network goes ${acts ? "after" : "before"}`, async () => {
      for (let target = 0; target < requestCount; target++) {
        let seen = 0;
        const intercept = (request, pass) =>
          seen++ < target
            ? pass(request)
            : acts && seen === target + 1
              ? pass(request).then(offline)
              : offline();
        const { outcome } = await sessionOn(org, { intercept }).start();
        expect(outcome.data).withContext(`request ${target}`).toBe("left");
        expect(outcome.report).toContain("you may be offline");
        await sessionOn(org).removeLeftovers();
        expect(JSON.stringify(await org.snapshot()) === JSON.stringify(before))
          .withContext(`request ${target}`)
          .toBeTrue();
      }
    });
  }

  it("shows the wait while it is throttled", async () => {
    let refusals = 2;
    const session = sessionOn(org, {
      intercept: failing("POST", "accounts", (request, pass) =>
        refusals-- > 0 ? faults["a 429"]() : pass(request),
      ),
    });
    const causes = [];
    session.subscribe(() => causes.push(...session.state.waits.map((wait) => wait.cause)));
    await session.start();
    expect(causes).toEqual(["throttled", "throttled"]);
    expect(session.state.waits).toEqual([]);
  });

  it("names a missing privilege, and says that nothing was left", async () => {
    const denied = () =>
      errorResponse(403, "0x80040220", "Principal user (Id=1) is missing prvCreateAccount privilege.");
    const run = await sessionOn(org, { intercept: failing("POST", "accounts", denied) }).start();
    expect(run.outcome.problems.map((problem) => problem.en)).toEqual([
      "Could not create the sample account. You lack the Create privilege on Account.",
    ]);
    expect(run.outcome.summary.en).toMatch(/27 not run\. Nothing was left in the organization\.$/);
    expect(await org.snapshot()).toEqual(before);
  });

  it("quotes a plug-in that rejects the delete, and says that records are left", async () => {
    const rejected = () => errorResponse(400, "0x80040265", "Accounts are never deleted here");
    const { outcome } = await sessionOn(org, { intercept: failing("DELETE", "accounts", rejected) }).start();
    expect(outcome.problems[0].en).toBe(
      "Could not delete the sample data. A plug-in or workflow of the organization rejected it: Accounts are never deleted here.",
    );
    expect([outcome.ok, outcome.data]).toEqual([false, "left"]);
  });

  it("fails only the personal view's step where that view cannot be created", async () => {
    const denied = () => errorResponse(403, "0x80040220", "missing prvCreateUserQuery privilege");
    const run = await sessionOn(org, { intercept: failing("POST", "userqueries", denied) }).start();
    expect(run.steps.filter((step) => step.status === "failed").map((step) => step.notes[0].en)).toEqual([
      "Could not create the personal view. You lack the Create privilege on UserQuery.",
    ]);
    expect(await org.snapshot()).toEqual(before);
  });

  it("names a missing system view", async () => {
    await org.send("DELETE", "savedqueries(00000000-0000-0000-00aa-000010001002)");
    const run = await sessionOn(org).start();
    expect(stepOf(run, "saved-query").notes[0].en).toContain('The view "Active Accounts" does not exist');
    expect(run.outcome.data).toBe("removed");
  });

  it("sends nothing while the app is offline", async () => {
    const intercept = jasmine.createSpy();
    const run = await sessionOn(org, { intercept, isOffline: true }).start();
    expect(intercept).not.toHaveBeenCalled();
    expect(run.outcome.problems[0].en).toMatch(/offline.*Nothing was created/);
  });

  it("stops and cleans up on Cancel at any request, even where the data was to be kept", async () => {
    for (let target = 0; target < 30; target++) {
      let seen = 0;
      const session = sessionOn(org, {
        intercept: (request, pass) => (seen++ === target && session.cancel(), pass(request)),
      });
      const run = await session.start(true);
      expect(run.outcome.cancelled).withContext(`request ${target}`).toBeTrue();
      expect(statuses(run)).toContain("skipped");
      expect(statuses(run)).not.toContain("failed");
      expect(JSON.stringify(await org.snapshot()) === JSON.stringify(before))
        .withContext(`request ${target}`)
        .toBeTrue();
    }
  });
});
