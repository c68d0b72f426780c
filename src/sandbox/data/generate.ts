import type { Row } from "../../query/rows/annotations";

const words = (list: string): readonly string[] => list.split(",");

const firstNames = words(
  "Ana,Bruno,Camila,Daniel,Elena,Felipe,Grace,Hiro,Inês,João,Karen,Liam,Márcia,Noah,Olivia,Pedro,Quinn,Rosa,Samuel,Tara,Uma,Victor,Wei,Ximena,Yusuf,Zoë",
);
const lastNames = words(
  "Almeida,Brown,Chen,Conceição,Dubois,Evans,Ferreira,García,Haddad,Ivanov,Johnson,Kim,Lima,Müller,Nguyen,O'Neil,Patel,Rossi,Santos,Tanaka,Walker",
);
const jobs = words(
  "Account Manager,Buyer,Chief Financial Officer,Data Analyst,Engineer,Logistics Specialist,Owner,Purchasing Manager,Sales Associate,Senior Technician",
);
const brands = words(
  "Alder,Bluewater,Cedar,Delta,Ember,Fjord,Granite,Harbor,Ipê,Juniper,Kestrel,Lumen,Maple",
);
const trades = words("Foods,Logistics,Tools & Parts,Energy,Studios,Health,Textiles,Software");
const subjects = words("Call back,Send the quote,Book a demo,Review the contract,Check the delivery");
const places = [
  ["Seattle", "WA", "United States"],
  ["Austin", "TX", "United States"],
  ["São Paulo", "SP", "Brazil"],
  ["Recife", "PE", "Brazil"],
  ["Toronto", "ON", "Canada"],
  ["Lisboa", null, "Portugal"],
] as const;
const industries = [1, 4, 6, 7, 8, 16, 20, 30, 33];

const DAY_MS = 86_400_000;
const FIRST_DAY = Date.UTC(2023, 0, 1);

/** Made-up accounts with about ten contacts each, and a task for every other contact. The same each time. */
export function generateContacts(count: number, add: (table: string, row: Row) => string): void {
  // Park and Miller's generator: small, and the same on every machine.
  let state = 20_170_101;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  const pick = <T>(items: readonly T[]): T => items[below(items.length)] as T;
  const mostly = <T>(value: T): T | null => (below(10) === 0 ? null : value);
  const dates = (): Row => {
    const createdon = new Date(FIRST_DAY + below(1_000) * DAY_MS + below(86_400) * 1_000).toISOString();
    return { createdon, modifiedon: createdon };
  };
  const phone = (): string => `555-01${below(10)}${below(10)}`;

  for (let made = 0, accounts = 1; made < count; accounts++) {
    const [address1_city, address1_stateorprovince, address1_country] = pick(places);
    const address = { address1_city, address1_stateorprovince, address1_country };
    const account = add("account", {
      ...dates(),
      ...address,
      name: `${pick(brands)} ${pick(trades)} ${accounts}`,
      accountnumber: `A-${String(accounts).padStart(6, "0")}`,
      telephone1: phone(),
      revenue: mostly((50 + below(20_000)) * 1_000),
      numberofemployees: mostly(5 + below(5_000)),
      industrycode: mostly(pick(industries)),
    });
    for (const last = Math.min(count, made + 1 + below(19)); made < last; made++) {
      const firstname = pick(firstNames);
      const lastname = pick(lastNames);
      const contact = add("contact", {
        ...dates(),
        ...address,
        firstname,
        lastname,
        jobtitle: mostly(pick(jobs)),
        telephone1: mostly(phone()),
        emailaddress1: `${`${firstname}.${lastname}`
          .normalize("NFD")
          .replace(/[^\w.]/g, "")
          .toLowerCase()}${made + 1}@example.com`,
        annualincome: mostly((2_500_000 + below(15_000_000)) / 100),
        birthdate: mostly(new Date(Date.UTC(1960, 0, 1 + below(15_000))).toISOString().slice(0, 10)),
        statecode: below(20) === 0 ? 1 : 0,
        "parentcustomerid_account@odata.bind": `/accounts(${account})`,
      });
      if (made % 2 === 0)
        add("task", {
          ...dates(),
          subject: pick(subjects),
          prioritycode: below(3),
          statecode: below(2),
          "regardingobjectid_contact_task@odata.bind": `/contacts(${contact})`,
        });
    }
  }
}
