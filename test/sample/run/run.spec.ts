import { fetchXmlHosts } from "../../../src/sandbox/xrm/web-api";
import { errorResponse, openOrganization } from "../../support/organization";
import { referenceReport } from "../../support/report";
import { lookAlikes, rewriting, sessionOn, statuses, stepOf, urlOf } from "../../support/sample";

const EMPTY = [[], [], [], [], []];

describe("a run of the sample", () => {
  for (const fetchXmlHost of fetchXmlHosts) {
    it(`prints the reference and leaves nothing, on a host that ${fetchXmlHost} FetchXML`, async () => {
      const org = await openOrganization();
      const { outcome } = await sessionOn(org, { fetchXmlHost }).start();
      expect(outcome.report.slice(0, referenceReport.length)).toBe(referenceReport);
      expect(outcome.report.trimEnd().split("\n").at(-1)).toBe(
        "Summary: Of 27 steps, 27 match, 0 differ, 0 wrong, 0 failed. The sample data was deleted.",
      );
      expect(await org.snapshot()).toEqual(EMPTY);
    });

    for (const language of [1033, 1046]) {
      it(`takes at most 7 round trips and 20 requests at once, in ${language} on a host that ${fetchXmlHost}`, async () => {
        const org = await openOrganization({ language });
        const [waiting, waves] = [[], []];
        const intercept = async (request, pass) => {
          const response = await pass(request);
          return new Promise((resolve) => waiting.push(() => resolve(response)));
        };
        const session = sessionOn(org, { intercept, fetchXmlHost });
        const running = session.start();
        // All that can be sent without a further response is one round trip.
        while (session.state.busy) {
          for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
          if (waiting.length > 0) waves.push(waiting.splice(0).map((respond) => respond()).length);
        }
        expect((await running).outcome.ok).toBeTrue();
        expect(waves.length).withContext(waves.join()).toBeLessThanOrEqual(7);
        expect(Math.max(...waves)).toBe(20);
      });
    }
  }

  it("works out the further lessons", async () => {
    const run = await sessionOn(await openOrganization()).start();
    expect(stepOf(run, "apply").lines.slice(1)).toEqual([
      "    Average: $61,544.44",
      "    Total: $553,900.00",
      "    Minimum: $31,000.00",
      "    Maximum: $86,000.00",
    ]);
    expect(stepOf(run, "related-count").lines[1]).toBe("    The account has 9 contact customers.");
    expect(stepOf(run, "fetchxml-aggregate").lines[2]).toBe("    2) Accounts Manager, 2, $69,000.00");
    expect(stepOf(run, "fetchxml-cookie").exchanges[1].args[1]).toContain(
      'page="2" paging-cookie="&lt;cookie page=&quot;1&quot;',
    );
    expect(stepOf(run, "fetchxml-empty-page").rows).toEqual([]);
  });

  it("passes in a Portuguese organization, under English headings", async () => {
    const run = await sessionOn(await openOrganization({ language: 1046 })).start();
    expect(statuses(run)).toEqual(["matches"]);
    expect(run.outcome.report).toContain("Annualincome: R$ 45.000,00 (formatted)");
    expect(stepOf(run, "saved-query").exchanges[1].response.entities[0].name).toBe("Contas Ativas");
  });

  it("says that steps differ, and by how many rows, where the organization has look-alikes", async () => {
    const org = await openOrganization({ rows: lookAlikes });
    const run = await sessionOn(org).start();
    expect(statuses(run)).toEqual(["differs", "matches"]);
    expect(run.outcome.ok).toBeTrue();
    // Three seniors of each: six rows, which one page holds.
    expect(stepOf(run, "precedence")).toEqual(
      jasmine.objectContaining({
        status: "differs",
        partial: false,
        foreignIds: jasmine.arrayWithExactContents(
          (
            await org.rows(
              "contacts?$filter=annualincome eq 63500 or annualincome eq 78000 or annualincome eq 81400",
            )
          ).map((row) => row.contactid),
        ),
      }),
    );
    expect(stepOf(run, "contains").notes.map((note) => note.en)).toEqual([
      "These results hold 10 row(s) of the organization's own.",
      "This page may hold only part of the rows.",
    ]);
    expect(stepOf(run, "page-1").lines[0]).toContain("Contacts total: 20 ");
    expect(stepOf(run, "expand-multiple").status).toBe("matches");
    expect(stepOf(run, "user-query").rows.length).toBe(4);
  });

  it("passes where the organization writes the surname first", async () => {
    const intercept = async (request, pass) => {
      const response = await pass(request);
      if (request.method !== "GET") return response;
      return new Response(
        (await response.text()).replace(/"fullname":"(\w+) (.*?)"/g, '"fullname":"$2, $1"'),
        response,
      );
    };
    const run = await sessionOn(await openOrganization(), { intercept }).start();
    // Only the names are rewritten here, and not the order of the three steps that sort by name.
    expect(run.steps.filter((step) => step.status !== "matches").map((step) => step.id)).toEqual([
      "fetchxml",
      "fetchxml-page-3",
      "user-query",
    ]);
  });

  it("does not give a capped count as the total", async () => {
    const org = await openOrganization({
      generate: (add) => {
        for (let made = 0; made < 5000; made++) add("contact", { lastname: "X", jobtitle: "Manager" });
      },
    });
    const run = await sessionOn(org).start();
    expect(stepOf(run, "count").lines[0]).toMatch(/^5000\+ contacts/);
    expect(stepOf(run, "count")).toEqual(jasmine.objectContaining({ status: "differs", partial: true }));
  });

  it("says wrong, with the difference, when the server sorts wrongly", async () => {
    const run = await sessionOn(await openOrganization(), {
      intercept: rewriting("annualincome desc", "annualincome asc"),
    }).start();
    expect(run.steps.filter((step) => step.status === "wrong").map((step) => step.id)).toEqual(["order"]);
    expect(stepOf(run, "order").notes[0].en).toBe(
      "Sample row 1: expected (Scott Konersmann (sample), Accounts Manager, 38000), got (Maria Cambell (sample), Accounts Manager, 31000).",
    );
    expect(run.outcome.ok).toBeFalse();
  });

  for (const [what, limit] of [
    ["too much", "50000"],
    ["too little", "60000"],
  ]) {
    it(`says wrong when the server's filter lets ${what} through`, async () => {
      const run = await sessionOn(await openOrganization(), {
        intercept: rewriting("gt 55000", `gt ${limit}`),
      }).start();
      expect(stepOf(run, "greater-than").status).toBe("wrong");
    });
  }

  it("does not excuse a row that fails the filter as one of the organization's own", async () => {
    const org = await openOrganization({ rows: { contact: [{ lastname: "Real Customer" }] } });
    const run = await sessionOn(org, {
      intercept: rewriting("contains(fullname,'(sample)')&$top", "contactid ne null&$top"),
    }).start();
    expect(stepOf(run, "top").status).toBe("wrong");
    expect(stepOf(run, "top").notes[0].en).toContain("does not satisfy the filter: (Real Customer");
  });

  it("goes on past a failed step, and cleans up", async () => {
    const org = await openOrganization();
    const intercept = (request, pass) =>
      urlOf(request).includes("@p1")
        ? errorResponse(400, "0x80060888", "Aliases are refused.")
        : pass(request);
    const run = await sessionOn(org, { intercept }).start();
    expect(
      run.steps
        .filter((step) => step.status !== "matches")
        .map((step) => [step.id, step.status, step.notes[0].en]),
    ).toEqual([["aliases", "failed", "Aliases are refused."]]);
    expect(stepOf(run, "aliases").query).toContain("contains(@p1,");
    expect(await org.snapshot()).toEqual(EMPTY);
  });

  it("shows each result as it comes, in the report's order", async () => {
    const session = sessionOn(await openOrganization());
    const [counts, orders] = [new Set(), new Set()];
    session.subscribe(() => {
      const steps = session.state.run?.steps ?? [];
      counts.add(steps.filter((step) => step.status === "matches").length);
      if (steps.length > 0) orders.add(steps.map((step) => step.id).join());
    });
    await session.start();
    expect([counts.size, orders.size]).toEqual([28, 1]);
  });
});
