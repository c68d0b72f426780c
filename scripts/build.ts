import { explain } from "../src/locale";
import { fromRoot } from "./files";
import { buildUnlessFresh } from "./freshness";

buildUnlessFresh(fromRoot(), async () => {
  console.error("Building.");
  // Loading webpack takes longer than finding that there is nothing to do.
  const { writeDist } = await import("./write-dist");
  return writeDist();
}).catch((error: unknown) => {
  console.error(explain(error).en);
  process.exitCode = 1;
});
