import type { Row } from "../../query/rows/annotations";
import { bareId } from "../../query/tree/values";
import { withoutSecrets } from "./query-storage";
import { StoredItem } from "./stored-item";

export interface StoredTab {
  readonly id: string;
  /** Empty until the user gives one. */
  readonly name: string;
  readonly text: string;
  /** The window that showed it last. */
  readonly window: string;
  readonly openedAt: number;
  readonly closedAt?: number;
}

function readTab({ id, name, text, window, openedAt, closedAt }: Row): StoredTab | undefined {
  if (typeof id !== "string" || typeof name !== "string" || typeof text !== "string") return undefined;
  if (typeof window !== "string" || typeof openedAt !== "number") return undefined;
  return { id, name, text, window, openedAt, closedAt: typeof closedAt === "number" ? closedAt : undefined };
}

/** Each tab has a key of its own, so that a window writes nothing but the tabs that it shows. */
export class TabStorage {
  private readonly prefix: string;

  constructor(
    private readonly store: () => Storage,
    userId: string,
  ) {
    this.prefix = `qlab.tab.${bareId(userId)}.`;
  }

  /** Oldest first. */
  all(): StoredTab[] {
    return this.ids()
      .flatMap((id) => this.load(id) ?? [])
      .sort((one, other) => one.openedAt - other.openedAt);
  }

  load(id: string): StoredTab | undefined {
    const tab = this.item(id).load();
    return tab?.id === id ? tab : undefined;
  }

  save(tab: StoredTab): boolean {
    return this.item(tab.id).change(() => ({ ...tab, text: withoutSecrets(tab.text) }));
  }

  remove(id: string): void {
    if (this.load(id)) this.store().removeItem(this.prefix + id);
  }

  private ids(): string[] {
    try {
      const store = this.store();
      return Array.from({ length: store.length }, (_, index) => store.key(index) ?? "")
        .filter((key) => key.startsWith(this.prefix))
        .map((key) => key.slice(this.prefix.length));
    } catch {
      return [];
    }
  }

  private item(id: string): StoredItem<StoredTab> {
    const empty = { id, name: "", text: "", window: "", openedAt: 0 };
    return new StoredItem(this.store, this.prefix + id, empty, readTab);
  }
}
