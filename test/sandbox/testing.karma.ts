import { createSandbox } from "dataverse-query-lab/testing";
import { XrmMockGenerator } from "xrm-mock";

describe("dataverse-query-lab/testing, as built, under karma", () => {
  const ACCOUNT = "00000000-0000-0000-0000-000000000001";
  let org;

  beforeAll(async () => {
    org = await createSandbox({
      language: 1046,
      timeZone: "America/Sao_Paulo",
      clock: () => new Date("2025-06-01T01:00:00Z"),
      tables: [
        { name: "account", columns: { new_tier: { type: "choice", choices: { 1: "Gold" } } } },
        {
          name: "new_delivery",
          columns: {
            new_name: "string",
            new_cost: "money",
            new_accountid: { type: "lookup", targets: ["account"] },
          },
        },
      ],
      rows: {
        account: [{ accountid: ACCOUNT, name: "Ipê", new_tier: 1 }],
        new_delivery: [
          { new_name: "Old", createdon: new Date("2020-01-01T12:00:00Z") },
          { new_name: "New", new_cost: 1234.5, "new_accountid@odata.bind": `/accounts(${ACCOUNT})` },
        ],
      },
    });
  });
  beforeEach(() => {
    XrmMockGenerator.initialise();
    Xrm.WebApi = org.webApi;
    org.reset();
  });

  it("queries custom tables, on the given clock and in the given language", async () => {
    const options =
      "?$filter=Microsoft.Dynamics.CRM.Today(PropertyName='createdon') and new_accountid/new_tier eq 1";
    const { entities } = await Xrm.WebApi.retrieveMultipleRecords("new_delivery", options);
    const formatted = (column) =>
      entities.map((row) => row[`${column}@OData.Community.Display.V1.FormattedValue`]);
    expect(["new_cost", "createdon", "_new_accountid_value"].flatMap(formatted)).toEqual([
      "R$ 1.234,50",
      "31/05/2025 22:00",
      "Ipê",
    ]);
  });

  it("goes back to its rows on reset", async () => {
    await Xrm.WebApi.updateRecord("account", `{${ACCOUNT.toUpperCase()}}`, { name: "Changed" });
    expect(await Xrm.WebApi.createRecord("account", { name: "Added" })).toEqual({
      entityType: "account",
      id: jasmine.stringMatching(/^[0-9a-f-]{36}$/),
    });
    org.reset();
    expect((await Xrm.WebApi.retrieveMultipleRecords("account")).entities.map((row) => row.name)).toEqual([
      "Ipê",
    ]);
  });

  it("is no kinder than the real one: no count, and a plain object for a rejection", async () => {
    expect(Object.keys(await Xrm.WebApi.retrieveMultipleRecords("new_delivery", "?$count=true", 1))).toEqual([
      "entities",
      "nextLink",
    ]);
    const rejection = await Xrm.WebApi.retrieveRecord("contact", ACCOUNT).catch((error) => error);
    expect([rejection instanceof Error, rejection.errorCode]).toEqual([false, 2147746327]);
    await expectAsync(Xrm.WebApi.retrieveMultipleRecords("accounts")).toBeRejectedWith(
      jasmine.objectContaining({ message: jasmine.stringContaining("accounts") }),
    );
  });

  it("names the mistake in its options", async () => {
    await expectAsync(createSandbox({ rows: { contact: [{}, { nme: "x" }] } })).toBeRejectedWithError(
      /rows.contact\[1\].*'nme'/,
    );
    await expectAsync(createSandbox({ tables: [{ name: 'a"b', columns: {} }] })).toBeRejectedWithError(
      /not a logical name/,
    );
    await expectAsync(createSandbox({ timeZone: "Mars" })).toBeRejectedWithError(/'Mars'/);
    await expectAsync(createSandbox({ now: 1 })).toBeRejectedWithError(/no option 'now'/);
  });
});
