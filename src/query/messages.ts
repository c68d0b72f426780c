import { text, type Text } from "../locale";
import { message } from "./text/message";

const tooMany = (what: string, limit: number): Text =>
  text(`A query may hold at most ${limit} ${what}.`, `Uma consulta pode ter no máximo ${limit} ${what}.`);

/** What the parsers say about a query that Dataverse would refuse. */
export const messages = {
  didYouMean: (name: string) => text(`Did you mean ${name}?`, `Você quis dizer ${name}?`),
  empty: message("empty", text("The query is empty.", "A consulta está vazia.")),
  needsTable: message(
    "missing-table",
    text(
      "A query starts with a table, as in contacts?$select=fullname, or with <fetch>.",
      "Uma consulta começa por uma tabela, como em contacts?$select=fullname, ou por <fetch>.",
    ),
  ),
  whichTable: message(
    "missing-table",
    text(
      "Which table is this for? Put its entity set first, as in contacts?$select=fullname.",
      "Para qual tabela é isto? Ponha antes o conjunto de entidades, como em contacts?$select=fullname.",
    ),
  ),
  runTime: message("placeholder", (written: string) =>
    text(
      `${written} is known only when the code runs. Put its value in its place.`,
      `${written} só é conhecido quando o código executa. Ponha o valor no lugar.`,
    ),
  ),
  notAQuery: message("not-a-query", (method: string) =>
    text(
      `This is a ${method} request. Query Lab runs only queries, with GET.`,
      `Esta é uma solicitação ${method}. O Query Lab só executa consultas, com GET.`,
    ),
  ),
  curlyQuotes: message(
    "invalid-xml",
    text(
      "Invalid XML: attributes need straight quotes, and these are curly.",
      "XML inválido: os atributos precisam de aspas retas, e estas são curvas.",
    ),
  ),
  tooLong: message("too-long", (limit: number) =>
    text(`The query is longer than ${limit} characters.`, `A consulta tem mais de ${limit} caracteres.`),
  ),
  tooDeep: message("too-deep", (limit: number) =>
    text(
      `The query is nested more than ${limit} levels deep.`,
      `A consulta tem mais de ${limit} níveis de aninhamento.`,
    ),
  ),
  tooManyLinks: message("too-many-links", (limit: number) => tooMany("link-entity", limit)),
  tooManyExpansions: message("too-many-expansions", (limit: number) => tooMany("$expand", limit)),
  tooManyConditions: message("too-many-conditions", (limit: number) =>
    text(
      `Number of conditions in query exceeded maximum limit of ${limit}. Use In for a list of values.`,
      `A consulta excede o limite de ${limit} condições. Use In para uma lista de valores.`,
    ),
  ),
  expected: message("syntax", (wanted: string, found: string) =>
    text(
      `Syntax error: expected ${wanted} but found ${found ? `"${found}"` : "the end"}.`,
      `Erro de sintaxe: esperava ${wanted}, mas encontrou ${found ? `"${found}"` : "o fim"}.`,
    ),
  ),
  unexpected: message("syntax", (found: string) =>
    found
      ? text(`Syntax error at "${found}".`, `Erro de sintaxe em "${found}".`)
      : text("Syntax error: the expression ends too soon.", "Erro de sintaxe: a expressão está incompleta."),
  ),
  unterminated: message(
    "syntax",
    text(
      "Syntax error: unterminated text. Write a quote inside text as two quotes.",
      "Erro de sintaxe: texto sem fim. Dentro de um texto, escreva o apóstrofo duas vezes.",
    ),
  ),
  straightQuotes: message(
    "syntax",
    text(
      "Syntax error: text goes between straight single quotes.",
      "Erro de sintaxe: o texto fica entre aspas simples retas.",
    ),
  ),
  invalidXml: message("invalid-xml", (detail: string) =>
    text(`Invalid XML: ${detail}.`, `XML inválido: ${detail}.`),
  ),
  doctype: message("doctype", text("A DTD (DOCTYPE) is not allowed.", "Uma DTD (DOCTYPE) não é permitida.")),
  unknownTable: message("unknown-table", (name: string) =>
    text(`There is no table named '${name}'.`, `Não existe a tabela '${name}'.`),
  ),
  unknownSet: message("unknown-table", (name: string) =>
    text(
      `Resource not found for the segment '${name}'.`,
      `Recurso não encontrado para o segmento '${name}'.`,
    ),
  ),
  unknownColumn: message("unknown-column", (name: string, table: string) =>
    text(
      `Could not find a column named '${name}' on ${table}.`,
      `Não existe a coluna '${name}' em ${table}.`,
    ),
  ),
  unknownRelationship: message("unknown-relationship", (name: string, table: string) =>
    text(
      `Could not find a navigation property named '${name}' on ${table}.`,
      `Não existe a propriedade de navegação '${name}' em ${table}.`,
    ),
  ),
  unknownAlias: message("unknown-alias", (name: string) =>
    text(
      `No link-entity or attribute with the alias '${name}' can be used here.`,
      `Nenhum link-entity ou attribute com o alias '${name}' pode ser usado aqui.`,
    ),
  ),
  lookupProperty: message("lookup-property", (name: string) =>
    text(
      `'${name}' is a lookup, which OData writes as _${name}_value.`,
      `'${name}' é uma pesquisa, que o OData escreve como _${name}_value.`,
    ),
  ),
  unsupported: message("unsupported", (what: string) =>
    text(`${what} is not supported.`, `Não há suporte para ${what}.`),
  ),
  unmodelled: message("unmodelled", (what: string) =>
    text(
      `${what} is not supported by Query Lab, though Dataverse may accept it.`,
      `O Query Lab não dá suporte a ${what}, embora o Dataverse possa aceitar.`,
    ),
  ),
  notLoaded: text(
    "If the environment has it, add its solution or a snapshot with --schema or the schema option.",
    "Se existe no ambiente, acrescente a solução ou um snapshot com --schema ou a opção schema.",
  ),
  principal: message("unknown-column", (name: string) =>
    text(
      `Could not find a property named '${name}' on principal, which has only ownerid. Expand owninguser or owningteam instead.`,
      `Não existe a propriedade '${name}' em principal, que só tem ownerid. Expanda owninguser ou owningteam.`,
    ),
  ),
  noAlternateKey: message("unknown-key", (columns: string, table: string) =>
    text(`${table} has no alternate key on ${columns}.`, `${table} não tem chave alternativa em ${columns}.`),
  ),
  mayAccept: text("Dataverse may still accept it.", "O Dataverse talvez aceite mesmo assim."),
  leftover: message("ignored", (what: string, place: string) =>
    text(
      `${what} has no meaning in ${place}, and is passed over.`,
      `${what} não tem significado em ${place} e é ignorado.`,
    ),
  ),
  readAs: message("read-as", (written: string, meant: string) =>
    text(`${written} is read as ${meant}.`, `${written} é lido como ${meant}.`),
  ),
  cultureDate: message("culture-date", (written: string, meant: string) =>
    text(
      `'${written}' depends on the culture. Here it is read as ${meant}. Write it that way to be sure.`,
      `'${written}' depende da cultura. Aqui é lido como ${meant}. Escreva assim para ter certeza.`,
    ),
  ),
  placeholder: message("placeholder", (written: string) =>
    text(
      `${written} is a placeholder, which the app fills in. Give it a value to run the query.`,
      `${written} é um espaço reservado, que o aplicativo preenche. Dê um valor a ele para executar a consulta.`,
    ),
  ),
  selectedNavigation: message("selected-navigation", (name: string) =>
    text(
      `'${name}' is a navigation property, so $select gives no value for it. Use $expand, or select a lookup as _name_value.`,
      `'${name}' é uma propriedade de navegação, então $select não dá valor para ela. Use $expand ou selecione a pesquisa como _nome_value.`,
    ),
  ),
  partyList: message("party-list", (name: string, parties: string) =>
    text(
      `'${name}' is a party list, which is no property in OData. Expand ${parties}, and filter it by participationtypemask.`,
      `'${name}' é uma lista de participantes, que não é uma propriedade no OData. Expanda ${parties} e filtre por participationtypemask.`,
    ),
  ),
  managedProperty: message("managed-property", (name: string) =>
    text(
      `'${name}' is a managed property, which OData compares as ${name}/Value.`,
      `'${name}' é uma propriedade gerenciada, que o OData compara como ${name}/Value.`,
    ),
  ),
  notAllowedIn: message("misplaced", (what: string, place: string) =>
    text(`${what} is not supported in ${place}.`, `Não há suporte para ${what} em ${place}.`),
  ),
  notTogether: message("conflict", (one: string, other: string) =>
    text(`${one} cannot be used together with ${other}.`, `Não é possível usar ${one} junto com ${other}.`),
  ),
  repeated: message("repeated", (what: string) =>
    text(`${what} appears more than once.`, `${what} aparece mais de uma vez.`),
  ),
  needs: message("missing-part", (owner: string, what: string) =>
    text(`${owner} needs ${what}.`, `${owner} precisa de ${what}.`),
  ),
  oneOf: message("invalid-keyword", (what: string, value: string, allowed: readonly string[]) =>
    text(
      `${what} cannot be '${value}'. Use one of: ${allowed.join(", ")}.`,
      `${what} não pode ser '${value}'. Use: ${allowed.join(", ")}.`,
    ),
  ),
  wholeNumber: message("invalid-number", (what: string, value: string, least: number, most: number) =>
    text(
      `${what} must be a whole number from ${least} to ${most}, not '${value}'.`,
      `${what} deve ser um número inteiro de ${least} a ${most}, e não '${value}'.`,
    ),
  ),
  wrongType: message("invalid-value", (value: string, column: string, type: string) =>
    text(
      `${value} is not a valid value for ${column}, whose type is ${type}.`,
      `${value} não é um valor válido para ${column}, cujo tipo é ${type}.`,
    ),
  ),
  wrongOperator: message("wrong-operator", (operator: string, column: string, type: string) =>
    text(
      `${operator} does not apply to ${column}, whose type is ${type}.`,
      `${operator} não se aplica a ${column}, cujo tipo é ${type}.`,
    ),
  ),
  valueCount: message("value-count", (operator: string, count: string) =>
    text(`${operator} takes ${count} value(s).`, `${operator} recebe ${count} valor(es).`),
  ),
  differentTypes: message("different-types", (one: string, other: string) =>
    text(
      `${one} and ${other} have different types, so they may not compare as you expect.`,
      `${one} e ${other} têm tipos diferentes, e a comparação pode não dar o esperado.`,
    ),
  ),
  needsColumn: message("needs-column", text("A column is needed here.", "É preciso uma coluna aqui.")),
  needsValue: message("needs-value", text("A value is needed here.", "É preciso um valor aqui.")),
  needsCondition: message(
    "needs-condition",
    text(
      "A condition is needed here, such as name eq 'x'. After not, put it in brackets.",
      "É preciso uma condição aqui, como name eq 'x'. Depois de not, use parênteses.",
    ),
  ),
  needsLambda: message("needs-lambda", (name: string) =>
    text(
      `'${name}' is a collection. Filter it with any() or all().`,
      `'${name}' é uma coleção. Filtre com any() ou all().`,
    ),
  ),
  needsCollection: message("needs-collection", (name: string) =>
    text(
      `any() and all() need a collection of this table, and '${name}' is not one.`,
      `any() e all() precisam de uma coleção desta tabela, e '${name}' não é uma.`,
    ),
  ),
  nestedExpand: message(
    "expand-option",
    text(
      "Only $select and $filter can be used in $expand on a lookup, or where $expand is nested: $orderby and $top cannot.",
      "Só $select e $filter podem ser usados no $expand de uma pesquisa ou com $expand aninhado: $orderby e $top não.",
    ),
  ),
  badAlias: message("invalid-alias", (alias: string) =>
    text(
      `The alias '${alias}' may hold only letters, digits and underscores, and cannot start with a digit.`,
      `O alias '${alias}' só pode ter letras, dígitos e sublinhados, e não pode começar com dígito.`,
    ),
  ),
};
