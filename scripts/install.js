// Plain JavaScript, because it runs before anything that could read TypeScript is installed.
const { execSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");

const readJson = (...parts) => JSON.parse(readFileSync(path.join(root, ...parts), "utf8"));

function isInstalled([folder, { version, optional }]) {
  if (folder === "" || optional) return true;
  try {
    return readJson(folder, "package.json").version === version;
  } catch {
    return false;
  }
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  console.error("Installing dependencies.");
  // No dependency needs its install script, and ours would only build a second time.
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
}
