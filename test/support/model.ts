import fc from "fast-check";
import { id } from "./organization";

// A model of contacts, filters and their meaning that shares no code with the product.

const words = [
  "ana",
  "Ana",
  "ÁNA",
  "b",
  "Bob",
  "H&M",
  "C#",
  "+55 11",
  "100%25",
  "O'Neil",
  "O’Neil",
  "a_b",
  "a<b>",
  'say "x"',
  "x*",
  "Conceição",
  "a\\b",
];
const times = ["2024-01-01T00:00:00Z", "2024-01-01T00:00:01Z", "2024-06-30T23:30:00Z"];
const values = {
  firstname: words,
  lastname: words,
  annualincome: [-5, 0, 0.1, 0.3, 19.99, 55000],
  numberofchildren: [0, 1, 2],
  gendercode: [1, 2],
  donotemail: [true, false],
  birthdate: ["1990-01-31", "1990-02-01"],
  name: words,
  revenue: [0.1, 7],
  subject: words,
  scheduledend: times,
  parentcustomerid: [id(1), id(2), id(3)],
};
export const columns = {
  contact: [
    "firstname",
    "lastname",
    "annualincome",
    "numberofchildren",
    "gendercode",
    "donotemail",
    "birthdate",
    "parentcustomerid",
  ],
  account: ["name", "revenue"],
  task: ["subject", "scheduledend"],
};
const isText = (column) => values[column] === words;

const record = (table) =>
  fc.record(
    Object.fromEntries(
      columns[table].map((column) => [column, fc.option(fc.constantFrom(...values[column]), { freq: 4 })]),
    ),
  );
const made = (table, count, first) =>
  fc
    .sample(record(table), { numRuns: count, seed: first })
    .map((row, index) => ({ ...row, id: id(first + index) }));

export const accounts = made("account", 4, 1);
export const contacts = made("contact", 30, 100);
export const tasks = made("task", 45, 200).map((task, index) => ({
  ...task,
  contact: contacts[(index * index) % 23].id,
}));

export const modelRows = {
  account: accounts.map(({ id: accountid, ...row }) => ({ accountid, ...row })),
  contact: contacts.map(({ id: contactid, parentcustomerid, ...row }) => ({
    contactid,
    ...row,
    "parentcustomerid_account@odata.bind": parentcustomerid && `/accounts(${parentcustomerid})`,
  })),
  task: tasks.map(({ id: activityid, contact, ...row }) => ({
    activityid,
    ...row,
    "regardingobjectid_contact_task@odata.bind": `/contacts(${contact})`,
  })),
};

const pattern = fc
  .array(
    fc.constantFrom(
      "%",
      "%",
      "_",
      "a",
      "A",
      "b",
      "n",
      "[a-c]",
      "[^a]",
      "[%]",
      "'",
      "’",
      "&",
      "#",
      "+",
      "*",
      "ç",
    ),
    { maxLength: 3 },
  )
  .map((parts) => parts.join(""));

function test(table) {
  return fc.constantFrom(...columns[table]).chain((column) => {
    const value = fc.constantFrom(...values[column]);
    const isOrdered = !["donotemail", "parentcustomerid"].includes(column);
    return fc
      .oneof(
        {
          weight: 3,
          arbitrary: fc.record({
            operator: fc.constantFrom("eq", "ne", ...(isOrdered ? ["gt", "ge", "lt", "le"] : [])),
            value,
          }),
        },
        fc.record({ operator: fc.constantFrom("null", "not-null") }),
        fc.record({
          operator: fc.constantFrom("in", "not-in"),
          list: fc.array(value, { minLength: 1, maxLength: 3 }),
        }),
        ...(isText(column)
          ? [
              {
                weight: 3,
                arbitrary: fc.record({
                  operator: fc.constantFrom("like", "not-like"),
                  shape: fc.constantFrom("contains", "startswith", "endswith"),
                  value: pattern,
                }),
              },
            ]
          : []),
      )
      .map((part) => ({ ...part, column }));
  });
}

