import fc from "fast-check";
import initSqlJs from "sql.js";
import { id, openOrganization } from "../../support/organization";

// Accounts, contacts and tasks with many nulls and ties, in the sandbox and in plain SQLite alike.

export const WORDS = ["ana", "Ana", "bob", "Bo", "cy", "dan1"];
export const TIMES = ["2023-12-31T23:30:00Z", "2024-01-01T00:00:00Z", "2024-02-29T12:00:00Z"];
const GENDERS = { 1: "male", 2: "female" };

const made = (count, first, columns) => {
  const sparse = Object.entries(columns).map(([name, values]) => [
    name,
    fc.option(fc.constantFrom(...values), { freq: 4 }),
  ]);
  return fc
    .sample(fc.record(Object.fromEntries(sparse)), { numRuns: count, seed: first })
    .map((row, index) => ({ id: id(first + index), ...row }));
};

const accounts = made(7, 1, { name: WORDS, numberofemployees: [0, 1, 2, 7], revenue: [-2.5, 0, 10] });
const contacts = made(26, 100, {
  firstname: WORDS,
  jobtitle: WORDS,
  numberofchildren: [0, 1, 2, 7],
  annualincome: [-2.5, 0, 0.25, 10],
  gendercode: [1, 2],
  lastonholdtime: TIMES,
  parentcustomerid: accounts.slice(0, 5).map((account) => account.id),
});
const tasks = made(20, 200, {
  subject: WORDS,
  actualdurationminutes: [0, 1, 7],
  regardingobjectid: contacts.slice(0, 9).map((contact) => contact.id),
});

export const openFirms = () =>
  openOrganization({
    rows: {
      account: accounts.map(({ id: accountid, ...row }) => ({ accountid, ...row })),
      contact: contacts.map(({ id: contactid, parentcustomerid, ...row }) => ({
        contactid,
        ...row,
        "parentcustomerid_account@odata.bind": parentcustomerid && `/accounts(${parentcustomerid})`,
      })),
      task: tasks.map(({ id: activityid, regardingobjectid, ...row }) => ({
        activityid,
        ...row,
        "regardingobjectid_contact_task@odata.bind": regardingobjectid && `/contacts(${regardingobjectid})`,
      })),
    },
  });

export const lowered = (value) => (typeof value === "string" ? value.toLowerCase() : value);

/** Its text is all in lower case, which is how it comes to compare with no case. It gives a function that runs SQL. */
export async function openSqlite() {
  const database = new (await initSqlJs()).Database();
  const withNames = contacts.map((contact) => ({
    ...contact,
    gendercodename: GENDERS[contact.gendercode] ?? null,
    parentcustomeridname: accounts.find((account) => account.id === contact.parentcustomerid)?.name ?? null,
  }));
  for (const [table, key, rows] of [
    ["account", "accountid", accounts],
    ["contact", "contactid", withNames],
    ["task", "activityid", tasks],
  ]) {
    const columns = Object.keys(rows[0]);
    const typed = columns.map((name) =>
      name === "id" ? key : /revenue|income/.test(name) ? `${name} REAL` : name,
    );
    database.run(`CREATE TABLE ${table} (${typed.join()})`);
    for (const row of rows)
      database.run(
        `INSERT INTO ${table} VALUES (${columns.map(() => "?").join()})`,
        columns.map((name) => lowered(row[name])),
      );
  }
  return (sql) => database.exec(sql)[0]?.values ?? [];
}
