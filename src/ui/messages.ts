import type { Wait } from "../dataverse/transport/retry";
import { sentences, text, type Text } from "../locale";

const waitCauses: Partial<Record<Wait["cause"], Text>> = {
  throttled: text("The server is throttling requests.", "O servidor está limitando as solicitações."),
  timeout: text("A request timed out.", "Uma solicitação esgotou o tempo limite."),
};

export const messages = {
  views: text("Views of Query Lab", "Modos do Query Lab"),
  sample: text("Sample", "Exemplo"),
  workbench: text("Workbench", "Bancada"),
  loading: text("Loading…", "Carregando…"),
  loadFailed: text(
    "The workbench did not load. Check your connection, and open the tab again.",
    "A bancada não carregou. Verifique a conexão e abra a guia de novo.",
  ),
  fullPage: text("Open as a page", "Abrir como página"),
  pageFailed: text("The workbench did not start.", "A bancada não iniciou."),
  waitingForForm: text("Waiting for the form…", "Aguardando o formulário…"),
  noForm: text(
    "The form has not connected to this panel. Open it on the Query Lab form of Account, or reload the page. Nothing was created.",
    "O formulário não se conectou a este painel. Abra-o no formulário Query Lab de Conta ou recarregue a página. Nada foi criado.",
  ),
  copy: text("Copy", "Copiar"),
  copied: text("Copied", "Copiado"),
  copyFailed: text("Could not copy", "Não foi possível copiar"),
  cancel: text("Cancel", "Cancelar"),
  noMatch: text("Nothing matches.", "Nada corresponde."),
  editorHeight: text("Height of the editor", "Altura do editor"),
  close: text("Close", "Fechar"),
  waiting: (cause: Wait["cause"], seconds: number) =>
    sentences([
      waitCauses[cause] ?? text("A request failed.", "Uma solicitação falhou."),
      text(`Trying again in ${seconds} s.`, `Nova tentativa em ${seconds} s.`),
    ]),
};
