export { CellDialog } from "./cell-dialog";
export { ColumnsDialog } from "./columns-dialog";
export { Grid } from "./grid";
