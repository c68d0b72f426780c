import { text } from "../../locale";

export const messages = {
  notPlain: text(
    "The builder needs the query as plain text, and not encoded or inside something else.",
    "O construtor precisa da consulta em texto simples, e não codificada nem dentro de outra coisa.",
  ),
  notATable: text(
    "The builder works on queries of a whole table.",
    "O construtor trabalha com consultas de uma tabela inteira.",
  ),
  distinct: text("OData has no distinct.", "O OData não tem distinct."),
  countColumn: text(
    "OData can count rows, but not the values of a column.",
    "O OData conta linhas, mas não os valores de uma coluna.",
  ),
  totalsWithRelated: text(
    "OData cannot have both totals and related tables.",
    "O OData não aceita totais junto com tabelas relacionadas.",
  ),
  sortByTotal: text("OData cannot sort by a total.", "O OData não ordena por um total."),
  repeated: (what: string, other: string) =>
    text(
      `${what} would be counted once for each related ${other}, so the total would be wrong.`,
      `${what} entraria uma vez para cada ${other} relacionado, e o total ficaria errado.`,
    ),
  lostInConversion: text(
    "That table has another form in FetchXML. Convert the query first, and then make the change.",
    "Essa tabela tem outra forma em FetchXML. Converta a consulta primeiro e depois faça a alteração.",
  ),
  keyNeverEmpty: text(
    "No record has an empty key. For the rows with no such record, use Has related in the filter above.",
    "Nenhum registro tem a chave vazia. Para as linhas sem esse registro, use Tem relacionados no filtro acima.",
  ),
  notSortable: (name: string) =>
    text(`The query cannot be sorted by ${name}.`, `A consulta não pode ser ordenada por ${name}.`),
  notGroupable: (label: string) =>
    text(`Rows cannot be grouped by ${label}.`, `As linhas não podem ser agrupadas por ${label}.`),
  sortNotGrouped: (label: string) =>
    text(
      `The query is sorted by ${label}, which would be no group. Tick that column, or remove the sort.`,
      `A consulta é ordenada por ${label}, que não seria um grupo. Marque essa coluna ou retire a ordenação.`,
    ),
};
