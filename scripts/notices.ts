import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Stats } from "webpack";

const SCRIPT = /\.[cm]?js$/;
const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|notice)/i;

interface Manifest {
  readonly name: string;
  readonly license: string;
  readonly author?: string | { readonly name: string };
}

/** The licence of every package that webpack put into these bundles. Those licences ask to travel with the code. */
export function noticesOf(builds: readonly Stats[]): string {
  const scripts = builds
    .flatMap(({ compilation }) => [...compilation.fileDependencies])
    .filter((path) => SCRIPT.test(path));
  const packages = new Set(scripts.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const notices = [...packages].map((root) => {
    const own = scripts.filter((path) => PACKAGE_FOLDER.exec(path)?.[0] === root);
    // A part that a package took from elsewhere may have a licence of its own beside it.
    return noticeOf(root, new Set([root, ...own.map((path) => dirname(path)).sort()]));
  });
  return [...new Set(notices)].sort().join(`\n${"-".repeat(80)}\n\n`);
}

function noticeOf(root: string, folders: ReadonlySet<string>): string {
  const { name, license, author } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as Manifest;
  const texts = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((entry) => LICENCE_FILE.test(entry) && !SCRIPT.test(entry))
      .sort()
      .map((entry) => readFileSync(join(folder, entry), "utf8").trim()),
  );
  if (texts.length > 0) return `${name} (${license})\n\n${texts.join("\n\n")}\n`;
  const by = typeof author === "object" ? author.name : author;
  return `${name} (${license})\n\nBy ${by ?? "its authors"}. The package names its licence, but holds no copy of it.\n`;
}

export function noticesPage(notices: string): string {
  const escaped = notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>Third-party notices</title></head><body><pre>${escaped}</pre></body></html>\n`;
}
