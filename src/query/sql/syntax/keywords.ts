/** Each starts a statement that changes something, or could. */
export const WRITING_WORDS: readonly string[] =
  "INSERT UPDATE DELETE MERGE EXEC EXECUTE CREATE ALTER DROP TRUNCATE GRANT REVOKE".split(" ");

const RESERVED = new Set([
  ...WRITING_WORDS,
  ...`ALL AND ANY AS ASC BEGIN BETWEEN BY CASE COLLATE CROSS DECLARE DESC DISTINCT ELSE END ESCAPE EXCEPT EXISTS
    FETCH FOR FROM FULL GO GROUP HAVING IF IN INNER INTERSECT INTO IS JOIN LEFT LIKE LIMIT NOT NULL OFFSET ON OPTION OR
    ORDER OUTER OVER PERCENT PIVOT PRINT RIGHT SELECT SET SOME THEN TOP UNION UNPIVOT USE WHEN WHERE WHILE WITH`.split(
    /\s+/,
  ),
]);

/** Such a word is a name only in brackets. */
export const isReserved = (word: string): boolean => RESERVED.has(word.toUpperCase());

export const quotedIfNeeded = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) && !isReserved(name) ? name : `[${name.replaceAll("]", "]]")}]`;
