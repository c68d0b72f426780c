import { generateContacts } from "../../src/sandbox/data/generate";
import { openOrganization, ROOT } from "../support/organization";
import { medians, ms, report } from "./measure";

export const CONTACTS = "contacts?$select=fullname,emailaddress1,jobtitle,annualincome,birthdate,createdon";

const withContacts = (count) => openOrganization({ generate: (add) => generateContacts(count, add) });

export async function benchSandbox() {
  const [small, large] = [await withContacts(20_000), await withContacts(200_000)];
  const textOf = async (org, url) => (await org.fetch(new Request(url))).text();
  const readAll = async (org, expected) => {
    const links = [];
    let rows = 0;
    for (let url = `${ROOT}/${CONTACTS}`; url;) {
      links.push(url);
      const page = JSON.parse(await textOf(org, url));
      rows += page.value.length;
      url = page["@odata.nextLink"];
    }
    if (rows !== expected) throw new Error(`Read ${rows} rows of ${expected}.`);
    return links;
  };

  const links = await readAll(large, 200_000);
  const [late, first] = await medians(
    9,
    () => textOf(large, links.at(-1)),
    () => textOf(large, links[0]),
  );
  report("Sandbox: page 40 / page 1", late / first, "<= 1.5", ms(late, first));

  // One short read can slip between two garbage collections, so ten are timed together.
  const readSmallTenTimes = async () => {
    for (let time = 0; time < 10; time++) await readAll(small, 20_000);
  };
  const [many, tenFew] = await medians(5, () => readAll(large, 200_000), readSmallTenTimes);
  const few = tenFew / 10;
  report("Sandbox: 200,000 contacts / 20,000", many / few, "<= 12", ms(many, few));

  // The SQL is caught on its way to SQLite, so that the very same statement is run directly.
  const url = `${ROOT}/${CONTACTS}&$filter=annualincome gt 60000 and contains(jobtitle,'manager')&$orderby=lastname,annualincome desc`;
  const { database } = large.context();
  const all = database.all.bind(database);
  let statement;
  database.all = (...args) => all(...(statement = args));
  await textOf(large, url);
  delete database.all;
  const direct = () => JSON.stringify(all(...statement).map((row) => ({ ...row })));
  const [served, plain] = await medians(9, () => textOf(large, url), direct);
  report("Sandbox: filtered, sorted query / its SQL", served / plain, "<= 2", ms(served, plain));
}
