import { setTimeout as sleep } from "node:timers/promises";

/** Asks for the first batch at once, and for each next one before this one is used, so that the server works while we do. */
export function readingAhead<T>(batches: AsyncGenerator<T>): AsyncGenerator<T> {
  const ask = (): Promise<IteratorResult<T>> => {
    const asked = batches.next();
    // A failure is raised where the batch is awaited, which may be later or never.
    asked.catch(() => undefined);
    return asked;
  };
  let next = ask();
  return (async function* () {
    for (let current = await next; !current.done; current = await next) {
      next = ask();
      // The pause lets the request leave before we keep the thread busy.
      await sleep(1);
      yield current.value;
    }
  })();
}
