import { id, openOrganization } from "../../support/organization";
import { lookAlikes, sessionOn } from "../../support/sample";

describe("kept sample data", () => {
  const OTHER_USER = id(7);
  const opportunity = {
    name: "opportunity",
    columns: {
      name: "string",
      customerid: { type: "lookup", targets: [{ table: "account", onDelete: "cascade" }] },
    },
  };
  let org, before, account, contact, task;

  const clean = async () => {
    const session = sessionOn(org);
    await session.removeLeftovers();
    return session.state.notice;
  };

  beforeAll(async () => {
    org = await openOrganization({
      tables: [opportunity],
      rows: { ...lookAlikes, systemuser: [{ systemuserid: OTHER_USER, lastname: "Other" }] },
    });
    before = await org.snapshot();
  });
  beforeEach(async () => {
    org.reset();
    await sessionOn(org).start(true);
    [account] = await org.rows("accounts?$filter=ftpsiteurl ne null");
    [, contact] = await org.rows("contacts?$filter=ftpsiteurl ne null");
    [task] = await org.rows("tasks?$filter=subcategory ne null");
  });

  it("is found by another browser, as 44 records with no view, and removed", async () => {
    const session = sessionOn(org);
    await session.findLeftovers();
    expect(session.state.leftovers.map((leftover) => leftover.records)).toEqual([44]);
    await session.removeLeftovers();
    expect([session.state.notice.text.en, session.state.leftovers]).toEqual([
      "Removed 44 sample record(s).",
      [],
    ]);
    expect(await org.snapshot()).toEqual(before);
  });

  it("is found by the mark of format 1", async () => {
    const run = "aaaaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee";
    await org.create("accounts", {
      accountid: "00aaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee",
      name: "Renamed",
      ftpsiteurl: `urn:querylab:1:${run}:0`,
      primarycontactid: { lastname: "Renamed", ftpsiteurl: `urn:querylab:1:${run}:1` },
      Account_Tasks: [
        { activityid: "0baaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee", subcategory: `urn:querylab:1:${run}:11` },
      ],
    });
    await org.create("userqueries", {
      userqueryid: "2caaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee",
      description: `urn:querylab:1:${run}:44`,
    });
    expect((await clean()).text.en).toBe("Removed 48 sample record(s).");
    expect(await org.snapshot()).toEqual(before);
  });

  it("gives a step's query with its own keys, for the workbench, and creates nothing", async () => {
    const kept = await org.snapshot();
    expect(await sessionOn(org).queryOnKeptData("expand-single")).toContain(
      `accounts(${account.accountid})?$select=name&$expand=`,
    );
    expect(await sessionOn(org).queryOnKeptData("user-query")).toMatch(/^<fetch/);
    expect(await org.snapshot()).toEqual(kept);
    await clean();
    expect(await sessionOn(org).queryOnKeptData("top")).toBeUndefined();
  });

  it("outlives a later run", async () => {
    const kept = await org.snapshot();
    expect((await sessionOn(org).start()).outcome.ok).toBeTrue();
    expect(await org.snapshot()).toEqual(kept);
  });

  it("is not another user's to see or remove", async () => {
    const kept = await org.snapshot();
    const session = sessionOn(org, {
      intercept: (request, pass) => (request.headers.set("MSCRMCallerID", OTHER_USER), pass(request)),
    });
    await session.removeLeftovers();
    expect(session.state.notice.text.en).toBe("You have no sample data in this organization.");
    expect(await org.snapshot()).toEqual(kept);
  });

  it("is removed whole after someone deleted the account and moved a task by hand", async () => {
    await org.send("PATCH", `tasks(${task.activityid})`, {
      "regardingobjectid_account_task@odata.bind": null,
    });
    await org.send("DELETE", `accounts(${account.accountid})`);
    expect((await clean()).ok).toBeTrue();
    expect(await org.snapshot()).toEqual(before);
  });

  const attachments = {
    "a contact": () => [
      "contacts",
      { lastname: "Theirs", "parentcustomerid_account@odata.bind": `/accounts(${account.accountid})` },
    ],
    "a contact under a contact": () => [
      "contacts",
      { lastname: "Theirs", "parentcustomerid_contact@odata.bind": `/contacts(${contact.contactid})` },
    ],
    "a task": () => [
      "tasks",
      { subject: "Theirs", "regardingobjectid_account_task@odata.bind": `/accounts(${account.accountid})` },
    ],
    "a phone call": () => [
      "phonecalls",
      {
        subject: "Theirs",
        "regardingobjectid_contact_phonecall@odata.bind": `/contacts(${contact.contactid})`,
      },
    ],
    "a note on a task": () => [
      "annotations",
      { subject: "Theirs", "objectid_task@odata.bind": `/tasks(${task.activityid})` },
    ],
    "a child account": () => [
      "accounts",
      { name: "Theirs", "parentaccountid@odata.bind": `/accounts(${account.accountid})` },
    ],
    "an account with our primary contact": () => [
      "accounts",
      { name: "Theirs", "primarycontactid@odata.bind": `/contacts(${contact.contactid})` },
    ],
    "an opportunity": () => [
      "opportunities",
      { name: "Theirs", "customerid@odata.bind": `/accounts(${account.accountid})` },
    ],
    "a copy of a contact, mark and all": () => [
      "contacts",
      { lastname: "Theirs", ftpsiteurl: contact.ftpsiteurl },
    ],
  };
  for (const [name, attachment] of Object.entries(attachments)) {
    it(`stays, and names ${name} of somebody's own`, async () => {
      const theirs = await org.create(...attachment());
      const attached = await org.snapshot();
      const notice = await clean();
      expect(notice.ok).toBeFalse();
      expect(notice.text.en).toContain(`"Theirs" (${theirs})`);
      expect(await org.snapshot()).toEqual(attached);
    });
  }

  it("does not take a later copy for a contact that has been deleted", async () => {
    await org.send("DELETE", `contacts(${contact.contactid})`);
    const overriddencreatedon = new Date(Date.parse(contact.createdon) + 3_600_000).toISOString();
    const copy = await org.create("contacts", {
      lastname: "Theirs",
      ftpsiteurl: contact.ftpsiteurl,
      overriddencreatedon,
    });
    expect((await clean()).text.en).toContain(`"Theirs" (${copy})`);
    expect((await org.get(`contacts(${copy})`)).status).toBe(200);
  });

  it("stays once it has been assigned to someone else", async () => {
    await org.send("PATCH", `accounts(${account.accountid})`, {
      "ownerid@odata.bind": `/systemusers(${OTHER_USER})`,
    });
    const assigned = await org.snapshot();
    expect((await clean()).text.en).toContain("assigned to someone else");
    expect(await org.snapshot()).toEqual(assigned);
  });

  it("is removed without a copy of the account that carries its mark", async () => {
    const copy = await org.create("accounts", { name: account.name, ftpsiteurl: account.ftpsiteurl });
    expect((await clean()).ok).toBeTrue();
    expect((await org.rows("accounts?$filter=ftpsiteurl ne null")).map((row) => row.accountid)).toEqual([
      copy,
    ]);
  });
});
