import { isRow } from "../../query/annotations";
import { bareId } from "../../query/values";

export interface Saved {
  readonly draft: string;
  readonly recent: readonly string[];
}

type Store = Pick<Storage, "getItem" | "setItem">;

const VERSION = 1;
const MOST_RECENT = 25;

/** The draft and the recent queries of one user, in the browser's local storage. */
export class QueryStorage {
  private readonly key: string;

  /** The store comes from a function, since merely reading `localStorage` throws where it is blocked. */
  constructor(
    private readonly store: () => Store,
    userId: string,
  ) {
    this.key = `qlab.workbench.${bareId(userId)}`;
  }

  load(): Saved | undefined {
    try {
      return savedIn(this.store().getItem(this.key));
    } catch {
      return undefined;
    }
  }

  saveDraft(draft: string): boolean {
    return this.change((saved) => ({ ...saved, draft }));
  }

  remember(query: string): boolean {
    return this.change((saved) => ({
      ...saved,
      recent: [query, ...saved.recent.filter((other) => other !== query)].slice(0, MOST_RECENT),
    }));
  }

  /** Reads before each write, so that two tabs do not drop each other's queries. Says whether it was stored. */
  private change(apply: (saved: Saved) => Saved): boolean {
    try {
      const [store, saved] = [this.store(), this.load()];
      const stored = store.getItem(this.key);
      if (stored !== null && !saved) {
        // What a later release wrote is left as it is. What is damaged is set aside, and not lost.
        if (Number(/^\{"version":(\d+)/.exec(stored)?.[1]) > VERSION) return false;
        store.setItem(`${this.key}.damaged`, stored);
      }
      const { draft, recent } = apply(saved ?? { draft: "", recent: [] });
      store.setItem(this.key, JSON.stringify({ version: VERSION, draft, recent }));
      return true;
    } catch {
      return false;
    }
  }
}

function savedIn(stored: string | null): Saved | undefined {
  const json: unknown = JSON.parse(stored ?? "null");
  if (
    !isRow(json) ||
    json.version !== VERSION ||
    typeof json.draft !== "string" ||
    !Array.isArray(json.recent)
  )
    return undefined;
  return { draft: json.draft, recent: json.recent.filter((query) => typeof query === "string") };
}
