import { execSync } from "node:child_process";
import { cpSync, lstatSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json";
import { fromRoot, listFiles } from "../../scripts/files";
import { INPUTS } from "../../scripts/freshness";
import { scratchFolder } from "../support/cli";
import { medians, ms, report, timed } from "./measure";

const npm = (args, cwd) => execSync(`npm ${args}`, { cwd, stdio: "pipe" });

async function benchSecondStart(checkout) {
  const first = await timed(() => npm("run build", checkout));
  const [second] = await medians(3, () => npm("start", checkout));
  report("A second npm start / a first build", second / first, "<= 0.25", ms(second, first));
}

function benchInstall(checkout, project) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm("pack", checkout);
  const packed = join(checkout, `${manifest.name}-${manifest.version}.tgz`);
  npm(`install --prefer-offline --no-audit --no-fund "${packed}"`, project);

  const modules = join(project, "node_modules");
  const bytes = listFiles(modules).reduce((sum, file) => sum + lstatSync(join(modules, file)).size, 0);
  const { packages } = JSON.parse(readFileSync(join(modules, ".package-lock.json"), "utf8"));
  report(
    "Installed in an empty project, MB",
    bytes / 1e6,
    "<= 25",
    `${Object.keys(packages).length} packages`,
  );
}

/** In a copy of the checkout, so that its own `dist/` stays as it is. */
export async function benchStart() {
  const folder = scratchFolder();
  const checkout = folder.file("checkout");
  try {
    for (const path of [...INPUTS, "docs", "README.md", "LICENSE"])
      cpSync(fromRoot(path), join(checkout, path), { recursive: true });
    symlinkSync(fromRoot("node_modules"), join(checkout, "node_modules"), "junction");
    await benchSecondStart(checkout);
    benchInstall(checkout, folder.file("project"));
  } finally {
    folder.remove();
  }
}
