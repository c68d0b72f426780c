import { descendants } from "../text/xml";

interface Node<T> {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly T[];
}

/** The alias of each link-entity. Dataverse calls one that has none after its table and its place: `contact1`. */
export function linkAliases<T extends Node<T>>(entity: T): Map<T, string> {
  return new Map(
    descendants(entity, "link-entity").map((link, index) => [
      link,
      link.attributes.alias ?? `${link.attributes.name ?? ""}${index + 1}`,
    ]),
  );
}
