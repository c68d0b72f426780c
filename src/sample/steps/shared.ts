import { formattedText, rawText, type Row } from "../../query/rows/annotations";
import type { Person } from "../data/people";
import type { Page } from "./step";
import type { Check } from "../run/verdict";

export const columns = "fullname,jobtitle,annualincome";
export const PAGE_SIZE = 10;

export const numbered = (rows: readonly Row[], ...properties: string[]): string[] =>
  rows.map(
    (row, index) =>
      `    ${index + 1}) ${properties.map((property) => formattedText(row, property)).join(", ")}`,
  );

export const contactLines = (rows: readonly Row[]): string[] =>
  numbered(rows, "fullname", "jobtitle", "annualincome");

export const contactList = ({ rows }: Page, heading: string): string[] => [heading, ...contactLines(rows)];

export const contactDetails = (contact: Row = {}): string[] => [
  `    Fullname: '${rawText(contact.fullname)}'`,
  `    Jobtitle: '${rawText(contact.jobtitle)}'`,
  `    Annualincome: '${rawText(contact.annualincome)}'`,
];

export const fullNameOf = ({ firstname, lastname }: Person): string => `${firstname} ${lastname}`;

/** Holds a page of contacts to the people that the reference lists. */
export function expectContacts(
  page: Pick<Page, "rows" | "size" | "nextLink" | "cookie">,
  people: readonly Person[],
  more: Partial<Check> = {},
): Check[] {
  const reference = people.map((person) => ({
    fullname: fullNameOf(person),
    jobtitle: person.jobtitle,
    annualincome: person.annualincome,
  }));
  return [
    {
      rows: page.rows,
      key: "contactid",
      reference,
      size: page.size,
      hasMore: Boolean(page.nextLink ?? page.cookie),
      ...more,
    },
  ];
}

/** Whether a column holds a word, ignoring case and accents as Dataverse does. */
export const has = (row: Row, column: string, word: string): boolean =>
  rawText(row[column]).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().includes(word);

export const isSample = (row: Row): boolean => has(row, "fullname", "(sample)");

export const isWellPaidSample = (row: Row): boolean => isSample(row) && Number(row.annualincome) > 55000;
