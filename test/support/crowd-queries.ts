import fc from "fast-check";
import { inSqlOrder } from "./contrary-server";

// Queries of the crowd, each with the rows that it should give, worked out from the crowd's own data.

const fold = (value) =>
  typeof value === "string" ? value.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase() : (value ?? null);

const sorts = (...names) =>
  fc.uniqueArray(fc.record({ name: fc.constantFrom(...names), isDown: fc.boolean() }), {
    maxLength: 2,
    selector: ({ name }) => name,
  });
const contactSorts = sorts(
  "createdon",
  "lastname",
  "numberofchildren",
  "birthdate",
  "contactid",
  "address1_city",
);
const orderXml = (list) =>
  list.map(({ name, isDown }) => `<order attribute="${name}" descending="${isDown}"/>`).join("");

const EITHER = {
  odata: "&$filter=numberofchildren gt 1 or birthdate eq null",
  xml: '<filter type="or"><condition attribute="numberofchildren" operator="gt" value="1"/><condition attribute="birthdate" operator="null"/></filter>',
  holds: ({ numberofchildren, birthdate }) => numberofchildren > 1 || birthdate === null,
};
const filters = fc.constantFrom({ odata: "", xml: "", holds: () => true }, EITHER);
const tops = fc.option(fc.integer({ min: 1, max: 170 }), { nil: undefined, freq: 2 });

const ofContacts = (filter) => ({
  idOf: (row) => row.contactid,
  rows: ({ contacts }) =>
    contacts
      .filter(filter.holds)
      .map((contact) => ({ ...contact, id: contact.contactid, firm: contact.account?.name })),
});

const odata = fc.tuple(contactSorts, filters, tops).map(([list, filter, top]) => {
  const order = list.map(({ name, isDown }) => name + (isDown ? " desc" : "")).join();
  const text = `contacts?$select=lastname${filter.odata}${order && `&$orderby=${order}`}${top ? `&$top=${top}` : ""}`;
  return { text, sorts: list, top, ...ofContacts(filter) };
});

const fetchXml = fc.tuple(contactSorts, filters, tops).map(([list, filter, top]) => ({
  text: `<fetch${top ? ` top="${top}"` : ""}><entity name="contact"><attribute name="lastname"/>${orderXml(list)}${filter.xml}</entity></fetch>`,
  sorts: list,
  top,
  ...ofContacts(filter),
}));

/** These get no cookie, so their pages go by number. */
const byFirm = fc.tuple(filters, fc.boolean()).map(([filter, isOData]) => ({
  text: isOData
    ? `contacts?$select=lastname${filter.odata}&$orderby=parentcustomerid_account/name`
    : `<fetch><entity name="contact"><attribute name="lastname"/>${filter.xml}<link-entity name="account" from="accountid" to="parentcustomerid" link-type="outer" alias="a"><order attribute="name"/></link-entity></entity></fetch>`,
  sorts: [{ name: "firm" }],
  isByNumber: true,
  ...ofContacts(filter),
}));

/** Only the last name of each child is asked for, so rows are alike and are counted. */
const joined = fc
  .tuple(fc.constantFrom("inner", "outer"), sorts("numberofemployees", "name"), filters)
  .map(([type, list, filter]) => ({
    text: `<fetch><entity name="account"><attribute name="name"/>${orderXml(list)}<link-entity name="contact" from="parentcustomerid" to="accountid" link-type="${type}" alias="c"><attribute name="lastname"/>${filter.xml}</link-entity></entity></fetch>`,
    sorts: list,
    isJoined: true,
    idOf: (row) => `${row.accountid} ${row["c.lastname"]}`,
    rows: ({ accounts, contacts }) =>
      accounts.flatMap((account) => {
        const own = contacts.filter((contact) => contact.account === account && filter.holds(contact));
        const children = own.length === 0 && type === "outer" ? [{}] : own;
        return children.map(({ lastname }) => ({ ...account, id: `${account.accountid} ${lastname}` }));
      }),
  }));

const distinct = fc
  .subarray(["parentcustomerid", "numberofchildren", "address1_city"], { minLength: 1, maxLength: 2 })
  .map((names) => {
    const idIn = (valueOf) => JSON.stringify(names.map((name) => fold(valueOf(name))));
    return {
      text: `<fetch distinct="true"><entity name="contact">${names.map((name) => `<attribute name="${name}"/>`).join("")}</entity></fetch>`,
      sorts: [],
      isByNumber: true,
      idOf: (row) => idIn((name) => row[name] ?? row[`_${name}_value`]),
      rows: ({ contacts }) => {
        const ids = contacts.map((contact) =>
          idIn((name) => (name === "parentcustomerid" ? contact.account?.accountid : contact[name])),
        );
        return [...new Set(ids)].map((id) => ({ id }));
      },
    };
  });

const expanded = fc.constant({
  text: "accounts?$select=name&$expand=contact_customer_accounts($select=lastname;$top=3;$orderby=contactid)",
  sorts: [],
  idOf: (row) => row.accountid,
  rows: ({ accounts }) => accounts.map(({ accountid }) => ({ accountid, id: accountid })),
});

export const cookieQueries = fc.oneof(odata, fetchXml, joined, expanded);
export const crowdQueries = fc.oneof(odata, fetchXml, byFirm, joined, distinct);

/** Compares two rows of the data by these sorts. */
export const inOrderOf =
  (list, keyValue = inSqlOrder) =>
  (one, other) =>
    list
      .map(({ name, isDown }) => {
        const valueOf = (row) => (/^(contact|account)id$/.test(name) ? keyValue(row[name]) : fold(row[name]));
        const [a, b] = [valueOf(one), valueOf(other)];
        const sign =
          a === null || b === null ? Number(a !== null) - Number(b !== null) : Number(a > b) - Number(a < b);
        return isDown ? -sign : sign;
      })
      .find(Boolean) ?? 0;
