import { sentences, text, type Text } from "../../locale";
import { message } from "../text/message";

/** What to write in place of something that Query Lab's SQL lacks. */
export const waysRound = {
  groupBy: text("Use GROUP BY, or TOP with ORDER BY.", "Use GROUP BY, ou TOP com ORDER BY."),
  innerOrLeft: text(
    "Use an inner or a left join on two columns that are equal.",
    "Use uma junção interna ou à esquerda sobre duas colunas iguais.",
  ),
  leftJoin: text("Put that table first, and use LEFT JOIN.", "Ponha essa tabela primeiro e use LEFT JOIN."),
  twoLeftJoins: text("Write two left joins, with UNION.", "Escreva duas junções à esquerda, com UNION."),
  exists: text("Use EXISTS or NOT EXISTS.", "Use EXISTS ou NOT EXISTS."),
  joinAndGroup: text(
    "Join the table and use GROUP BY, or run that query first and put its result here.",
    "Junte a tabela e use GROUP BY, ou execute essa consulta antes e ponha o resultado aqui.",
  ),
  joinInside: text("Move the join into the inner query.", "Mova a junção para a consulta interna."),
  splitByCondition: text(
    "Write two queries with UNION ALL: the join for the rows that meet it, and no join for the rest.",
    "Escreva duas consultas com UNION ALL: a junção para as linhas que a satisfazem, e nenhuma para as demais.",
  ),
  plainNumber: text("Write a plain decimal number.", "Escreva um número decimal simples."),
  plainConditions: text(
    "Compare its columns with values, and tie it to the outer query by one equality.",
    "Compare as colunas dela com valores e ligue-a à consulta externa por uma só igualdade.",
  ),
  innerJoin: text("Use an inner join for that table.", "Use uma junção interna para essa tabela."),
  convert: text("Use CONVERT with a style.", "Use CONVERT com um estilo."),
  top: text("Write SELECT TOP n.", "Escreva SELECT TOP n."),
  set: text("Use SET with a value.", "Use SET com um valor."),
  caseInSum: text("Use CASE inside an aggregate.", "Use CASE dentro de uma agregação."),
  unionOfValues: text("Use SELECT with UNION ALL.", "Use SELECT com UNION ALL."),
  metadata: text("Use OData on EntityDefinitions.", "Use OData em EntityDefinitions."),
  oneQuery: text("Run them one at a time, or use UNION ALL.", "Execute uma de cada vez ou use UNION ALL."),
};

/** What SQL can say and Query Lab cannot run, where no keyword names it. */
export const lacks = {
  windowFunction: text("a window function (OVER)", "uma função de janela (OVER)"),
  secondQuery: text("a second query", "uma segunda consulta"),
  scalarSubquery: text("a subquery as a value", "uma subconsulta como valor"),
  joinOfQuery: text("a join with a CTE or a derived table", "uma junção com CTE ou tabela derivada"),
  otherDatabase: text("a table of another database or schema", "uma tabela de outro banco ou esquema"),
  recursion: text("a recursive CTE", "uma CTE recursiva"),
  untiedJoin: text(
    "a join with no equality between two columns of one type, since FetchXML cannot say it",
    "uma junção sem igualdade entre duas colunas do mesmo tipo, pois o FetchXML não a expressa",
  ),
  leftJoinCondition: text(
    "this condition in a left join, since FetchXML cannot say it",
    "esta condição em uma junção à esquerda, pois o FetchXML não a expressa",
  ),
  shapedSubquery: text(
    "a subquery with totals, TOP, UNION, or a filter on a CTE or a derived table",
    "uma subconsulta com totais, TOP, UNION ou um filtro sobre CTE ou tabela derivada",
  ),
  subqueryCondition: text(
    "this in a subquery, since FetchXML cannot say it",
    "isto em uma subconsulta, pois o FetchXML não o expressa",
  ),
  subqueryHere: text(
    "a subquery at this place, since FetchXML cannot say the whole condition",
    "uma subconsulta neste lugar, pois o FetchXML não expressa a condição inteira",
  ),
  subqueryOutsideWhere: text("a subquery outside WHERE and ON", "uma subconsulta fora de WHERE e ON"),
  correlatedIn: text("IN on a correlated subquery", "IN sobre uma subconsulta correlacionada"),
  inOfValues: text(
    "IN (SELECT …) on anything but two columns of one type",
    "IN (SELECT …) sobre algo que não sejam duas colunas do mesmo tipo",
  ),
};

