import { check } from "../../../src/query/check/check";
import { openSchema } from "../../../src/schema/open";
import { ROOT } from "../../support/organization";

describe("what a store is reported to refuse", () => {
  const catalog = openSchema(undefined, [
    { name: "new_reading", elastic: true, columns: { new_level: "integer", new_note: "string" } },
    {
      name: "new_plain",
      columns: { new_level: "integer", new_tags: { type: "choices", choices: { 1: "A" } } },
    },
  ]);
  const findings = (text) =>
    check(text, catalog, ROOT).map(({ severity, at }) => `${severity} ${text.slice(at.from, at.to)}`);
  const fetch = (table, inside, options = "") =>
    `<fetch ${options}><entity name="${table}">${inside}</entity></fetch>`;
  const totals = (table, inside) => fetch(table, inside, 'aggregate="true"');
  const by = (name) => `<attribute name="${name}" alias="g" groupby="true"/>`;
  const USER = (type) =>
    `<link-entity name="systemuser" from="systemuserid" to="userid" link-type="${type}"/>`;

  const cases = [
    ["audits?$select=action&$orderby=createdon,action", ["warning action"]],
    ["audits?$select=action&$orderby=createdon", []],
    ["new_readings?$select=new_level&$orderby=new_level,new_note", ["warning new_note"]],
    ["new_plains?$select=new_level&$orderby=new_level,createdon", []],
    [totals("new_reading", `${by("new_level")}<order alias="g"/>`), ["warning g"]],
    [totals("new_plain", `${by("new_level")}<order alias="g"/>`), []],
    [totals("audit", by("action") + USER("inner")), ["warning link-entity"]],
    [totals("audit", by("action") + USER("outer")), []],
    [fetch("audit", '<attribute name="objectid"/>', 'distinct="true"'), ["warning objectid"]],
    [totals("new_plain", by("new_tags")), ["warning new_tags"]],
    ["new_plains?$select=new_level&$orderby=new_tags", ["warning new_tags"]],
    [
      totals("contact", '<attribute name="gendercode" alias="most" aggregate="max"/>'),
      ["warning gendercode"],
    ],
    [
      fetch(
        "contact",
        '<attribute name="ownerid"/><order attribute="ownerid"/>',
        'distinct="true" count="5"',
      ),
      ["warning ownerid"],
    ],
  ];
  for (const [text, expected] of cases) it(text, () => expect(findings(text)).toEqual(expected));
});
