import { sentences, text } from "../../locale";
import { messages as workbench, rowCount } from "../messages";

/** The workbench's words, with those that only its dialogs need and that load with them. */
export const messages = {
  ...workbench,
  change: text("Change", "Trocar"),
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
  allOnServer: text("The server does all of the work.", "O servidor faz todo o trabalho."),
  localSteps: (count: number) =>
    text(`Steps that run in this browser: ${count}.`, `Etapas executadas neste navegador: ${count}.`),
  useInEditor: text("Put in the editor", "Colocar no editor"),
  table: text("Table", "Tabela"),
  viewKinds: { system: text("System", "Sistema"), personal: text("Personal", "Pessoal") },
  noViews: text("This table has no views.", "Esta tabela não tem exibições."),
  noRecent: text("Queries that you run are listed here.", "As consultas que você executa aparecem aqui."),
  endings: {
    whole: rowCount,
    part: (count: number) => sentences([text("Partial:", "Parcial:"), rowCount(count)]),
    failed: () => text("Failed", "Falhou"),
    cancelled: () => text("Cancelled", "Cancelada"),
  },
  notEnded: text("Not finished", "Não terminou"),
  tabName: text("Name of this tab", "Nome desta guia"),
  otherWindow: text("Another window", "Outra janela"),
  noClosedTabs: text(
    "Tabs that you close, and those of your other windows, are listed here.",
    "As guias que você fecha e as das suas outras janelas aparecem aqui.",
  ),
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