export const messages = {
  onlyReads: message("sql-writes", (keyword: string) =>
    text(
      `Query Lab only reads, so ${keyword} is refused.`,
      `O Query Lab só lê, então ${keyword} é recusado.`,
    ),
  ),
  lacking: message("sql-lacks", (what: string | Text, wayRound?: Text) => {
    const { en, pt } = typeof what === "string" ? text(what, what) : what;
    const refusal = text(`Query Lab's SQL cannot run ${en}.`, `O SQL do Query Lab não executa ${pt}.`);
    return sentences(wayRound ? [refusal, wayRound] : [refusal]);
  }),
  unclosed: message("syntax", (opening: string) =>
    text(`This ${opening} is never closed.`, `Este ${opening} nunca é fechado.`),
  ),
  tooComplex: message(
    "too-deep",
    text("This statement is too complex. Split it up.", "Esta instrução é complexa demais. Divida-a."),
  ),
  unknownFunction: message("sql-lacks", (name: string) =>
    text(`Query Lab's SQL has no function ${name}.`, `O SQL do Query Lab não tem a função ${name}.`),
  ),
  unknownVariable: message("unknown-variable", (name: string) =>
    text(`${name} is not declared.`, `${name} não foi declarada.`),
  ),
  unknownName: message("unknown-column", (name: string) =>
    text(`There is no column named '${name}' here.`, `Não há aqui uma coluna chamada '${name}'.`),
  ),
  unknownAlias: message("unknown-alias", (name: string) =>
    text(`No table here is called '${name}'.`, `Nenhuma tabela aqui se chama '${name}'.`),
  ),
  ambiguous: message("ambiguous-column", (name: string, owners: readonly string[]) =>
    text(
      `'${name}' could be ${owners.map((owner) => `${owner}.${name}`).join(" or ")}. Say which.`,
      `'${name}' pode ser ${owners.map((owner) => `${owner}.${name}`).join(" ou ")}. Diga qual.`,
    ),
  ),
  needsCondition: message(
    "needs-condition",
    text(
      "A condition is needed here, such as statecode = 0.",
      "É preciso uma condição aqui, como statecode = 0.",
    ),
  ),
  needsCount: message("invalid-number", (what: string) =>
    text(`${what} takes a whole number, from 0 up.`, `${what} recebe um número inteiro, a partir de 0.`),
  ),
  unknownLabel: message("unknown-label", (value: string, column: string, labels: readonly string[]) =>
    text(
      `No known value of ${column} is '${value}'. Among its labels are: ${labels.join(", ")}.`,
      `Nenhum valor conhecido de ${column} é '${value}'. Entre seus rótulos estão: ${labels.join(", ")}.`,
    ),
  ),
  notGrouped: message("ungrouped-column", (name: string) =>
    text(
      `${name} must be in GROUP BY, or inside an aggregate.`,
      `${name} precisa estar no GROUP BY ou dentro de uma agregação.`,
    ),
  ),
  notSelected: message("unshown-sort", (keyword: string) =>
    text(
      `With ${keyword}, ORDER BY can use only what is selected.`,
      `Com ${keyword}, o ORDER BY só pode usar o que foi selecionado.`,
    ),
  ),
  columnCount: message("value-count", (wanted: number, found: number) =>
    text(
      `${wanted} column(s) are needed here, and there are ${found}.`,
      `São necessárias ${wanted} coluna(s) aqui, e há ${found}.`,
    ),
  ),
  wrongOperand: message("wrong-operator", (operator: string, type: string) =>
    text(`${operator} does not take ${type}.`, `${operator} não aceita ${type}.`),
  ),
  noConversion: message("different-types", (from: string, to: string) =>
    text(`${from} cannot be converted to ${to}.`, `${from} não pode ser convertido em ${to}.`),
  ),
  notConvertible: message("invalid-value", (value: string, type: string) =>
    text(`'${value}' is not a valid ${type}.`, `'${value}' não é um ${type} válido.`),
  ),
  outOfRange: message("invalid-value", (what: string) =>
    text(`${what} gives a value that is out of range.`, `${what} dá um valor fora do intervalo.`),
  ),
  dividesByZero: message(
    "invalid-value",
    text(
      "This divides by zero. NULLIF(divisor, 0) gives null there.",
      "Isto divide por zero. NULLIF(divisor, 0) dá nulo nesse caso.",
    ),
  ),
};
