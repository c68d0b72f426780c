import type { Fix, Span } from "../text/findings";

export const insertion = (at: number, insert: string): Fix => ({ at: { from: at, to: at }, insert });

export const sliceOf = (text: string, { from, to }: Span): string => text.slice(from, to);

/** Makes changes that do not overlap. Those at one place go in in the order given. */
export function spliced(text: string, changes: readonly Fix[]): string {
  let result = "";
  let done = 0;
  for (const { at, insert } of [...changes].sort((one, other) => one.at.from - other.at.from)) {
    result += text.slice(done, at.from) + insert;
    done = Math.max(done, at.to);
  }
  return result + text.slice(done);
}
