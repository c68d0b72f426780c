import type { JSX } from "preact";
import { CodeDialog } from "./code-dialog";
import type { DialogName, DialogProps } from "./dialog-props";
import { OpenViewDialog } from "./open-view-dialog";
import { PlanDialog } from "./plan-dialog";
import { RecentDialog } from "./recent-dialog";
import { RenameTabDialog } from "./rename-tab-dialog";
import { ReopenTabDialog } from "./reopen-tab-dialog";
import { SaveViewDialog } from "./save-view-dialog";
import { SavedQueriesDialog } from "./saved-queries-dialog";

/** They are loaded with the first one that is opened, and the conversions with them. */
export const dialogs: Readonly<Record<DialogName, (props: DialogProps) => JSX.Element>> = {
  plan: PlanDialog,
  recent: RecentDialog,
  savedQueries: SavedQueriesDialog,
  openView: OpenViewDialog,
  saveView: SaveViewDialog,
  code: CodeDialog,
  renameTab: RenameTabDialog,
  reopenTab: ReopenTabDialog,
};
