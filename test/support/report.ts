import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/files";

export const referenceReport = readFileSync(fromRoot("test", "fixtures", "report.txt"), "utf8").replaceAll(
  "\r\n",
  "\n",
);
