import type { Period } from "../../edit/outline";
import { element } from "../../text/xml";
import type { DateGrouping } from "../../tree/tree";
import type { FetchMarkup } from "./document";
import { fieldsOf, ordersOf, ordersOn, partsOfDate, type Named } from "./grouping";

/** Dataverse groups by the number of a month alone. These tell March of one year from March of the next. */
const WIDER: Readonly<Record<string, readonly DateGrouping[]>> = {
  quarter: ["year"],
  month: ["year"],
  week: ["year"],
  day: ["year", "month"],
  "fiscal-period": ["fiscal-year"],
};

const groupingOf = ({ node }: Named): string => node.attributes.dategrouping ?? "";
const widerThan = (grouping: string): readonly DateGrouping[] => WIDER[grouping] ?? [];

export function periodsOf(markup: FetchMarkup): Period[] {
  return fieldsOf(markup.tables).flatMap((field) => {
    const parts = partsOfDate(field);
    if (parts[0]?.node !== field.node) return [];
    const finest = parts.reduce((one, other) =>
      widerThan(groupingOf(other)).length > widerThan(groupingOf(one)).length ? other : one,
    );
    return periodOf(
      markup,
      finest,
      parts.filter((part) => part !== finest),
    );
  });
}

function periodOf(markup: FetchMarkup, finest: Named, others: readonly Named[]): Period {
  const { node, label } = finest;
  const { name = "", alias = name, usertimezone } = node.attributes;
  const missingFrom = (wanted: readonly DateGrouping[]): DateGrouping[] =>
    wanted.filter((grouping) => !others.some((other) => groupingOf(other) === grouping));
  return {
    label,
    grouping: groupingOf(finest),
    mergesYears: missingFrom(widerThan(groupingOf(finest))).length > 0,
    set(grouping, mergesYears = false) {
      const wanted = mergesYears ? [] : widerThan(grouping);
      const gone = others.filter((other) => !wanted.some((wider) => wider === groupingOf(other)));
      const order = ordersOf(markup).find((one) => one.node.attributes.alias === alias)?.node;
      const added = missingFrom(wanted).flatMap((dategrouping) => {
        const own = markup.freeAlias(`${alias}_${dategrouping.replace("-", "_")}`);
        const group = element("attribute", { name, alias: own, groupby: "true", dategrouping, usertimezone });
        const sort = element("order", { alias: own, descending: order?.attributes.descending });
        return [markup.before(node, group), ...(order ? [markup.before(order, sort)] : [])];
      });
      return markup.done(
        gone.map((other) => markup.remove(other.node)),
        ordersOn(markup, gone),
        added,
        markup.set(node, { dategrouping: grouping }),
      );
    },
  };
}
