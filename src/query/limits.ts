/** Dataverse's documented limits. */
export const limits = {
  pageSize: 5_000,
  elasticPageSize: 500,
  rowsByPageNumber: 50_000,
  rowsUnderAggregate: 50_000,
  expansions: 15,
  links: 15,
  conditions: 500,
  urlLength: 32_768,
  urlLengthInBatch: 65_536,
  batchRequests: 1_000,
} as const;

export const pageLimitOf = (table: { readonly isElastic?: boolean } | undefined): number =>
  table?.isElastic ? limits.elasticPageSize : limits.pageSize;

/** Groups, counts and `top` end at the page limit with no sign, and metadata does not always tell which limit holds. */
export const mayBeCapped = (rows: number): boolean =>
  rows === limits.elasticPageSize || rows >= limits.pageSize;

/** Such a table sorts by one column, takes no order beside a grouping, and gives at most 500 groups. */
export const isOutsideSqlServer = (table: { readonly name: string; readonly isElastic?: boolean }): boolean =>
  table.isElastic === true || table.name === "audit";

/** The most requests that one read has under way. Dataverse allows a user 52. */
export const MAX_PARALLEL = 8;

/** Our own limits, which keep hostile or mistaken input from exhausting the stack or the memory. */
export const MAX_NESTING = 100;
export const MAX_QUERY_LENGTH = 1_000_000;

/** The longest query, in UTF-16 with its mark. */
export const MAX_QUERY_BYTES = 2 * MAX_QUERY_LENGTH + 2;
