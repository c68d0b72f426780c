import fc from "fast-check";
import {
  asFetchXml,
  asOData,
  contactFilter,
  contactOrder,
  contacts,
  expectedIds,
  modelRows,
  tasksOf,
} from "../../support/model";
import { errorResponse, id, instantClock, openOrganization } from "../../support/organization";
import { holdsAlways, same } from "../../support/property";
import { readerOn } from "../../support/reader";

const COOKIE = "@Microsoft.Dynamics.CRM.fetchxmlpagingcookie";

const editingJson = (edit) => async (request, pass) => {
  const response = await pass(request);
  return response.ok ? Response.json(edit(await response.json(), request)) : response;
};

/** What users report of the cookie is not documented, so the reader must be right under each of these. */
const servers = {
  "skips the rest of a parent": undefined,
  "gives no cookie": editingJson((json) => ({ ...json, [COOKIE]: undefined })),
  "gives an empty cookie": editingJson((json) => ({
    ...json,
    [COOKIE]: '<cookie pagenumber="2" istracking="False" />',
  })),
  "takes up a parent where it left off": (request, pass) =>
    pass(new Request(request.url.replace(/%20paging-cookie=%22.*?%22/, ""), request)),
};

describe("reading every row", () => {
  let org;
  beforeAll(async () => (org = await openOrganization({ rows: modelRows })));

  const sizes = fc.integer({ min: 1, max: 9 });
  const taskLink = (type, inside = "") =>
    `<link-entity name="task" from="regardingobjectid" to="contactid" link-type="${type}" alias="t"><attribute name="activityid"/>${inside}</link-entity>`;
  const pairsOf = (rows) => rows.map((row) => `${row.contactid} ${row["t.activityid"]}`).sort();

  for (const [behaviour, intercept] of Object.entries(servers)) {
    it(`loses and doubles no row of a one-to-many link, on a server that ${behaviour}`, () => {
      const { all } = readerOn(org, intercept);
      const property = fc.asyncProperty(
        contactFilter,
        contactOrder,
        sizes,
        fc.constantFrom("inner", "outer"),
        fc.boolean(),
        async (filter, orders, size, type, sortsByChild) => {
          const rows = await all(
            asFetchXml(
              filter,
              orders,
              "",
              taskLink(type, sortsByChild ? '<order attribute="subject"/>' : ""),
            ),
            size,
          );
          const expected = expectedIds(filter, orders).flatMap((contactid) => {
            const own = tasksOf({ id: contactid }).map((task) => ({ contactid, "t.activityid": task.id }));
            return own.length === 0 && type === "outer" ? [{ contactid }] : own;
          });
          same(pairsOf(rows), pairsOf(expected));
          if (!sortsByChild)
            same(
              rows.map((row) => row.contactid),
              expected.map((row) => row.contactid),
            );
        },
      );
      return expectAsync(
        fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 5 }),
      ).toBeResolved();
    });
  }

  it("honours top at any page size, in both languages", () => {
    const { all } = readerOn(org);
    return holdsAlways(contactFilter, contactOrder, sizes, sizes, async (filter, orders, size, top) => {
      for (const text of [
        `${asOData(filter, orders)}&$top=${top}`,
        asFetchXml(filter, orders, `top="${top}"`),
      ]) {
        same(
          (await all(text, size)).map((row) => row.contactid),
          expectedIds(filter, orders).slice(0, top),
        );
      }
    });
  });

  it("pages distinct rows, groups and links within links", async () => {
    const { all, first } = readerOn(org);
    const queries = [
      '<fetch distinct="true"><entity name="contact"><no-attrs/><link-entity name="task" from="regardingobjectid" to="contactid"><attribute name="subject"/></link-entity></entity></fetch>',
      '<fetch distinct="true"><entity name="contact"><attribute name="gendercode"/><attribute name="numberofchildren"/></entity></fetch>',
      '<fetch distinct="true"><entity name="contact"><attribute name="contactid"/><link-entity name="task" from="regardingobjectid" to="contactid"><attribute name="scheduledend"/></link-entity></entity></fetch>',
      '<fetch aggregate="true"><entity name="contact"><attribute name="annualincome" alias="income" groupby="true"/><attribute name="contactid" alias="people" aggregate="count"/><order alias="people"/></entity></fetch>',
      `<fetch><entity name="account"><attribute name="accountid" alias="id"/><link-entity name="contact" from="parentcustomerid" to="accountid"><attribute name="contactid"/>${taskLink("outer")}</link-entity></entity></fetch>`,
    ];
    const sorted = (rows) => rows.map((row) => JSON.stringify(row, Object.keys(row).sort())).sort();
    for (const query of queries) {
      const whole = (await first(query)).rows;
      expect(whole.length).toBeGreaterThan(4);
      for (const size of [1, 2, 3]) expect(sorted(await all(query, size))).toEqual(sorted(whole));
    }
  });

  it("completes the collections of a nested $expand, and says when one page has not", async () => {
    const { all, first } = readerOn(org);
    const query =
      "accounts?$select=name&$expand=contact_customer_accounts($select=firstname;$expand=Contact_Tasks($select=subject))";
    const children = (await all(query, 2)).flatMap((account) => account.contact_customer_accounts);
    const underAccounts = contacts.filter((contact) => contact.parentcustomerid);
    expect(children.map((row) => [row.contactid, row.Contact_Tasks.length]).sort()).toEqual(
      underAccounts.map((contact) => [contact.id, tasksOf(contact).length]),
    );
    expect([(await first(query, 4)).hasMore, (await first(query, 100)).hasMore]).toEqual([true, false]);
  });

  it("never takes a later page for the whole result", async () => {
    const { first } = readerOn(org);
    const lastPage = await first('<fetch count="20" page="2"><entity name="contact"/></fetch>', 5);
    expect([lastPage.rows.length, lastPage.hasMore]).toEqual([10, true]);
    expect((await first((await first("contacts", 20)).nextLink, 20)).hasMore).toBeTrue();
    expect((await first("contacts?$top=3", 2)).hasMore).toBeFalse();
  });

  it("waits as long as Retry-After says, and goes on", async () => {
    const clock = instantClock();
    let requests = 0;
    const { all } = readerOn(
      org,
      (request, pass) =>
        ++requests === 2 ? errorResponse(429, "0x80072322", "Wait.", { "Retry-After": "42" }) : pass(request),
      clock,
    );
    expect([(await all("contacts?$select=firstname", 10)).length, clock.waits]).toEqual([30, [42_000]]);
  });

  it("stays in this environment, whatever a pasted URL or a nextLink names", async () => {
    const hosts = new Set();
    const elsewhere = editingJson(
      (json, request) => (
        hosts.add(new URL(request.url).host),
        { ...json, "@odata.nextLink": json["@odata.nextLink"]?.replace("sandbox.", "other.") }
      ),
    );
    expect(
      (
        await readerOn(org, elsewhere).all(
          "https://other.invalid/api/data/v9.1/contacts?$select=firstname",
          10,
        )
      ).length,
    ).toBe(30);
    expect([...hosts]).toEqual(["sandbox.invalid"]);
  });

  it("sends a query that is too long for a URL inside $batch", async () => {
    const ids = Array.from({ length: 900 }, (_, index) => id(index + 120));
    expect(
      (
        await readerOn(org).all(
          `contacts?$filter=Microsoft.Dynamics.CRM.In(PropertyName='contactid',PropertyValues=${JSON.stringify(ids)})`,
          4,
        )
      ).length,
    ).toBe(10);
  });

  it("stops and says why where the server repeats a row or a link", async () => {
    const samePage = (request, pass) =>
      pass(new Request(request.url.replace("page=%222", "page=%221").replace(/\$skiptoken.*/, ""), request));
    await expectAsync(
      readerOn(org, samePage).all(
        '<fetch distinct="true"><entity name="contact"><attribute name="firstname"/></entity></fetch>',
        2,
      ),
    ).toBeRejectedWithError(/Rows moved/);
    await expectAsync(readerOn(org, samePage).all("contacts", 2)).toBeRejectedWithError(/no way to reach/);
  });

  it("runs FetchXML on a table that was made after the tables were listed", async () => {
    let isMade = false;
    const hidesTasks = editingJson((json) =>
      isMade ? json : { value: json.value.filter((table) => table.LogicalName !== "task") },
    );
    const { reader, first } = readerOn(org, hidesTasks);
    await reader.metadata.tables();
    isMade = true;
    expect((await first('<fetch top="2"><entity name="task"/></fetch>')).rows.length).toBe(2);
    await expectAsync(first('<fetch><entity name="tsak"/></fetch>')).toBeRejectedWithError(
      /Did you mean task/,
    );
  });

  it("loads a table's metadata once, and only when it is needed", async () => {
    const paths = [];
    const { reader } = readerOn(
      org,
      (request, pass) => (paths.push(/LogicalName='(\w+)'\)\?/.exec(request.url)?.[1]), pass(request)),
    );
    for (const table of ["contact", "contact", "task"])
      await reader.metadata.use((catalog) => catalog.table(table));
    const contact = await reader.metadata.use((catalog) => catalog.table("contact"));
    expect(paths.filter(Boolean)).toEqual(["contact", "task"]);
    expect(
      ["birthdate", "createdon", "parentcustomerid", "statecode"].map(
        (name) => contact.columns.get(name).type,
      ),
    ).toEqual(["date", "datetime", "lookup", "choice"]);
    expect(contact.relationships.get("Contact_Tasks")).toEqual({
      name: "Contact_Tasks",
      kind: "collection",
      table: "task",
      from: "regardingobjectid",
      to: "contactid",
    });
  });
});

