import { limits } from "../../../query/limits";
import { badRequest } from "../errors";

export interface Preferences {
  readonly maxPageSize: number | undefined;
  readonly representation: boolean;
  readonly continueOnError: boolean;
  /** The annotations that were asked for, as `Preference-Applied` repeats them. */
  readonly applied: readonly string[];
  readonly wants: (annotation: string) => boolean;
}

export function readPreferences(headers: Headers): Preferences {
  const pairs = [...(headers.get("Prefer") ?? "").matchAll(/([\w.-]+)(?:\s*=\s*(?:"([^"]*)"|([^,;\s]*)))?/g)];
  const values = new Map(
    pairs.map(([, name = "", quoted, plain]) => [name.toLowerCase(), quoted ?? plain ?? ""]),
  );
  if (values.has("odata.track-changes"))
    throw badRequest("odata.track-changes is not supported by the Query Lab sandbox.");
  const size = values.get("odata.maxpagesize");
  if (size !== undefined && !/^[1-9]\d*$/.test(size))
    throw badRequest(`odata.maxpagesize must be a whole number above 0, not '${size}'.`);
  const included = values.get("odata.include-annotations");
  const patterns = (included ?? "").split(",").map((pattern) => pattern.trim());
  return {
    maxPageSize: size === undefined ? undefined : Math.min(Number(size), limits.pageSize),
    representation: values.get("return") === "representation",
    continueOnError: values.has("odata.continue-on-error"),
    applied: included === undefined ? [] : [`odata.include-annotations="${included}"`],
    wants: (annotation) => isIncluded(annotation.slice(1), patterns),
  };
}

/** The most specific pattern decides, and one that starts with a minus excludes. */
function isIncluded(name: string, patterns: readonly string[]): boolean {
  const bare = (pattern: string): string => pattern.replace(/^-/, "");
  const matching = patterns.filter((pattern) =>
    pattern.endsWith("*") ? name.startsWith(bare(pattern).slice(0, -1)) : bare(pattern) === name,
  );
  const [best] = matching.sort((one, other) => bare(other).length - bare(one).length);
  return best !== undefined && !best.startsWith("-");
}

export const appliedHeader = (applied: readonly string[]): Record<string, string> =>
  applied.length > 0 ? { "Preference-Applied": applied.join(",") } : {};
