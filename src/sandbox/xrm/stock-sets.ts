/** A real app has its metadata at hand, so these cost it no request. Nor should they cost us one. */
const stockSets = new Map(
  Object.entries({
    account: "accounts",
    contact: "contacts",
    task: "tasks",
    activitypointer: "activitypointers",
    annotation: "annotations",
    savedquery: "savedqueries",
    userquery: "userqueries",
  }),
);

export const stockSetOf = (table: string): string | undefined => stockSets.get(table);
