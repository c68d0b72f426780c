const js = require("@eslint/js");
const powerApps = require("@microsoft/eslint-plugin-power-apps");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

const queryLab = require("dataverse-query-lab/eslint");

const noImportCycle = require("./scripts/eslint/no-import-cycle");

/** For each folder of `src`, the other folders that it may import. */
const allowed = {
  schema: [],
  query: ["schema"],
  export: ["query", "schema"],
  dataverse: ["query", "schema"],
  sample: ["dataverse", "query", "schema"],
  ribbon: ["sample", "dataverse"],
  ui: ["dataverse"],
  workbench: ["ui", "sample", "export", "dataverse", "query", "schema"],
  panel: ["workbench", "ui", "sample", "dataverse", "query", "schema"],
  lint: ["query", "schema"],
  packaging: ["query"],
  sandbox: ["packaging", "dataverse", "query", "schema"],
};

const forbiddenIn = (folder) =>
  [...Object.keys(allowed), "cli"].filter((other) => other !== folder && !allowed[folder].includes(other));

module.exports = defineConfig(
  { ignores: ["dist", ".build"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs}"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["{src,scripts}/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowAny: false, allowNumber: true, allowNullish: true },
      ],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    // Solution Checker's rules, for the code that ships in the solution.
    files: ["src/locale.ts", "src/{query,dataverse,export,sample,ribbon,panel,workbench,ui}/**"],
    plugins: { "@microsoft/power-apps": powerApps },
    rules: Object.fromEntries(
      Object.keys(powerApps.configs.paCheckerHosted.rules).map((rule) => [rule, "error"]),
    ),
  },
  // The sample shows slow patterns on purpose, so only errors count. The plug-in comes from `npm run build`.
  {
    files: ["src/sample/**"],
    extends: [queryLab.configs.recommended],
    rules: { "query-lab/query-advice": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { local: { rules: { "no-import-cycle": noImportCycle } } },
    rules: { "local/no-import-cycle": "error", "no-multi-assign": "error" },
  },
  Object.keys(allowed).map((folder) => ({
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${forbiddenIn(folder).join("|")})/`,
              message: "Imports point one way: see docs/architecture.md.",
            },
          ],
        },
      ],
    },
  })),
);
