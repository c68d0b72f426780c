import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

function installedBrowsers(): string[] {
  const { CHROME_BIN, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].filter(
    (root) => root !== undefined,
  );
  return [
    ...(CHROME_BIN ? [CHROME_BIN] : []),
    ...windowsRoots.flatMap((root) => [
      join(root, "Google", "Chrome", "Application", "chrome.exe"),
      join(root, "Microsoft", "Edge", "Application", "msedge.exe"),
    ]),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium"].flatMap((name) =>
      PATH.split(delimiter).map((folder) => join(folder, name)),
    ),
  ];
}

/** The user's Chrome or Edge, or else on Linux the Chromium that comes as an npm package. */
export async function findBrowser(): Promise<string> {
  const installed = installedBrowsers().find((path) => existsSync(path));
  if (installed !== undefined) return installed;
  if (process.platform !== "linux" || process.arch !== "x64")
    throw new Error("The tests need Chrome or Edge. Install one, or set CHROME_BIN to its path.");
  // The package unpacks into the shared temporary folder, and gives the path while another run is still writing it.
  const lock = await takeLock("query-lab-chromium");
  try {
    return await (await import("@sparticuz/chromium")).default.executablePath();
  } finally {
    lock.close();
  }
}

/** Only one process can hold the name of an abstract socket, and Linux frees it if that process dies. */
async function takeLock(name: string): Promise<Server> {
  for (;;) {
    const lock = createServer().listen(`\0${name}`);
    try {
      await once(lock, "listening");
      return lock;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
      await sleep(200);
    }
  }
}

/** Keeps the browser from calling out to its maker's servers. */
export const quietFlags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
