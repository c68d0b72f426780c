import type { Fix } from "../../text/findings";
import { insertion } from "../../edit/splice";
import type { ODataDocument } from "./document";
import { absent, closerOf, spanOf, type List, type Slot } from "./slots";

/** The parts of `$apply=filter(…)/groupby((…),aggregate(…))`, any of which may be missing. */
export interface ApplyParts {
  readonly isGrouped: boolean;
  readonly whole: Slot;
  readonly filter: Slot;
  readonly groups: List;
  readonly totals: List;
}

export function readApply({ slots, options }: ODataDocument): ApplyParts {
  const whole = slots.option(options, "$apply");
  const steps = slots.list(whole, "/").items;
  const step = (name: string): Slot | undefined => steps.findLast(({ run }) => run[0]?.text === name);
  const [filtering, grouping, totalling] = [step("filter"), step("groupby"), step("aggregate")];
  const filter = filtering
    ? slots.inside(filtering, 1)
    : absent((insert) => [insertion(spanOf(whole.run).from, `filter(${insert})/`)]);
  const parts = (groups: Slot, totals: Slot): ApplyParts => ({
    isGrouped: (grouping ?? totalling) !== undefined,
    whole,
    filter,
    groups: slots.list(groups, ","),
    totals: slots.list(totals, ","),
  });

  if (!grouping) {
    const { from, to } = spanOf(totalling?.run ?? []);
    return parts(
      absent((insert) => [insertion(from, `groupby((${insert}),`), insertion(to, ")")]),
      totalling ? slots.inside(totalling, 1) : absent(() => []),
    );
  }
  const { run } = grouping;
  const groupsEnd = closerOf(run, 2);
  const aggregate = run.slice(groupsEnd + 2, -1);
  const ungroup = (): Fix[] =>
    aggregate.length > 0 ? grouping.set(slots.written(aggregate)) : grouping.clear();
  return parts(
    slots.part(run.slice(3, groupsEnd), ungroup),
    aggregate.length > 0
      ? slots.part(aggregate.slice(2, -1), () => [])
      : absent((insert) => [insertion(spanOf(run).to - 1, `,aggregate(${insert})`)]),
  );
}
