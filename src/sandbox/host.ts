/** The build defines this as the `require` of the module that holds the testing bundle, where there is one. */
declare const hostRequire: ((name: string) => unknown) | undefined;

/** One of Node's own modules, in a way that a user's bundler does not see. Nothing in a browser. */
export function nodeModule(name: string): unknown {
  const { getBuiltinModule } = typeof process === "object" ? (process as Partial<NodeJS.Process>) : {};
  return getBuiltinModule?.(name) ?? (typeof hostRequire === "function" ? hostRequire(name) : undefined);
}

type Globals = typeof globalThis;

/** Jest's jsdom environment hides Node's web globals. They are still there, in the context outside it. */
function webGlobals(): Globals {
  if ((globalThis as Partial<Globals>).Request && (globalThis as Partial<Globals>).TextDecoder)
    return globalThis;
  const vm = nodeModule("node:vm") as { runInThisContext(code: string): Globals } | undefined;
  return vm?.runInThisContext("globalThis") ?? globalThis;
}

// In the testing bundle, the build puts these in place of the globals of the same names.
export const { Request, Response, Headers, TextDecoder, TextEncoder, crypto } = webGlobals();
