import { text } from "../../locale";
import { formattedText, rawText, rowsIn, type Row } from "../../query/rows/annotations";
import { limits } from "../../query/limits";
import { ACCOUNT_NAME, customers, susanna, yvonne } from "../data/people";
import { step, type Page, type Section } from "./step";
import { columns, contactList, expectContacts, fullNameOf, PAGE_SIZE } from "./shared";

const contactsOf = ({ rows }: Page): Row[] => rowsIn(rows[0]?.regardingobjectid_contact_task);
const accountsOf = (page: Page): Row[] => rowsIn(contactsOf(page)[0]?.parentcustomerid_account);

const nestedExpand = step({
  id: "expand-nested",
  title: text("Nested expand", "Expansão aninhada"),
  lesson: text(
    "An `$expand` may hold another, after a semicolon. This one goes from a task to its contact, and on to that contact's account.",
    "Um `$expand` pode conter outro, depois de ponto e vírgula. Este vai de uma tarefa ao contato dela, e dele à conta.",
  ),
  heading: "-- Nested $expand --",
  run: async ({ api, taskId }) =>
    api.retrieve(
      "task",
      await taskId(),
      "?$select=subject&$expand=regardingobjectid_contact_task($select=fullname;" +
        "$expand=parentcustomerid_account($select=name))",
    ),
  print: (page, heading) => [
    heading,
    `    Task: '${rawText(page.rows[0]?.subject)}'`,
    `    Contact: '${rawText(contactsOf(page)[0]?.fullname)}'`,
    `    Account: '${rawText(accountsOf(page)[0]?.name)}'`,
  ],
  check: (page) => [
    { rows: page.rows, key: "activityid", reference: [{ subject: "Task 1" }] },
    { rows: contactsOf(page), key: "contactid", reference: [{ fullname: fullNameOf(susanna) }] },
    { rows: accountsOf(page), key: "accountid", reference: [{ name: ACCOUNT_NAME }] },
  ],
});

const apply = step({
  id: "apply",
  title: text("Aggregate with $apply", "Agregar com $apply"),
  lesson: text(
    "`$apply` filters, groups and totals on the server, over at most 50,000 rows. Each total is named with `as`.",
    "`$apply` filtra, agrupa e totaliza no servidor, sobre no máximo 50.000 linhas. Cada total recebe um nome com `as`.",
  ),
  heading: "Annual income of the account's contacts:",
  run: ({ api, accountId }) =>
    api.retrieveMultiple(
      "contact",
      `?$apply=filter(_parentcustomerid_value eq ${accountId})/aggregate(annualincome with average as average,` +
        "annualincome with sum as total,annualincome with min as minimum,annualincome with max as maximum)",
    ),
  print: ({ rows: [totals = {}] }, heading) => [
    heading,
    ...["Average", "Total", "Minimum", "Maximum"].map(
      (name) => `    ${name}: ${formattedText(totals, name.toLowerCase())}`,
    ),
  ],
  check: ({ rows }) => [
    { rows, reference: [{ average: 61544.44, total: 553900, minimum: 31000, maximum: 86000 }] },
  ],
});

const relatedCount = step({
  id: "related-count",
  title: text("Count a related collection", "Contar uma coleção relacionada"),
  lesson: text(
    "Over HTTP this is `accounts(id)/contact_customer_accounts/$count`. `Xrm.WebApi` takes no such path, so filter on the lookup and count the keys.",
    "Por HTTP, isto é `accounts(id)/contact_customer_accounts/$count`. O `Xrm.WebApi` não aceita esse caminho, então filtre pela pesquisa e conte as chaves.",
  ),
  heading: "Count of a related collection:",
  run: ({ api, accountId }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=contactid&$filter=_parentcustomerid_value eq ${accountId}`,
      limits.pageSize,
    ),
  print: ({ rows }, heading) => [heading, `    The account has ${rows.length} contact customers.`],
  check: (page) => expectContacts(page, customers, { reference: customers.map(() => ({})) }),
});

const any = step({
  id: "any",
  title: text("Filter by related rows", "Filtrar por linhas relacionadas"),
  lesson: text(
    "`any()` keeps a row where some related row meets a condition, and `all()` where every one does. The related rows are not returned.",
    "`any()` mantém a linha se alguma linha relacionada passa no teste, e `all()` se todas passam. As linhas relacionadas não são retornadas.",
  ),
  heading: "Contacts who are the primary contact of the sample account:",
  run: ({ api, accountId }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=${columns}&$filter=account_primary_contact/any(a:a/accountid eq ${accountId})`,
      PAGE_SIZE,
    ),
  print: contactList,
  check: (page) => expectContacts(page, [yvonne], { accepts: () => false }),
});

export const moreOData: Section = {
  id: "more-odata",
  title: text("More OData", "Mais OData"),
  steps: [nestedExpand, apply, relatedCount, any],
};
