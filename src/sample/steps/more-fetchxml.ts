import { text, TextError } from "../../locale";
import { cookieIn } from "../../query/fetchxml/paging/cookie";
import { escapeXml } from "../../query/text/xml-text";
import {
  ACCOUNT_NAME,
  jim,
  maria,
  nancyInActivities,
  nancyInLogistics,
  paul,
  rene,
  robert,
  scott,
  susanna,
} from "../data/people";
import { messages } from "../messages";
import { step, type Section } from "./step";
import { contactLines, expectContacts, fullNameOf, numbered } from "./shared";

const customersByIncome = (accountId: string, paging: string): string => `<fetch ${paging}>
  <entity name="contact">
    <attribute name="fullname" />
    <attribute name="jobtitle" />
    <attribute name="annualincome" />
    <order attribute="annualincome" descending="true" />
    <filter>
      <condition attribute="parentcustomerid" operator="eq" value="${accountId}" />
    </filter>
  </entity>
</fetch>`;

const byIncome = [rene, jim, robert, paul, nancyInLogistics, nancyInActivities, susanna, scott, maria];

const cookiePaging = step({
  id: "fetchxml-cookie",
  title: text("Page by cookie", "Paginar por cookie"),
  lesson: text(
    "A paging cookie lets the server start where the last page ended. URL-decode its `pagingcookie` twice, and put it in `paging-cookie` with the next page number.",
    "O cookie de paginação deixa o servidor continuar de onde parou. Decodifique o `pagingcookie` duas vezes e coloque-o em `paging-cookie`, com o número da página seguinte.",
  ),
  heading: "-- FetchXML paging by cookie --",
  isUrgent: true,
  async run({ api, accountId }) {
    const first = await api.fetchXml("contact", customersByIncome(accountId, 'count="5" page="1"'));
    const cookie = cookieIn(first.cookie);
    if (cookie === undefined) throw new TextError(messages.noNextPage);
    const second = await api.fetchXml(
      "contact",
      customersByIncome(accountId, `count="5" page="2" paging-cookie="${escapeXml(cookie)}"`),
    );
    return { query: first.query, rows: [...first.rows, ...second.rows], first, second };
  },
  print: ({ first, second }, heading) => [
    heading,
    "Page 1:",
    ...contactLines(first.rows),
    "Page 2:",
    ...contactLines(second.rows),
  ],
  check: ({ first, second }) => [
    ...expectContacts(first, byIncome, { size: 5, exact: true }),
    ...expectContacts(second, byIncome, { size: 5, exact: true, earlier: first.rows }),
  ],
});

const join = step({
  id: "fetchxml-join",
  title: text("Join tables", "Unir tabelas"),
  lesson: text(
    "`link-entity` joins another table: `from` is its column and `to` is ours. Its columns come back flat, as `alias.column`.",
    "`link-entity` une outra tabela: `from` é a coluna dela e `to` é a nossa. As colunas dela voltam na mesma linha, como `alias.coluna`.",
  ),
  heading: "Contacts earning over $75,000, with their account:",
  run: ({ api, accountId }) =>
    api.fetchXml(
      "contact",
      `<fetch>
  <entity name="contact">
    <attribute name="fullname" />
    <order attribute="annualincome" descending="true" />
    <filter>
      <condition attribute="annualincome" operator="gt" value="75000" />
    </filter>
    <link-entity name="account" from="accountid" to="parentcustomerid" alias="company">
      <attribute name="name" />
      <filter>
        <condition attribute="accountid" operator="eq" value="${accountId}" />
      </filter>
    </link-entity>
  </entity>
</fetch>`,
    ),
  print: ({ rows }, heading) => [heading, ...numbered(rows, "fullname", "company.name")],
  check: ({ rows }) => [
    {
      rows,
      key: "contactid",
      reference: [rene, jim, robert].map((person) => ({
        fullname: fullNameOf(person),
        "company.name": ACCOUNT_NAME,
      })),
    },
  ],
});

const aggregate = step({
  id: "fetchxml-aggregate",
  title: text("Group and total", "Agrupar e totalizar"),
  lesson: text(
    'With `aggregate="true"`, each attribute either groups or totals, and needs an alias. Unlike `$apply`, it can sort by a total.',
    'Com `aggregate="true"`, cada atributo agrupa ou totaliza, e precisa de um alias. Ao contrário de `$apply`, pode ordenar por um total.',
  ),
  heading: "The account's managers by job title (count, total income):",
  run: ({ api, accountId }) =>
    api.fetchXml(
      "contact",
      `<fetch aggregate="true">
  <entity name="contact">
    <attribute name="jobtitle" alias="job" groupby="true" />
    <attribute name="contactid" alias="people" aggregate="count" />
    <attribute name="annualincome" alias="income" aggregate="sum" />
    <order alias="income" descending="true" />
    <filter>
      <condition attribute="parentcustomerid" operator="eq" value="${accountId}" />
      <condition attribute="jobtitle" operator="ends-with" value="Manager" />
    </filter>
  </entity>
</fetch>`,
    ),
  print: ({ rows }, heading) => [heading, ...numbered(rows, "job", "people", "income")],
  check: ({ rows }) => [
    {
      rows,
      reference: [
        { job: "Senior International Sales Manager", people: 1, income: 81400 },
        { job: "Accounts Manager", people: 2, income: 69000 },
        { job: "Activities Manager", people: 1, income: 55500 },
      ],
    },
  ],
});

const pastTheEnd = step({
  id: "fetchxml-empty-page",
  title: text("The page past the last", "A página depois da última"),
  lesson: text(
    "Nine contacts fill three pages of four. Asking for the fourth is no error: it comes back empty.",
    "Nove contatos ocupam três páginas de quatro. Pedir a quarta não é erro: ela volta vazia.",
  ),
  heading: "The account's contacts - Page 4:",
  run: ({ api, accountId }) => api.fetchXml("contact", customersByIncome(accountId, 'count="4" page="4"')),
  print: ({ rows }, heading) => [heading, ...(rows.length > 0 ? contactLines(rows) : ["    No rows."])],
  check: (page) => expectContacts(page, []),
});

export const moreFetchXml: Section = {
  id: "more-fetchxml",
  title: text("More FetchXML", "Mais FetchXML"),
  steps: [cookiePaging, join, aggregate, pastTheEnd],
};
