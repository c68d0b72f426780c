import { notes, type Written } from "../convert/notes";
import { isTrue } from "../fetchxml/grammar";
import { printODataOptions } from "../odata/print";
import { reasons, Refusal } from "../convert/refusal";
import { printXml } from "../text/xml";
import type { CodeRequest } from "./request";

const fields: Readonly<Record<string, string>> = {
  $select: "Select columns",
  $filter: "Filter rows",
  $orderby: "Sort by",
  $expand: "Expand query",
  $top: "Row count",
};

/** In a flow, `@{` starts an expression, and `@@{` is the text itself. */
const asText = (value: string): string => value.replaceAll("@{", "@@{");

/** What to type into Power Automate's "List rows" action. */
export function flowFields(request: CodeRequest): Written {
  if (request.language === "fetchxml") {
    const text = `Table name: ${request.table.entitySet}\nFetch Xml Query:\n${asText(printXml(request.fetch))}`;
    return {
      text,
      notes: [
        ...(isTrue(request.fetch.attributes.aggregate) ? [notes.flowAggregate] : []),
        ...(request.plan.top === undefined ? [notes.flowFetchPaging] : []),
      ],
    };
  }
  // The action has no field for aliases or for a path. In the tree, both have become part of the options.
  const { query } = request;
  if (!query || query.returns === "count" || query.shape)
    throw new Refusal(reasons.noCounterpart(request.url.path.text, "List rows"));
  const lines = printODataOptions({ ...query, counted: undefined }).map((option) => {
    const name = option.slice(0, option.indexOf("="));
    if (!fields[name]) throw new Refusal(reasons.noCounterpart(name, "List rows"));
    return `${fields[name]}: ${asText(option.slice(name.length + 1))}`;
  });
  return {
    text: [`Table name: ${query.root.table.entitySet}`, ...lines].join("\n"),
    notes: query.top === undefined ? [notes.flowPaging] : [],
  };
}
