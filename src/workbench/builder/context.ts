import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { TableSummary } from "../../schema/catalog";
import type { RecordNames } from "./record-names";

export interface BuilderTools {
  readonly tables: readonly TableSummary[];
  readonly records: RecordNames;
  /** Makes one undoable edit, or says why it cannot be made. */
  readonly act: (change: () => string) => void;
}

export const BuilderContext = createContext<BuilderTools | undefined>(undefined);

export const useBuilder = (): BuilderTools => useContext(BuilderContext) as BuilderTools;
