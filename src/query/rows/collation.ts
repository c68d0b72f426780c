/**
 * SQL Server compares a GUID's last group first, and its first three groups with their bytes reversed.
 * Written in that order, plain text comparison gives the same result.
 */
export const sortableId = (id: string): string =>
  id.slice(24) +
  id.slice(19, 23) +
  id.slice(16, 18) +
  id.slice(14, 16) +
  id.slice(11, 13) +
  id.slice(9, 11) +
  id.slice(6, 8) +
  id.slice(4, 6) +
  id.slice(2, 4) +
  id.slice(0, 2);

/** Text as most organizations compare it: with no case and no accents. */
export const folded = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize("NFC")
        .toLowerCase();

/** SQL pays no heed to spaces at the end of a text. */
export function unpadded(text: string): string {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return text.slice(0, end);
}
