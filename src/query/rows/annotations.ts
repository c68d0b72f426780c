/** Annotations, as they follow a property's name or stand alone in a response. */
export const annotations = {
  formatted: "@OData.Community.Display.V1.FormattedValue",
  attributeName: "@OData.Community.Display.V1.AttributeName",
  lookupTable: "@Microsoft.Dynamics.CRM.lookuplogicalname",
  navigation: "@Microsoft.Dynamics.CRM.associatednavigationproperty",
  cookie: "@Microsoft.Dynamics.CRM.fetchxmlpagingcookie",
  moreRecords: "@Microsoft.Dynamics.CRM.morerecords",
  totalCount: "@Microsoft.Dynamics.CRM.totalrecordcount",
  countExceeded: "@Microsoft.Dynamics.CRM.totalrecordcountlimitexceeded",
  nextLink: "@odata.nextLink",
} as const;

export type Row = Readonly<Record<string, unknown>>;

export const isRow = (value: unknown): value is Row =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The rows of an expanded property: none, one or many. */
export const rowsIn = (value: unknown): Row[] => (Array.isArray(value) ? value : [value]).filter(isRow);

export function rawText(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** A property as the user's settings show it, or its raw value where the server gave no such form. */
export const formattedText = (row: Row, property: string): string =>
  rawText(row[property + annotations.formatted] ?? row[property]);
