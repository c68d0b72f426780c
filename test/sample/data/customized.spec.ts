import { batchOfReads } from "../../../src/dataverse/transport/batch";
import { connect } from "../../../src/dataverse/transport/connection";
import { changing, customizedOrganizations } from "../../support/customized";
import { errorResponse, openOrganization } from "../../support/organization";
import { lookAlikes, sessionOn, urlOf } from "../../support/sample";

const direct = (request, pass) => pass(request);
const SWEPT = /^(customers|every rule|a plug-in prefixes the mark of contact|.*are refused)/;

describe("in a customized organization", () => {
  for (const [name, { tables, intercept = direct }] of Object.entries(customizedOrganizations)) {
    it(`a run passes and leaves nothing, and so does kept data, where ${name}`, async () => {
      const org = await openOrganization({ tables, rows: lookAlikes });
      const before = await org.snapshot();
      const { outcome } = await sessionOn(org, { intercept }).start();
      expect([outcome.ok, outcome.data, outcome.problems]).toEqual([true, "removed", []]);
      expect(await org.snapshot()).toEqual(before);

      await sessionOn(org, { intercept }).start(true);
      const session = sessionOn(org, { intercept });
      await session.removeLeftovers();
      expect(session.state.notice.text.en).toBe("Removed 44 sample record(s).");
      expect(await org.snapshot()).toEqual(before);
    });

    if (SWEPT.test(name))
      it(`nothing is lost when the network goes at any write, where ${name}`, async () => {
        const org = await openOrganization({ tables, rows: lookAlikes });
        const before = JSON.stringify(await org.snapshot());
        for (let target = 0, isCut = true; isCut; target++) {
          let writes = 0;
          const cutOff = async (request, pass) =>
            (writes += request.method === "GET" ? 0 : 1) > target
              ? Promise.reject(new TypeError("Failed to fetch"))
              : intercept(request, pass);
          const { outcome } = await sessionOn(org, { intercept: cutOff }).start();
          isCut = writes > target;
          expect(outcome.data)
            .withContext(`write ${target}`)
            .toBe(isCut ? "left" : "removed");
          await sessionOn(org, { intercept }).removeLeftovers();
          expect(JSON.stringify(await org.snapshot()) === before)
            .withContext(`write ${target}`)
            .toBeTrue();
        }
      });
  }

  it("a delete that is answered but not done is not called deleted", async () => {
    const intercept = (request, pass) =>
      request.method === "DELETE" && request.url.includes("accounts")
        ? new Response(null, { status: 204 })
        : pass(request);
    const { outcome } = await sessionOn(await openOrganization(), { intercept }).start();
    expect(outcome.data).toBe("left");
    expect(outcome.problems[0].en).toContain('still there: account "Contoso, Ltd. (sample)"');
  });

  it("a contact of someone's own is not taken for ours because our tasks were moved to it", async () => {
    const org = await openOrganization();
    await sessionOn(org, { intercept: changing("contact", "ftpsiteurl", () => null) }).start(true);
    const theirs = await org.create("contacts", { lastname: "Theirs" });
    const [yvonne] = await org.rows("contacts?$filter=firstname eq 'Yvonne'");
    for (const { activityid } of await org.rows(`contacts(${yvonne.contactid})/Contact_Tasks`))
      await org.send("PATCH", `tasks(${activityid})`, {
        "regardingobjectid_contact_task@odata.bind": `/contacts(${theirs})`,
      });
    await sessionOn(org).removeLeftovers();
    expect((await org.get(`contacts(${theirs})`)).status).toBe(200);
  });

  it("a duplicate detection rule is named, and is not taken for our own record", async () => {
    const intercept = (request, pass) =>
      request.method === "POST" ? errorResponse(412, "0x80040333", "A duplicate exists.") : pass(request);
    const { outcome } = await sessionOn(await openOrganization(), { intercept }).start();
    expect([outcome.data, outcome.problems[0].en]).toEqual([
      "none",
      jasmine.stringContaining("A duplicate detection rule"),
    ]);
  });

  describe("the guard of kept data", () => {
    const to = (table, onDelete) => ({ type: "lookup", targets: [{ table, onDelete }] });
    const holders = [
      ["lead", "leads", "fullname", "customerid", "account", "cascade"],
      ["contract", "contracts", "title", "customerid", "contact", "cascade"],
      ["connection", "connections", "name", "record2id", "contact", "cascade"],
      ["new_ship", "new_ships", "new_name", "new_ownerid", "account", "cascade"],
      ["new_pet", "new_pets", "new_name", "new_keeperid", "contact", "removeLink"],
    ];
    const tables = holders.map(([name, , label, lookup, target, onDelete]) => ({
      name,
      columns: { [label]: "string", [lookup]: to(target, onDelete) },
    }));
    const keptIn = async () => {
      const org = await openOrganization({ tables });
      await sessionOn(org).start(true);
      return org;
    };
    const clean = async (org, intercept?) => {
      const session = sessionOn(org, { intercept });
      await session.removeLeftovers();
      return session.state.notice;
    };

    for (const [table, set, , lookup, target] of holders)
      it(`finds a row of ${table}`, async () => {
        const org = await keptIn();
        const [ours] = await org.rows(`${target}s`);
        const theirs = await org.create(set, {
          [`${lookup}@odata.bind`]: `/${target}s(${ours[`${target}id`]})`,
        });
        const { ok, text } = await clean(org);
        expect([ok, text.en.includes(theirs), (await org.rows("contacts")).length]).toEqual([
          false,
          true,
          10,
        ]);
      });

    it("says what it could not check", async () => {
      const denying = (part) => (request, pass) =>
        urlOf(request).includes(part) ? errorResponse(403, "0x80040220", "Denied.") : pass(request);
      expect((await clean(await keptIn(), denying("OneToManyRelationships"))).text.en).toContain(
        "Custom tables were not checked",
      );
      expect((await clean(await keptIn(), denying("new_ships?"))).text.en).toMatch(
        /not checked .*: new_ship\.$/,
      );
    });
  });

  for (const version of ["v9.0", "v9.1"])
    it(`a server that stops at ${version} is found, and no write is lost or doubled`, async () => {
      const org = await openOrganization();
      const connection = connect("https://sandbox.invalid", async (request) =>
        /v9\.\d/.exec(request.url)[0] > version ? new Response("", { status: 404 }) : org.fetch(request),
      );
      const post = () =>
        connection.fetch(
          new Request(`${connection.serviceRoot}/accounts`, { method: "POST", body: '{"name":"A"}' }),
        );
      expect((await Promise.all([post(), post()])).map(({ status }) => status)).toEqual([204, 204]);
      expect([connection.serviceRoot.slice(-4), (await org.rows("accounts")).length]).toEqual([version, 2]);
    });

  it("every request in a batch follows the server's version, and a value that looks like one does not", async () => {
    let sent;
    const connection = connect("https://sandbox.invalid", async (request) => {
      if (!request.url.includes("/v9.0/")) return new Response("", { status: 404 });
      sent = await request.text();
      return new Response("");
    });
    const paths = ["accounts", "contacts?$filter=websiteurl%20eq%20'/api/data/v9.2/'"];
    const urlsAt = (version) => paths.map((path) => `https://sandbox.invalid/api/data/${version}/${path}`);
    const body = batchOfReads(urlsAt("v9.2"), {});
    await connection.fetch(new Request(`${connection.serviceRoot}/$batch`, { method: "POST", body }));
    expect(sent.match(/(?<=^GET )\S+/gm)).toEqual(urlsAt("v9.0"));
  });

  it("every lesson has its call before a run, with no request", async () => {
    const intercept = jasmine.createSpy();
    const previews = await sessionOn({}, { intercept }).preview();
    expect([previews.length, previews.filter(({ calls }) => calls.length === 0)]).toEqual([27, []]);
    expect(previews.find(({ id }) => id === "top").calls).toEqual([
      {
        method: "retrieveMultipleRecords",
        args: [
          "contact",
          "?$select=fullname,jobtitle,annualincome&$filter=contains(fullname,'(sample)')&$top=5",
        ],
      },
    ]);
    expect(intercept).not.toHaveBeenCalled();
  });
});