const tree = (leaf, depth) =>
  depth === 0
    ? leaf
    : fc.oneof(
        leaf,
        fc.record({
          join: fc.constantFrom("and", "or"),
          parts: fc.array(tree(leaf, depth - 1), { minLength: 2, maxLength: 3 }),
        }),
      );

export const filterOn = (table) => tree(test(table), 1);

/** A filter of contacts that may reach their account and their tasks. */
export const contactFilter = tree(
  fc.oneof(
    { weight: 4, arbitrary: test("contact") },
    test("account").map((part) => ({ ...part, ofAccount: true })),
    fc.record({ quantifier: fc.constantFrom("any", "none"), body: filterOn("task") }),
  ),
  2,
);

export const contactOrder = fc.uniqueArray(
  fc.record({
    column: fc.constantFrom("firstname", "annualincome", "birthdate", "parentcustomerid"),
    descending: fc.boolean(),
  }),
  { maxLength: 2, selector: (order) => order.column },
);

const fold = (value) =>
  typeof value === "string" ? value.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase() : value;
const compare = (one, other) => (fold(one) < fold(other) ? -1 : fold(one) > fold(other) ? 1 : 0);
const likeText = ({ shape, value }) =>
  (shape === "startswith" ? "" : "%") + value + (shape === "endswith" ? "" : "%");
const accountOf = (contact) => accounts.find((account) => account.id === contact.parentcustomerid);
export const tasksOf = (contact) => tasks.filter((task) => task.contact === contact.id);

export function holds(filter, row) {
  if (filter.join) return filter.parts[filter.join === "and" ? "every" : "some"]((part) => holds(part, row));
  if (filter.quantifier === "all") return tasksOf(row).every((task) => holds(filter.body, task));
  if (filter.quantifier)
    return tasksOf(row).some((task) => holds(filter.body, task)) === (filter.quantifier === "any");
  const { operator, column, value, list } = filter;
  const actual = (filter.ofAccount ? accountOf(row) : row)?.[column] ?? null;
  if (actual === null) return ["null", "ne", "not-like"].includes(operator);
  if (list) return list.some((item) => compare(item, actual) === 0) === (operator === "in");
  if (filter.shape) {
    const source = fold(likeText(filter)).replace(
      /\[.*?\]|./g,
      (piece) => ({ "%": ".*", _: ".", "*": "\\*", "+": "\\+" })[piece] ?? piece,
    );
    return new RegExp(`^${source}$`).test(fold(actual)) === (operator === "like");
  }
  const order = compare(actual, value);
  return {
    eq: order === 0,
    ne: order !== 0,
    gt: order > 0,
    ge: order >= 0,
    lt: order < 0,
    le: order <= 0,
    null: false,
    "not-null": true,
  }[operator];
}

export function expectedIds(filter, orders = []) {
  const sortValue = (row, column) =>
    column === "parentcustomerid" ? (accountOf(row)?.name ?? null) : row[column];
  const by = (one, other) =>
    orders
      .map(({ column, descending }) => {
        const [a, b] = [sortValue(one, column), sortValue(other, column)];
        return (
          (a === null || b === null ? Number(a !== null) - Number(b !== null) : compare(a, b)) *
          (descending ? -1 : 1)
        );
      })
      .find(Boolean) ?? 0;
  return contacts
    .filter((row) => holds(filter, row))
    .sort(by)
    .map((row) => row.id);
}

const property = (column) => (column === "parentcustomerid" ? "_parentcustomerid_value" : column);

function odataFilter(filter, prefix = "") {
  if (filter.join)
    return `(${filter.parts.map((part) => odataFilter(part, prefix)).join(` ${filter.join} `)})`;
  if (filter.quantifier)
    return `${filter.quantifier === "none" ? "not " : ""}Contact_Tasks/${filter.quantifier === "all" ? "all" : "any"}(x:${odataFilter(filter.body, "x/")})`;
  const { operator, column, value, list, shape } = filter;
  const owner = prefix + (filter.ofAccount ? "parentcustomerid_account/" : "");
  const literal = isText(column) ? `'${value?.replaceAll("'", "''")}'` : value;
  if (list)
    return `${owner}Microsoft.Dynamics.CRM.${operator === "in" ? "In" : "NotIn"}(PropertyName='${column}',PropertyValues=${JSON.stringify(list.map(String))})`;
  if (shape) return `${operator === "like" ? "" : "not "}${shape}(${owner}${column},${literal})`;
  return `${owner}${property(column)} ${{ null: "eq null", "not-null": "ne null" }[operator] ?? `${operator} ${literal}`}`;
}

