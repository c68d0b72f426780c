import { text } from "../locale";

export const messages = {
  formUnavailable: text(
    "The Query Lab form is not available here. Open the Query Lab app, or add the form to this app. It needs the System Administrator or System Customizer role. Nothing was created.",
    "O formulário Query Lab não está disponível aqui. Abra o aplicativo Query Lab ou adicione o formulário a este aplicativo. É preciso ter a função Administrador do Sistema ou Personalizador do Sistema. Nada foi criado.",
  ),
  panelNotLoaded: text(
    "The Query Lab panel did not load. Reload the page, and check that the web resource qlab_/panel.html is published.",
    "O painel do Query Lab não carregou. Recarregue a página e verifique se o recurso da Web qlab_/panel.html está publicado.",
  ),
  nothingCreated: text("Nothing was created.", "Nada foi criado."),
};
