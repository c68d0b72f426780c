import { withServiceProtection } from "../../../src/sandbox/service-protection";
import { ALL_ANNOTATIONS, fetchPath, openOrganization, ROOT } from "../../support/organization";

describe("the sandbox's limits", () => {
  let org;
  beforeAll(
    async () =>
      (org = await openOrganization({
        generate: (add) => {
          for (let made = 0; made <= 50_000; made++) add("annotation", {});
        },
      })),
  );

  const errorOf = async (path) => (await org.get(path)).json.error;
  const notes = (options, inside = '<attribute name="subject"/>') =>
    fetchPath("annotations", `<fetch ${options}><entity name="annotation">${inside}</entity></fetch>`);

  it("give at most 5,000 rows in a page and in a count", async () => {
    const { json } = await org.get("annotations?$select=subject&$count=true", {
      Prefer: `${ALL_ANNOTATIONS.Prefer},odata.maxpagesize=9999`,
    });
    expect([
      json.value.length,
      json["@odata.count"],
      json["@Microsoft.Dynamics.CRM.totalrecordcountlimitexceeded"],
    ]).toEqual([5000, 5000, true]);
    expect((await org.get("annotations/$count")).text).toBe("5000");
  });

  it("reach 50,000 rows by page number, and no more", async () => {
    expect((await org.rows(notes('count="100" page="500"'))).length).toBe(100);
    expect((await errorOf(notes('count="100" page="501"'))).message).toContain("50000");
  });

  it("aggregate no more than 50,000 rows", async () => {
    expect((await errorOf("annotations?$apply=aggregate($count as rows)")).code).toBe("0x8004e023");
  });

  it("take 500 conditions, 15 expansions and 15 links, and no more", async () => {
    const conditions = (count) => `contacts?$filter=${Array(count).fill("fax eq 'x'").join(" or ")}`;
    const expansions = (count) =>
      `accounts?$expand=${"parentaccountid($expand=".repeat(count - 1)}parentaccountid${")".repeat(count - 1)}`;
    const links = (count) =>
      notes('top="1"', '<link-entity name="systemuser" from="systemuserid" to="ownerid"/>'.repeat(count));
    expect(await Promise.all([conditions(500), expansions(15), links(15)].map(errorOf))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(
      (await Promise.all([conditions(501), expansions(16), links(16)].map(errorOf))).map(
        (error) => error.code,
      ),
    ).toEqual(["0x8004430C", "0x80060888", "0x8004430D"]);
  });

  it("refuse deep nesting in every language", async () => {
    const deep = [
      `contacts?$filter=${"(".repeat(9000)}`,
      `contacts?$filter=${"not ".repeat(4000)}`,
      notes("", "<filter>".repeat(900) + "</filter>".repeat(900)),
    ];
    for (const path of deep) expect((await errorOf(path)).message).toContain("100 levels");
    expect(
      (await org.send("POST", "accounts", `${'{"parentaccountid":'.repeat(5000)}{}${"}".repeat(5000)}`)).json
        .error.message,
    ).toContain("20 levels");
    expect(
      (await org.send("POST", "accounts", `{"name":${"[".repeat(50_000)}${"]".repeat(50_000)}}`)).status,
    ).toBe(400);
  });

  it("stop reading a body that never ends", async () => {
    const body = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(1 << 20).fill(32)),
    });
    expect(
      (await org.fetch(new Request(`${ROOT}/accounts`, { method: "POST", body, duplex: "half" }))).status,
    ).toBe(413);
  });
});

describe("service protection", () => {
  const codeOf = async (response) =>
    response.status === 429 ? (await response.json()).error.code : response.status;

  it("refuses the 53rd request at once", async () => {
    const handler = withServiceProtection(async () => new Response(), undefined);
    const codes = await Promise.all(Array.from({ length: 53 }, () => handler(undefined).then(codeOf)));
    expect(codes.slice(51)).toEqual([200, "0x80072326"]);
  });

  it("counts requests over five minutes, and says when to come back", async () => {
    let now = 0;
    const handler = withServiceProtection(
      async () => new Response(),
      2,
      () => now,
    );
    await Promise.all([handler(undefined), handler(undefined)]);
    now = 100_000;
    const refused = await handler(undefined);
    expect([refused.headers.get("Retry-After"), await codeOf(refused)]).toEqual(["200", "0x80072322"]);
    now = 300_000;
    expect(await codeOf(await handler(undefined))).toBe(200);
  });

  it("adds up the time of requests", async () => {
    let now = 0;
    const handler = withServiceProtection(
      async () => new Response(),
      6000,
      () => now,
    );
    const slow = Array.from({ length: 21 }, () => handler(undefined));
    now = 60_000;
    await Promise.all(slow);
    expect(await codeOf(await handler(undefined))).toBe("0x80072321");
  });
});
