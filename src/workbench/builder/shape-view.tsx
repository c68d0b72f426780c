import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Text } from "../../locale";
import { sortBy } from "../../query/edit/intents";
import { labelOf, reachesOf } from "../../query/edit/names";
import type { Outline, Period, SortKey } from "../../query/edit/outline";
import { limits } from "../../query/limits";
import { byRank, columnRank } from "../../query/text/ranks";
import type { DateGrouping } from "../../query/tree/tree";
import { Dialog } from "../../ui/dialog";
import { useText } from "../../ui/locale";
import { DialogFooter } from "../../ui/dialog-footer";
import { byLabel, SearchList } from "../../ui/search-list";
import { useBuilder } from "./context";
import { aggregateNames, mergedPeriodNames, messages, periodNames } from "./messages";
import { AddButton, Part, RemoveButton, Select } from "./parts";
import { TotalDialog } from "./total-dialog";

interface Props {
  outline: Outline;
}

/** What holds for the query as a whole: its order, its totals and how many rows it gives. */
export function ShapeView({ outline }: Props): JSX.Element {
  const t = useText();
  const { act, intend } = useBuilder();
  const [adding, setAdding] = useState<"sort" | "total">();
  const { sorts, totals, periods, top = "", isDistinct } = outline;
  const close = (): void => setAdding(undefined);
  const setTop = (input: HTMLInputElement): void => {
    const wanted = input.value === "" ? undefined : input.valueAsNumber;
    if (input.reportValidity()) intend((now) => now.setTop(wanted));
  };
  return (
    <>
      <Part
        title={messages.sort}
        action={<AddButton label={messages.add} onClick={() => setAdding("sort")} />}
      >
        {sorts.map((sort, index) => (
          <div key={index} class="row">
            <strong>{sort.label}</strong>
            <Select
              label={messages.sortBy}
              value={sort.isDescending ? "descending" : "ascending"}
              options={[
                ["ascending", messages.ascending],
                ["descending", messages.descending],
              ]}
              onPick={() => act(() => sort.turn())}
            />
            <RemoveButton name={sort.label} part={sort} />
          </div>
        ))}
      </Part>
      <Part
        title={messages.totals}
        action={<AddButton label={messages.add} onClick={() => setAdding("total")} />}
      >
        {totals.map((total, index) => {
          const name = aggregateNames[total.rowsOf ? "count" : total.aggregate];
          return (
            <div key={index} class="row">
              <span>
                {name ? t(name) : total.aggregate}{" "}
                {total.aggregate !== "count" && <strong>{total.rowsOf ?? total.label}</strong>}
              </span>
              <RemoveButton name={total.alias} part={total} />
            </div>
          );
        })}
        {periods.map((period, index) => (
          <PeriodRow key={index} period={period} />
        ))}
      </Part>
      <Part title={messages.rows}>
        <div class="actions">
          <label class="check">
            {t(messages.top)}
            <input
              type="number"
              min={1}
              max={limits.pageSize}
              value={top}
              onChange={(event) => setTop(event.currentTarget)}
            />
          </label>
          <label class="check">
            <input
              type="checkbox"
              checked={isDistinct}
              onChange={() => intend((now) => now.setDistinct(!isDistinct))}
            />
            {t(messages.distinct)}
          </label>
        </div>
      </Part>
      {adding === "sort" && <SortDialog outline={outline} onClose={close} />}
      {adding === "total" && <TotalDialog outline={outline} onClose={close} />}
    </>
  );
}

const MERGED = " merged";
const periodOptions = [
  ...Object.entries(periodNames),
  ...Object.entries(mergedPeriodNames).map(([grouping, name]): [string, Text] => [grouping + MERGED, name]),
];

function PeriodRow({ period }: { period: Period }): JSX.Element {
  const { act } = useBuilder();
  return (
    <div class="row">
      <strong>{period.label}</strong>
      <Select
        label={messages.groups}
        value={period.grouping + (period.mergesYears ? MERGED : "")}
        options={periodOptions}
        onPick={(id) => act(() => period.set(id.replace(MERGED, "") as DateGrouping, id.endsWith(MERGED)))}
      />
    </div>
  );
}

function SortDialog({ outline, onClose }: Props & { onClose: () => void }): JSX.Element {
  const t = useText();
  const { intend } = useBuilder();
  const choices = useMemo(() => {
    const unused = outline
      .sortKeys()
      .filter((key) => !outline.sorts.some(({ label }) => label === key.label));
    const ranks = new Map(
      reachesOf(outline.owners).map((reach) => [labelOf(reach), columnRank(reach.column, reach.owner.table)]),
    );
    // What is no column is a total, which is the likeliest of all.
    const sorted = byRank(byLabel(unused), ({ label }) => ranks.get(label) ?? -1);
    return sorted.map((key) => ({ value: key, label: key.label, detail: key.name }));
  }, [outline]);
  const pick = (key: SortKey): void => {
    onClose();
    intend(
      sortBy(
        key.label,
        outline.totals.some(({ alias }) => alias === key.name),
      ),
    );
  };
  return (
    <Dialog title={t(messages.sortBy)} onClose={onClose}>
      <SearchList label={t(messages.searchColumns)} choices={choices} onPick={pick} />
      <DialogFooter onClose={onClose} />
    </Dialog>
  );
}
