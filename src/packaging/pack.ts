import { strToU8, zipSync } from "fflate";
import { element, printXml, type Element } from "../query/text/xml";
import { assembleCustomizations, assembleManifest, SolutionError, type Files } from "./assemble";
import { CONTENT_TYPES, webResourcesOf } from "./solution";

export interface Sources {
  /** The files under `solution/`. */
  readonly solution: Files;
  /** The content of each web resource, by its name. */
  readonly webResources: Files;
  readonly version: string;
}

const BINARY = "application/octet-stream";

/** A zip holds local time, so a local date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2020, 0, 1, 12);

const document = (root: Element): string => `<?xml version="1.0" encoding="utf-8"?>\n${printXml(root)}\n`;

export function packSolution({ solution, webResources, version }: Sources, managed: boolean): Uint8Array {
  const customizations = assembleCustomizations(solution);
  const declared = webResourcesOf(customizations);
  const stray = [...webResources.keys()].find((name) => !declared.some((resource) => resource.name === name));
  if (stray !== undefined)
    throw new SolutionError(`The file ${stray} has no solution/WebResources/${stray}.data.xml.`);

  const parts = declared.map(({ name, fileName }): [string, string] => {
    const content = webResources.get(name);
    if (content === undefined)
      throw new SolutionError(`The web resource ${name} has no file in webresources/ and no bundle.`);
    return [fileName.slice(1), content];
  });
  const types = element("Types", { xmlns: "http://schemas.openxmlformats.org/package/2006/content-types" }, [
    element("Default", { Extension: "xml", ContentType: BINARY }),
    ...declared.map(({ fileName }) => element("Override", { PartName: fileName, ContentType: BINARY })),
  ]);
  const entries: [string, string][] = [
    ["customizations.xml", document(customizations)],
    ["solution.xml", document(assembleManifest(solution, version, managed))],
    ...parts,
    [CONTENT_TYPES, document(types)],
  ];
  // A checkout on Windows may have other line ends, and must give the same bytes.
  const bytesOf = (content: string): Uint8Array =>
    strToU8(content.replace(/^\ufeff/, "").replaceAll("\r\n", "\n"));
  return zipSync(Object.fromEntries(entries.map(([path, content]) => [path, bytesOf(content)])), {
    level: 9,
    mtime: FIXED_TIME,
  });
}
