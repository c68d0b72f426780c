import fc from "fast-check";
import { checked } from "../../../src/query/edit/edit";
import { fetchXmlEditing } from "../../../src/query/fetchxml/edit/editing";
import { languageOf } from "../../../src/query/languages";
import { odataEditing } from "../../../src/query/odata/edit/editing";
import { Unbuildable } from "../../../src/query/edit/outline";
import { operatorsFor } from "../../../src/query/edit/conditions";
import { check } from "../../../src/query/check/check";
import { parseSource, readSource } from "../../../src/query/source";
import { company } from "../../sandbox/org/company";
import { openOrganization, ROOT } from "../../support/organization";
import { holdsAlways, same } from "../../support/property";
import { readerOn } from "../../support/reader";
import { actsOn } from "./builder-acts";

const editings = { odata: odataEditing, fetchxml: fetchXmlEditing };
const newQuery = (table, language) => editings[language].newQuery(table);
const readOutline = (text, catalog) => editings[languageOf(text).id].outline(text, catalog);
const sortedBy = (text, ...order) => editings[languageOf(text).id].sortedBy(text, ...order);

describe("the builder", () => {
  let org, catalog, account, contact;
  beforeAll(async () => {
    org = await openOrganization({ rows: company });
    ({ catalog } = org);
    [account, contact] = [catalog.table("account"), catalog.table("contact")];
  });

  /** Takes the acts one after another, as the pane does. */
  const built = (text, ...acts) =>
    acts.reduce((current, act) => {
      const outline = readOutline(current, catalog);
      return checked(outline, act(outline), catalog);
    }, text);
  const condition = (group, name, operator, ...values) => {
    const [owner] = group.owners;
    return { owner, column: owner.table.columns.get(name), operator, values };
  };
  const add = (group, ...parts) => group.add(condition(group, ...parts));
  const total = (aggregate, name) => (outline) =>
    outline.addTotal({ owner: outline.owners[0], column: account.columns.get(name), aggregate });
  const children = () => account.relationships.get("contact_customer_accounts");
  const refusal = (...parts) => {
    try {
      return built(...parts);
    } catch (error) {
      return [error.message, error.rewriteAs];
    }
  };

  const seniors = [
    ({ root }) => add(root.filter, "statecode", "eq", "0"),
    ({ root }) => root.filter.addRelated(children()),
    ({ root }) => add(root.filter.items[1].filter, "jobtitle", "begins-with", "Senior"),
    ({ root }) => root.relate(account.relationships.get("primarycontactid")),
    (outline) =>
      outline
        .sortKeys()
        .find(({ name }) => name === "revenue")
        .add(true),
  ];

  it("writes OData as a person would", () => {
    expect(built(newQuery(account, "odata"), ...seniors)).toBe(`accounts?$select=name
&$filter=statecode eq 0 and contact_customer_accounts/any(o1:startswith(o1/jobtitle,'Senior'))
&$expand=primarycontactid($select=fullname)
&$orderby=revenue desc`);
  });

  it("writes FetchXML as a person would", () => {
    expect(built(newQuery(account, "fetchxml"), ...seniors)).toBe(`<fetch>
  <entity name="account">
    <attribute name="name" />
    <order attribute="revenue" descending="true" />
    <filter type="and">
      <condition attribute="statecode" operator="eq" value="0" />
      <link-entity name="contact" from="parentcustomerid" to="accountid" link-type="any" alias="contact">
        <filter type="and">
          <condition attribute="jobtitle" operator="like" value="Senior%" />
        </filter>
      </link-entity>
    </filter>
    <link-entity name="contact" from="contactid" to="primarycontactid" link-type="outer" alias="primarycontact">
      <attribute name="fullname" />
    </link-entity>
  </entity>
</fetch>`);
  });

  it("keeps the requirement of an expansion in step with its filter, and brackets an or before it", () => {
    const start = "accounts?$select=name&$filter=name eq 'a' or name eq 'b'";
    const required = built(
      start,
      ({ root }) => root.relate(children()),
      ({ root }) => root.related[0].setRequired(true),
      ({ root }) => add(root.related[0].filter, "jobtitle", "contains", "50%"),
      ({ root }) => add(root.related[0].filter, "createdon", "today"),
    );
    expect(required).toBe(
      "accounts?$select=name&$filter=(name eq 'a' or name eq 'b') and contact_customer_accounts/any(r1:contains(r1/jobtitle,'50[%25]') and r1/Microsoft.Dynamics.CRM.Today(PropertyName='createdon'))" +
        "&$expand=contact_customer_accounts($select=fullname;$filter=contains(jobtitle,'50[%25]') and Microsoft.Dynamics.CRM.Today(PropertyName='createdon'))",
    );
    expect(built(required, ({ root }) => root.related[0].remove())).toBe(start);
  });

  it("leaves comments, layout and what it does not know in OData", () => {
    const lines = (...middle) =>
      ["# Big ones", "accounts?$select=name,", "    revenue", ...middle, "&$count=true&@p=5&odd=a%26b"].join(
        "\n",
      );
    const start = lines("// why", "&$filter=numberofemployees gt @p", "  # second", "  and statecode  eq  0");
    expect(readOutline(start, catalog).root.filter.items.map(({ kind }) => kind)).toEqual([
      "verbatim",
      "condition",
    ]);
    expect(built(start, ({ root }) => root.filter.items[1].remove())).toBe(
      lines("// why", "&$filter=numberofemployees gt @p", "  # second"),
    );
    expect(built(start, ({ root }) => root.tick(account.columns.get("ownerid"), true))).toBe(
      start.replace("revenue", "revenue,_ownerid_value"),
    );
  });

  it("leaves comments, layout and what it does not know in FetchXML", () => {
    const lines = (...middle) =>
      [
        "<!-- Big ones --><fetch no-lock='true'>",
        "\t<entity name='account'>",
        "\t\t<attribute name='name'/> <!-- shown -->",
        ...middle,
        "\t\t<filter hint='union'><condition attribute='name' operator='eq' valueof='fax'/></filter>",
        "\t</entity>",
        "</fetch>",
      ].join("\n");
    const ticked = built(lines(), ({ root }) => root.tick(account.columns.get("fax"), true));
    expect(ticked).toBe(lines('\t\t<attribute name="fax" />'));
    expect(built(ticked, ({ root }) => root.tick(account.columns.get("fax"), false))).toBe(lines());
  });

  it("turns the ticked columns into groups with the first total", async () => {
    const start = "accounts?$select=industrycode&$filter=statecode eq 0";
    expect(built(start, total("sum", "revenue"))).toBe(
      "accounts?$apply=filter(statecode eq 0)/groupby((industrycode),aggregate(revenue with sum as sum_revenue))",
    );
    const xml = built('<fetch><entity name="account"/></fetch>', total("count", "accountid"));
    expect((await readerOn(org).all(xml))[0].count).toBe(company.account.length);
  });

  it("offers the other language for what OData cannot say", () => {
    const start = "accounts?$select=name";
    expect(refusal(start, (outline) => outline.setDistinct(true))).toEqual([
      "OData has no distinct.",
      "fetchxml",
    ]);
    expect(refusal(start, total("countdistinct", "fax"))[1]).toBe("fetchxml");
    expect(
      refusal(start, total("count", "accountid"), (outline) => outline.sortKeys().at(-1).add(false))[1],
    ).toBe("fetchxml");
    expect(refusal("accounts?$select=createdon", total("count", "accountid"))[1]).toBe("fetchxml");
  });

  it("waits at text that it cannot read", () => {
    for (const text of [
      "accounts?$filter=name eq",
      "accounts?$select=",
      "<fetch><entity",
      "nothings",
      "accounts/$count",
    ])
      expect(() => readOutline(text, catalog))
        .withContext(text)
        .toThrow();
    expect(refusal("accounts?$filter=name+eq+'a'", () => "")).toEqual([
      jasmine.stringContaining("plain text"),
      "odata",
    ]);
  });

  it("offers only the operators that suit a column", () => {
    const offered = (name) => operatorsFor(contact.columns.get(name));
    expect(offered("donotemail")).toEqual(["eq", "ne", "not-null", "null"]);
    expect(offered("annualincome")).not.toContain("contains");
    expect(offered("birthdate")).toContain("on-or-after");
    expect(offered("ownerid")).toContain("eq-userid");
    expect(offered("parentcustomerid")).not.toContain("eq-userid");
  });

  it("sorts by a column of the results alone, and forgets the place in the old order", () => {
    expect(
      sortedBy("accounts?$select=name&$orderby=fax,name&$skiptoken=x", "_ownerid_value", true, catalog),
    ).toBe("accounts?$select=name\n&$orderby=_ownerid_value desc");
    const linked = (order, alias) =>
      `<fetch><entity name="account">${order}<link-entity name="contact" to="primarycontactid"${alias}/></entity></fetch>`;
    expect(sortedBy(linked('<order attribute="fax"/>', ""), "contact1.fullname", false, catalog)).toBe(
      linked('<order entityname="contact1" attribute="fullname" />', ' alias="contact1"'),
    );
  });

  /** The tree, with no places in the text, and with the parts of each filter in one order. */
  function meaningOf(text) {
    const plain = (name, value) => {
      if (name === "at") return undefined;
      if (name === "filters") return value.map((part) => JSON.stringify(part, plain)).sort();
      return ["table", "column", "from", "to"].includes(name) ? (value.name ?? value) : value;
    };
    return JSON.stringify(parseSource(readSource(text), catalog).query, plain);
  }

  for (const language of ["odata", "fetchxml"]) {
    it(`gives ${language} that runs after any acts, and the same query after an act and its opposite`, async () => {
      const comment = language === "odata" ? "\n# mine" : "<!-- mine -->";
      const taken = new Set();
      const { first } = readerOn(org);
      await holdsAlways(
        fc.constantFrom("account", "contact", "systemuser", "email"),
        fc.infiniteStream(fc.noBias(fc.nat())),
        async (table, numbers) => {
          const pick = (list) => list[numbers.next().value % list.length];
          let text = newQuery(catalog.table(table), language).replace(/(?<=(name|select)=.*)$/m, comment);
          for (let step = 0; step < 10; step++) {
            const outline = readOutline(text, catalog);
            const acts = actsOn(outline, catalog, pick);
            const kind = pick([...new Set(acts.map(({ name }) => name))]);
            const { act, opposite, after } = pick(acts.filter(({ name }) => name === kind));
            let changed;
            try {
              changed = checked(outline, act(outline), catalog);
            } catch (error) {
              // A refusal must have a reason in the query, and never come from text that the builder garbled.
              if (error instanceof Unbuildable && !/Syntax|XML is|Expected|expected/.test(error.message))
                continue;
              throw new Error(`${kind} on ${text}: ${error.message}`, { cause: error });
            }
            taken.add(kind);
            const context = `${kind}: ${text} -> ${changed}`;
            const next = readOutline(changed, catalog);
            same(
              [context, check(changed, catalog, ROOT).filter(({ severity }) => severity === "error")],
              [context, []],
            );
            same([context, changed.split("mine").length], [context, 2]);
            after?.(next);
            if (opposite)
              throwUnless(meaningOf(opposite(next)))
                .withContext(context)
                .toBe(meaningOf(text));
            await first((text = changed));
          }
        },
      );
      expect(taken.size).toBeGreaterThanOrEqual(language === "odata" ? 18 : 20);
    });
  }
});
