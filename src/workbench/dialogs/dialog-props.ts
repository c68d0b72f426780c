import type { Reader } from "../../dataverse/reading/reader";
import type { QueryStorage } from "../storage/query-storage";

export const dialogNames = ["plan", "recent", "savedQueries", "openView", "saveView", "code"] as const;
export type DialogName = (typeof dialogNames)[number];

export interface DialogProps {
  readonly reader: Reader;
  readonly storage: QueryStorage;
  readonly userId: string;
  /** What the editor holds. */
  readonly text: string;
  /** Puts a query into the editor, and closes the dialog. */
  readonly onOpen: (query: string) => void;
  readonly onClose: () => void;
}
