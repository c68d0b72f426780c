import { sentences, text, TextError, type Text } from "../../../locale";

/** A total is too large for one request, and its parts would not add up to it exactly. */
export class Inexact extends TextError {
  constructor(reason: Text) {
    super(
      sentences([
        text(
          "This result is too large for one request, and cannot be put together exactly.",
          "Este resultado é grande demais para uma solicitação e não pode ser montado com exatidão.",
        ),
        reason,
      ]),
    );
  }
}

export const inexact = {
  unread: text(
    "Query Lab cannot read all of the query, so it cannot split it. Narrow it with a filter.",
    "O Query Lab não entende toda a consulta, então não pode dividi-la. Restrinja-a com um filtro.",
  ),
  outsideSqlServer: text(
    "An elastic table or the audit table gives at most 500 groups, and cannot be split into ranges. Narrow the query with a filter.",
    "Uma tabela elástica ou a de auditoria dá no máximo 500 grupos e não pode ser dividida em faixas. Restrinja a consulta com um filtro.",
  ),
  firstRow: text(
    "A link that keeps only its first row may pick another one in each part.",
    "Um vínculo que mantém só a primeira linha pode escolher outra em cada parte.",
  ),
  refused: text("The server refused a part of it:", "O servidor recusou uma parte:"),
  uncut: text("The server gave no way to split it further.", "O servidor não deu como dividi-lo mais."),
  largeParent: (id: string) =>
    text(
      `The record ${id} alone has too many linked rows. Start the query from the linked table.`,
      `Só o registro ${id} já tem linhas vinculadas demais. Comece a consulta pela tabela vinculada.`,
    ),
  currencies: (column: string) =>
    text(
      `With several exchange rates, each part of ${column} would be converted and rounded by itself. Total ${column}_base.`,
      `Com várias taxas de câmbio, cada parte de ${column} seria convertida e arredondada em separado. Totalize ${column}_base.`,
    ),
  distinctDates: (column: string) =>
    text(
      `The server cannot list the distinct values of ${column} within groups of dates.`,
      `O servidor não lista os valores distintos de ${column} dentro de grupos de datas.`,
    ),
  collation: text(
    "The server sorts this text in a way that Query Lab cannot repeat. Remove the order.",
    "O servidor ordena este texto de um jeito que o Query Lab não consegue repetir. Remova a ordem.",
  ),
};
