import { errorResponse } from "./organization";

const lookup = (...targets) => ({ type: "lookup", targets });

/** The tables of an organization in which some of the sample's relationships have another delete rule. */
export function withDeleteRules({
  customers = "cascade",
  accountTasks = "cascade",
  contactTasks = "cascade",
  primaryContact = "removeLink",
}) {
  const regarding = (table, collection, onDelete) => ({
    table,
    navigation: `regardingobjectid_${table}_task`,
    collection,
    onDelete,
  });
  return [
    {
      name: "account",
      columns: {
        primarycontactid: lookup({
          table: "contact",
          collection: "account_primary_contact",
          onDelete: primaryContact,
        }),
      },
    },
    {
      name: "contact",
      columns: {
        parentcustomerid: lookup(
          { table: "account", collection: "contact_customer_accounts", onDelete: customers },
          { table: "contact", collection: "contact_customer_contacts" },
        ),
      },
    },
    {
      name: "task",
      columns: {
        regardingobjectid: lookup(
          regarding("account", "Account_Tasks", accountTasks),
          regarding("contact", "Contact_Tasks", contactTasks),
        ),
      },
    },
  ];
}

const tableOf = (record) =>
  "lastname" in record
    ? "contact"
    : "subject" in record
      ? "task"
      : "fetchxml" in record
        ? "userquery"
        : "name" in record
          ? "account"
          : undefined;

/** Plays a plug-in that changes one column of one table on every create. */
export const changing = (table, column, change) => async (request, pass) => {
  if (request.method !== "POST") return pass(request);
  const body = JSON.parse(await request.text(), (_, value) =>
    value && typeof value === "object" && tableOf(value) === table
      ? { ...value, [column]: change(value[column]) }
      : value,
  );
  return pass(
    new Request(request.url, { method: "POST", headers: request.headers, body: JSON.stringify(body) }),
  );
};

export const refusingNestedKeys = async (request, pass) =>
  request.method === "POST" && (await request.clone().text()).includes("activityid")
    ? errorResponse(400, "0x80060888", "A nested record cannot have a key.")
    : pass(request);

const rules = ["customers", "accountTasks", "contactTasks", "primaryContact"];
const marks = [
  ["account", "ftpsiteurl"],
  ["contact", "ftpsiteurl"],
  ["task", "subcategory"],
  ["userquery", "description"],
];
const damages = {
  prefixes: (mark) => `https://${mark}`,
  empties: () => null,
  cuts: (mark) => mark.slice(0, 52),
  capitalizes: (mark) => mark.toUpperCase(),
};

export const customizedOrganizations = Object.fromEntries([
  ...["removeLink", "restrict"].flatMap((rule) => [
    ...rules.map((name) => [`${name} is ${rule}`, { tables: withDeleteRules({ [name]: rule }) }]),
    [
      `every rule is ${rule}`,
      { tables: withDeleteRules(Object.fromEntries(rules.map((name) => [name, rule]))) },
    ],
  ]),
  ["primaryContact is cascade", { tables: withDeleteRules({ primaryContact: "cascade" }) }],
  ...marks.flatMap(([table, column]) =>
    Object.entries(damages).map(([verb, change]) => [
      `a plug-in ${verb} the mark of ${table}`,
      { intercept: changing(table, column, change) },
    ]),
  ),
  ["keys on nested tasks are refused", { intercept: refusingNestedKeys }],
  ["keys on nested tasks are ignored", { intercept: changing("task", "activityid", () => undefined) }],
]);
