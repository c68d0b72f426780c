import { text, type Language, type Text } from "../../language";
import type { Row } from "../../query/annotations";
import { ADMINISTRATOR_ID, BASE_CURRENCY_ID } from "./seed-ids";

export type SeedRows = Readonly<Record<string, readonly Row[]>>;

const accountColumns = ["name", "address1_city", "primarycontactid", "telephone1", "accountid"];
const contactColumns = ["fullname", "emailaddress1", "parentcustomerid", "telephone1", "contactid"];
const isActive = '<condition attribute="statecode" operator="eq" value="0" />';
const isMine = '<condition attribute="ownerid" operator="eq-userid" />';

/** What every organization starts with: its administrator, its currency and some system views. */
export function stockRows(language: Language): SeedRows {
  const view = (
    idEnd: string,
    name: Text,
    table: string,
    columns: readonly string[],
    conditions: string,
  ): Row => ({
    savedqueryid: `00000000-0000-0000-00aa-0000${idEnd}`,
    name: name[language],
    returnedtypecode: table,
    fetchxml: `<fetch version="1.0" mapping="logical"><entity name="${table}">${columns.map((column) => `<attribute name="${column}" />`).join("")}<order attribute="${columns[0]}" descending="false" /><filter type="and">${conditions}</filter></entity></fetch>`,
  });
  const [currencyname, isocurrencycode, currencysymbol] =
    language === "pt" ? ["Real", "BRL", "R$"] : ["US Dollar", "USD", "$"];
  const [firstname, lastname] =
    language === "pt" ? ["Administrador", "do Sistema"] : ["System", "Administrator"];
  return {
    systemuser: [{ systemuserid: ADMINISTRATOR_ID, firstname, lastname }],
    transactioncurrency: [
      { transactioncurrencyid: BASE_CURRENCY_ID, currencyname, isocurrencycode, currencysymbol },
    ],
    savedquery: [
      view(
        "10001001",
        text("My Active Accounts", "Minhas Contas Ativas"),
        "account",
        accountColumns,
        isActive + isMine,
      ),
      view("10001002", text("Active Accounts", "Contas Ativas"), "account", accountColumns, isActive),
      view(
        "10001003",
        text("My Active Contacts", "Meus Contatos Ativos"),
        "contact",
        contactColumns,
        isActive + isMine,
      ),
      view("10001004", text("Active Contacts", "Contatos Ativos"), "contact", contactColumns, isActive),
    ],
  };
}
