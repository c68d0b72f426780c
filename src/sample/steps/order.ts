import { text } from "../../locale";
import {
  jim,
  maria,
  nancyInActivities,
  nancyInLogistics,
  paul,
  rene,
  robert,
  scott,
  susanna,
  yvonne,
} from "../data/people";
import { step, type Section } from "./step";
import { columns, contactList, expectContacts, isSample, PAGE_SIZE } from "./shared";

const byJobThenIncome = [
  scott,
  maria,
  nancyInActivities,
  yvonne,
  rene,
  nancyInLogistics,
  jim,
  susanna,
  robert,
  paul,
];

const orderBy = step({
  id: "order",
  title: text("Sort rows", "Ordenar linhas"),
  lesson: text(
    "`$orderby` takes columns, each with `asc` or `desc`. A later column breaks the ties of an earlier one.",
    "`$orderby` recebe colunas, cada uma com `asc` ou `desc`. A coluna seguinte desempata a anterior.",
  ),
  heading: "Contacts ordered by jobtitle (ascending) and annualincome (descending):",
  run: ({ api }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=${columns}&$filter=contains(fullname,'(sample)')&$orderby=jobtitle asc, annualincome desc`,
      PAGE_SIZE,
    ),
  print: contactList,
  check: (page) => expectContacts(page, byJobThenIncome, { accepts: isSample }),
});

const aliases = step({
  id: "aliases",
  title: text("Parameter aliases", "Aliases de parâmetro"),
  lesson: text(
    "An alias such as `@p1` stands for a column or a value in `$filter` and `$orderby`. This is the query above, with its columns given apart.",
    "Um alias como `@p1` representa uma coluna ou um valor em `$filter` e `$orderby`. É a consulta acima, com as colunas informadas à parte.",
  ),
  heading: "Contacts list using parameterized aliases:",
  run: ({ api }) =>
    api.retrieveMultiple(
      "contact",
      `?$select=${columns}&$filter=contains(@p1,'(sample)')&$orderby=@p2 asc, @p3 desc` +
        "&@p1=fullname&@p2=jobtitle&@p3=annualincome",
      PAGE_SIZE,
    ),
  print: contactList,
  check: (page) => expectContacts(page, byJobThenIncome, { accepts: isSample }),
});

export const order: Section = {
  id: "order",
  title: text("Order and aliases", "Ordem e aliases"),
  steps: [orderBy, aliases],
};
