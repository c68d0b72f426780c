const js = require("@eslint/js");
const powerApps = require("@microsoft/eslint-plugin-power-apps");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

const queryLab = require("dataverse-query-lab/eslint");

const tools = ["sandbox", "packaging", "lint", "cli"];

/** For each folder of `src`, the folders that it may not import. */
const forbidden = {
  schema: ["query", "dataverse", "sample", "panel", "ribbon", ...tools],
  lint: ["dataverse", "sample", "panel", "ribbon", "sandbox", "packaging", "cli"],
  query: ["dataverse", "sample", "panel", "ribbon", ...tools],
  dataverse: ["sample", "panel", "ribbon", ...tools],
  export: ["sample", "panel", "ribbon", ...tools],
  sample: ["panel", "ribbon", ...tools],
  ribbon: ["panel", ...tools],
  panel: ["ribbon", ...tools],
  sandbox: ["sample", "panel", "ribbon", "cli"],
};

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
    files: ["src/locale.ts", "src/{query,dataverse,export,sample,ribbon,panel}/**"],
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
  Object.entries(forbidden).map(([folder, others]) => ({
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${others.join("|")})/`,
              message: "Imports point one way: see docs/architecture.md.",
            },
          ],
        },
      ],
    },
  })),
);
