import type { ESLint, Linter } from "eslint";
import manifest from "../package.json";
import { ruleFor } from "./lint/rules";

const recommended: Linter.Config = {
  name: "query-lab/recommended",
  rules: { "query-lab/no-invalid-query": "error", "query-lab/query-advice": "warn" },
};

const plugin: ESLint.Plugin & { readonly configs: { readonly recommended: Linter.Config } } = {
  meta: { name: manifest.name, version: manifest.version },
  rules: {
    "no-invalid-query": ruleFor(
      "error",
      "Disallow Dataverse queries and records that the server is known to refuse",
    ),
    "query-advice": ruleFor(
      "warning",
      "Point out Dataverse queries that are doubtful, slow or open to injection",
    ),
  },
  configs: { recommended },
};

recommended.plugins = { "query-lab": plugin };

export default plugin;
