import { join } from "node:path";

console.log(`
The solution is ready to import:
  ${join("dist", "QueryLab_managed.zip")}   (recommended)
  ${join("dist", "QueryLab.zip")}           (unmanaged)

To see it in a browser with no tenant, run "npm run serve" and open the address that it prints.`);
