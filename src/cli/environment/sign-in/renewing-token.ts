import type { AccessToken } from "@azure/identity";
import type { Clock } from "../../../dataverse/transport/clock";

/** The Azure CLI hands out the same token until five minutes before its end. */
const EARLY_MS = 4 * 60_000;

/** Each try can start a program, so tries that bring nothing new are spaced out. */
const PAUSE_MS = 30_000;

type Source = () => Promise<AccessToken | null>;

interface Options {
  readonly clock: Pick<Clock, "now">;
  readonly onFailure: (error: unknown) => void;
}

async function tokenFrom(source: Source): Promise<AccessToken> {
  const access = await source();
  if (!access?.token || /[^!-~]/.test(access.token)) throw new Error("Its answer holds no token.");
  return access;
}

/** A bearer token that is renewed before it ends. It is kept in memory alone. */
export class RenewingToken {
  private renewal?: Promise<void>;
  private nextTry = 0;

  private constructor(
    private access: AccessToken,
    private readonly source: Source,
    private readonly options: Options,
  ) {}

  static async from(source: Source, options: Options): Promise<RenewingToken> {
    return new RenewingToken(await tokenFrom(source), source, options);
  }

  /** Where renewal fails, it gives the old token, which the server may still take. */
  async current(): Promise<string> {
    if (this.options.clock.now() >= this.access.expiresOnTimestamp - EARLY_MS) await this.renew();
    return this.access.token;
  }

  /** Another token than one that the server refused, if there is one. */
  async insteadOf(refused: string): Promise<string | undefined> {
    if (this.access.token === refused) await this.renew();
    return this.access.token === refused ? undefined : this.access.token;
  }

  /** Requests that are under way together share one renewal. */
  private async renew(): Promise<void> {
    const { clock, onFailure } = this.options;
    if (clock.now() < this.nextTry) return;
    const old = this.access.token;
    await (this.renewal ??= tokenFrom(this.source)
      .then((access) => {
        this.access = access;
      }, onFailure)
      .finally(() => {
        this.renewal = undefined;
        if (this.access.token === old) this.nextTry = clock.now() + PAUSE_MS;
      }));
  }
}
