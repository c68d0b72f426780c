import { text } from "../../../locale";
import { en, pt } from "../messages";

export const chartMessages = {
  group: text("Group", "Grupo"),
  number: text("Number", "Número"),
  kind: text("Show as", "Mostrar como"),
  kinds: { bar: text("Bars", "Barras"), line: text("Line", "Linha") },
  save: text("Save image", "Salvar imagem"),
  blank: text("(empty)", "(vazio)"),
  title: (number: string, group: string) => text(`${number} by ${group}`, `${number} por ${group}`),
  partial: text(
    "Partial: these rows are not the whole result.",
    "Parcial: estas linhas não são o resultado inteiro.",
  ),
  filtered: (search: string) => text(`Only rows with "${search}".`, `Somente linhas com "${search}".`),
  drawn: (count: number, of: number) =>
    text(`Rows drawn: ${en(count)} of ${en(of)}.`, `Linhas desenhadas: ${pt(count)} de ${pt(of)}.`),
};
