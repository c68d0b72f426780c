import exchanges from "../../fixtures/exchanges.json";
import sampleData from "../../fixtures/sample-data.json";
import { openOrganization, ROOT } from "../../support/organization";

const GUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;

const viewXml = `<fetch><entity name="contact">
  <attribute name="fullname"/><attribute name="contactid"/><attribute name="jobtitle"/><attribute name="annualincome"/><order attribute="fullname"/>
  <filter><condition attribute="fullname" operator="like" value="%(sample)%"/><condition attribute="jobtitle" operator="like" value="%manager%"/>
  <condition attribute="annualincome" operator="gt" value="55000"/></filter></entity></fetch>`;

/** Ids, etags and the context differ from run to run. Ids are numbered, so that it still shows which are equal. */
function comparable(json) {
  const text = JSON.stringify(json, (name, value) =>
    name === "@odata.context" ? undefined : name === "@odata.etag" ? value.replace(/\d+/, "0") : value,
  );
  const ids = [];
  return JSON.parse(
    text
      .replaceAll(ROOT, "{root}")
      .replace(GUID, (id) => `id${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`),
  );
}

describe("the sandbox, on the recorded requests", () => {
  let org, ids;

  beforeAll(async () => {
    org = await openOrganization();
    const accounts = await org.create("accounts", sampleData);
    const contacts = (await org.get(`accounts(${accounts})`)).json._primarycontactid_value;
    ids = {
      accounts,
      contacts,
      view: await org.create("userqueries", {
        name: "My User Query",
        returnedtypecode: "contact",
        fetchxml: viewXml,
      }),
    };
  });

  const replay = async ({ name, url, prefer }) => {
    const path =
      name === "page-2"
        ? (await replay(exchanges.find((exchange) => exchange.name === "page-1"))).json["@odata.nextLink"]
        : url
            .replace(/^(\w+)\(.*?\)/, (_, set) => `${set}(${ids[set]})`)
            .replace(/userQuery=.*/, `userQuery=${ids.view}`);
    return org.get(path, prefer ? { Prefer: prefer } : {});
  };

  for (const exchange of exchanges) {
    it(`answers "${exchange.name}" as the real organization did`, async () => {
      expect(comparable((await replay(exchange)).json)).toEqual(comparable(exchange.response));
    });
  }
});
