import { isRow } from "../../query/rows/annotations";
import { bareId } from "../../query/tree/values";
import { StoredItem, type Store } from "./stored-item";

/** What the releases before tabs stored. */
interface FormerWork {
  readonly draft: string;
  readonly recent: readonly string[];
}

const outcomes = ["whole", "part", "failed", "cancelled"] as const;

export interface Ending {
  readonly outcome: (typeof outcomes)[number];
  readonly rows: number;
}

interface RecentQuery {
  readonly text: string;
  readonly ranAt?: number;
  readonly ending?: Ending;
}

export interface NamedQuery {
  readonly name: string;
  readonly text: string;
}

export interface Preferences {
  readonly showsBuilder?: boolean;
  /** How much of the height the editor takes. */
  readonly editorShare?: number;
  readonly displayNames?: boolean;
  readonly localTimes?: boolean;
}

const MOST_RECENT = 50;

/** A pasted request may hold a token or a cookie, which must not outlive the page. */
export const withoutSecrets = (text: string): string =>
  text
    .replace(/^([ \t]*(?:authorization|cookie):[ \t]*).+/gim, "$1(removed)")
    .replace(/\b(Bearer\s+)[\w.~+/=-]{20,}/g, "$1(removed)");

const isNamedQuery = (value: unknown): value is NamedQuery =>
  isRow(value) && typeof value.name === "string" && typeof value.text === "string";

const isEnding = (value: unknown): value is Ending =>
  isRow(value) && outcomes.some((outcome) => outcome === value.outcome) && typeof value.rows === "number";

const isRecentQuery = (value: unknown): value is RecentQuery =>
  isRow(value) &&
  typeof value.text === "string" &&
  (value.ranAt === undefined || typeof value.ranAt === "number") &&
  (value.ending === undefined || isEnding(value.ending));

/** What the workbench keeps for one user. The form's tab and the page share it. */
export class QueryStorage {
  private readonly former: StoredItem<FormerWork>;
  private readonly ran: StoredItem<{ readonly queries: readonly RecentQuery[] }>;
  private readonly named: StoredItem<{ readonly queries: readonly NamedQuery[] }>;
  private readonly chosen: StoredItem<Preferences>;

  constructor(store: Store, userId: string) {
    const user = bareId(userId);
    this.former = new StoredItem<FormerWork>(
      store,
      `qlab.workbench.${user}`,
      { draft: "", recent: [] },
      ({ draft, recent }) =>
        typeof draft === "string" && Array.isArray(recent)
          ? { draft, recent: recent.filter((query) => typeof query === "string") }
          : undefined,
    );
    this.ran = new StoredItem<{ readonly queries: readonly RecentQuery[] }>(
      store,
      `qlab.recent.${user}`,
      { queries: [] },
      ({ queries }) => (Array.isArray(queries) && queries.every(isRecentQuery) ? { queries } : undefined),
    );
    this.named = new StoredItem<{ readonly queries: readonly NamedQuery[] }>(
      store,
      `qlab.saved.${user}`,
      { queries: [] },
      ({ queries }) => (Array.isArray(queries) && queries.every(isNamedQuery) ? { queries } : undefined),
    );
    this.chosen = new StoredItem<Preferences>(store, `qlab.preferences.${user}`, {}, (json) => json);
  }

  formerDraft(): string {
    return this.former.load()?.draft ?? "";
  }

  dropFormerDraft(): void {
    this.former.change((work) => ({ ...work, draft: "" }));
  }

  /** Latest first. */
  recent(): readonly RecentQuery[] {
    return this.ran.load()?.queries ?? this.former.load()?.recent.map((text) => ({ text })) ?? [];
  }

  /** With no time, it is a text that was replaced, and what is known of its last run stays. */
  remember(written: string, ranAt?: number): boolean {
    const text = withoutSecrets(written);
    return this.ran.change(() => {
      const queries = this.recent();
      const known = ranAt === undefined ? queries.find((query) => query.text === text) : undefined;
      const others = queries.filter((query) => query.text !== text);
      return { queries: [known ?? { text, ranAt }, ...others].slice(0, MOST_RECENT) };
    });
  }

  rememberEnding(written: string, ranAt: number, ending: Ending): boolean {
    const text = withoutSecrets(written);
    return this.ran.change(() => ({
      queries: this.recent().map((query) =>
        query.text === text && query.ranAt === ranAt ? { ...query, ending } : query,
      ),
    }));
  }

  savedQueries(): readonly NamedQuery[] {
    return this.named.load()?.queries ?? [];
  }

  /** With no text, the query of that name is deleted. */
  save(name: string, text: string | undefined): boolean {
    return this.named.change(({ queries }) => ({
      queries: [
        ...queries.filter((query) => query.name !== name),
        ...(text === undefined ? [] : [{ name, text: withoutSecrets(text) }]),
      ].sort((one, other) => one.name.localeCompare(other.name)),
    }));
  }

  preferences(): Preferences {
    return this.chosen.load() ?? {};
  }

  prefer(change: Preferences): void {
    this.chosen.change((preferences) => ({ ...preferences, ...change }));
  }
}
