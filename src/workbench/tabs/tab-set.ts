import { newId } from "../../dataverse/transport/new-id";
import { withoutSecrets, type QueryStorage } from "../storage/query-storage";
import { StoredItem, type Store } from "../storage/stored-item";
import type { StoredTab, TabStorage } from "../storage/tab-storage";
import type { Claim, Release } from "./claim";

export interface Tab {
  readonly name: string;
  readonly text: string;
}

interface OpenTab {
  id: string;
  name: string;
  text: string;
  readonly openedAt: number;
  /** The text that this window last read from the storage or wrote to it. */
  storedText?: string;
  /** An example is the query of an empty workbench, which is not worth storing until it is edited. */
  state: "example" | "stored" | "unstored";
  claim: Promise<Release | undefined>;
}

/** What a window knows of itself after a reload. */
interface Place {
  readonly window: string;
  readonly selected?: string;
}

interface Options {
  readonly stored: TabStorage;
  readonly queries: QueryStorage;
  readonly session: Store;
  readonly claim: Claim;
  readonly onChange: () => void;
}

const EXAMPLE =
  "accounts?$select=name,revenue,_primarycontactid_value\n&$filter=statecode eq 0\n&$orderby=name";
const MOST_CLOSED = 25;

const isBlank = ({ name, text }: Tab): boolean => name === "" && text.trim() === "";

/** The tabs of one window. A tab is in one window at a time, and is stored at each change. */
export class TabSet {
  private tabs: OpenTab[] = [];
  private current?: OpenTab;
  /** Closed tabs that the storage did not take. They can be reopened while the window lives. */
  private closedUnstored: StoredTab[] = [];
  private lastTime = 0;
  private readonly place: StoredItem<Place>;
  private readonly window: string;

  constructor(private readonly options: Options) {
    this.place = new StoredItem<Place>(
      options.session,
      "qlab.window",
      { window: "" },
      ({ window, selected }) =>
        typeof window === "string" && typeof selected === "string" ? { window, selected } : undefined,
    );
    this.window = this.place.load()?.window ?? newId();
  }

  get all(): readonly Tab[] {
    return this.tabs;
  }

  /** Absent until `restore` has ended. */
  get selected(): Tab | undefined {
    return this.current;
  }

  get isStored(): boolean {
    return this.closedUnstored.length === 0 && this.tabs.every(({ state }) => state !== "unstored");
  }

  /** A reloaded window gets its own tabs back. A new one takes those that no window shows. */
  async restore(): Promise<void> {
    const { stored, queries } = this.options;
    const open = stored.all().filter(({ closedAt }) => closedAt === undefined);
    for (const tab of open) if (tab.window === this.window) await this.take(tab);
    if (this.tabs.length === 0) for (const tab of open) await this.take(tab);

    const draft = queries.formerDraft();
    const drafted = draft.trim() === "" ? undefined : this.create(draft, "");
    if (drafted && this.store(drafted)) queries.dropFormerDraft();

    const selected = this.place.load()?.selected;
    this.show(
      drafted ?? this.tabs.find(({ id }) => id === selected) ?? this.tabs.at(-1) ?? this.create(EXAMPLE, ""),
    );
  }

  select(tab: Tab): void {
    this.show(this.own(tab));
  }

  add(text = "", name = ""): Tab {
    const tab = this.create(text, name);
    // An example that has a neighbour is a tab like any other.
    for (const each of this.tabs) if (each.state !== "stored") this.store(each);
    this.show(tab);
    return tab;
  }

  /** Shows a query in the tab that already has it, or in a new one. Only a tab with nothing typed gives way. */
  open(written: string, name = ""): Tab {
    const text = written.replace(/\r\n?/g, "\n");
    const same = this.tabs.find((tab) => tab.text === text && (name === "" || tab.name === name));
    if (same) {
      this.show(same);
      return same;
    }
    const spare = this.tabs.find((tab) => tab === this.current && (tab.state === "example" || isBlank(tab)));
    if (spare) spare.text = "";
    const tab = this.add(text, name);
    if (spare) this.close(spare);
    return tab;
  }

  change(tab: Tab, change: Partial<Tab>): void {
    const changed = this.own(tab);
    if (!changed) return;
    Object.assign(changed, change, { state: "unstored" });
    // There may be room by now for the others that failed.
    for (const each of this.tabs) if (each.state === "unstored") this.store(each);
    this.show(this.current);
  }

