import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { narrow, relate, setRequired, tablesIn, tick } from "../../query/edit/intents";
import { canTick, ownerOf, reachesOf, relationshipLabel } from "../../query/edit/names";
import type { Outline, RelatedNode, TableNode } from "../../query/edit/outline";
import type { Relationship } from "../../schema/catalog";
import { useText } from "../../ui/locale";
import { SearchList } from "../../ui/search-list";
import { useBuilder } from "./context";
import { FilterView } from "./filter-view";
import { kinds, messages } from "./messages";
import { AddButton, columnChoices, Part, RemoveButton, Select, VerbatimRow } from "./parts";
import { RelationshipDialog } from "./pickers";

interface Props<Node> {
  node: Node;
  outline: Outline;
}

const MOST_CHIPS = 40;

const idOf = ({ node, outline }: Props<TableNode>): string =>
  tablesIn(outline).find((table) => table.node === node)?.id ?? "";

/** The columns, the filter and the related tables of one table. */
export function TableView({ node, outline }: Props<TableNode>): JSX.Element {
  const t = useText();
  const { tables, intend } = useBuilder();
  const id = idOf({ node, outline });
  const [isRelating, setIsRelating] = useState(false);
  const { table, filter, related, others } = node;
  const isFree = (wanted: Relationship): boolean =>
    outline.repeatsRelationships || !related.some(({ relationship }) => relationship?.name === wanted.name);
  const add = (relationship: Relationship): void => {
    const label = messages.onlyWith(relationshipLabel(relationship, table, { tables }));
    const intent = narrow(id, (group) => group.addRelated(relationship));
    // Among alternatives, one more condition would widen the result.
    intend(relate(id, relationship), { instead: filter?.junction === "and" ? { label, intent } : undefined });
  };
  return (
    <>
      <Columns node={node} outline={outline} />
      {others.map((item, index) => (
        <VerbatimRow key={index} item={item} />
      ))}
      <Part title={messages.filter}>
        {filter ? <FilterView group={filter} tableId={id} /> : <p class="quiet">{t(messages.filterAbove)}</p>}
      </Part>
      <Part
        title={messages.related}
        action={<AddButton label={messages.add} onClick={() => setIsRelating(true)} />}
      >
        {related.map((child, index) => (
          <Related key={index} node={child} outline={outline} />
        ))}
      </Part>
      {isRelating && (
        <RelationshipDialog
          title={t(messages.relatedTable)}
          table={table}
          accepts={isFree}
          onPick={add}
          onClose={() => setIsRelating(false)}
        />
      )}
    </>
  );
}

function Columns({ node, outline }: Props<TableNode>): JSX.Element {
  const t = useText();
  const { intend } = useBuilder();
  const [isOpen, setIsOpen] = useState(false);
  const { table, ticked, returnsAll } = node;
  const choices = useMemo(
    () =>
      columnChoices(
        reachesOf([ownerOf(table)]).filter(({ column }) => canTick(column)),
        t,
      ),
    [table],
  );
  const toggle = (
    <button type="button" class="link" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
      {t(isOpen ? messages.done : messages.choose)}
    </button>
  );
  return (
    <Part title={outline.isGrouped ? messages.groups : messages.columns} action={toggle}>
      {isOpen && (
        <SearchList
          label={t(messages.searchColumns)}
          choices={choices}
          isTicked={({ column }) => ticked.includes(column)}
          onPick={({ column }) => intend(tick(idOf({ node, outline }), column, !ticked.includes(column)))}
        />
      )}
      <div class="chips">
        {(returnsAll || ticked.length === 0) && (
          <span class="quiet">{t(returnsAll ? messages.allColumns : messages.noColumns)}</span>
        )}
        {ticked.slice(0, MOST_CHIPS).map((column) => (
          <span key={column.name} class="chip" title={column.name}>
            {column.label}
            <RemoveButton name={column.label} part={{ remove: () => node.tick(column, false) }} />
          </span>
        ))}
        {ticked.length > MOST_CHIPS && (
          <span class="quiet">{t(messages.more(ticked.length - MOST_CHIPS))}</span>
        )}
      </div>
    </Part>
  );
}

function Related({ node, outline }: Props<RelatedNode>): JSX.Element {
  const t = useText();
  const { intend } = useBuilder();
  const { label, relationship, isRequired } = node;
  return (
    <div class="box" role="group" aria-label={label} tabIndex={-1}>
      <div class="box-head">
        <strong title={relationship && `${t(kinds[relationship.kind])}: ${relationship.name}`}>
          {label}
        </strong>
        <Select
          label={messages.need}
          value={isRequired ? "required" : "optional"}
          options={[
            ["optional", messages.optional],
            ["required", messages.required],
          ]}
          onPick={(need) => intend(setRequired(idOf({ node, outline }), need === "required"))}
        />
        <RemoveButton name={label} part={node} />
      </div>
      <TableView node={node} outline={outline} />
    </div>
  );
}
