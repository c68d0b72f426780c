import { sortingBy } from "../../edit/edit";
import { messages } from "../../edit/messages";
import { Unbuildable } from "../../edit/outline";
import type { Editing } from "../../language";
import { mayBeWrapped } from "../../paste/wrapped";
import { readSource } from "../../source";
import { isFormEncoded } from "../read-url";
import { filteredBy } from "./filtered-by";
import { outlineOData } from "./outline";

const isEncodedWhole = (text: string): boolean => !text.includes("?") && /%3F/i.test(text);

const outline: Editing["outline"] = (text, catalog) => {
  const source = readSource(text);
  // A URL may also carry FetchXML.
  if (source.language !== "odata" || mayBeWrapped(text) || isFormEncoded(text) || isEncodedWhole(text))
    throw new Unbuildable(messages.notPlain, source.language);
  return outlineOData(text, source.url, catalog);
};

export const odataEditing: Editing = {
  outline,
  sortedBy: sortingBy(outline),
  filteredBy,
  newQuery: ({ entitySet, primaryName, key }) => `${entitySet}?$select=${primaryName ?? key}`,
};
