export { countByRanges } from "./ranges/count";
export { sideBySide } from "./ranges/side-by-side";
export { exactTotals } from "./totals/totals";