export function asOData(filter, orders = []) {
  const orderBy = orders
    .map(({ column, descending }) => `${property(column)}%20${descending ? "desc" : "asc"}`)
    .join();
  return `contacts?$select=firstname&$filter=${encodeURIComponent(odataFilter(filter))}${orderBy && `&$orderby=${orderBy}`}`;
}

const xmlText = (value) =>
  String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export function fetchFilter(filter) {
  if (filter.join) return `<filter type="${filter.join}">${filter.parts.map(fetchFilter).join("")}</filter>`;
  if (filter.quantifier)
    return `<link-entity name="task" from="regardingobjectid" to="contactid" link-type="${filter.quantifier === "any" ? "any" : "not any"}"><filter>${fetchFilter(filter.body)}</filter></link-entity>`;
  const value = filter.shape ? likeText(filter) : filter.value;
  const attributes = `attribute="${filter.column}" operator="${filter.operator}"${filter.ofAccount ? ' entityname="a"' : ""}${value === undefined ? "" : ` value="${xmlText(value)}"`}`;
  return `<condition ${attributes}>${(filter.list ?? []).map((item) => `<value>${xmlText(item)}</value>`).join("")}</condition>`;
}

export const asFetchXml = (filter, orders = [], options = "", more = "") =>
  `<fetch ${options}><entity name="contact"><attribute name="firstname"/>${orders.map(({ column, descending }) => `<order attribute="${column}" descending="${descending}"/>`).join("")}` +
  `<filter>${fetchFilter(filter)}</filter><link-entity name="account" from="accountid" to="parentcustomerid" link-type="outer" alias="a"/>${more}</entity></fetch>`;

export const lists = ["A", "B", "C"].map((listname, index) => ({ id: id(300 + index), listname }));

/** Contacts are on every mix of lists A and B. List C has only an account, and list B has one too. */
const members = [
  ...contacts.flatMap((contact, index) =>
    lists
      .slice(0, 2)
      .filter((_, bit) => index & (1 << bit))
      .map((list) => ({ listid: list.id, entityid: contact.id })),
  ),
  ...lists.slice(1).map((list) => ({ listid: list.id, entityid: accounts[0].id })),
].map((member, index) => ({ ...member, listmemberid: id(400 + index) }));

const bindMembers = (list, set, rows) =>
  rows
    .filter((row) => members.some(({ listid, entityid }) => listid === list.id && entityid === row.id))
    .map((row) => `/${set}(${row.id})`);

export const listRows = lists.map((list) => ({
  listid: list.id,
  listname: list.listname,
  "listcontact_association@odata.bind": bindMembers(list, "contacts", contacts),
  "listaccount_association@odata.bind": bindMembers(list, "accounts", accounts),
}));

const listSide = {
  table: "list",
  key: "listid",
  inPair: "listid",
  rows: lists,
  text: "listname",
  texts: ["A", "B"],
};
const contactSide = {
  table: "contact",
  key: "contactid",
  inPair: "entityid",
  rows: contacts,
  text: "firstname",
  texts: ["b", "Bob"],
};

const nullTest = (...names) =>
  fc.record({ column: fc.constantFrom(...names), operator: fc.constantFrom("null", "not-null") });
const valueTest = (column, among) =>
  fc.record({
    column: fc.constant(column),
    operator: fc.constantFrom("eq", "ne"),
    value: fc.constantFrom(...among),
  });
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });

