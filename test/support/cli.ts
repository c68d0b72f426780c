import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getRequestListener } from "@hono/node-server";
import { fromRoot } from "../../scripts/files";

export const CLI = fromRoot("dist", "cli.js");

export async function runNode(args, { input = "", env = {}, cwd } = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, DATAVERSE_TOKEN: "", ...env } });
  const [out, err] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  child.stdin.on("error", () => undefined).end(input);
  const [code] = await once(child, "close");
  return { code, stdout: Buffer.concat(out).toString(), stderr: Buffer.concat(err).toString() };
}

export const queryLab = (args, options?) => runNode([CLI, ...args], options);

export async function startServe(...args) {
  const child = spawn(process.execPath, [CLI, "serve", "--port", "0", ...args], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [line] = await Promise.race([
    once(child.stdout, "data"),
    once(child, "exit").then(([code]) => Promise.reject(new Error(`serve exited with ${code}`))),
  ]);
  const url = line.toString().trim();
  const rows = async (path) => (await (await fetch(`${url}/api/data/v9.2/${path}`)).json()).value;
  return { url, rows, stop: () => child.kill() };
}

/** Any handler on a loopback port. */
export async function listen(handler) {
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), "query-lab-"));
  return {
    path,
    file: (...parts) => join(path, ...parts),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
}
