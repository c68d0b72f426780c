import { isRow, type Row } from "../../query/rows/annotations";

/** It comes from a function, since merely reading `localStorage` throws where it is blocked. */
export type Store = () => Pick<Storage, "getItem" | "setItem">;

const VERSION = 1;

/** One value in the browser's local storage, as JSON with the version of its format. */
export class StoredItem<T extends object> {
  /** `read` gives nothing for a value of the wrong shape. */
  constructor(
    private readonly store: Store,
    private readonly key: string,
    private readonly empty: T,
    private readonly read: (json: Row) => T | undefined,
  ) {}

  load(): T | undefined {
    try {
      const json: unknown = JSON.parse(this.store().getItem(this.key) ?? "null");
      return isRow(json) && json.version === VERSION ? this.read(json) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Reads before each write, so that two windows do not drop each other's work. Says whether it was stored. */
  change(apply: (value: T) => T): boolean {
    try {
      const store = this.store();
      const value = this.load();
      const stored = store.getItem(this.key);
      if (stored !== null && !value) {
        // What a later release wrote is left as it is. What is damaged is set aside, and not lost.
        if (Number(/^\{"version":(\d+)/.exec(stored)?.[1]) > VERSION) return false;
        store.setItem(`${this.key}.damaged`, stored);
      }
      store.setItem(this.key, JSON.stringify({ version: VERSION, ...apply(value ?? this.empty) }));
      return true;
    } catch {
      return false;
    }
  }
}
