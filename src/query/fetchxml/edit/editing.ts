import { sortingBy } from "../../edit/edit";
import type { Editing } from "../../language";
import { element, printXml } from "../../text/xml";
import { located } from "../../text/findings";
import { filteredBy } from "./filtered-by";
import { outlineFetchXml } from "./outline";

const outline: Editing["outline"] = (text, catalog) => {
  const start = text.indexOf("<");
  return outlineFetchXml(text, located(text.slice(start), start), catalog);
};

export const fetchXmlEditing: Editing = {
  outline,
  sortedBy: sortingBy(outline),
  filteredBy,
  newQuery({ name, primaryName, key }) {
    const column = element("attribute", { name: primaryName ?? key });
    return printXml(element("fetch", {}, [element("entity", { name }, [column])]));
  },
};
