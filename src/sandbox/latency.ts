import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";

type Api = (request: Request) => Promise<Response>;

/** Enough turns of the event loop to send a full page. */
const TURNS_TO_SEND = 4;

/** Delays each request. Requests then take turns, so that an answer leaves before the next one blocks the thread. */
export function withLatency(api: Api, ms: number): Api {
  let queue = Promise.resolve();
  return async (request) => {
    if (ms > 0) await sleep(ms);
    const turn = queue;
    for (let count = 0; count < TURNS_TO_SEND; count++) queue = queue.then(() => nextTurn());
    await turn;
    return api(request);
  };
}