function membershipFrom(near, far) {
  const farIds = far.rows.slice(0, 2).map((row) => row.id);
  const onPair = fc.oneof(valueTest(far.inPair, farIds), nullTest("listmemberid", "listid", "entityid"));
  const onFar = fc.oneof(valueTest(far.text, far.texts), nullTest(far.key, far.text));
  const outside = (link, tests) => tests.map((part) => ({ ...part, link }));
  const type = fc.constantFrom("outer", "outer", "inner");
  return fc
    .option(fc.record({ type, filter: maybe(onFar), shows: fc.boolean() }), { freq: 4, nil: undefined })
    .chain((second) =>
      fc.record({
        near: fc.constant(near),
        far: fc.constant(far),
        first: fc.record({ type, filter: maybe(onPair) }),
        second: fc.constant(second),
        join: fc.constantFrom("and", "or"),
        tests: fc.array(
          fc.oneof(
            outside("m", onPair),
            valueTest(near.text, near.texts),
            ...(second ? [{ weight: 3, arbitrary: outside("f", onFar) }] : []),
          ),
          { maxLength: 2 },
        ),
      }),
    );
}

/** Links through the intersect table of lists and contacts, from either side, with filters inside and outside them. */
export const membershipQuery = fc.oneof(
  { weight: 2, arbitrary: membershipFrom(contactSide, listSide) },
  membershipFrom(listSide, contactSide),
);

export function membershipXml({ near, far, first, second, join, tests }) {
  const filter = (parts, type = "and") =>
    `<filter type="${type}">${parts
      .filter(Boolean)
      .map((part) =>
        fetchFilter(part).replace("<condition", part.link ? `$& entityname="${part.link}"` : "$&"),
      )
      .join("")}</filter>`;
  const farLink = second
    ? `<link-entity name="${far.table}" from="${far.key}" to="${far.inPair}" alias="f" link-type="${second.type}">${second.shows ? `<attribute name="${far.text}"/>` : ""}${filter([second.filter])}</link-entity>`
    : "";
  return `<fetch><entity name="${near.table}"><attribute name="${near.text}"/>${filter(tests, join)}<link-entity name="listmember" from="${near.inPair}" to="${near.key}" alias="m" intersect="true" link-type="${first.type}">${filter([first.filter])}${farLink}</link-entity></entity></fetch>`;
}

/** Joins the rows as SQL does, and then tests each joined row. */
export function expectedMembership({ near, far, first, second, join, tests }) {
  const linked = (rows, { type, filter }) => {
    const matches = rows.filter((row) => !filter || holds(filter, row));
    return matches.length === 0 && type === "outer" ? [undefined] : matches;
  };
  const farRowsOf = (pair) =>
    far.rows.filter((row) => row.id === pair?.[far.inPair]).map((row) => ({ ...row, [far.key]: row.id }));
  const joinedRows = (own) =>
    linked(
      members.filter((pair) => pair[near.inPair] === own.id),
      first,
    ).flatMap((m) => (second ? linked(farRowsOf(m), second) : [undefined]).map((f) => ({ own, m, f })));
  const passes = (row) =>
    tests.length === 0 ||
    tests[join === "and" ? "every" : "some"]((part) => holds(part, row[part.link ?? "own"]));
  return near.rows.filter((own) => joinedRows(own).some(passes)).map((own) => own.id);
}

/** Deletes, doubles and inserts pieces of a text. */
export const mangled = (texts) =>
  fc
    .tuple(
      texts,
      fc.array(
        fc.tuple(
          fc.nat(),
          fc.nat(12),
          fc.oneof(
            fc.constantFrom(
              "",
              "(",
              ")",
              "'",
              '"',
              "/",
              ",",
              ";",
              "&",
              "=",
              "<",
              ">",
              "%",
              "@a",
              " not ",
              "null",
              "$",
              "\0",
              "1e999",
              "constructor",
              "__proto__",
            ),
            fc.string({ maxLength: 3 }),
          ),
        ),
        { minLength: 1, maxLength: 3 },
      ),
    )
    .map(([text, edits]) =>
      edits.reduce((current, [place, length, insert]) => {
        const at = place % (current.length + 1);
        return current.slice(0, at) + insert + current.slice(insert === "" || length < 4 ? at + length : at);
      }, text),
    );
