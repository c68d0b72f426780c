import type { JSX } from "preact";
import { rawText, rowsIn, type Row } from "../../query/rows/annotations";
import { ColumnSet, formattedValueOf, valueOf, type ResultColumn } from "../../query/rows/columns";
import { useText } from "../../ui/locale";
import { messages } from "./messages";

interface Props {
  name: string;
  caption?: string;
  total?: string;
  rows: readonly Row[];
  foreignIds: readonly string[];
}

const KEYS = ["contactid", "accountid", "activityid"];

/** Dataverse adds keys and the currency unasked. They stay in the raw JSON. */
const isIncidental = ({ property }: ResultColumn): boolean =>
  KEYS.includes(property) || property === "_transactioncurrencyid_value";

/** The rows with their formatted values, and below them a table for each expanded collection. */
export function RowsTable({ name, caption, total, rows, foreignIds }: Props): JSX.Element {
  const t = useText();
  if (rows.length === 0) return <p class="quiet">{t(messages.noRows)}</p>;
  const all = new ColumnSet().addFrom(rows).columns;
  const holds = (column: ResultColumn, matches: (value: unknown) => boolean): boolean =>
    rows.some((row) => matches(valueOf(row, column)));
  const collections = all.filter((column) => holds(column, Array.isArray));
  const plain = all.filter((column) => !collections.includes(column));
  const columns = plain.every(isIncidental) ? plain : plain.filter((column) => !isIncidental(column));
  const alignment = columns.map((column) =>
    holds(column, (value) => typeof value === "number") ? "number" : undefined,
  );
  const isForeign = (row: Row): boolean => KEYS.some((key) => foreignIds.includes(rawText(row[key])));
  return (
    <>
      <div class="scroll" role="group" aria-label={name} tabIndex={0}>
        <table>
          <caption>
            {caption && <code>{caption} · </code>}
            {t(messages.rows(rows.length))}
            {total !== undefined && t(messages.ofTotal(total))}
          </caption>
          <thead>
            <tr>
              {columns.map((column, index) => (
                <th key={column.name} scope="col" class={alignment[index]}>
                  {column.name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, position) => (
              <tr key={position} class={isForeign(row) ? "foreign" : undefined}>
                {columns.map((column, index) => (
                  <td key={column.name} class={alignment[index]}>
                    {rawText(formattedValueOf(row, column) ?? valueOf(row, column))}
                    {index === 0 && isForeign(row) && (
                      <>
                        {" "}
                        <span class="badge differs">{t(messages.foreign)}</span>
                      </>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {collections.map((column) => (
        <RowsTable
          key={column.name}
          name={`${name}: ${column.name}`}
          caption={column.name}
          rows={rows.flatMap((row) => rowsIn(valueOf(row, column)))}
          foreignIds={foreignIds}
        />
      ))}
    </>
  );
}
