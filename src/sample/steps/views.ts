import { text, TextError } from "../../locale";
import { ACCOUNT_NAME, jim, nancyInActivities, VIEW_NAME } from "../data/people";
import { VIEW_FETCH_XML } from "../data/records";
import { messages } from "../messages";
import { step, type Section } from "./step";
import { contactLines, expectContacts, has, isWellPaidSample, numbered, PAGE_SIZE } from "./shared";

/** The same in every organization, whatever its language calls the view. */
export const ACTIVE_ACCOUNTS_ID = "00000000-0000-0000-00aa-000010001002";

const systemView = step({
  id: "saved-query",
  title: text("Run a system view", "Executar uma exibição do sistema"),
  lesson: text(
    "Look the view up in `savedquery`, then pass its id. Names change with the language, so this step also looks for it by its stock id.",
    "Procure a exibição em `savedquery` e passe o id dela. Os nomes mudam com o idioma, por isso esta etapa também a procura pelo id padrão.",
  ),
  heading: "-- Saved Query --",
  async run({ api }) {
    const isFound = async (filter: string): Promise<boolean> => {
      const { rows } = await api.retrieveMultiple(
        "savedquery",
        `?$select=name,savedqueryid&$filter=${filter}`,
        PAGE_SIZE,
      );
      return rows.some((view) => view.savedqueryid === ACTIVE_ACCOUNTS_ID);
    };
    const found = await Promise.all([
      isFound("name eq 'Active Accounts'"),
      isFound(`savedqueryid eq ${ACTIVE_ACCOUNTS_ID}`),
    ]);
    if (!found.includes(true)) throw new TextError(messages.missingView("Active Accounts"));
    return api.retrieveMultiple("account", `?savedQuery=${ACTIVE_ACCOUNTS_ID}`, PAGE_SIZE);
  },
  print: ({ rows }, heading) => [heading, "Saved Query (Active Accounts):", ...numbered(rows, "name")],
  check: ({ rows, size, nextLink, cookie }) => [
    {
      rows,
      size,
      key: "accountid",
      reference: [{ name: ACCOUNT_NAME }],
      hasMore: Boolean(nextLink ?? cookie),
    },
  ],
});

const personalView = step({
  id: "user-query",
  title: text("Run a personal view", "Executar uma exibição pessoal"),
  lesson: text(
    "A personal view is a `userquery` record that holds FetchXML. The run creates one, looks it up, runs it and deletes it. Names are not unique, so it goes by the id.",
    "Uma exibição pessoal é um registro `userquery` que guarda FetchXML. A execução cria uma, procura, executa e exclui. Nomes não são únicos, por isso vale o id.",
  ),
  heading: "-- User Query --",
  isUrgent: true,
  // The view is gone after the run, even where the data is kept.
  editable: VIEW_FETCH_XML,
  async run({ api, viewId }) {
    const { rows } = await api.retrieveMultiple(
      "userquery",
      `?$select=name,userqueryid&$filter=name eq '${VIEW_NAME}'`,
    );
    if (!rows.some((view) => view.userqueryid === viewId))
      throw new TextError(messages.missingView(VIEW_NAME));
    return api.retrieveMultiple("contact", `?userQuery=${viewId}`, PAGE_SIZE);
  },
  print: ({ rows }, heading) => [heading, "Saved User Query:", ...contactLines(rows)],
  check: (page) =>
    expectContacts(page, [jim, nancyInActivities], {
      byName: "ascending",
      accepts: (row) => isWellPaidSample(row) && has(row, "jobtitle", "manager"),
    }),
});

export const views: Section = {
  id: "views",
  title: text("Views", "Exibições"),
  steps: [systemView, personalView],
};
