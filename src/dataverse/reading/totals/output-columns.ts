import { linksUnder, type Field, type Query } from "../../../query/tree/tree";
import type { Column, Table } from "../../../schema/catalog";

/** A column of an aggregate's result. */
export interface OutputColumn {
  readonly field: Field;
  /** Its property in the result. */
  readonly name: string;
  /** Its property in a part, which no alias of the user's can clash with. */
  readonly alias: string;
  /** The column as the result has it: a count or the part of a date is a number. */
  readonly column: Column;
  /** The logical name of the table that the column is in. */
  readonly table: string;
  /** A distinct count of anything but the key that parts are cut by, since a value can be in several parts. */
  readonly needsValues: boolean;
}

export function outputColumnsOf({ root }: Query): OutputColumn[] {
  const owned = (table: Table, fields: readonly Field[]): [Table, Field][] =>
    fields.map((field) => [table, field]);
  return [root, ...linksUnder(root)]
    .flatMap(({ table, fields }) => owned(table, fields))
    .map(([table, field], index) => {
      const { column, dateGrouping, aggregate } = field;
      const isComputed = dateGrouping !== undefined || aggregate?.startsWith("count");
      const isOwnKey = root.fields.includes(field) && field.via.length === 0 && column.name === table.key;
      return {
        field,
        name: field.alias ?? column.name,
        alias: `part${index}`,
        column: isComputed
          ? { ...column, type: dateGrouping === "fiscal-period" ? "other" : "integer" }
          : column,
        table: field.via.at(-1)?.table ?? table.name,
        needsValues: field.distinct === true && !isOwnKey,
      };
    });
}

export const isGroup = ({ field }: OutputColumn): boolean => field.aggregate === undefined;

/** An average is read as a sum, and under this alias the number of its values. */
export const weightAlias = ({ alias }: OutputColumn): string => `${alias}_values`;
