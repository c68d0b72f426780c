import type { Clock } from "./clock";
import { Failure, type FailureKind } from "./failure";

export interface Wait {
  readonly cause: FailureKind;
  readonly until: number;
}

export interface Patience {
  readonly clock: Clock;
  readonly signal?: AbortSignal;
  /** How long one try may take, to the end of its answer. */
  readonly timeoutMs?: number;
  /** Called as a wait starts. It may return a function, which is called as the wait ends. */
  readonly onWait?: (wait: Wait) => (() => void) | undefined;
}

type Policies = Partial<Record<FailureKind, { readonly retries: number; readonly firstMs: number }>>;

/** Each wait is twice the one before. Throttling gets longest, since its window is five minutes. */
const usualPolicies: Policies = {
  throttled: { retries: 8, firstMs: 1_000 },
  network: { retries: 4, firstMs: 300 },
  server: { retries: 3, firstMs: 300 },
  timeout: { retries: 1, firstMs: 300 },
};

/** A write that timed out may still be on its way. It could land after its repeat, and after that was deleted or changed. */
export const writePolicies: Policies = { ...usualPolicies, timeout: undefined };

const LONGEST_BACK_OFF_MS = 60_000;
export const LONGEST_RETRY_AFTER_MS = 600_000;

export const isPassing = ({ kind }: Failure): boolean => kind in usualPolicies;

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new Failure("cancelled");
}

/** Repeats a request through passing faults. The request must be safe to repeat. */
export async function withRetries<T>(
  request: () => Promise<T>,
  { clock, signal, onWait }: Patience,
  policies = usualPolicies,
): Promise<T> {
  let uncertain = false;
  for (let retry = 0; ; retry++) {
    try {
      throwIfCancelled(signal);
      return await request();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      error.uncertain ||= uncertain;
      uncertain = error.uncertain;
      const policy = policies[error.kind];
      if (!policy || retry >= policy.retries || (error.retryAfterMs ?? 0) > LONGEST_RETRY_AFTER_MS)
        throw error;
      // Jitter keeps requests that failed together from coming back together.
      const backOff = Math.min(policy.firstMs * 2 ** retry, LONGEST_BACK_OFF_MS) * (0.5 + clock.random() / 2);
      const ms = error.retryAfterMs ?? backOff;
      const endWait = onWait?.({ cause: error.kind, until: clock.now() + ms });
      await clock.sleep(ms, signal);
      endWait?.();
    }
  }
}

/**
 * Repeats the creation of a record that carries a new key of its own.
 * A repeat after a lost response then meets that record, which is success, and makes no second one.
 */
export async function createWithRetries(request: () => Promise<unknown>, patience: Patience): Promise<void> {
  try {
    await withRetries(request, patience, writePolicies);
  } catch (error) {
    if (!(error instanceof Failure && error.kind === "duplicate" && error.uncertain)) throw error;
  }
}
