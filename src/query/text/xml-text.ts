const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const characterReference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Tabs and line ends are escaped too: in an attribute, a parser would turn them into spaces. */
export const escapeXml = (value: string): string =>
  value.replace(/[&<>"\t\r\n]/g, (character) => entities[character] ?? characterReference(character));
