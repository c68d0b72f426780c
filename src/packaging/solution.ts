import { strFromU8, unzipSync } from "fflate";
import { bareId } from "../query/tree/values";
import { childrenNamed, descendants, type Element } from "../query/text/xml";
import { readXml, SolutionError, type Files } from "./assemble";

export const CONTENT_TYPES = "[Content_Types].xml";

export interface WebResource {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly fileName: string;
}

/** A solution zip, opened. */
export interface Solution {
  readonly files: Files;
  readonly manifest: Element;
  readonly customizations: Element;
  readonly webResources: readonly WebResource[];
  content(webResourceName: string): string | undefined;
}

/** The web resource types by their number. */
export const resourceTypes: Readonly<
  Record<string, { readonly extension: string; readonly mediaType: string }>
> = {
  1: { extension: ".html", mediaType: "text/html" },
  2: { extension: ".css", mediaType: "text/css" },
  3: { extension: ".js", mediaType: "text/javascript" },
  11: { extension: ".svg", mediaType: "image/svg+xml" },
};

export const textOf = (parent: Element, name: string): string =>
  childrenNamed(parent, name)[0]?.text.trim() ?? "";

export const webResourcesOf = (customizations: Element): WebResource[] =>
  descendants(customizations, "WebResource").map((node) => ({
    id: bareId(textOf(node, "WebResourceId")),
    name: textOf(node, "Name"),
    type: textOf(node, "WebResourceType"),
    fileName: textOf(node, "FileName"),
  }));

export function openSolution(zip: Uint8Array): Solution {
  const files = unzipped(zip);
  const customizations = readXml(files, "customizations.xml");
  const webResources = webResourcesOf(customizations);
  return {
    files,
    customizations,
    webResources,
    manifest: readXml(files, "solution.xml"),
    content: (name) =>
      files.get(webResources.find((resource) => resource.name === name)?.fileName.slice(1) ?? ""),
  };
}

function unzipped(zip: Uint8Array): Files {
  try {
    return new Map(Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, strFromU8(bytes)]));
  } catch (error) {
    throw new SolutionError(`The solution is not a zip file: ${(error as Error).message}.`, { cause: error });
  }
}
