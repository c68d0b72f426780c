import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Stats } from "webpack";

/** The licence of every package that webpack put into these bundles. Those licences ask to travel with the code. */
export function noticesOf(builds: readonly Stats[]): string {
  const paths = builds.flatMap(({ compilation }) => [...compilation.fileDependencies]);
  const folders = new Set(
    paths
      .filter((path) => /\.[cm]?js$/.test(path))
      .flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
      name: string;
      license: string;
    };
    const file = readdirSync(folder)
      .sort()
      .find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  return notices.sort().join(`\n${"-".repeat(80)}\n\n`);
}

export function noticesPage(notices: string): string {
  const escaped = notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>Third-party notices</title></head><body><pre>${escaped}</pre></body></html>\n`;
}
