import { openOrganization } from "../../support/organization";

describe("the sandbox's metadata", () => {
  let org;
  beforeAll(async () => (org = await openOrganization()));

  const task = "EntityDefinitions(LogicalName='task')";

  it("lists columns by type, and relationships with their cascade", async () => {
    const states = await org.rows(
      `${task}/Attributes?$select=LogicalName&$filter=AttributeType eq Microsoft.Dynamics.CRM.AttributeTypeCode'State'`,
    );
    expect(states.map((column) => column.LogicalName)).toEqual(["statecode"]);
    const [regarding] = await org.rows(
      `${task}/ManyToOneRelationships?$filter=SchemaName eq 'Contact_Tasks'`,
    );
    expect([
      regarding.ReferencingEntityNavigationPropertyName,
      regarding.CascadeConfiguration.Delete,
    ]).toEqual(["regardingobjectid_contact_task", "Cascade"]);
  });

  it("needs a cast for a property of one type of column, as Dataverse does", async () => {
    const cast = "/Microsoft.Dynamics.CRM.LookupAttributeMetadata";
    const lookup = (type) =>
      org.get(`${task}/Attributes(LogicalName='regardingobjectid')${type}?$select=Targets`);
    expect([(await lookup("")).status, (await lookup(cast)).json.Targets]).toEqual([
      400,
      jasmine.arrayContaining(["account", "contact", "lead"]),
    ]);
  });

  it("refuses by name what it lacks", async () => {
    for (const [path, named] of [
      ["EntityDefinitions(LogicalName='nope')", "nope"],
      [`${task}?$select=Nope`, "Nope"],
      ["EntityDefinitions?$top=1", "$top"],
    ]) {
      expect((await org.get(path)).json.error.message).toContain(named);
    }
  });
});
