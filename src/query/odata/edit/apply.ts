import type { Fix } from "../../text/findings";
import { insertion } from "../../edit/splice";
import type { ODataDocument } from "./document";
import { absent, closerOf, spanOf, type List, type Place } from "./places";

/** The parts of `$apply=filter(…)/groupby((…),aggregate(…))`, any of which may be missing. */
export interface ApplyParts {
  readonly isGrouped: boolean;
  readonly whole: Place;
  readonly filter: Place;
  readonly groups: List;
  readonly totals: List;
}

export function readApply({ places, options }: ODataDocument): ApplyParts {
  const whole = places.option(options, "$apply");
  const steps = places.list(whole, "/").items;
  const step = (name: string): Place | undefined => steps.findLast(({ phrase }) => phrase[0]?.text === name);
  const filtering = step("filter");
  const grouping = step("groupby");
  const totalling = step("aggregate");
  const filter = filtering
    ? places.inside(filtering, 1)
    : absent((insert) => [insertion(spanOf(whole.phrase).from, `filter(${insert})/`)]);
  const parts = (groups: Place, totals: Place): ApplyParts => ({
    isGrouped: (grouping ?? totalling) !== undefined,
    whole,
    filter,
    groups: places.list(groups, ","),
    totals: places.list(totals, ","),
  });

  if (!grouping) {
    const { from, to } = spanOf(totalling?.phrase ?? []);
    return parts(
      absent((insert) => [insertion(from, `groupby((${insert}),`), insertion(to, ")")]),
      totalling ? places.inside(totalling, 1) : absent(() => []),
    );
  }
  const { phrase } = grouping;
  const groupsEnd = closerOf(phrase, 2);
  const aggregate = phrase.slice(groupsEnd + 2, -1);
  const ungroup = (): Fix[] =>
    aggregate.length > 0 ? grouping.set(places.written(aggregate)) : grouping.clear();
  return parts(
    places.part(phrase.slice(3, groupsEnd), ungroup),
    aggregate.length > 0
      ? places.part(aggregate.slice(2, -1), () => [])
      : absent((insert) => [insertion(spanOf(phrase).to - 1, `,aggregate(${insert})`)]),
  );
}
