import { text } from "../../locale";
import { formattedText } from "../../query/rows/annotations";
import {
  everyone,
  jim,
  nancyInActivities,
  nancyInLogistics,
  paul,
  rene,
  robert,
  yvonne,
} from "../data/people";
import { step, type Section } from "./step";
import {
  columns,
  contactDetails,
  contactList,
  expectContacts,
  has,
  isSample,
  isWellPaidSample,
  PAGE_SIZE,
} from "./shared";

const select = step({
  id: "select",
  title: text("Select columns", "Selecionar colunas"),
  lesson: text(
    "`$select` names the columns to return. A money, choice, lookup or date column also comes with a formatted value, in the user's settings.",
    "`$select` indica as colunas a retornar. Colunas de moeda, opção, pesquisa ou data trazem também um valor formatado, conforme as configurações do usuário.",
  ),
  heading: "Contact basic info:",
  run: async ({ api, primaryContactId }) =>
    api.retrieve("contact", await primaryContactId(), `?$select=${columns}`),
  print: ({ rows: [contact = {}] }, heading) => [
    heading,
    ...contactDetails(contact).map((line) =>
      line.startsWith("    Annualincome") ? `${line} (unformatted)` : line,
    ),
    `    Annualincome: ${formattedText(contact, "annualincome")} (formatted)`,
  ],
  check: (page) => expectContacts(page, [yvonne]),
});

const contains = step({
  id: "contains",
  title: text("Search in text", "Procurar em texto"),
  lesson: text(
    "`contains`, `startswith` and `endswith` match text and ignore case. Prefer `startswith` on a large table: only it can use an index.",
    "`contains`, `startswith` e `endswith` comparam texto sem distinguir maiúsculas. Em tabelas grandes prefira `startswith`: só ele usa um índice.",
  ),
  heading: "Contacts filtered by fullname containing '(sample)':",
  run: ({ api }) =>
    api.retrieveMultiple("contact", `?$select=${columns}&$filter=contains(fullname,'(sample)')`, PAGE_SIZE),
  print: contactList,
  check: (page) => expectContacts(page, everyone, { accepts: isSample }),
});

const lastHour = step({
  id: "last-x-hours",
  title: text("Dataverse query functions", "Funções de consulta do Dataverse"),
  lesson: text(
    "Dataverse adds functions of its own, such as `LastXHours`. Write the full name, and pass the column's name as text.",
    "O Dataverse tem funções próprias, como `LastXHours`. Escreva o nome completo e passe o nome da coluna como texto.",
  ),
  heading: "Contacts that were created within the last 1hr:",
  run: ({ api }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=${columns}&$filter=Microsoft.Dynamics.CRM.LastXHours(PropertyName='createdon',PropertyValue='1')`,
      PAGE_SIZE,
    ),
  print: contactList,
  check: (page) => expectContacts(page, everyone),
});

const greaterThan = step({
  id: "greater-than",
  title: text("Compare values", "Comparar valores"),
  lesson: text(
    "`eq`, `ne`, `gt`, `ge`, `lt` and `le` compare a column with a value. Numbers take no quotes.",
    "`eq`, `ne`, `gt`, `ge`, `lt` e `le` comparam uma coluna com um valor. Números não levam aspas.",
  ),
  heading: "Contacts filtered by fullname and annualincome (>$55,000):",
  run: ({ api }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=${columns}&$filter=contains(fullname,'(sample)') and annualincome gt 55000`,
      PAGE_SIZE,
    ),
  print: contactList,
  check: (page) =>
    expectContacts(page, [nancyInActivities, nancyInLogistics, robert, paul, rene, jim], {
      accepts: isWellPaidSample,
    }),
});

const precedence = step({
  id: "precedence",
  title: text("Precedence", "Precedência"),
  lesson: text(
    "`and` binds tighter than `or`, so alternatives need brackets. Without them this filter would return every senior, whatever the income.",
    "`and` tem precedência sobre `or`, por isso as alternativas precisam de parênteses. Sem eles, este filtro traria todo sênior, qualquer que fosse a renda.",
  ),
  heading: "Contacts filtered by fullname, annualincome and jobtitle (Senior or Specialist):",
  run: ({ api }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=${columns}&$filter=contains(fullname,'(sample)') and ` +
        "(contains(jobtitle,'senior') or contains(jobtitle,'specialist')) and annualincome gt 55000",
      PAGE_SIZE,
    ),
  print: contactList,
  check: (page) =>
    expectContacts(page, [nancyInLogistics, robert, jim], {
      accepts: (row) =>
        isWellPaidSample(row) && (has(row, "jobtitle", "senior") || has(row, "jobtitle", "specialist")),
    }),
});

export const selectAndFilter: Section = {
  id: "filter",
  title: text("Select and filter", "Selecionar e filtrar"),
  steps: [select, contains, lastHour, greaterThan, precedence],
};
