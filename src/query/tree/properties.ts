/** The name of the column behind an OData property: a lookup is read as `_name_value`. */
export const columnNameOf = (property: string): string => property.replace(/^_(.+)_value$/, "$1");
