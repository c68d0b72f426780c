/** What the server tells the form page about the organization. */
export interface Settings {
  readonly languageId: number;
  readonly userId: string;
}
