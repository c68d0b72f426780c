import { located, START } from "../../../query/text/findings";
import type { ODataUrl } from "../../../query/odata/syntax";
import { badRequest } from "../errors";
import type { Call } from "./messages";

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badRequest(`'${text.slice(0, 200)}' is not URL-encoded properly. Write a percent sign as %25.`);
  }
}

/** Splits a URL as a server does, with none of the workbench's leniency: `&` always ends a value, and `+` is a space. */
export function splitUrl({ path, search }: Pick<Call, "path" | "search">): ODataUrl {
  const parameters = search
    .split("&")
    .filter((pair) => pair !== "")
    .map((pair) => {
      const [name = "", ...rest] = pair.replaceAll("+", " ").split("=");
      return {
        name: { text: decoded(name).trim(), at: START },
        value: located(decoded(rest.join("="))),
      };
    });
  return { path: located(decoded(path)), parameters };
}
