export { countByRanges } from "./count";
export { sideBySide } from "./side-by-side";
export { exactTotals } from "./totals/totals";
