// All of SQL that loads on first use.
export { checkSql } from "./check";
export { completeSql } from "./complete";
export { sqlEditing } from "./editing";
export { sqlPlanner } from "./planner";
