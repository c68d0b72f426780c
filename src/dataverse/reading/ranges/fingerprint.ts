import { rawText, type Row } from "../../../query/rows/annotations";
import { unreachable, Unreachable } from "../pages/page";

/** Remembers which rows were handed on, in no order and in fixed memory, so that another read can take over. */
export class Fingerprint {
  private count = 0;
  /** Of two different hashes, so that a match by chance is out of the question. */
  private sums: readonly [number, number] = [0, 0];
  private lastKey: unknown;

  constructor(private readonly key = "") {}

  add(rows: readonly Row[]): void {
    for (const row of rows) {
      const key = rawText(row[this.key]);
      this.sums = [
        (this.sums[0] + hashOf(key, 0x01000193)) | 0,
        (this.sums[1] + hashOf(key, 0x5bd1e995)) | 0,
      ];
    }
    this.count += rows.length;
    this.lastKey = rows.at(-1)?.[this.key] ?? this.lastKey;
  }

  /** The rest of a read from the first row. It must start with the same rows, and end them with a whole parent. */
  async *rowsAfter(batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
    const skipped = new Fingerprint(this.key);
    const matches = (): boolean => skipped.count === this.count && skipped.sums.join() === this.sums.join();
    let isConfirmed = this.count === 0;
    for await (const batch of batches) {
      const toSkip = this.count - skipped.count;
      skipped.add(batch.slice(0, toSkip));
      const rows = batch.slice(toSkip);
      if (rows.length === 0) continue;
      if (!isConfirmed && (!matches() || rows[0]?.[this.key] === this.lastKey))
        throw new Unreachable(unreachable.shifted);
      isConfirmed = true;
      yield rows;
    }
    if (!matches()) throw new Unreachable(unreachable.shifted);
  }
}

function hashOf(text: string, multiplier: number): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
    hash ^= hash >>> 15;
  }
  return hash;
}
