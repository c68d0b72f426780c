import { text } from "../../locale";

export const en = (count: number): string => count.toLocaleString("en-US");
export const pt = (count: number): string => count.toLocaleString("pt-BR");

export const messages = {
  find: text("Find in rows", "Localizar nas linhas"),
  findBriefly: text("Find", "Localizar"),
  columns: text("Columns", "Colunas"),
  chart: text("Chart", "Gráfico"),
  onlyVisible: text("Export only the visible columns", "Exportar só as colunas visíveis"),
  found: (count: number, of: number) =>
    text(`Rows that match: ${en(count)} of ${en(of)}.`, `Linhas encontradas: ${pt(count)} de ${pt(of)}.`),
  foundInPart: text(
    "Only the rows read so far were searched, and they are not the whole result.",
    "A busca cobriu só as linhas já lidas, que não são o resultado inteiro.",
  ),
  sortedHere: text(
    "Sorted here, since the query cannot hold this order.",
    "Ordenado aqui, pois a consulta não aceita esta ordem.",
  ),
  exportsAsRead: text(
    "Copy rows and exports keep the query's rows and order.",
    "Copiar linhas e as exportações mantêm as linhas e a ordem da consulta.",
  ),
};
