import { text } from "../../locale";

export const messages = {
  banner: text(
    "Sandbox: a stand-in on your machine, not Dynamics 365. Its data is gone when the server stops.",
    "Sandbox: um substituto na sua máquina, e não o Dynamics 365. Os dados somem quando o servidor para.",
  ),
  commands: text("Commands", "Comandos"),
  account: text("Account", "Conta"),
  newAccount: text("New Account", "Nova Conta"),
  form: text("Form", "Formulário"),
  related: text("Related", "Relacionados"),
  relatedNote: text(
    "As in a real app, leaving the tab destroys its control, and coming back builds a new one.",
    "Como em um aplicativo real, sair da guia destrói o controle, e voltar cria outro.",
  ),
  stockNote: text(
    "This stands in for the organization's own Account form.",
    "Isto representa o formulário de Conta da própria organização.",
  ),
  ok: text("OK", "OK"),
  broken: text("The solution does not work:", "A solução não funciona:"),
};
