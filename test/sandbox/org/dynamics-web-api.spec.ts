import { DynamicsWebApi } from "dynamics-web-api";
import { startServe } from "../../support/cli";

describe("the dynamics-web-api client, against query-lab serve", () => {
  let server, client;
  beforeAll(async () => {
    server = await startServe("--contacts", "30");
    client = new DynamicsWebApi({
      serverUrl: server.url,
      dataApi: { version: "9.2" },
      onTokenRefresh: async () => "unused",
    });
  });
  afterAll(() => server.stop());

  it("creates, reads, updates and deletes", async () => {
    const key = await client.create({
      collection: "accounts",
      data: { name: "H&M Conceição", revenue: 12.34 },
    });
    await client.update({ collection: "accounts", key, data: { numberofemployees: 1200 } });
    const { value } = await client.retrieveMultiple({
      collection: "accounts",
      filter: "name eq 'h&m conceicao'",
      select: ["revenue", "numberofemployees"],
      includeAnnotations: "*",
    });
    expect(value.map((row) => [row.accountid, row.revenue, row.numberofemployees_Formatted])).toEqual([
      [key, 12.34, "1,200"],
    ]);
    await client.deleteRecord({ collection: "accounts", key });
    await expectAsync(client.retrieve({ collection: "accounts", key })).toBeRejectedWith(
      jasmine.objectContaining({ status: 404, code: "0x80040217" }),
    );
  });

  it("pages OData and FetchXML to the end", async () => {
    const fetchXml =
      '<fetch count="7"><entity name="contact"><attribute name="fullname"/><order attribute="fullname"/></entity></fetch>';
    const results = [
      await client.retrieveAll({ collection: "contacts", select: ["fullname"], maxPageSize: 7 }),
      await client.fetchAll({ collection: "contacts", fetchXml, includeAnnotations: "*" }),
    ];
    for (const { value } of results)
      expect([value.length, new Set(value.map((row) => row.contactid)).size]).toEqual([30, 30]);
    expect(await client.count({ collection: "contacts" })).toBe(30);
  });

  it("runs a batch with a change set", async () => {
    client.startBatch();
    client.create({ collection: "accounts", data: { name: "Batched" }, contentId: "1" });
    client.create({
      collection: "tasks",
      data: { subject: "In a batch", "regardingobjectid_account_task@odata.bind": "$1" },
    });
    client.retrieveMultiple({ collection: "tasks", filter: "subject eq 'In a batch'" });
    const [account, , tasks] = await client.executeBatch();
    expect(tasks.value.map((row) => row._regardingobjectid_value)).toEqual([account]);
  });

  it("asks who it is, and reads metadata", async () => {
    const { UserId } = await client.callFunction("WhoAmI");
    expect((await client.retrieve({ collection: "systemusers", key: UserId })).fullname).toBe(
      "System Administrator",
    );
    const tables = await client.retrieveEntities({
      select: ["EntitySetName"],
      filter: "LogicalName eq 'userquery'",
    });
    expect(tables.value.map((table) => table.EntitySetName)).toEqual(["userqueries"]);
    const gender = await client.retrieveAttribute({
      entityKey: "LogicalName='contact'",
      attributeKey: "LogicalName='gendercode'",
      castType: "Microsoft.Dynamics.CRM.PicklistAttributeMetadata",
      expand: [{ property: "OptionSet" }],
    });
    expect(
      gender.OptionSet.Options.map((option) => [option.Value, option.Label.UserLocalizedLabel.Label]),
    ).toEqual([
      [1, "Male"],
      [2, "Female"],
    ]);
  });
});
