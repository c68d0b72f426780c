/** Starts on the items at once, and goes on for as long as those that wait to be used weigh less than `most`. */
export function prefetched<T>(
  items: AsyncIterator<T>,
  most: number,
  weigh: (item: T) => number = () => 1,
): AsyncIterableIterator<T> {
  const queue: Promise<IteratorResult<T>>[] = [];
  let weight = 0;
  let isIdle = true;
  const fill = (): void => {
    if (!isIdle || weight >= most) return;
    isIdle = false;
    const next = items.next();
    queue.push(next);
    next.then(
      (result) => {
        if (result.done) return;
        weight += weigh(result.value);
        isIdle = true;
        fill();
      },
      // The failure is raised when its turn comes.
      () => undefined,
    );
  };
  fill();
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const result = (await queue.shift()) ?? { done: true, value: undefined };
      if (!result.done) weight -= weigh(result.value);
      fill();
      return result;
    },
  };
}
