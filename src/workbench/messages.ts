import { sentences, text, verbatim, type Text } from "../locale";

const en = (count: number): string => `${count.toLocaleString("en-US")} ${count === 1 ? "row" : "rows"}`;
const pt = (count: number): string => `${count.toLocaleString("pt-BR")} ${count === 1 ? "linha" : "linhas"}`;

const underWay =
  (work: Text) =>
  (progress?: Text): Text =>
    sentences(progress ? [work, progress] : [work]);

const LONGEST_FIX = 60;

export const messages = {
  editor: text("Query in OData or FetchXML", "Consulta em OData ou FetchXML"),
  hint: text("Ctrl+Enter runs. Ctrl+Space completes.", "Ctrl+Enter executa. Ctrl+Espaço completa."),
  run: text("Run", "Executar"),
  getAll: text("Get all", "Obter tudo"),
  count: text("Count", "Contar"),
  pageSize: text("Page size", "Tamanho da página"),
  openView: text("Open view", "Abrir exibição"),
  saveView: text("Save as view", "Salvar como exibição"),
  builder: text("Builder", "Construtor"),
  savedQueries: text("Saved", "Salvas"),
  search: text("Search", "Pesquisar"),
  change: text("Change", "Trocar"),
  dismiss: text("Dismiss", "Dispensar"),
  partFailed: text(
    "That part of the workbench did not load. Check your connection, and try again.",
    "Essa parte da bancada não carregou. Verifique a conexão e tente de novo.",
  ),
  emptySandbox: text(
    "This sandbox has no accounts or contacts yet.",
    "Este sandbox ainda não tem contas nem contatos.",
  ),
  addSample: text("Add the sample data", "Adicionar os dados de exemplo"),
  recent: text("Recent", "Recentes"),
  code: text("Convert and code", "Converter e código"),
  findings: text("Checks", "Verificações"),
  severity: { error: text("Error", "Erro"), warning: text("Warning", "Aviso") },
  fix(insert: string) {
    if (insert === "") return text("Remove it", "Remover");
    return insert.length > LONGEST_FIX
      ? text("Fix it", "Corrigir")
      : text(`Use ${insert.trim()}`, `Usar ${insert.trim()}`);
  },
  place(position: string) {
    const [line, column] = position.split(":");
    return text(`Line ${line}, column ${column}:`, `Linha ${line}, coluna ${column}:`);
  },
  notChecked: text(
    "The query could not be checked, but it can still be run.",
    "Não foi possível verificar a consulta, mas ela ainda pode ser executada.",
  ),
  notStored: text(
    "This browser is not keeping your draft and recent queries.",
    "Este navegador não está guardando seu rascunho nem as consultas recentes.",
  ),

  results: text("Results", "Resultados"),
  notRun: text("Run a query to see its rows here.", "Execute uma consulta para ver as linhas aqui."),
  offerBuilder: text("Pick tables and columns in the builder", "Escolher tabelas e colunas no construtor"),
  took: (ms: number) =>
    ms < 1_000
      ? verbatim(`${Math.round(ms)} ms`)
      : text(`${(ms / 1_000).toFixed(1)} s`, `${(ms / 1_000).toFixed(1).replace(".", ",")} s`),
  related: (count: number) => text(`${en(count)}.`, `${pt(count)}.`),
  widthOf: (header: string) => text(`Width of ${header}`, `Largura de ${header}`),
  options: text("Options", "Opções"),
  displayNames: text("Display names as headers", "Nomes de exibição nos cabeçalhos"),
  localTimes: text("Export times in my time zone", "Exportar horas no meu fuso"),
  reading: underWay(text("Reading…", "Lendo…")),
  whole: (count: number) =>
    text(`${en(count)}: this is the whole result.`, `${pt(count)}: este é o resultado completo.`),
  onePage: (count: number) =>
    text(
      `${en(count)}: this is only part of the result. Get all reads the rest.`,
      `${pt(count)}: isto é só parte do resultado. Obter tudo lê o restante.`,
    ),
  stopped: (count: number) =>
    text(
      `Stopped after ${en(count)}: this is only part of the result.`,
      `Parou depois de ${pt(count)}: isto é só parte do resultado.`,
    ),
  gridFull: (count: number) =>
    text(
      `The grid holds at most ${en(count)}, and there are more. Export to get them all.`,
      `A grade comporta no máximo ${pt(count)}, e há mais. Exporte para obter todas.`,
    ),
  counted: (count: number, isCapped: boolean) =>
    text(
      `The server counts ${isCapped ? "at least " : ""}${en(count)}.`,
      `O servidor conta ${isCapped ? "pelo menos " : ""}${pt(count)}.`,
    ),
  counting: underWay(text("Counting…", "Contando…")),
  exactCount: (count: number) =>
    text(`The query has exactly ${en(count)}.`, `A consulta tem exatamente ${pt(count)}.`),
  notCounted: text("There is no count.", "Não há contagem."),
  wholeCount: text("This count is exact.", "Esta contagem é exata."),
  cappedCount: text(
    "A server can stop counting here, so there may be more. Get all gives the exact count.",
    "Um servidor pode parar de contar aqui, então pode haver mais. Obter tudo dá a contagem exata.",
  ),
  show: text("Show", "Mostrar"),
  views: {
    formatted: text("Formatted values", "Valores formatados"),
    raw: text("Raw values", "Valores brutos"),
    json: text("Raw JSON", "JSON bruto"),
  },
  jsonCut: (count: number) =>
    text(
      `Only the first ${en(count)} are shown here. Export JSON for the rest.`,
      `Só as primeiras ${pt(count)} aparecem aqui. Exporte o JSON para ver o restante.`,
    ),
  copyRows: text("Copy rows", "Copiar linhas"),
  exportAs: (format: string) => text(`Export ${format}`, `Exportar ${format}`),
  exporting: underWay(text("Exporting every row…", "Exportando todas as linhas…")),
  exported: (count: number) =>
    text(`Exported the whole result: ${en(count)}.`, `Resultado completo exportado: ${pt(count)}.`),
  notExported: text("No file was written.", "Nenhum arquivo foi gravado."),

  target: text("Write it as", "Escrever como"),
  targets: {
    odata: text("OData", "OData"),
    fetchxml: text("FetchXML", "FetchXML"),
    sql: text("SQL", "SQL"),
    xrm: text("Xrm.WebApi (TypeScript)", "Xrm.WebApi (TypeScript)"),
    fetch: text("fetch (JavaScript)", "fetch (JavaScript)"),
    csharp: text("C#", "C#"),
    flow: text("Power Automate: List rows", "Power Automate: Listar linhas"),
    url: text("URL", "URL"),
  },
  plan: text("Plan", "Plano"),
  allOnServer: text("The server does all of the work.", "O servidor faz todo o trabalho."),
  localSteps: (count: number) =>
    text(`Steps that run in this browser: ${count}.`, `Etapas executadas neste navegador: ${count}.`),
  useInEditor: text("Put in the editor", "Colocar no editor"),
  table: text("Table", "Tabela"),
  viewKinds: { system: text("System", "Sistema"), personal: text("Personal", "Pessoal") },
  noViews: text("This table has no views.", "Esta tabela não tem exibições."),
  noRecent: text("Queries that you run are listed here.", "As consultas que você executa aparecem aqui."),
  viewName: text("Name of the new personal view", "Nome da nova exibição pessoal"),
  save: text("Save", "Salvar"),
  saved: (name: string) =>
    text(`Saved as the personal view "${name}".`, `Salva como a exibição pessoal "${name}".`),
  searchViews: text("Search views", "Pesquisar exibições"),
  orUpdate: text("Or update a view of yours", "Ou atualize uma exibição sua"),
  update: text("Update", "Atualizar"),
  confirmUpdate: (name: string, added: readonly string[], removed: readonly string[]) =>
    sentences([
      text(
        `Replace the query of "${name}"? This cannot be undone.`,
        `Substituir a consulta de "${name}"? Não é possível desfazer.`,
      ),
      ...(added.length > 0
        ? [text(`New columns: ${added.join(", ")}.`, `Colunas novas: ${added.join(", ")}.`)]
        : []),
      ...(removed.length > 0
        ? [text(`Columns that go: ${removed.join(", ")}.`, `Colunas que saem: ${removed.join(", ")}.`)]
        : []),
    ]),
  updated: (name: string) => text(`Updated the view "${name}".`, `Exibição "${name}" atualizada.`),
  queryName: text("Save this query as", "Salvar esta consulta como"),
  noSaved: text(
    "Queries that you save are kept in this browser, and listed here.",
    "As consultas que você salva ficam neste navegador e aparecem aqui.",
  ),
  pickToOpen: text("Open a saved query", "Abra uma consulta salva"),
  pickToDelete: text("Pick a query to delete", "Escolha a consulta a excluir"),
  deleteMode: text("Delete…", "Excluir…"),
  delete: text("Delete", "Excluir"),
  replace: text("Replace", "Substituir"),
  confirmReplace: (name: string) =>
    text(`Replace the saved query "${name}"?`, `Substituir a consulta salva "${name}"?`),
  confirmDelete: (name: string) =>
    text(`Delete the saved query "${name}"?`, `Excluir a consulta salva "${name}"?`),
  savedQuery: (name: string) => text(`Saved as "${name}".`, `Salva como "${name}".`),
  deleted: (name: string) => text(`Deleted "${name}".`, `"${name}" foi excluída.`),
  notSaved: text(
    "This browser did not store the change. Save the query to a file.",
    "Este navegador não guardou a alteração. Salve a consulta em um arquivo.",
  ),
  openFile: text("Open a file", "Abrir um arquivo"),
  saveFile: text("Save to a file", "Salvar em arquivo"),
  cannotOpen: (name: string) => text(`Could not open ${name}.`, `Não foi possível abrir ${name}.`),
  notText: text("It is not a text file.", "Não é um arquivo de texto."),
  savedAsFetchXml: text(
    "A view holds FetchXML, so this query is converted first.",
    "Uma exibição guarda FetchXML, por isso esta consulta é convertida antes.",
  ),
};

/** CodeMirror's own words, for screen readers and for its panels. */
export const portuguesePhrases = {
  Completions: "Sugestões",
  Diagnostics: "Diagnósticos",
  "No diagnostics": "Nenhum diagnóstico",
  close: "fechar",
  "Selection deleted": "Seleção excluída",
};
