/** The publisher's prefix of a name, as `new` in `new_score` and in `_new_parent_value`. */
export const prefixOf = (name: string): string | undefined =>
  /^_?(?!address\d_|billto_|shipto_|(?<=_)[a-z0-9]+_value$)([a-z][a-z0-9]{1,7})_./i
    .exec(name)?.[1]
    ?.toLowerCase();
