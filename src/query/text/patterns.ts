/** A pattern made of others, one after another. Their own flags are dropped, and their groups are kept. */
export const sequence = (parts: readonly RegExp[], flags = ""): RegExp =>
  new RegExp(parts.map(({ source }) => `(?:${source})`).join(""), flags);

/** A pattern that tries others in turn. */
export const anyOf = (parts: readonly RegExp[], flags = ""): RegExp =>
  new RegExp(parts.map(({ source }) => source).join("|"), flags);

export const optional = ({ source }: RegExp): RegExp => new RegExp(`(?:${source})?`);

export const repeated = ({ source }: RegExp): RegExp => new RegExp(`(?:${source})*`);

export const captured = ({ source }: RegExp): RegExp => new RegExp(`(${source})`);
