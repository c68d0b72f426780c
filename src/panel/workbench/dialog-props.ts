import type { Reader } from "../../dataverse/reading/reader";

export interface DialogProps {
  readonly reader: Reader;
  /** What the editor holds. */
  readonly text: string;
  /** Puts a query into the editor, and closes the dialog. */
  readonly onOpen: (query: string) => void;
  readonly onClose: () => void;
}
