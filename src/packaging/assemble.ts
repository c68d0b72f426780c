import { childrenNamed, element, parseXml, type Element } from "../query/text/xml";

/** Files by their path, with forward slashes. */
export type Files = ReadonlyMap<string, string>;

export class SolutionError extends Error {}

export function readXml(files: Files, path: string): Element {
  const xml = files.get(path);
  if (xml === undefined) throw new SolutionError(`${path} is missing.`);
  try {
    return parseXml(xml);
  } catch (error) {
    throw new SolutionError(`${path}: ${(error as Error).message}`, { cause: error });
  }
}

/** Replaces each child that `replacements` has a function for. */
function withChildren(
  parent: Element,
  replacements: Readonly<Record<string, (child: Element) => Element>>,
): Element {
  return { ...parent, children: parent.children.map((child) => replacements[child.name]?.(child) ?? child) };
}

const holding =
  (children: readonly Element[]) =>
  (parent: Element): Element => ({ ...parent, children, text: "" });

const saying =
  (text: string) =>
  (parent: Element): Element => ({ ...parent, text });

/** Puts the files of SolutionPackager's layout together as `customizations.xml`. */
export function assembleCustomizations(files: Files): Element {
  const paths = [...files.keys()].sort();
  const part = (path: string): Element => {
    const root = readXml(files, path);
    return { ...root, attributes: { ...root.attributes, "xmlns:xsi": undefined } };
  };
  const matching = (pattern: RegExp): string[] => paths.filter((path) => pattern.test(path));
  const entity = (path: string): Element => {
    const folder = path.replace(/Entity\.xml$/, "");
    const forms = paths
      .filter((other) => other.startsWith(`${folder}FormXml/main/`))
      .flatMap((form) => childrenNamed(part(form), "systemform"));
    return withChildren(part(path), {
      FormXml: holding([element("forms", { type: "main" }, forms)]),
      RibbonDiffXml: () => part(`${folder}RibbonDiff.xml`),
    });
  };
  return withChildren(readXml(files, "Other/Customizations.xml"), {
    Entities: holding(matching(/^Entities\/[^/]+\/Entity\.xml$/).map(entity)),
    WebResources: holding(matching(/^WebResources\/.+\.data\.xml$/).map(part)),
    AppModuleSiteMaps: holding(matching(/^AppModuleSiteMaps\/.+\.xml$/).map(part)),
    AppModules: holding(matching(/^AppModules\/.+\.xml$/).map(part)),
  });
}

export function assembleManifest(files: Files, packageVersion: string, managed: boolean): Element {
  const version = /^\d+\.\d+\.\d+/.exec(packageVersion)?.[0];
  if (version === undefined)
    throw new SolutionError(`The version '${packageVersion}' does not start with three numbers.`);
  return withChildren(readXml(files, "Other/Solution.xml"), {
    SolutionManifest: (manifest) =>
      withChildren(manifest, { Version: saying(`${version}.0`), Managed: saying(managed ? "1" : "0") }),
  });
}
