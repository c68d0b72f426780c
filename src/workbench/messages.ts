import { sentences, text, verbatim, type Text } from "../locale";

const en = (count: number): string => `${count.toLocaleString("en-US")} ${count === 1 ? "row" : "rows"}`;
const pt = (count: number): string => `${count.toLocaleString("pt-BR")} ${count === 1 ? "linha" : "linhas"}`;

export const rowCount = (count: number): Text => text(en(count), pt(count));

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
  pageSize: text("Page size", "Por página"),
  openView: text("Open view", "Abrir exibição"),
  saveView: text("Save as view", "Salvar exibição"),
  builder: text("Builder", "Construtor"),
  savedQueries: text("Saved", "Salvas"),
  search: text("Search", "Pesquisar"),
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
  code: text("Convert and code", "Converter"),
  findings: text("Checks", "Verificações"),
  severity: { error: text("Error", "Erro"), warning: text("Warning", "Aviso") },
  fix(insert: string) {
    if (insert === "") return text("Remove it", "Remover");
    return insert.length > LONGEST_FIX
      ? text("Fix it", "Corrigir")
      : text(`Use ${insert.trim()}`, `Usar ${insert.trim()}`);
  },
  place: (position: string) => text(`At ${position}:`, `Em ${position}:`),
  notChecked: text(
    "The query could not be checked, but it can still be run.",
    "Não foi possível verificar a consulta, mas ela ainda pode ser executada.",
  ),
  queryTabs: text("Queries", "Consultas"),
  untitled: text("New query", "Nova consulta"),
  newTab: text("New tab", "Nova guia"),
  closeTab: text("Close tab", "Fechar guia"),
  renameTab: text("Rename", "Renomear"),
  reopenTab: text("Reopen", "Reabrir"),
  tabKeys: text("F2 renames. Delete closes.", "F2 renomeia. Delete fecha."),
  rowsOfOtherText: text(
    "These rows are from before your edit, so they cannot change the query. Run it first.",
    "Estas linhas são de antes da sua edição, então não podem alterar a consulta. Execute-a primeiro.",
  ),
  exportInterrupted: text(
    "The export was stopped by another run, and no file was written.",
    "A exportação foi interrompida por outra execução, e nenhum arquivo foi gravado.",
  ),
  backToRun: text("Back to the text that ran", "Voltar ao texto executado"),
  notStored: text(
    "This browser's storage is full or blocked, so your latest work is not kept. Under Saved, save what you need to a file.",
    "O armazenamento deste navegador está cheio ou bloqueado, e seu trabalho recente não está sendo guardado. Em Salvas, salve em arquivo o que precisar.",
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
  stale: (count: number, isWhole: boolean) =>
    text(
      `Out of date: ${isWhole ? "" : "the first "}${en(count)} of the query before your edit. Copy and export use that query.`,
      `Desatualizado: ${pt(count)}${isWhole ? "" : " (só parte)"} da consulta antes da edição. Copiar e exportar usam essa consulta.`,
    ),
  beforeEdit: (words: Text) =>
    sentences([text("For the query before your edit:", "Para a consulta antes da edição:"), words]),
  countOfEdited: (count: number) =>
    text(
      `The query in the editor has exactly ${en(count)}. The rows below are from before your edit.`,
      `A consulta no editor tem exatamente ${pt(count)}. As linhas abaixo são de antes da edição.`,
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

  plan: text("Plan", "Plano"),
};

/** CodeMirror's own words, for screen readers and for its panels. */
export const portuguesePhrases = {
  Completions: "Sugestões",
  Diagnostics: "Diagnósticos",
  "No diagnostics": "Nenhum diagnóstico",
  close: "fechar",
  "Selection deleted": "Seleção excluída",
};
