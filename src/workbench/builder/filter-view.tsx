import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Text } from "../../locale";
import { BETWEEN_DAYS } from "../../query/edit/conditions";
import { conditionFor, narrow } from "../../query/edit/intents";
import { labelOf } from "../../query/edit/names";
import type { FilterGroup, FilterItem, Junction, ConditionItem } from "../../query/edit/outline";
import { useText } from "../../ui/locale";
import { useAsync } from "../../ui/use-async";
import { useBuilder } from "./context";
import { messages, operatorNames } from "./messages";
import { AddButton, RemoveButton, Select, VerbatimRow } from "./parts";
import { RelationshipDialog } from "./pickers";
import { targetsOf } from "./record-names";
import { ConditionDialog } from "./condition-dialog";
import { choicesOf } from "./value-field";

/** Past this, a filter is better read in the editor. */
const MOST_SHOWN = 100;

const junctions = Object.entries(messages.junctions) as [Junction, Text][];

interface Props {
  group: FilterGroup;
  /** The id of the table, for its own filter and not for a group inside it. */
  tableId?: string;
}

export function FilterView({ group, tableId }: Props): JSX.Element {
  const t = useText();
  const { act, intend } = useBuilder();
  const [adding, setAdding] = useState<"condition" | "group" | "hasRelated">();
  const { items, owners, junction } = group;
  const close = (): void => setAdding(undefined);
  const add = (change: (filter: FilterGroup) => string): void =>
    tableId === undefined ? act(() => change(group)) : intend(narrow(tableId, change));
  return (
    <>
      {items.length > 1 && (
        <Select
          label={messages.junction}
          value={junction}
          options={junctions}
          onPick={(wanted) => act(() => group.setJunction(wanted))}
        />
      )}
      {items.slice(0, MOST_SHOWN).map((item, index) => (
        <Item key={index} item={item} group={group} />
      ))}
      {items.length > MOST_SHOWN && <p class="quiet">{t(messages.more(items.length - MOST_SHOWN))}</p>}
      <div class="adders">
        {(["condition", "group", "hasRelated"] as const).map((kind) => (
          <AddButton key={kind} label={messages[kind]} onClick={() => setAdding(kind)} />
        ))}
      </div>
      {adding === "condition" && (
        <ConditionDialog
          title={messages.condition}
          owners={owners}
          onApply={(condition) => add((filter) => filter.add(conditionFor(filter, condition)))}
          onClose={close}
        />
      )}
      {adding === "group" && (
        <ConditionDialog
          title={messages.firstOfGroup}
          owners={owners}
          onApply={(condition) => add((filter) => filter.addGroup(conditionFor(filter, condition)))}
          onClose={close}
        />
      )}
      {adding === "hasRelated" && (
        <RelationshipDialog
          title={t(messages.hasRelated)}
          table={owners[0].table}
          accepts={({ kind }) => kind !== "single"}
          onPick={(relationship) => add((filter) => filter.addRelated(relationship))}
          onClose={close}
        />
      )}
    </>
  );
}

function Item({ item, group }: { item: FilterItem; group: FilterGroup }): JSX.Element {
  const t = useText();
  const { act } = useBuilder();
  if (item.kind === "condition") return <ConditionRow item={item} group={group} />;
  if (item.kind === "verbatim") return <VerbatimRow item={item} />;
  if (item.kind === "requirement")
    return (
      <div class="row">
        <span>{t(messages.requires(item.label))}</span>
        <RemoveButton name={t(messages.requires(item.label))} part={item} />
      </div>
    );
  const name = item.kind === "group" ? t(messages.group) : item.label;
  return (
    <div class="box" role="group" aria-label={name} tabIndex={-1}>
      <div class="box-head">
        {item.kind === "related" && (
          <Select
            label={messages.existence}
            value={item.exists ? "has" : "hasNo"}
            options={[
              ["has", messages.has],
              ["hasNo", messages.hasNo],
            ]}
            onPick={(wanted) => act(() => item.setExists(wanted === "has"))}
          />
        )}
        <strong>{name}</strong>
        <RemoveButton name={name} part={item} />
      </div>
      <FilterView group={item.kind === "group" ? item : item.filter} />
    </div>
  );
}

function ConditionRow({ item, group }: { item: ConditionItem; group: FilterGroup }): JSX.Element {
  const t = useText();
  const { tables, records, act } = useBuilder();
  const [isEditing, setIsEditing] = useState(false);
  const { column, operator, values } = item;
  const targets = targetsOf(item, tables);
  const choices = choicesOf(column, tables, t);
  const [id] = targets.length > 0 ? values : [];
  const { value: recordName } = useAsync(async () => id && records.nameOf(id, targets), [id]);
  const shown =
    recordName ??
    values
      .map((value) => choices.find((choice) => choice.value === value)?.label ?? value)
      .join(operator === BETWEEN_DAYS ? ` ${t(messages.and)} ` : ", ");
  const [before, after] = t(operatorNames[operator] as Text).split("…");
  return (
    <div class="row">
      <button type="button" class="sentence" aria-haspopup="dialog" onClick={() => setIsEditing(true)}>
        <strong>{labelOf(item)}</strong> {before?.trim()} <strong>{shown}</strong>
        {after}
      </button>
      <RemoveButton name={labelOf(item)} part={item} />
      {isEditing && (
        <ConditionDialog
          title={messages.condition}
          owners={group.owners}
          initial={item}
          onApply={(condition) => act(() => item.replace(condition))}
          onClose={() => setIsEditing(false)}
        />
      )}
    </div>
  );
}
