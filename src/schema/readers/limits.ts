const MEGABYTE = 2 ** 20;

export const MOST_SCHEMA_BYTES = 200 * MEGABYTE;
export const MOST_ZIP_BYTES = 500 * MEGABYTE;
export const MOST_NESTED_ZIPS = 4;
export const MOST_INNER_ZIPS = 200;

export function checkSize(bytes: number, most: number): void {
  if (bytes > most) throw new Error(`it holds more than the ${most / MEGABYTE} MB that a schema may have`);
}
