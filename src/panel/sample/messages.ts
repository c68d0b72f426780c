import { text } from "../../locale";

export const messages = {
  title: text("Web API query sample", "Exemplo de consultas da API Web"),
  intro: (steps: number) =>
    text(
      `A run creates 44 records (1 account, 10 contacts and 33 tasks) and a personal view, and queries them in ${steps} steps through Xrm.WebApi. Then it deletes what it created, and changes nothing else.`,
      `Uma execução cria 44 registros (1 conta, 10 contatos e 33 tarefas) e uma exibição pessoal, e os consulta em ${steps} etapas pelo Xrm.WebApi. Depois exclui o que criou, sem alterar mais nada.`,
    ),
  run: text("Run", "Executar"),
  runAgain: text("Run again", "Executar de novo"),
  keep: text("Keep the sample data", "Manter os dados de exemplo"),
  progress: text("Progress", "Progresso"),
  creating: text("Creating the sample data…", "Criando os dados de exemplo…"),
  querying: (done: number, total: number) =>
    text(`Running the queries: ${done} of ${total}`, `Executando as consultas: ${done} de ${total}`),
  cleaning: text("Cleaning up…", "Limpando…"),
  cancelling: text("Cancelling and cleaning up…", "Cancelando e limpando…"),
  copyReport: text("Copy report", "Copiar relatório"),
  downloadReport: text("Download report", "Baixar relatório"),
  leftovers: (records: number, dates: string) =>
    text(
      `You have ${records} kept or left-over sample record(s) in this organization, from ${dates}. Queries will find them too.`,
      `Você tem ${records} registro(s) de exemplo mantido(s) ou restante(s) nesta organização, de ${dates}. As consultas também os encontram.`,
    ),
  remove: text("Remove the sample data", "Remover os dados de exemplo"),
  lookAgain: text("Look again", "Procurar de novo"),
  removing: text("Removing…", "Removendo…"),
  sections: text("Sections", "Seções"),
  status: {
    pending: text("Running", "Em execução"),
    matches: text("Matches", "Confere"),
    differs: text("Differs", "Difere"),
    wrong: text("Wrong", "Errado"),
    failed: text("Failed", "Falhou"),
    skipped: text("Not run", "Não executado"),
  },
  placeholders: text(
    "Zeros and … stand for values that a run fills in.",
    "Zeros e … representam valores que uma execução preenche.",
  ),
  copyCall: text("Copy call", "Copiar chamada"),
  exactCall: text("Exact call", "Chamada exata"),
  rawJson: text("Raw JSON", "JSON bruto"),
  noRows: text("No rows.", "Nenhuma linha."),
  rows: (count: number) =>
    text(`${count} ${count === 1 ? "row" : "rows"}`, `${count} ${count === 1 ? "linha" : "linhas"}`),
  ofTotal: (total: string) => text(` of ${total} in all`, ` de ${total} no total`),
  foreign: text("Not from this run", "Não é desta execução"),
  edit: text("Edit and run", "Editar e executar"),
  needsDataTitle: text("Create the sample data?", "Criar os dados de exemplo?"),
  needsData: text(
    "This query reads the sample's records, which are not in the organization now. Query Lab can create the 44 records and keep them until you remove them.",
    "Esta consulta lê os registros do exemplo, que não estão na organização agora. O Query Lab pode criar os 44 registros e mantê-los até você removê-los.",
  ),
  createAndKeep: text("Create and keep", "Criar e manter"),
  editAnyway: text("Edit without it", "Editar sem eles"),
};
