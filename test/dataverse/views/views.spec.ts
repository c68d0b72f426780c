import { listViews, prepareUpdate } from "../../../src/dataverse/views/views";
import { readFetchDocument } from "../../../src/query/fetchxml/document";
import { id, openOrganization } from "../../support/organization";
import { readerOn } from "../../support/reader";

describe("personal views", () => {
  const xml = (column) => `<fetch><entity name="account"><attribute name="${column}" /></entity></fetch>`;
  const view = (number, name, more = {}) => ({
    userqueryid: id(number),
    name,
    returnedtypecode: "account",
    querytype: 0,
    fetchxml: xml("name"),
    ...more,
  });
  let org, client;
  beforeEach(async () => {
    org = await openOrganization({
      rows: {
        userquery: [
          view(1, "Mine"),
          view(3, "Inactive", { statecode: 1 }),
          view(4, "Quick find", { querytype: 4 }),
        ],
      },
    });
    ({ client } = readerOn(org).reader);
  });
  const prepare = (number, user = org.context().userId) =>
    prepareUpdate(client, id(number), user, readFetchDocument(xml("fax"), org.catalog));
  const stored = async (number) => (await org.get(`userqueries(${id(number)})`)).json.fetchxml;

  it("are listed only where they are active and meant to be picked", async () => {
    const views = await listViews(client, org.catalog.table("account"));
    expect(views.filter(({ kind }) => kind === "personal").map(({ name }) => name)).toEqual(["Mine"]);
  });

  it("are not updated where they are someone else's", async () => {
    await expectAsync(prepare(1, id(90))).toBeRejectedWithError(/someone else/);
    expect(await stored(1)).toBe(xml("name"));
  });

  it("are not updated where they changed while the user was deciding", async () => {
    const update = await prepare(1);
    await org.send("PATCH", `userqueries(${id(1)})`, { fetchxml: xml("revenue") });
    await expectAsync(update.apply()).toBeRejectedWithError(/changed elsewhere/);
    expect(await stored(1)).toBe(xml("revenue"));
  });
});
