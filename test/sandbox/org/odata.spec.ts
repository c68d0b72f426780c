import { ALL_ANNOTATIONS, FORMATTED, id, openOrganization, ROOT } from "../../support/organization";
import { company } from "./company";

describe("the sandbox's OData", () => {
  let org;
  beforeAll(async () => (org = await openOrganization({ rows: company })));
  afterEach(() => org.reset());

  const names = async (path) => (await org.rows(path)).map((row) => row.firstname ?? row.name).join(" ");
  const crm = "Microsoft.Dynamics.CRM.";

  const answers = {
    "contacts?$filter=lastname eq 'CONCEICAO'": "Ana",
    "contacts?$filter=lastname eq 'O''Neil  '": "Bob",
    "contacts?$filter=jobtitle ne 'buyer'": "Cy Di Ed",
    "contacts?$filter=jobtitle eq null": "Di",
    "contacts?$filter=not contains(jobtitle,'uy')": "Cy Di Ed",
    "contacts?$filter=not (annualincome gt 1500)": "Ana Ed",
    "contacts?$filter=1000.5 le annualincome": "Ana Bob",
    "contacts?$filter=annualincome gt 1000.49999": "Ana Bob",
    "contacts?$filter=firstname eq lastname": "Cy",
    "contacts?$filter=firstname eq 'Di' or firstname eq 'Ana' and gendercode eq 1": "Di",
    "contacts?$filter=donotemail eq true": "Di",
    "contacts?$filter=birthdate lt 1990-03-16": "Ana",
    "contacts?$filter=startswith(lastname,'d_e')": "Di Ed",
    "contacts?$filter=startswith(lastname,'D[^o]')": "Ed",
    "contacts?$filter=startswith(firstname,'[b-d]')": "Bob Cy Di",
    "contacts?$filter=contains(jobtitle,'[%25] [[]a]*')": "Cy",
    "contacts?$filter=contains(jobtitle,'b*')": "",
    "contacts?$filter=endswith(lastname,'c%25o')": "Ana",
    "contacts?$filter=fullname+eq+'Di+Doe'": "Di",
    "contacts?$filter=parentcustomerid_account/parentaccountid/name eq 'alpha'": "Ana",
    "contacts?$filter=parentcustomerid_account eq null": "Di",
    [`contacts?$filter=_parentcustomerid_value eq '${id(2)}'`]: "Ana",
    "contacts?$filter=Contact_Tasks/any()": "Ana Bob",
    "contacts?$filter=Contact_Tasks/all(t:t/statecode eq 1)": "Bob Cy Di Ed",
    "accounts?$filter=contact_customer_accounts/all(c:c/annualincome gt -10)": "Beta Gamma Delta",
    "accounts?$filter=contact_customer_accounts/any(c:c/Contact_Tasks/any(t:t/subject eq 'write'))": "Beta",
    "contacts?$filter=jobtitle eq @missing": "Di",
    [`contacts?$filter=${crm}In(PropertyName=@a,PropertyValues=@b)&@a='lastname'&@b=["O'Neil","doe"]`]:
      "Bob Di",
    [`contacts?$filter=${crm}NotIn(PropertyName='gendercode',PropertyValues=['1'])`]: "Ana",
    [`accounts?$filter=${crm}Between(PropertyName='numberofemployees',PropertyValues=["5","9"])`]: "Beta",
    [`accounts?$filter=${crm}NotEqualUserId(PropertyName='ownerid')`]: "Gamma",
    [`accounts?$filter=${crm}EqualUserOrUserHierarchy(PropertyName='ownerid')`]: "Alpha Beta Delta",
    [`accounts?$filter=${crm}Under(PropertyName='accountid',PropertyValue='${id(1)}')`]: "Beta Delta",
    [`accounts?$filter=${crm}NotUnder(PropertyName='accountid',PropertyValue='${id(1)}')`]: "Alpha Gamma",
    [`accounts?$filter=${crm}AboveOrEqual(PropertyName='accountid',PropertyValue='${id(4)}')`]:
      "Alpha Beta Delta",
    [`contacts?$filter=${crm}UnderOrEqual(PropertyName='parentcustomerid',PropertyValue='${id(2)}')`]: "Ana",
    "contacts?$orderby=annualincome": "Cy Di Ed Ana Bob",
    "contacts?$orderby=jobtitle desc": "Ed Ana Bob Cy Di",
    "contacts?$orderby=_parentcustomerid_value desc&$top=2": "Ana Bob",
    "accounts?$orderby=industrycode": "Gamma Delta Beta Alpha",
    "contacts?$top=0": "",
    [`accounts(${id(1)})/contact_customer_accounts?$filter=jobtitle ne 'Owner'`]: "Bob Cy",
  };
  for (const [path, expected] of Object.entries(answers))
    it(`answers ${path}`, async () => expect(await names(path)).toBe(expected));

  const refusals = [
    ["contact", 404, "'contact'"],
    ["contacts?$select=fulname", 400, "'fulname'"],
    ["contacts?$select=parentcustomerid", 400, "_parentcustomerid_value"],
    ["contacts?$filter=annualincome eq '5'", 400, "annualincome"],
    ["contacts?$filter=birthdate eq 2023-02-30", 400, "2023-02-30"],
    ["contacts?$filter=contains(annualincome,'5')", 400, "annualincome"],
    ["contacts?$filter=firstname eq annualincome", 400, "different types"],
    ["contacts?$filter=lastname eq 'O'Neil'", 400, "Neil"],
    ["contacts?$filter=lastname eq 'H&M'", 400, "unterminated"],
    ["contacts?$filter=tolower(lastname) eq 'x'", 400, "tolower"],
    ["contacts?$filter=lastname in ('a')", 400, "'in'"],
    ["contacts?$filter=contains(lastname,'%')", 400, "%25"],
    [`contacts?$filter=not ${crm}Today(PropertyName='createdon')`, 400, "not cannot be used"],
    ["accounts?$expand=ownerid($select=fullname)", 400, "only ownerid"],
    ["emails?$select=to", 400, "email_activity_parties"],
    [
      "accounts?$expand=contact_customer_accounts($filter=lastname eq @a)&@a='x'",
      400,
      "@a is not supported in $expand",
    ],
    ["accounts?$expand=contact_customer_accounts/$ref", 400, "/$ref is not supported"],
    ["systemusers?$expand=systemuserroles_association($expand=businessunitid)", 400, "N:N"],
    ...["$skip=1", "$search=x", "$format=json", "$Filter=x", "other=1"].map((option) => [
      `contacts?${option}`,
      400,
      option.split("=")[0],
    ]),
    ["contacts?$top=1&$top=2", 400, "more than once"],
    ["contacts?$top=5001", 400, "5000"],
    ["contacts?$skiptoken=x", 400, "$skiptoken"],
    [`contacts(${id(99)})`, 404, "Does Not Exist"],
    [`contacts({${id(11)}})`, 400, "contactid"],
    [`contacts(${id(11)})?$filter=firstname eq 'x'`, 400, "$filter"],
    ["accounts?$expand=account_tasks", 400, "Did you mean Account_Tasks?"],
    ["accounts?$expand=Account_Tasks($skip=1)", 400, "$skip"],
    ["accounts?$expand=contact_customer_accounts($top=1;$expand=Contact_Tasks)", 400, "nested"],
    ["accounts?$apply=groupby((createdon))", 400, "createdon"],
    ["accounts?$apply=aggregate(revenue with sum as total)&$orderby=total", 400, "total"],
    ["accounts?$apply=aggregate(revenue with countdistinct as total)", 400, "countdistinct"],
    ["$metadata", 400, "$metadata"],
  ];
  for (const [path, status, named] of refusals) {
    it(`refuses ${path}`, async () => {
      const response = await org.get(path);
      expect([response.status, response.json]).toEqual([
        status,
        { error: { code: jasmine.stringMatching(/^0x8/), message: jasmine.stringContaining(named) } },
      ]);
    });
  }

  it("totals base amounts, and no others, where currencies have different rates", async () => {
    const own = await openOrganization();
    const euro = await own.create("transactioncurrencies", { isocurrencycode: "EUR", exchangerate: 0.5 });
    await own.create("accounts", { revenue: 30 });
    await own.create("accounts", {
      revenue: 100,
      "transactioncurrencyid@odata.bind": `/transactioncurrencies(${euro})`,
    });
    const total = (column) => own.rows(`accounts?$apply=aggregate(${column} with sum as total)`);
    expect((await total("revenue_base"))[0].total).toBe(230);
    await expectAsync(total("revenue")).toBeRejectedWithError(/several exchange rates/);
  });

  it("sorts keys as SQL Server does, and not as text", async () => {
    const inOrder = [
      "01000000-0000-0000-0000-000000000000",
      "00000001-0000-0000-0000-000000000000",
      "00000000-0100-0000-0000-000000000000",
      "00000000-0000-0001-0000-000000000000",
      "00000000-0000-0000-0001-000000000000",
      "00000000-0000-0000-0100-000000000000",
      id(1),
    ];
    for (const annotationid of [...inOrder].sort()) await org.create("annotations", { annotationid });
    expect((await org.rows("annotations")).map((row) => row.annotationid)).toEqual(inOrder);
  });

  it("returns nulls, the key and the currency, and annotations only as Prefer chooses them", async () => {
    const path = `contacts(${id(15)})?$select=annualincome,birthdate,_parentcustomerid_value`;
    const keys = async (patterns) =>
      Object.keys((await org.get(path, { Prefer: `odata.include-annotations="${patterns}"` })).json).filter(
        (key) => key.startsWith("_parent"),
      );
    expect(Object.keys((await org.get(path)).json).slice(2)).toEqual([
      "annualincome",
      "birthdate",
      "_parentcustomerid_value",
      "_transactioncurrencyid_value",
      "contactid",
    ]);
    expect((await org.get(path, ALL_ANNOTATIONS)).json).toEqual(
      jasmine.objectContaining({
        birthdate: null,
        [`annualincome${FORMATTED}`]: "($3.00)",
        [`_parentcustomerid_value${FORMATTED}`]: "Alpha",
        [`_parentcustomerid_value@${crm}lookuplogicalname`]: "account",
        [`_parentcustomerid_value@${crm}associatednavigationproperty`]: "parentcustomerid_account",
      }),
    );
    expect(await keys("OData.*")).toEqual([`_parentcustomerid_value${FORMATTED}`, "_parentcustomerid_value"]);
    expect(await keys(`*,-${crm}*`)).toEqual([
      `_parentcustomerid_value${FORMATTED}`,
      "_parentcustomerid_value",
    ]);
  });

  it("refuses to combine $top with a smaller page", async () => {
    expect(
      (await org.get("contacts?$top=3", { Prefer: "odata.maxpagesize=2" })).json.error.message,
    ).toContain("$top that is larger than odata.maxpagesize");
  });

  it("counts whatever the page size, and counts a related collection", async () => {
    expect(
      (await org.get("contacts?$count=true", { Prefer: "odata.maxpagesize=2" })).json["@odata.count"],
    ).toBe(5);
    expect((await org.get(`accounts(${id(1)})/contact_customer_accounts/$count`)).text).toBe("3");
  });

  it("applies options inside $expand, and does not page a single level", async () => {
    const [alpha] = await org.rows(
      "accounts?$select=name&$expand=contact_customer_accounts($select=firstname;$filter=firstname ne 'Cy';$orderby=firstname desc),parentaccountid",
      { Prefer: "odata.maxpagesize=1" },
    );
    expect([alpha.contact_customer_accounts.map((row) => row.firstname), alpha.parentaccountid]).toEqual([
      ["Ed", "Bob"],
      null,
    ]);
    expect(await names(alpha["contact_customer_accounts@odata.nextLink"])).toBe("Ed Bob");
  });

  it("pages the collections of a nested $expand", async () => {
    const page = { Prefer: "odata.maxpagesize=2" };
    const [alpha] = await org.rows(
      "accounts?$select=name&$expand=contact_customer_accounts($select=firstname;$expand=Contact_Tasks($select=subject))",
      page,
    );
    expect(alpha.contact_customer_accounts.map((row) => [row.firstname, row.Contact_Tasks.length])).toEqual([
      ["Bob", 1],
      ["Cy", 0],
    ]);
    expect(alpha["contact_customer_accounts@odata.nextLink"]).toContain(
      `${ROOT}/accounts(${id(1)})/contact_customer_accounts?`,
    );
    expect(
      (await org.rows(alpha["contact_customer_accounts@odata.nextLink"], page)).map((row) => row.firstname),
    ).toEqual(["Ed"]);
  });

  it("totals money with no drift, and groups without regard to case or accents", async () => {
    expect(
      await org.rows(
        "accounts?$apply=aggregate(revenue with sum as total,numberofemployees with average as mean,$count as rows)",
      ),
    ).toEqual([{ total: 0.3, mean: 7.5, rows: 4 }]);
    expect(
      (
        await org.rows(
          "accounts?$apply=groupby((address1_city),aggregate($count as rows))&$orderby=address1_city desc",
        )
      ).map((row) => row.rows),
    ).toEqual([2, 1, 1]);
    expect(
      await org.rows(
        "contacts?$apply=filter(annualincome gt 0)/groupby((parentcustomerid_account/name),aggregate(annualincome with max as most))",
      ),
    ).toEqual([
      { account_name: "Alpha", most: 2000 },
      { account_name: "Beta", most: 1000.5 },
    ]);
  });

  it("shows a personal view to its owner alone", async () => {
    const view = await org.create("userqueries", {
      name: "Mine",
      fetchxml: '<fetch><entity name="contact"/></fetch>',
    });
    const other = { MSCRMCallerID: id(90) };
    expect([
      await org.rows("userqueries", other),
      (await org.get(`contacts?userQuery=${view}`, other)).status,
    ]).toEqual([[], 404]);
    expect((await org.get("WhoAmI", other)).json.UserId).toBe(id(90));
  });
});
