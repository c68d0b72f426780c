import type { JSX } from "preact";
import { formattedText, type Row } from "../../query/rows/annotations";

/** Where a link to a record leads in the sandbox, which has no forms for them. */
export function RecordPage({ table, record }: { table: string; record: Row }): JSX.Element {
  const properties = Object.keys(record).filter((name) => !name.includes("@") && record[name] !== null);
  return (
    <>
      <div class="record">
        <h1>{table}</h1>
      </div>
      <dl class="body">
        {properties.map((name) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{formattedText(record, name)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
