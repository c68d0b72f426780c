import { openOrganization } from "../../support/organization";
import { lookAlikes, sessionOn, stepOf, urlOf } from "../../support/sample";

const USUAL_TIMEOUT_MS = 130_000;
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

describe("a run in which a request gets no answer", () => {
  let org, before, held;
  beforeAll(async () => {
    org = await openOrganization({ rows: lookAlikes });
    before = await org.snapshot();
  });
  beforeEach(async () => {
    await org.reset();
    held = [];
    jasmine.clock().install();
  });
  afterEach(() => jasmine.clock().uninstall());

  /** Never answers the requests that match. Time passes only while no other request is under way. */
  async function withSilence(pattern, { acts = false, work = (session) => session.start() } = {}) {
    let underWay = 0;
    const session = sessionOn(org, {
      intercept: async (request, pass) => {
        const isHeld = pattern.test(`${request.method} ${urlOf(request)}`);
        underWay++;
        const response = !isHeld || acts ? await pass(request) : undefined;
        await nextTurn();
        underWay--;
        return isHeld ? new Promise(() => held.push(request)) : response;
      },
    });
    const working = work(session);
    let quietTurns = 0;
    while (session.state.busy) {
      await nextTurn();
      quietTurns = underWay === 0 ? quietTurns + 1 : 0;
      if (quietTurns > 10) jasmine.clock().tick(USUAL_TIMEOUT_MS);
    }
    await working;
    return session.state;
  }

  it("fails that step alone, after one retry, and cleans up", async () => {
    const { run } = await withSilence(/\$top=5/);
    expect(run.steps.filter(({ status }) => status === "failed")).toEqual([stepOf(run, "top")]);
    expect(stepOf(run, "top").notes[0].en).toContain("no complete answer in 130 s");
    expect([held.length, run.outcome.data]).toEqual([2, "removed"]);
    expect(await org.snapshot()).toEqual(before);
  });

  it("does not repeat a creation, and deletes what it turns out to have made", async () => {
    const { run } = await withSilence(/^POST .*accounts$/, { acts: true });
    expect([held.length, run.outcome.ok, run.outcome.data]).toEqual([1, false, "removed"]);
    expect(await org.snapshot()).toEqual(before);
  });

  for (const set of ["accounts", "userqueries"]) {
    it(`says that a creation in ${set} may yet land, and clean removes it when it has`, async () => {
      const { run } = await withSilence(new RegExp(`^POST .*${set}$`));
      expect([held.length, run.outcome.data]).toEqual([1, "left"]);
      expect(run.outcome.report).toContain("may still appear");
      expect((await org.fetch(held[0])).ok).toBeTrue();
      await sessionOn(org).removeLeftovers();
      expect(await org.snapshot()).toEqual(before);
    });
  }

  it("does not call records deleted where a deletion timed out", async () => {
    const { run } = await withSilence(/^DELETE .*accounts/);
    expect([held.length, run.outcome.data]).toEqual([2, "left"]);
    expect(run.outcome.problems[0].en).toMatch(/timed out.*may have made the change/);
  });

  it("deletes no kept data while it cannot learn which tables point at it", async () => {
    await sessionOn(org).start(true);
    const kept = await org.snapshot();
    const { notice } = await withSilence(/OneToManyRelationships/, {
      work: (session) => session.removeLeftovers(),
    });
    expect([notice.ok, notice.text.en]).toEqual([false, jasmine.stringContaining("timed out")]);
    expect(await org.snapshot()).toEqual(kept);
  });
});