describe("reading past 50,000 rows", () => {
  let read;
  beforeAll(async () => {
    const generate = (add) => {
      for (const [account, notes] of [
        [1, 49_500],
        [2, 600],
      ]) {
        add("account", { accountid: id(account), name: `A${account}` });
        for (let made = 0; made < notes; made++)
          add("annotation", { "objectid_account@odata.bind": `/accounts(${id(account)})` });
      }
    };
    read = readerOn(await openOrganization({ generate }));
  });

  const query = (inLink = "", inEntity = "") =>
    `<fetch><entity name="account"><attribute name="name"/>${inEntity}<link-entity name="annotation" from="objectid" to="accountid" alias="n"><attribute name="annotationid"/>${inLink}</link-entity></entity></fetch>`;

  it("reaches them all by parent, at a page size that does not divide the limit", async () => {
    const rows = await read.all(query(), 4_800);
    expect([rows.length, new Set(rows.map((row) => row["n.annotationid"])).size]).toEqual([50_100, 50_100]);
  });

  it("stops and says why where only page numbers can serve", () =>
    expectAsync(read.all(query('<order attribute="subject"/>'))).toBeRejectedWithError(
      /reach only the first 50000 rows/,
    ));

  it("completes an expanded collection of more than 5,000, and does not pass a capped count as whole", async () => {
    expect(
      (await read.all(`accounts(${id(1)})?$select=name&$expand=Account_Annotation($select=subject)`))[0]
        .Account_Annotation.length,
    ).toBe(49_500);
    expect((await read.first("annotations/$count")).hasMore).toBeTrue();
  });
});
