import { parseXml, XmlElement } from "@rgrove/parse-xml";

export function parseFile(name: string, text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    throw new Error(`${name} is not valid XML: ${(error as Error).message.split("\n")[0]}`, { cause: error });
  }
}

/** The elements at a path of names, as in `EntityInfo/entity`. */
export const allAt = (node: XmlElement | undefined, path: string): XmlElement[] =>
  path
    .split("/")
    .reduce(
      (nodes, name) =>
        nodes.flatMap(({ children }) =>
          children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
        ),
      node ? [node] : [],
    );

export const textAt = (node: XmlElement | undefined, path: string): string | undefined =>
  allAt(node, path)[0]?.text.trim() || undefined;

export function numberOf(text: string | undefined): number | undefined {
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export const isOn = (node: XmlElement | undefined, path: string): boolean =>
  /^(1|true)$/i.test(textAt(node, path) ?? "");

/** A label in English, or else in the first language that it has. */
export function labelAt(node: XmlElement | undefined, path: string): string | undefined {
  const labels = allAt(node, path)
    .map(({ attributes }) => attributes)
    .filter(({ description }) => description);
  return (labels.find(({ languagecode }) => languagecode === "1033") ?? labels[0])?.description;
}
