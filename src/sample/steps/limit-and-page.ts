import { optionsOfLink } from "../../dataverse/transport/xrm-gateway";
import { text, TextError } from "../../locale";
import { limits } from "../../query/limits";
import { everyone, jim, maria, nancyInActivities, robert, scott, susanna, type Person } from "../data/people";
import { messages } from "../messages";
import { step, type Api, type Page, type Section } from "./step";
import type { Check } from "../run/verdict";
import { columns, contactLines, contactList, expectContacts, has, isSample, PAGE_SIZE } from "./shared";

const SMALL_PAGE = 4;

/** `Xrm.WebApi` drops `@odata.count`. Reading the keys alone counts the rows, with the same cap of 5,000. */
async function withTotal(
  api: Api,
  filter: string,
  pageSize: number,
): Promise<Page & { keys: Page; total: string }> {
  const [page, keys] = await Promise.all([
    api.retrieveMultiple("contact", `?$select=${columns}&$filter=${filter}&$count=true`, pageSize),
    api.retrieveMultiple("contact", `?$select=contactid&$filter=${filter}`, limits.pageSize),
  ]);
  return { ...page, keys, total: atLeast(keys.rows.length, keys) };
}

const atLeast = (number: number, keys: Page): string => (keys.nextLink ? `${number}+` : String(number));
const pageCount = (keys: Page): string => atLeast(Math.ceil(keys.rows.length / SMALL_PAGE), keys);

const expectTotal = (keys: Page, people: readonly Person[]): Check[] =>
  expectContacts(keys, people, { reference: people.map(() => ({})) });

const top = step({
  id: "top",
  title: text("Take the first rows", "Pegar as primeiras linhas"),
  lesson: text(
    "`$top` stops after so many rows, and gives no next page. Send no page size with it, or it is ignored. With no `$orderby`, the rows come in the order of their keys.",
    "`$top` para depois de certo número de linhas e não dá página seguinte. Não envie o tamanho da página junto, ou ele é ignorado. Sem `$orderby`, as linhas vêm na ordem das chaves.",
  ),
  heading: "Contacts top 5 results:",
  run: ({ api }) =>
    api.retrieveMultiple("contact", `?$select=${columns}&$filter=contains(fullname,'(sample)')&$top=5`),
  print: contactList,
  check: (page) => expectContacts(page, everyone, { accepts: isSample, size: 5, exact: true }),
});

const managersAndSeniors = [susanna, nancyInActivities, maria, scott, robert, jim];

const count = step({
  id: "count",
  title: text("Count rows", "Contar linhas"),
  lesson: text(
    "The Web API answers `$count=true` with a total, but `Xrm.WebApi` does not pass it on. A second query, for the key alone, counts up to 5,000 rows.",
    "A API Web responde a `$count=true` com um total, mas o `Xrm.WebApi` não o repassa. Uma segunda consulta, só da chave, conta até 5.000 linhas.",
  ),
  heading: "Manager or Senior:",
  run: ({ api }) => withTotal(api, "contains(jobtitle,'senior') or contains(jobtitle, 'manager')", PAGE_SIZE),
  print: (page, heading) => [
    `${page.total} contacts have either 'Manager' or 'Senior' designation in their jobtitle.`,
    ...contactList(page, heading),
  ],
  check: (page) => [
    ...expectContacts(page, managersAndSeniors, {
      accepts: (row) => has(row, "jobtitle", "senior") || has(row, "jobtitle", "manager"),
    }),
    ...expectTotal(page.keys, managersAndSeniors),
  ],
});

const firstPage = step({
  id: "page-1",
  title: text("The first page", "A primeira página"),
  lesson: text(
    "The third argument is the page size. Where there are more rows, the result has a `nextLink`.",
    "O terceiro argumento é o tamanho da página. Se houver mais linhas, o resultado traz um `nextLink`.",
  ),
  heading: "Page 1:",
  isUrgent: true,
  run: ({ api }) => withTotal(api, "contains(fullname,'(sample)')", SMALL_PAGE),
  print: ({ rows, keys, total }) => [
    `Contacts total: ${total}     Contacts per page: ${SMALL_PAGE}.`,
    `Page 1 of ${pageCount(keys)}:`,
    ...contactLines(rows),
  ],
  check: (page) => [
    ...expectContacts(page, everyone, { accepts: isSample, exact: true }),
    ...expectTotal(page.keys, everyone),
  ],
});

const secondPage = step({
  id: "page-2",
  title: text("The next page", "A página seguinte"),
  lesson: text(
    "Pass the query part of `nextLink` unchanged, with the same page size. Its `$skiptoken` says where the last page ended.",
    "Passe a parte de consulta do `nextLink` sem alterá-la, com o mesmo tamanho de página. O `$skiptoken` diz onde a página anterior terminou.",
  ),
  heading: "Page 2:",
  async run({ api, resultOf }) {
    const first = await resultOf(firstPage);
    if (!first.nextLink) throw new TextError(messages.noNextPage);
    return {
      ...(await api.retrieveMultiple("contact", optionsOfLink(first.nextLink), SMALL_PAGE)),
      first,
      total: first.total,
    };
  },
  print: ({ rows, first }) => [`Page 2 of ${pageCount(first.keys)}:`, ...contactLines(rows)],
  check: (page) =>
    expectContacts(page, everyone, { accepts: isSample, exact: true, earlier: page.first.rows }),
});

export const limitAndPage: Section = {
  id: "paging",
  title: text("Limit and page", "Limitar e paginar"),
  steps: [top, count, firstPage, secondPage],
};
