/** A real app has its metadata at hand, so these cost it no request. Nor should they cost us one. */
export const stockEntitySets: Readonly<Record<string, string>> = {
  account: "accounts",
  contact: "contacts",
  task: "tasks",
  activitypointer: "activitypointers",
  annotation: "annotations",
  savedquery: "savedqueries",
  userquery: "userqueries",
};
