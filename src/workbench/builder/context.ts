import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Text } from "../../locale";
import type { Intent } from "../../query/edit/intents";
import type { TableSummary } from "../../schema/catalog";
import type { RecordNames } from "./record-names";

export interface IntentOptions {
  /** The user has been told that it takes FetchXML. */
  readonly mayConvert?: boolean;
  /** What to offer if it would multiply a total. */
  readonly instead?: { readonly label: Text; readonly intent: Intent };
}

export interface BuilderTools {
  readonly tables: readonly TableSummary[];
  readonly records: RecordNames;
  /** Makes one undoable edit, or says why it cannot be made. */
  readonly act: (change: () => string) => void;
  /** The same, for an act that is carried out in FetchXML if OData cannot say it. */
  readonly intend: (intent: Intent, options?: IntentOptions) => void;
}

export const BuilderContext = createContext<BuilderTools | undefined>(undefined);

export const useBuilder = (): BuilderTools => useContext(BuilderContext) as BuilderTools;