  close(tab: Tab): void {
    const closed = this.own(tab);
    if (!closed) return;
    const { stored } = this.options;
    const closedAt = this.now();
    if (closed.state === "example" || isBlank(closed)) {
      if (!this.isChangedElsewhere(closed)) stored.remove(closed.id);
    } else if (!this.store(closed, closedAt)) this.closedUnstored.push(this.recordOf(closed, closedAt));
    void closed.claim.then((release) => release?.());

    const allClosed = stored.all().filter((other) => other.closedAt !== undefined);
    for (const { id } of latestFirst(allClosed).slice(MOST_CLOSED)) stored.remove(id);

    const index = this.tabs.indexOf(closed);
    this.tabs = this.tabs.filter((other) => other !== closed);
    if (closed === this.current) this.show(this.tabs[index] ?? this.tabs.at(-1) ?? this.create("", ""));
    else this.options.onChange();
  }

  /** The tabs that were closed, and those of other windows, which may be gone. */
  others(): StoredTab[] {
    const here = [...this.tabs, ...this.closedUnstored].map(({ id }) => id);
    const stored = this.options.stored.all().filter((tab) => !here.includes(tab.id) && !isBlank(tab));
    return latestFirst([...this.closedUnstored, ...stored]);
  }

  /** A tab that another window still shows is copied. */
  async reopen(wanted: StoredTab): Promise<void> {
    const unstored = this.closedUnstored.find(({ id }) => id === wanted.id);
    this.closedUnstored = this.closedUnstored.filter((tab) => tab !== unstored);
    const taken = unstored ? undefined : await this.take(wanted, this.now());
    if (taken) this.show(taken);
    else this.add((unstored ?? this.options.stored.load(wanted.id) ?? wanted).text, wanted.name);
  }

  private own(tab: Tab): OpenTab | undefined {
    return this.tabs.find((open) => open === tab);
  }

  private show(tab: OpenTab | undefined): void {
    this.current = tab ?? this.current;
    this.place.change(() => ({ window: this.window, selected: this.current?.id }));
    this.options.onChange();
  }

  /** Never the same twice, since the times give the order. */
  private now(): number {
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    return this.lastTime;
  }

  private create(text: string, name: string): OpenTab {
    const id = newId();
    const tab: OpenTab = {
      id,
      name,
      text,
      openedAt: this.now(),
      state: "example",
      claim: this.options.claim(id),
    };
    this.tabs.push(tab);
    return tab;
  }

  private async take(listed: StoredTab, openedAt = listed.openedAt): Promise<OpenTab | undefined> {
    const { id } = listed;
    if (this.tabs.some((tab) => tab.id === id)) return undefined;
    const claim = this.options.claim(id);
    if (!(await claim)) return undefined;
    // Its last window may have written since the list was read.
    const { name, text, window, closedAt } = this.options.stored.load(id) ?? listed;
    const tab: OpenTab = { id, name, text, openedAt, storedText: text, state: "stored", claim };
    this.tabs.push(tab);
    if (window !== this.window || closedAt !== undefined) this.store(tab);
    return tab;
  }

  private isChangedElsewhere({ id, storedText }: OpenTab): boolean {
    const found = this.options.stored.load(id);
    return found !== undefined && found.text !== storedText;
  }

  private recordOf({ id, name, text, openedAt }: OpenTab, closedAt?: number): StoredTab {
    return { id, name, text, window: this.window, openedAt, closedAt };
  }

  /** Where another window wrote the tab after all, its text stays and this one goes on under a new key. */
  private store(tab: OpenTab, closedAt?: number): boolean {
    if (this.isChangedElsewhere(tab)) {
      void tab.claim.then((release) => release?.());
      tab.id = newId();
      tab.claim = this.options.claim(tab.id);
    }
    const isStored = this.options.stored.save(this.recordOf(tab, closedAt));
    if (isStored) tab.storedText = withoutSecrets(tab.text);
    tab.state = isStored ? "stored" : "unstored";
    return isStored;
  }
}

const latestFirst = (tabs: readonly StoredTab[]): StoredTab[] =>
  [...tabs].sort((one, other) => (other.closedAt ?? other.openedAt) - (one.closedAt ?? one.openedAt));
