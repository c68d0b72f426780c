import type { Clock } from "./clock";
import { Failure } from "./failure";
import { LONGEST_RETRY_AFTER_MS, throwIfCancelled } from "./retry";

const USUAL_PAUSE_MS = 1_000;

/** Lets the requests of one read out, a few at a time. A 429 to one of them slows and pauses them all. */
export class Gate {
  private inFlight = 0;
  private pausedUntil = 0;
  private readonly queue: (() => void)[] = [];

  constructor(
    private width: number,
    private readonly clock: Clock,
  ) {}

  async pass<T>(request: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    await this.enter(signal);
    const widthAtStart = this.width;
    try {
      return await request();
    } catch (error) {
      if (error instanceof Failure && error.kind === "throttled") {
        // Requests that left together are refused together, which counts as once.
        this.width = Math.min(this.width, Math.ceil(widthAtStart / 2));
        const { retryAfterMs = USUAL_PAUSE_MS } = error;
        if (retryAfterMs <= LONGEST_RETRY_AFTER_MS)
          this.pausedUntil = Math.max(this.pausedUntil, this.clock.now() + retryAfterMs);
      }
      throw error;
    } finally {
      this.inFlight--;
      for (const wake of this.queue.splice(0)) wake();
    }
  }

  private async enter(signal: AbortSignal | undefined): Promise<void> {
    for (;;) {
      throwIfCancelled(signal);
      const pause = this.pausedUntil - this.clock.now();
      if (pause > 0) await this.clock.sleep(pause, signal);
      else if (this.inFlight >= this.width) await new Promise<void>((wake) => this.queue.push(wake));
      else break;
    }
    this.inFlight++;
  }
}
