// The published rules of this kind pass over imports of types, and those tie two files together just as well.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const resolve = (from, specifier) =>
  [".ts", ".tsx"].map((ending) => path.resolve(path.dirname(from), specifier + ending)).find(existsSync);

function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ target: resolve(file, fileName), pos }))
    .filter(({ target }) => target !== undefined);
}

const known = new Map();

function targetsOf(file) {
  const text = readFileSync(file, "utf8");
  if (known.get(file)?.text !== text)
    known.set(file, { text, targets: importsIn(file, text).map(({ target }) => target) });
  return known.get(file).targets;
}

/** The files that lead from one to another, if any do. */
function wayTo(goal, file, visited) {
  if (file === goal) return [file];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const target of targetsOf(file)) {
    const way = wayTo(goal, target, visited);
    if (way) return [file, ...way];
  }
  return undefined;
}

module.exports = {
  meta: { type: "problem", messages: { cycle: "This import leads back here: {{way}}." } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const visited = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const way = wayTo(filename, target, visited)?.map((file) => path.relative(cwd, file));
        if (way)
          report({
            loc: sourceCode.getLocFromIndex(pos),
            messageId: "cycle",
            data: { way: way.join(" > ") },
          });
      }
    },
  }),
};
