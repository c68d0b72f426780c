import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Text } from "../../locale";
import { reachesOf } from "../../query/edit/names";
import type { Measure, Outline, Reach, SortKey } from "../../query/edit/outline";
import { limits } from "../../query/limits";
import type { DateGrouping } from "../../query/tree/tree";
import { columnOf, isDate, isNumber, type Column } from "../../schema/catalog";
import { Dialog } from "../../ui/dialog";
import { useText } from "../../ui/locale";
import { Chooser } from "../dialogs/chooser";
import { DialogFooter } from "../../ui/dialog-footer";
import { byLabel, SearchList } from "../../ui/search-list";
import { useBuilder } from "./context";
import { FormDialog } from "./form-dialog";
import { aggregateNames, messages, periodNames } from "./messages";
import { AddButton, columnChoice, columnChoices, Part, RemoveButton, Select } from "./parts";

interface Props {
  outline: Outline;
}

/** What holds for the query as a whole: its order, its totals and how many rows it gives. */
export function ShapeView({ outline }: Props): JSX.Element {
  const t = useText();
  const { act } = useBuilder();
  const [adding, setAdding] = useState<"sort" | "total">();
  const { sorts, totals, periods, top = "", isDistinct } = outline;
  const close = (): void => setAdding(undefined);
  const setTop = (input: HTMLInputElement): void => {
    const wanted = input.value === "" ? undefined : input.valueAsNumber;
    if (input.reportValidity()) act(() => outline.setTop(wanted));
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
          const name = aggregateNames[total.aggregate];
          return (
            <div key={index} class="row">
              <span>
                {name ? t(name) : total.aggregate}{" "}
                {total.aggregate !== "count" && <strong>{total.label}</strong>}
              </span>
              <RemoveButton name={total.alias} part={total} />
            </div>
          );
        })}
        {periods.map((period, index) => (
          <div key={index} class="row">
            <strong>{period.label}</strong>
            <Select
              label={messages.groups}
              value={period.grouping}
              options={Object.entries(periodNames) as [DateGrouping, Text][]}
              onPick={(grouping) => act(() => period.set(grouping))}
            />
          </div>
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
              onChange={() => act(() => outline.setDistinct(!isDistinct))}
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

function SortDialog({ outline, onClose }: Props & { onClose: () => void }): JSX.Element {
  const t = useText();
  const { act } = useBuilder();
  const choices = useMemo(() => {
    const unused = outline
      .sortKeys()
      .filter((key) => !outline.sorts.some(({ label }) => label === key.label));
    return byLabel(unused.map((key) => ({ value: key, label: key.label, detail: key.name })));
  }, [outline]);
  const pick = (key: SortKey): void => {
    onClose();
    act(() => key.add(false));
  };
  return (
    <Dialog title={t(messages.sortBy)} onClose={onClose}>
      <SearchList label={t(messages.searchColumns)} choices={choices} onPick={pick} />
      <DialogFooter onClose={onClose} />
    </Dialog>
  );
}

function suits(aggregate: Measure["aggregate"], column: Column): boolean {
  if (aggregate.startsWith("count")) return !["memo", "choices", "parties", "other"].includes(column.type);
  return isNumber(column) || (isDate(column) && (aggregate === "min" || aggregate === "max"));
}

function TotalDialog({ outline, onClose }: Props & { onClose: () => void }): JSX.Element {
  const t = useText();
  const [aggregate, setAggregate] = useState<Measure["aggregate"]>("count");
  const [chosen, setChosen] = useState<Reach>();
  const [owner] = outline.owners;
  const key = { owner, column: columnOf(owner.table, owner.table.key) };
  const reach = aggregate === "count" ? key : chosen && suits(aggregate, chosen.column) ? chosen : undefined;
  const choices = useMemo(
    () =>
      columnChoices(
        reachesOf(outline.owners).filter(({ column }) => suits(aggregate, column)),
        t,
      ),
    [aggregate],
  );
  return (
    <FormDialog
      title={messages.total}
      change={reach && (() => outline.addTotal({ ...reach, aggregate }))}
      onClose={onClose}
    >
      <Select
        label={messages.total}
        value={aggregate}
        options={Object.entries(aggregateNames) as [Measure["aggregate"], Text][]}
        onPick={setAggregate}
        showsLabel
      />
      {aggregate !== "count" && (
        <Chooser
          label={t(messages.column)}
          choices={choices}
          chosen={reach && columnChoice(reach, t)}
          onPick={setChosen}
          takesFocus={false}
        />
      )}
      {!outline.isGrouped && <p class="quiet">{t(messages.totalsHint)}</p>}
    </FormDialog>
  );
}
