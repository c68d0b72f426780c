import { text } from "../../locale";
import { message } from "../text/message";

/** What the checks say about a query that is sound but may still not do what its author wants. */
export const advice = {
  otherEnvironment: message("other-environment", (origin: string) =>
    text(
      `This URL names ${origin}, but the query runs only against the current environment.`,
      `Esta URL indica ${origin}, mas a consulta só é executada no ambiente atual.`,
    ),
  ),
  escape: message("url-escape", (written: string, character: string) =>
    text(
      `${written} is read as the URL escape for "${character}". Write a percent sign as %25.`,
      `${written} é lido como o escape de URL para "${character}". Escreva o sinal de porcentagem como %25.`,
    ),
  ),
  longUrl: message("long-url", (length: number, limit: number) =>
    text(
      `The URL has ${length} characters. Past ${limit} it must be sent inside $batch.`,
      `A URL tem ${length} caracteres. Acima de ${limit}, precisa ir dentro de um $batch.`,
    ),
  ),
  urlTooLong: message("url-too-long", (length: number, limit: number) =>
    text(
      `The URL has ${length} characters, and even $batch takes only ${limit}.`,
      `A URL tem ${length} caracteres, e mesmo o $batch só aceita ${limit}.`,
    ),
  ),
  allColumns: message("all-columns", (table: string) =>
    text(
      `This reads every column of ${table}. Name the ones that you need.`,
      `Isto lê todas as colunas de ${table}. Indique as de que você precisa.`,
    ),
  ),
  manyColumns: message("many-columns", (count: number) =>
    text(
      `${count} columns make a slow query. Leave out those that you do not need.`,
      `${count} colunas deixam a consulta lenta. Retire as de que você não precisa.`,
    ),
  ),
  manyLogicalColumns: message("many-logical-columns", (count: number) =>
    text(
      `${count} of these columns are stored in other database tables, which makes the query slow.`,
      `${count} destas colunas ficam em outras tabelas do banco, o que deixa a consulta lenta.`,
    ),
  ),
  leadingWildcard: message("leading-wildcard", (column: string) =>
    text(
      `A search that starts with a wildcard scans the whole table, and may be throttled. Match the start of ${column} if you can.`,
      `Uma busca que começa por curinga percorre a tabela toda e pode ser limitada. Se possível, compare o início de ${column}.`,
    ),
  ),
  calculatedFilter: message("calculated-filter", (column: string) =>
    text(
      `${column} is calculated as it is read, so filtering on it is slow, and may be throttled.`,
      `${column} é calculada na leitura, então filtrar por ela é lento e pode ser limitado.`,
    ),
  ),
  largeText: message("large-text-filter", (column: string) =>
    text(
      `${column} is too long to be indexed, so filtering on it is slow.`,
      `${column} é longa demais para ser indexada, então filtrar por ela é lento.`,
    ),
  ),
  choiceOrder: message("label-order", (column: string) =>
    text(
      `Sorting by the label of ${column} is slow. useraworderby="true" sorts by its number.`,
      `Ordenar pelo rótulo de ${column} é lento. useraworderby="true" ordena pelo número.`,
    ),
  ),
  relatedOrder: message("related-order", (column: string) =>
    text(
      `Sorting by ${column} of a related table is slow, and limits paging to 50,000 rows.`,
      `Ordenar por ${column} de uma tabela relacionada é lento e limita a paginação a 50.000 linhas.`,
    ),
  ),
  cookieLoss: message("cookie-loses-rows", (table: string) =>
    text(
      `Paging by cookie loses rows of this one-to-many link to ${table}: the next page skips the rest of the last parent. Get all, --all and the generated code avoid that.`,
      `Paginar por cookie perde linhas deste vínculo um-para-muitos com ${table}: a página seguinte pula o resto do último pai. Obter tudo, --all e o código gerado evitam isso.`,
    ),
  ),
  unstableOrder: message("unstable-order", (key: string) =>
    text(
      `Rows that tie in this order can be lost or doubled between pages. Sort by ${key} last.`,
      `Linhas empatadas nesta ordem podem se perder ou se repetir entre as páginas. Ordene por ${key} por último.`,
    ),
  ),
  tiedLookup: message("unstable-order", (column: string) =>
    text(
      `${column} sorts by its name, so records of one name tie, and can be lost or doubled between pages. Get all and --all notice that.`,
      `${column} ordena pelo nome, então registros de mesmo nome empatam e podem se perder ou se repetir entre as páginas. Obter tudo e --all percebem isso.`,
    ),
  ),
  unshownSort: message("unshown-sort", (column: string) =>
    text(
      `With distinct, a column that is sorted by should be among those returned, and ${column} is not.`,
      `Com distinct, uma coluna da ordenação deve estar entre as retornadas, e ${column} não está.`,
    ),
  ),
  unsortedDistinct: message(
    "unstable-order",
    text(
      "With distinct and no order, rows can be lost or doubled between pages. Sort by every column.",
      "Com distinct e sem ordem, linhas podem se perder ou se repetir entre as páginas. Ordene por todas as colunas.",
    ),
  ),
  pageTooFar: message("page-too-far", (limit: number) =>
    text(
      `Without a cookie, page numbers reach only the first ${limit} rows.`,
      `Sem cookie, os números de página só alcançam as primeiras ${limit} linhas.`,
    ),
  ),
};
