import { createHash } from "node:crypto";

const hashOf = (text) => createHash("sha256").update(text).digest("hex");
const asGuid = (hex) => hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");

/** A server counts up in the first bytes, and the last ones name the server and its start. */
const dense = (table, number) =>
  asGuid(number.toString(16).padStart(8, "0") + hashOf(`${table} ${number % 3}`));
const random = (table, number) => asGuid(hashOf(`${table} ${number}`));

/** The ways in which real keys are spread: made by servers, imported, or both. */
export const keySpreads = {
  dense,
  random,
  mixed: (table, number) => (number % 4 === 0 ? random : dense)(table, number),
};
