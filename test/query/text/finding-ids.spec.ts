import { readFileSync } from "node:fs";
import { fromRoot, readFolder } from "../../../scripts/files";
import { check } from "../../../src/query/check/check";
import { messages } from "../../../src/query/messages";
import { findingIds } from "../../../src/query/text/finding-ids";
import { followedBy, keyOf } from "../../../src/query/text/message";
import { openSchema } from "../../../src/schema/open";

describe("the ids of findings", () => {
  it("are each listed once in the manual, which lists no other", () => {
    const manual = readFileSync(fromRoot("docs", "findings.md"), "utf8");
    const listed = [...manual.matchAll(/^\| `([\w-]+)`/gm)].map(([, id]) => id);
    expect(listed.sort()).toEqual([...new Set(findingIds)].sort());
  });

  it("are each given to a message", () => {
    const code = [...readFolder(fromRoot("src")).values()].join("\n");
    const given = [...code.matchAll(/\b(?:message|notLoaded)\(\s*"([\w-]+)"/g)].map(([, id]) => id);
    expect(findingIds.filter((id) => !given.includes(id))).toEqual([]);
  });

  const schema = openSchema([]);
  for (const [query, id] of [
    ["contacts?$select=fulname", "unknown-column"],
    ["contacts?$select=new_rank", "column-not-loaded"],
    ["contatcs?$select=fullname", "unknown-table"],
    ["new_ships?$select=new_name", "table-not-loaded"],
    ["contacts?$select=fullname&$expand=new_ship", "relationship-not-loaded"],
    ["contacts?$select=fullname&$filter=fullname eq", "syntax"],
    ["contacts", "all-columns"],
    ["<fetch><entity name='contact'></fetch>", "invalid-xml"],
  ])
    it(`are ${id} for ${query}`, () => {
      expect(check(query, schema, "").map(({ message }) => message.id)).toEqual([id]);
    });

  it("tell faults apart by what they are about, whatever the words", () => {
    const fault = messages.unknownColumn("nmae", "account");
    expect(keyOf(followedBy(fault, messages.mayAccept))).toBe(keyOf(fault));
    expect(keyOf(messages.unknownColumn("nmae", "contact"))).not.toBe(keyOf(fault));
    expect(keyOf(messages.unknownRelationship("nmae", "account"))).not.toBe(keyOf(fault));
  });
});
