import type { ReadFetch } from "../../planner";
import { limits } from "../../limits";
import type { Row } from "../../rows/annotations";
import { evaluate } from "../bind/evaluate";
import type { Expression, Order } from "../bind/expression";
import type { Plan, Step } from "../plan/plan";
import { compareIdentities, identityOf } from "../values/compare";
import type { Value } from "../values/types";
import { grouped, keyIn } from "./group";
import { checkHeld } from "./holding";
import { projection } from "./project";

type Batches = AsyncIterable<Row[]>;

/** The whole result of a plan, as a stream. Leaving it early stops the reading. */
export async function* rowsOf(plan: Plan, read: ReadFetch, keepsLabels: boolean): AsyncGenerator<Row[]> {
  const project = projection(plan.outputs, keepsLabels);
  for await (const rows of plan.steps.reduce(through, inputOf(plan, read))) yield rows.map(project);
}

async function* inputOf({ fetch, inputs }: Plan, read: ReadFetch): Batches {
  if (!fetch) {
    if (inputs.length === 0) yield [{}];
    for (const input of inputs) yield* rowsOf(input, read, true);
    return;
  }
  // A server may leave the one row out where there is nothing to total.
  let lacksRow = fetch.isOneRow;
  for await (const rows of read(fetch)) {
    lacksRow &&= rows.length === 0;
    yield rows;
  }
  if (lacksRow) yield [{}];
}

function through(batches: Batches, step: Step): Batches {
  switch (step.kind) {
    case "filter":
      return filtered(batches, (row) =>
        step.conditions.every((condition) => evaluate(condition, row) === true),
      );
    case "group":
      return grouped(batches, step.groups, step.aggregates);
    case "distinct":
      return distinct(batches, step.values);
    case "sort":
      return sorted(batches, step.orders, step.keep);
    case "slice":
      return sliced(batches, step.skip, step.take);
  }
}

async function* filtered(batches: Batches, passes: (row: Row) => boolean): Batches {
  for await (const rows of batches) yield rows.filter(passes);
}

function distinct(batches: Batches, values: readonly Expression[]): Batches {
  const seen = new Set<string>();
  return filtered(batches, (row) => {
    const key = keyIn(row, values);
    if (seen.has(key)) return false;
    seen.add(key);
    checkHeld(seen.size, "DISTINCT");
    return true;
  });
}

async function* sorted(batches: Batches, orders: readonly Order[], keep = Infinity): Batches {
  let held: { readonly row: Row; readonly keys: readonly Value[] }[] = [];
  const sort = (): void => {
    held.sort((one, other) => compareKeys(one.keys, other.keys, orders));
    held = held.slice(0, keep);
  };
  for await (const rows of batches) {
    for (const row of rows)
      held.push({
        row,
        keys: orders.map(({ expression }) => identityOf(evaluate(expression, row), expression.type)),
      });
    if (held.length > keep) sort();
    checkHeld(held.length, "ORDER BY");
  }
  sort();
  for (let start = 0; start < held.length; start += limits.pageSize)
    yield held.slice(start, start + limits.pageSize).map(({ row }) => row);
}

function compareKeys(one: readonly Value[], other: readonly Value[], orders: readonly Order[]): number {
  for (const [index, { expression, isDescending }] of orders.entries()) {
    const sign = compareIdentities(one[index] ?? null, other[index] ?? null, expression.type);
    if (sign !== 0) return isDescending ? -sign : sign;
  }
  return 0;
}

async function* sliced(batches: Batches, skip: number, take = Infinity): Batches {
  if (take === 0) return;
  let passed = 0;
  for await (const rows of batches) {
    yield rows.slice(Math.max(0, skip - passed), skip + take - passed);
    passed += rows.length;
    if (passed >= skip + take) return;
  }
}
