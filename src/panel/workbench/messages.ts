import { text } from "../../language";

const en = (count: number): string => `${count.toLocaleString("en-US")} ${count === 1 ? "row" : "rows"}`;
const pt = (count: number): string => `${count.toLocaleString("pt-BR")} ${count === 1 ? "linha" : "linhas"}`;

const LONGEST_FIX = 60;

export const messages = {
  editor: text("Query in OData or FetchXML", "Consulta em OData ou FetchXML"),
  hint: text("Ctrl+Enter runs. Ctrl+Space completes.", "Ctrl+Enter executa. Ctrl+Espaço completa."),
  run: text("Run", "Executar"),
  getAll: text("Get all", "Obter tudo"),
  pageSize: text("Page size", "Tamanho da página"),
  openView: text("Open view", "Abrir exibição"),
  saveView: text("Save as view", "Salvar como exibição"),
  recent: text("Recent", "Recentes"),
  code: text("Convert and code", "Converter e código"),
  close: text("Close", "Fechar"),
  findings: text("Checks", "Verificações"),
  severity: { error: text("Error", "Erro"), warning: text("Warning", "Aviso") },
  fix(insert: string) {
    if (insert === "") return text("Remove it", "Remover");
    return insert.length > LONGEST_FIX
      ? text("Fix it", "Corrigir")
      : text(`Use ${insert.trim()}`, `Usar ${insert.trim()}`);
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
  reading: (count: number) => text(`Reading… ${en(count)} so far.`, `Lendo… ${pt(count)} até agora.`),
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
  copyRows: text("Copy with headers", "Copiar com cabeçalhos"),
  exportAs: (format: string) => text(`Export ${format}`, `Exportar ${format}`),
  exporting: (count: number) =>
    text(`Exporting every row… ${en(count)} so far.`, `Exportando todas as linhas… ${pt(count)} até agora.`),
  exported: (count: number) =>
    text(`Exported the whole result: ${en(count)}.`, `Resultado completo exportado: ${pt(count)}.`),
  notExported: text("No file was written.", "Nenhum arquivo foi gravado."),

  target: text("Write it as", "Escrever como"),
  targets: {
    odata: text("OData", "OData"),
    fetchxml: text("FetchXML", "FetchXML"),
    xrm: text("Xrm.WebApi (TypeScript)", "Xrm.WebApi (TypeScript)"),
    fetch: text("fetch (JavaScript)", "fetch (JavaScript)"),
    csharp: text("C#", "C#"),
    flow: text("Power Automate: List rows", "Power Automate: Listar linhas"),
    url: text("URL", "URL"),
  },
  useInEditor: text("Put in the editor", "Colocar no editor"),
  table: text("Table", "Tabela"),
  viewKinds: { system: text("System", "Sistema"), personal: text("Personal", "Pessoal") },
  noViews: text("This table has no views.", "Esta tabela não tem exibições."),
  noRecent: text("Queries that you run are listed here.", "As consultas que você executa aparecem aqui."),
  viewName: text("Name of the new personal view", "Nome da nova exibição pessoal"),
  save: text("Save", "Salvar"),
  saved: (name: string) =>
    text(`Saved as the personal view "${name}".`, `Salva como a exibição pessoal "${name}".`),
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
