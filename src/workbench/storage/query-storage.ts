import { isRow } from "../../query/rows/annotations";
import { bareId } from "../../query/tree/values";
import { StoredItem, type Store } from "./stored-item";

export interface Saved {
  readonly draft: string;
  readonly recent: readonly string[];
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

const MOST_RECENT = 25;

/** A pasted request may hold a token or a cookie, which must not outlive the page. */
export const withoutSecrets = (text: string): string =>
  text
    .replace(/^([ \t]*(?:authorization|cookie):[ \t]*).+/gim, "$1(removed)")
    .replace(/\b(Bearer\s+)[\w.~+/=-]{20,}/g, "$1(removed)");

const isNamedQuery = (value: unknown): value is NamedQuery =>
  isRow(value) && typeof value.name === "string" && typeof value.text === "string";

/** What the workbench keeps for one user. The form's tab and the page share it. */
export class QueryStorage {
  private readonly work: StoredItem<Saved>;
  private readonly named: StoredItem<{ readonly queries: readonly NamedQuery[] }>;
  private readonly chosen: StoredItem<Preferences>;

  constructor(store: Store, userId: string) {
    const user = bareId(userId);
    this.work = new StoredItem<Saved>(
      store,
      `qlab.workbench.${user}`,
      { draft: "", recent: [] },
      ({ draft, recent }) =>
        typeof draft === "string" && Array.isArray(recent)
          ? { draft, recent: recent.filter((query) => typeof query === "string") }
          : undefined,
    );
    this.named = new StoredItem<{ readonly queries: readonly NamedQuery[] }>(
      store,
      `qlab.saved.${user}`,
      { queries: [] },
      ({ queries }) => (Array.isArray(queries) && queries.every(isNamedQuery) ? { queries } : undefined),
    );
    this.chosen = new StoredItem<Preferences>(store, `qlab.preferences.${user}`, {}, (json) => json);
  }

  load(): Saved | undefined {
    return this.work.load();
  }

  saveDraft(draft: string): boolean {
    return this.work.change((saved) => ({ ...saved, draft: withoutSecrets(draft) }));
  }

  remember(written: string): boolean {
    const query = withoutSecrets(written);
    return this.work.change((saved) => ({
      ...saved,
      recent: [query, ...saved.recent.filter((other) => other !== query)].slice(0, MOST_RECENT),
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
