import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/files";

export const managedZip = () => readFileSync(fromRoot("dist", "QueryLab_managed.zip"));

/** The built zip with one mistake put into the file whose path starts so. */
export function editedZip(start, from, to) {
  const files = unzipSync(managedZip());
  const path = Object.keys(files).find((name) => name.startsWith(start));
  const [before, after] = [strFromU8(files[path]), strFromU8(files[path]).replace(from, to)];
  if (before === after) throw new Error(`${path} does not hold ${from}.`);
  return zipSync({ ...files, [path]: strToU8(after) });
}

export const WORKBENCH_FIRST_LOAD = [
  "workbench.html",
  "panel.css",
  "workbench.css",
  "page.js",
  "workbench.js",
  "icon.svg",
];
