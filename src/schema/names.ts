const WORDS =
  /(account|contact|customer|parent|primary|transaction|currency|system|user|activity|regarding|object|full|first|middle|last|job|title|annual|income|address|state|status|code|created|modified|credit|limit|number|employees|children|name|owner|owning|mobile|birth|scheduled|actual|start|category|industry|gender|id$)/g;

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `primarycontactid` becomes `PrimaryContactId`. A publisher's prefix stays in lower case. */
export function schemaNameOf(logicalName: string): string {
  const [, prefix = "", rest = ""] = /^((?!address\d_)[a-z0-9]+_)?(.*)$/.exec(logicalName) ?? [];
  const words = rest
    .replace(/(?<=created|modified)(on|by)$/, " $1")
    .replace(/numberof/, "number of")
    .replace(WORDS, " $1 ")
    .replaceAll("_", "_ ")
    .split(" ");
  return prefix + words.map(capitalized).join("");
}

export const labelOf = (logicalName: string): string =>
  schemaNameOf(logicalName)
    .replace(/^[a-z0-9]+_/, "")
    .replace(/_|(?<=[a-z])(?=[A-Z\d])/g, " ");

export function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh)$/.test(name) ? `${name}es` : `${name}s`;
}

export const isLogicalName = (name: string): boolean => /^[a-z][a-z0-9_]*$/.test(name);
