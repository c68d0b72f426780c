export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const median = (values) =>
  [...values].sort((one, other) => one - other)[Math.floor(values.length / 2)];

/** Takes turns between the tasks, so that a busy machine slows them alike. The first round only warms up. */
export async function medians(rounds, ...tasks) {
  const times = tasks.map(() => []);
  for (let round = 0; round <= rounds; round++)
    for (const [index, task] of tasks.entries()) times[index].push(await timed(task));
  return times.map((list) => median(list.slice(1)));
}

export function report(what, value, target, detail = "") {
  const [sign, limit] = target.split(" ");
  const isMet = sign === ">=" ? value >= Number(limit) : value <= Number(limit);
  if (!isMet) process.exitCode = 1;
  console.log(
    `${what.padEnd(52)}${value.toFixed(2).padStart(8)}  ${target.padEnd(7)} ${isMet ? "met   " : "MISSED"}  ${detail}`,
  );
}

export const ms = (...times) => times.map((time) => `${time.toFixed(0)} ms`).join(" / ");
