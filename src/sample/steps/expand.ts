import { text } from "../../locale";
import { rawText, rowsIn, type Row } from "../../query/rows/annotations";
import { ACCOUNT_NAME, customers, tasks, yvonne } from "../data/people";
import { step, type Page, type Section } from "./step";
import type { Check } from "../run/verdict";
import { columns, contactDetails, contactLines, expectContacts, numbered } from "./shared";

const related = ({ rows }: Page, property: string): Row[] => rowsIn(rows[0]?.[property]);

const accountHas = ({ rows }: Page, what: string): string =>
  `Account '${rawText(rows[0]?.name)}' has the following ${what}:`;

const primaryContactLines = (page: Page): string[] => [
  accountHas(page, "primary contact person"),
  ...contactDetails(related(page, "primarycontactid")[0]),
];

const expectAccount = (rows: readonly Row[]): Check => ({
  rows,
  key: "accountid",
  reference: [{ name: ACCOUNT_NAME }],
});
const expectPrimaryContact = (page: Page): Check[] =>
  expectContacts({ rows: related(page, "primarycontactid") }, [yvonne]);
const expectCustomers = (page: Page): Check[] =>
  expectContacts({ rows: related(page, "contact_customer_accounts") }, customers);

const single = step({
  id: "expand-single",
  title: text("Expand a lookup", "Expandir uma pesquisa"),
  lesson: text(
    "`$expand` brings related records in the same request. A single-valued navigation property follows a lookup, and gives one object.",
    "`$expand` traz registros relacionados na mesma solicitação. Uma propriedade de navegação de valor único segue uma pesquisa e dá um objeto.",
  ),
  heading: "The account's primary contact:",
  run: ({ api, accountId }) =>
    api.retrieve("account", accountId, `?$select=name&$expand=primarycontactid($select=${columns})`),
  print: primaryContactLines,
  check: (page) => [expectAccount(page.rows), ...expectPrimaryContact(page)],
});

const partner = step({
  id: "expand-partner",
  title: text("Expand from the other side", "Expandir pelo outro lado"),
  lesson: text(
    "Each lookup has a partner property on the table that it points at. `account_primary_contact` lists the accounts whose `primarycontactid` is this contact.",
    "Toda pesquisa tem uma propriedade parceira na tabela de destino. `account_primary_contact` lista as contas cujo `primarycontactid` é este contato.",
  ),
  heading: "The primary contact's accounts:",
  run: async ({ api, primaryContactId }) =>
    api.retrieve(
      "contact",
      await primaryContactId(),
      `?$select=${columns}&$expand=account_primary_contact($select=name)`,
    ),
  print: (page) => [
    `Contact '${rawText(page.rows[0]?.fullname)}' is the primary contact for the following accounts:`,
    ...numbered(related(page, "account_primary_contact"), "name"),
  ],
  check: (page) => [
    ...expectContacts(page, [yvonne]),
    expectAccount(related(page, "account_primary_contact")),
  ],
});

const collection = step({
  id: "expand-collection",
  title: text("Expand a collection", "Expandir uma coleção"),
  lesson: text(
    "A collection-valued navigation property gives an array of up to 5,000 rows. The page size does not apply to it.",
    "Uma propriedade de navegação de coleção dá uma matriz de até 5.000 linhas. O tamanho da página não se aplica a ela.",
  ),
  heading: "The account's contact customers:",
  run: ({ api, accountId }) =>
    api.retrieve("account", accountId, `?$select=name&$expand=contact_customer_accounts($select=${columns})`),
  print: (page) => [
    accountHas(page, "contact customers"),
    ...contactLines(related(page, "contact_customer_accounts")),
  ],
  check: (page) => [expectAccount(page.rows), ...expectCustomers(page)],
});

const several = step({
  id: "expand-multiple",
  title: text("Expand several properties", "Expandir várias propriedades"),
  lesson: text(
    "Separate up to 15 properties with commas, each with its own `$select`. Their names are case-sensitive.",
    "Separe até 15 propriedades por vírgulas, cada uma com seu `$select`. Os nomes distinguem maiúsculas de minúsculas.",
  ),
  heading: "-- Expanding multiple property types in one request --",
  run: ({ api, accountId }) =>
    api.retrieve(
      "account",
      accountId,
      `?$select=name&$expand=primarycontactid($select=${columns}),` +
        `contact_customer_accounts($select=${columns}),Account_Tasks($select=subject,description)`,
    ),
  print: (page, heading) => [
    heading,
    ...primaryContactLines(page),
    accountHas(page, "related contacts"),
    ...contactLines(related(page, "contact_customer_accounts")),
    accountHas(page, "tasks"),
    ...numbered(related(page, "Account_Tasks"), "subject", "description"),
  ],
  check: (page) => [
    expectAccount(page.rows),
    ...expectPrimaryContact(page),
    ...expectCustomers(page),
    { rows: related(page, "Account_Tasks"), key: "activityid", reference: tasks },
  ],
});

export const expand: Section = {
  id: "expand",
  title: text("Expand", "Expandir"),
  steps: [single, partner, collection, several],
};
