import type { Reader } from "../../dataverse/reading/reader";
import type { QueryStorage } from "../storage/query-storage";
import type { TabSet } from "../tabs/tab-set";

export const dialogNames = ["plan", "recent", "savedQueries", "openView", "saveView", "code"] as const;
export const tabDialogNames = ["renameTab", "reopenTab"] as const;
export type DialogName = (typeof dialogNames | typeof tabDialogNames)[number];

export interface DialogProps {
  readonly reader: Reader;
  readonly storage: QueryStorage;
  readonly tabs: TabSet;
  readonly userId: string;
  /** What the editor holds. */
  readonly text: string;
  /** Shows a query in a tab of its own, and closes the dialog. */
  readonly onOpen: (query: string, name?: string) => void;
  /** Puts another form of the same query into the editor, and closes the dialog. */
  readonly onReplace: (query: string) => void;
  readonly onClose: () => void;
}
