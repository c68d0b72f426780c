import { text, type Text } from "../../language";

/** A query in another form, and how its result differs in shape. */
export interface Written {
  readonly text: string;
  readonly notes: readonly Text[];
}

export const notes = {
  nested: (table: string) =>
    text(
      `The records are the same, but OData gives each parent once, with its ${table} rows nested in it.`,
      `Os registros são os mesmos, mas o OData dá cada pai uma vez, com as linhas de ${table} aninhadas.`,
    ),
  repeated: (table: string) =>
    text(
      `The records are the same, but FetchXML repeats each parent for every one of its ${table} rows.`,
      `Os registros são os mesmos, mas o FetchXML repete cada pai para cada uma de suas linhas de ${table}.`,
    ),
  aliases: text(
    "OData has no column aliases, so the columns keep their own names.",
    "O OData não tem aliases de coluna, então as colunas mantêm seus nomes.",
  ),
  pageSize: (size: number) =>
    text(
      `OData takes its page size from a header: Prefer: odata.maxpagesize=${size}.`,
      `O OData recebe o tamanho da página por cabeçalho: Prefer: odata.maxpagesize=${size}.`,
    ),
  expandedLimit: text(
    "An expanded collection holds at most 5,000 rows. This code does not read past that.",
    "Uma coleção expandida tem no máximo 5.000 linhas. Este código não lê além disso.",
  ),
  byNumber: text(
    "A cookie could lose rows of this query, so the code pages by number. Past 50,000 rows the server gives an error.",
    "Um cookie poderia perder linhas desta consulta, então o código pagina por número. Depois de 50.000 linhas o servidor dá erro.",
  ),
  flowPaging: text(
    "List rows gives 5,000 rows unless pagination is turned on in its settings.",
    "Listar linhas dá 5.000 linhas, a menos que a paginação seja ativada nas configurações.",
  ),
  cookieLoss: text(
    "Paging by cookie can lose rows of a one-to-many link.",
    "A paginação por cookie pode perder linhas de um vínculo um-para-muitos.",
  ),
};
