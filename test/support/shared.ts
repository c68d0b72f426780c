import { existsSync } from "node:fs";
import { fromRoot } from "../../scripts/files";

/** The path of reference material that lies beside the checkout. A spec that needs it is skipped where it is absent. */
export function shared(...parts) {
  const path = fromRoot("..", "shared", ...parts);
  if (!existsSync(path)) pending(`Skipped: ../shared/${parts.join("/")} is not there.`);
  return path;
}
