const path = require("node:path");
const webpack = require("webpack");

const shared = {
  mode: "production",
  context: __dirname,
  performance: false,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  // `npm run typecheck` checks the types, once for all the bundles.
  module: { rules: [{ test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } }] },
};

const forNode = {
  ...shared,
  target: "node20",
  node: { __dirname: false },
  optimization: { minimize: false },
};

const oneFile = new webpack.optimize.LimitChunkCountPlugin({ maxChunks: 1 });

/** As in `azure-identity`, for a file of `@azure/identity`. */
function libraryOf({ context }) {
  const [first, second] = context
    .split(/[\\/]node_modules[\\/]/)
    .at(-1)
    .split(/[\\/]/);
  return first.startsWith("@") ? `${first.slice(1)}-${second}` : first;
}

/** Our code is one file. Each library is a file of its own, which only the commands that need it will read. */
const librariesApart = {
  cacheGroups: {
    default: false,
    defaultVendors: false,
    ours: { test: path.join(__dirname, "src"), name: "cli", enforce: true, priority: 1 },
    libraries: { test: /node_modules/, name: libraryOf, enforce: true },
  },
};

/** Azure's library would open a browser with this package, for a way of signing in that we do not offer. */
const noBrowserSignIn = new webpack.IgnorePlugin({ resourceRegExp: /^open$/ });

const output = (folder, more) => ({ path: path.join(__dirname, folder), filename: "[name].js", ...more });

/** Makes sql.js take the path that it takes in a browser. That needs no Node module, and works in Node too. */
const portableSqlite = [
  new webpack.IgnorePlugin({ resourceRegExp: /^node:/ }),
  new webpack.DefinePlugin({ "globalThis.process": "undefined" }),
];

/** Gives the testing bundle what its host has, and Jest's jsdom environment hides: see src/sandbox/host.ts. */
const hostGlobals = [
  new webpack.BannerPlugin({
    banner:
      'const hostRequire = typeof module === "object" ? Reflect.get(module, "require")?.bind(module) : undefined;',
    raw: true,
  }),
  new webpack.ProvidePlugin(
    Object.fromEntries(
      ["Request", "Response", "Headers", "TextDecoder", "TextEncoder", "crypto"].map((name) => [
        name,
        [path.join(__dirname, "src/sandbox/host.ts"), name],
      ]),
    ),
  ),
];

module.exports = [
  {
    ...shared,
    name: "solution",
    target: ["web", "es2022"],
    entry: {
      ribbon: "./src/ribbon/index.ts",
      panel: "./src/panel/index.tsx",
      page: "./src/workbench/page.tsx",
    },
    // A relative URL for the workbench keeps the platform's cache token.
    output: output(".build/qlab_", { publicPath: "", chunkFilename: "[name].js", clean: true }),
    optimization: {
      splitChunks: {
        // Each chunk is a web resource with a fixed name. The builder and each language's editing share this one.
        cacheGroups: {
          default: false,
          defaultVendors: false,
          edit: {
            name: "edit",
            test: /src[\\/]query[\\/]edit[\\/]/,
            chunks: "async",
            minChunks: 2,
            enforce: true,
          },
        },
      },
    },
    plugins: [
      new webpack.NormalModuleReplacementPlugin(
        /\/zipToArrayBuffer\.js$/,
        path.join(__dirname, "src/export/zip-without-worker.ts"),
      ),
    ],
  },
  {
    ...shared,
    name: "sandbox",
    target: ["web", "es2022"],
    entry: { app: "./src/sandbox/app/index.tsx" },
    output: output("dist/sandbox"),
  },
  {
    ...forNode,
    name: "cli",
    entry: { cli: "./src/cli/index.ts" },
    output: output("dist", { chunkFilename: "libraries/[name].js" }),
    // It hides `module` from its own code, which webpack's rewriting would undo.
    module: { ...shared.module, noParse: /sql-wasm-inline\.js$/ },
    optimization: { minimize: false, splitChunks: librariesApart },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      noBrowserSignIn,
    ],
  },
  {
    ...forNode,
    name: "eslint",
    entry: { eslint: "./src/eslint.ts" },
    output: output("dist", { library: { type: "commonjs2", export: "default" } }),
    plugins: [oneFile],
  },
  {
    ...shared,
    name: "testing",
    // One file with no imports, so that a user's bundler needs no setting for it.
    target: ["web", "es2022"],
    entry: { testing: "./src/testing.ts" },
    output: output("dist", { library: { type: "commonjs-static" }, publicPath: "" }),
    optimization: { minimize: false },
    plugins: [...portableSqlite, ...hostGlobals],
  },
];
