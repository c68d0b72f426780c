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
import { contactList, expectContacts, isSample, PAGE_SIZE } from "./shared";

const sampleContacts = (
  paging = "",
): string => `<fetch mapping="logical" output-format="xml-platform" version="1.0" distinct="false"${paging}>
  <entity name="contact">
    <attribute name="fullname" />
    <attribute name="jobtitle" />
    <attribute name="annualincome" />
    <order descending="true" attribute="fullname" />
    <filter type="and">
      <condition value="%(sample)%" attribute="fullname" operator="like" />
    </filter>
  </entity>
</fetch>`;

const byNameDescending = [
  yvonne,
  susanna,
  scott,
  robert,
  rene,
  paul,
  nancyInActivities,
  nancyInLogistics,
  maria,
  jim,
];

const query = step({
  id: "fetchxml",
  title: text("Query with FetchXML", "Consultar com FetchXML"),
  lesson: text(
    "FetchXML is the language of views. Hosts differ in how they encode it, so in the exact call `%` and `+` go as `&#37;` and `&#43;`, which no host can misread.",
    "FetchXML é a linguagem das exibições. Cada host o codifica de um jeito, por isso na chamada exata `%` e `+` vão como `&#37;` e `&#43;`, que nenhum host interpreta errado.",
  ),
  heading: "Contacts Fetched by fullname containing '(sample)':",
  isUrgent: true,
  run: ({ api }) => api.fetchXml("contact", sampleContacts(), PAGE_SIZE),
  print: contactList,
  check: (page) => expectContacts(page, byNameDescending, { accepts: isSample, byName: "descending" }),
});

const thirdPage = step({
  id: "fetchxml-page-3",
  title: text("A page by its number", "Uma página pelo número"),
  lesson: text(
    "`page` and `count` jump straight to a page. Paging by number reaches only the first 50,000 rows.",
    "`page` e `count` vão direto a uma página. A paginação por número só alcança as primeiras 50.000 linhas.",
  ),
  heading: "Contacts Fetched by fullname containing '(sample)' - Page 3:",
  isUrgent: true,
  async run({ api, resultOf }) {
    const page = await api.fetchXml("contact", sampleContacts(' page="3" count="4"'), PAGE_SIZE);
    // The verdict needs to know what the first two pages hold. If the step above failed, ask for just those.
    const { rows } = await resultOf(query).catch(() =>
      api.fetchXml("contact", sampleContacts(' page="1" count="8"')),
    );
    return { ...page, earlier: rows.slice(0, 8) };
  },
  print: contactList,
  check: (page) =>
    expectContacts(page, byNameDescending, {
      accepts: isSample,
      byName: "descending",
      size: 4,
      exact: true,
      earlier: page.earlier,
    }),
});

export const fetchXml: Section = {
  id: "fetchxml",
  title: text("FetchXML", "FetchXML"),
  steps: [query, thirdPage],
};
