import { text } from "../../../locale";

/** Why a step runs here, and not on the server. */
export const reasons = {
  condition: text("FetchXML has no such condition.", "O FetchXML não tem essa condição."),
  having: text("FetchXML cannot filter totals.", "O FetchXML não filtra totais."),
  expression: text("FetchXML has no expressions.", "O FetchXML não tem expressões."),
  afterLocalStep: text(
    "It must follow a step that runs here.",
    "Precisa vir depois de uma etapa executada aqui.",
  ),
  ofQuery: text(
    "FetchXML cannot read the result of another query.",
    "O FetchXML não lê o resultado de outra consulta.",
  ),
  totals: text(
    "FetchXML cannot group or total these values.",
    "O FetchXML não agrupa nem totaliza estes valores.",
  ),
  currencies: text(
    "With several exchange rates, the server would convert the amounts.",
    "Com várias taxas de câmbio, o servidor converteria os valores.",
  ),
  store: text(
    "This table is reported to limit sorts and groups.",
    "Há relatos de que esta tabela limita ordenações e grupos.",
  ),
  distinct: text(
    "FetchXML's distinct cannot compare these values.",
    "O distinct do FetchXML não compara estes valores.",
  ),
  order: text(
    "FetchXML sorts only columns, a choice by its label, and a lookup by its name.",
    "O FetchXML só ordena colunas, uma opção pelo rótulo e uma pesquisa pelo nome.",
  ),
  orderOfSums: text(
    "A server may take the sum of no values for 0, where SQL sorts a null.",
    "Um servidor pode tomar a soma de nenhum valor por 0, onde o SQL ordena um nulo.",
  ),
  orderOfLink: text(
    "Sorted by a linked table, FetchXML reaches only 50,000 rows.",
    "Ordenado por uma tabela vinculada, o FetchXML só alcança 50.000 linhas.",
  ),
  slice: text(
    "FetchXML cannot skip rows, and its top is from 1 to 5,000.",
    "O FetchXML não pula linhas, e seu top vai de 1 a 5.000.",
  ),
  unfolded: text("This plan folds nothing.", "Este plano não delega nada ao servidor."),
};

/** What a question before the query is for. */
export const purposes = {
  currencies: text("Is there more than one exchange rate?", "Há mais de uma taxa de câmbio?"),
  nullInSubquery: text(
    "Does the subquery give a null? Then NOT IN holds for no row.",
    "A subconsulta dá algum nulo? Nesse caso, NOT IN não vale para nenhuma linha.",
  ),
  rowInSubquery: text("Does the subquery have a row?", "A subconsulta tem alguma linha?"),
};

/** Where FetchXML that is taken away differs from the statement. */
export const notes = {
  labels: text(
    "A …name column is the formatted value of the column that it describes.",
    "Uma coluna …name é o valor formatado da coluna que ela descreve.",
  ),
  sums: text(
    "Where SQL's sum of no values is null, FetchXML's may be 0.",
    "Onde a soma de nenhum valor é nula no SQL, a do FetchXML pode ser 0.",
  ),
  currencies: text(
    "With several exchange rates, FetchXML converts the amounts that it totals.",
    "Com várias taxas de câmbio, o FetchXML converte os valores que totaliza.",
  ),
  rawOrder: text(
    "Not every server honours useraworderby, and then a choice sorts by its label.",
    "Nem todo servidor respeita useraworderby, e então uma opção é ordenada pelo rótulo.",
  ),
  fixedClock: text(
    "The current time was written as a fixed one.",
    "A hora atual foi escrita como um valor fixo.",
  ),
};
