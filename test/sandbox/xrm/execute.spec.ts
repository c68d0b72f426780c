import { createSandbox } from "../../../src/testing";
import { id } from "../../support/organization";

describe("execute on the sandbox", () => {
  const request = (operationName, operationType, properties = {}, more = {}) => ({
    ...properties,
    getMetadata: () => ({ boundParameter: null, parameterTypes: {}, operationName, operationType, ...more }),
  });
  const crud = (name, properties) => request(name, 2, properties);
  const account = { entityType: "account", id: id(1) };
  const create = (name) => crud("Create", { etn: "account", payload: { name } });
  let org, online, calls;
  const names = async () =>
    (await org.webApi.retrieveMultipleRecords("account", "?$orderby=name")).entities.map(({ name }) => name);

  beforeEach(async () => {
    calls = [];
    org = await createSandbox({
      rows: { account: [{ accountid: id(1), name: "A" }], lead: [{ leadid: id(2) }, { leadid: id(3) }] },
      operations: {
        new_Rename: async ({ Name }, { target, webApi }) => {
          await webApi.updateRecord(target.entityType, target.id, { name: Name });
          return { Length: String(Name).length };
        },
        new_Note: (parameters) => void calls.push(parameters),
        new_Refuse: () => {
          throw new Error("Not today.");
        },
      },
    });
    ({ online } = org.webApi);
  });
  afterEach(() => org.close());
  const rename = request(
    "new_Rename",
    0,
    { entity: account, Name: "Named" },
    { boundParameter: "entity", parameterTypes: { entity: {}, Name: {} } },
  );

  it("creates, retrieves, updates and deletes", async () => {
    const created = await online.execute(create("B"));
    expect([created.ok, created.status, created.headers.get("OData-EntityId")]).toEqual([
      true,
      204,
      jasmine.stringMatching(/accounts\(.{36}\)$/),
    ]);
    await online.execute(crud("Update", { etn: "account", id: id(1), payload: { name: "C" } }));
    expect(
      (await (await online.execute(crud("Retrieve", { entityReference: account, columns: ["name"] }))).json())
        .name,
    ).toBe("C");
    await online.execute(crud("Delete", { entityReference: account }));
    expect(await names()).toEqual(["B"]);
  });

  it("associates several records, and disassociates one", async () => {
    const relationship = "accountleads_association";
    await online.execute(
      crud("Associate", {
        target: account,
        relationship,
        relatedEntities: [2, 3].map((number) => ({ entityType: "lead", id: id(number) })),
      }),
    );
    await online.execute(
      crud("Disassociate", { target: account, relationship, relatedEntityId: `{${id(2)}}` }),
    );
    const record = await org.webApi.retrieveRecord(
      "account",
      id(1),
      `?$expand=${relationship}($select=leadid)`,
    );
    expect(record[relationship].map(({ leadid }) => leadid)).toEqual([id(3)]);
  });

  it("answers WhoAmI", async () => {
    const { UserId } = await (await online.execute(request("WhoAmI", 1))).json();
    expect((await org.webApi.retrieveRecord("systemuser", UserId)).fullname).toBe("System Administrator");
  });

  it("calls handlers with their parameters as the server would get them", async () => {
    expect((await (await online.execute(rename)).json()).Length).toBe(5);
    const values = { Text: "it's & 100%", Count: 2, Kind: 1, Record: account };
    const parameterTypes = {
      Text: {},
      Count: {},
      Record: {},
      Kind: { typeName: "Microsoft.Dynamics.CRM.Kind", enumProperties: [{ name: "One", value: 1 }] },
    };
    for (const type of [0, 1]) await online.execute(request("new_Note", type, values, { parameterTypes }));
    expect([await names(), ...calls]).toEqual([
      ["Named"],
      {
        ...values,
        Kind: "One",
        Record: { "@odata.type": "Microsoft.Dynamics.CRM.account", accountid: id(1) },
      },
      { ...values, Kind: "One", Record: { "@odata.id": `accounts(${id(1)})` } },
    ]);
  });

  it("refuses by name what has no handler, and passes on a handler's refusal", async () => {
    await expectAsync(online.execute(request("new_Absent", 0))).toBeRejectedWith(
      jasmine.objectContaining({ message: jasmine.stringMatching(/new_Absent.*operations/) }),
    );
    await expectAsync(online.execute(request("new_Refuse", 0))).toBeRejectedWith(
      jasmine.objectContaining({ errorCode: 0x80040265, message: "Not today." }),
    );
  });

  it("rolls a change set back, with what its handlers did, and keeps what came before it", async () => {
    await expectAsync(
      online.executeMultiple([create("B"), [create("C"), rename, request("new_Refuse", 0)], create("D")]),
    ).toBeRejected();
    expect(await names()).toEqual(["A", "B"]);
    expect(
      (await online.executeMultiple([[create("C"), rename], create("D")])).map(({ status }) => status),
    ).toEqual([204, 200, 204]);
  });

  it("answers fetch for any host, and nothing once it is closed", async () => {
    for (const url of ["https://any.example.invalid/api/data/v9.1/accounts", "/api/data/v9.2/accounts"])
      expect((await (await org.fetch(url)).json()).value.length).toBe(1);
    org.close();
    await expectAsync(names()).toBeRejectedWith(
      jasmine.objectContaining({ message: jasmine.stringContaining("was closed") }),
    );
  });
});
