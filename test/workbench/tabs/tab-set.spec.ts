import { readFileSync } from "node:fs";
import { QueryStorage } from "../../../src/workbench/storage/query-storage";
import { TabStorage } from "../../../src/workbench/storage/tab-storage";
import { TabSet } from "../../../src/workbench/tabs/tab-set";
import { titlesOf } from "../../../src/workbench/tabs/titles";
import { MemoryStorage } from "../../support/memory-storage";

const released = JSON.parse(readFileSync("test/fixtures/stored-by-83f88be.json", "utf8"));

describe("query tabs", () => {
  let local, locks, hasLocks;
  beforeEach(() => {
    local = new MemoryStorage();
    locks = new Map();
    hasLocks = true;
  });

  async function openWindow(session = new MemoryStorage(), store = () => local) {
    const queries = new QueryStorage(store, "{AB}");
    const claim = async (id) => {
      if (hasLocks && locks.has(id)) return undefined;
      locks.set(id, session);
      return () => void locks.delete(id);
    };
    const stored = new TabStorage(store, "{AB}");
    const tabs = new TabSet({ stored, queries, session: () => session, claim, onChange: () => undefined });
    await tabs.restore();
    const crash = () => locks.forEach((holder, id) => holder === session && locks.delete(id));
    return {
      tabs,
      queries,
      crash,
      type: (text) => tabs.change(tabs.selected, { text }),
      texts: () => tabs.all.map(({ text }) => text),
      reload: () => (crash(), openWindow(session)),
    };
  }

  for (const withLocks of [true, false]) {
    it(`keep what two windows typed, ${withLocks ? "with" : "without"} locks`, async () => {
      hasLocks = withLocks;
      const one = await openWindow();
      one.type("a");
      const two = await openWindow();
      two.type("b");
      one.type("aa");
      two.tabs.add("c");
      expect((await one.reload()).texts()).toEqual(["aa"]);
      expect((await two.reload()).texts()).toEqual(["b", "c"]);
    });
  }

  it("come back in their order, with their names and the selection", async () => {
    const window = await openWindow();
    const second = window.tabs.add("b", "Mine");
    window.tabs.add("c");
    window.tabs.select(second);
    const { tabs, texts } = await window.reload();
    expect([texts(), tabs.selected.name]).toEqual([[jasmine.stringMatching(/^accounts/), "b", "c"], "Mine"]);
  });

  it("all go to the first new window after a crash", async () => {
    const windows = [await openWindow(), await openWindow()];
    windows.forEach((window, index) => (window.type(`text ${index}`), window.crash()));
    expect((await openWindow()).texts().sort()).toEqual(["text 0", "text 1"]);
  });

  it("are copied from a window that lives, and taken from one that is gone", async () => {
    const [one, two] = [await openWindow(), await openWindow()];
    one.type("a");
    await two.tabs.reopen(two.tabs.others()[0]);
    two.type("copy");
    expect(two.tabs.others().map(({ text }) => text)).toEqual(["a"]);
    one.crash();
    await two.tabs.reopen(two.tabs.others()[0]);
    expect([two.texts().slice(1), two.tabs.others()]).toEqual([["copy", "a"], []]);
  });

  it("stay closed after a reload, and the last 25 can be reopened", async () => {
    const window = await openWindow();
    window.type("kept");
    for (let number = 1; number <= 26; number++) window.tabs.close(window.tabs.add(`q${number}`));
    const reloaded = await window.reload();
    const closed = reloaded.tabs.others();
    expect([reloaded.texts(), closed.length, closed.at(-1).text]).toEqual([["kept"], 25, "q2"]);
    await reloaded.tabs.reopen(closed[0]);
    expect((await reloaded.reload()).texts()).toEqual(["kept", "q26"]);
  });

  it("open a query in place of nothing but the example or a blank, and only once", async () => {
    const { tabs, type, texts } = await openWindow();
    tabs.open("view");
    type("typed");
    tabs.add();
    tabs.open("step\r\n2");
    tabs.open("step\r\n2");
    expect([texts(), local.length]).toEqual([["typed", "step\n2"], 2]);
  });

  it("store no pasted token, and do not take its removal for another window's edit", async () => {
    const { type } = await openWindow();
    type("GET contacts\nAuthorization: Bearer secret");
    type("GET accounts\nAuthorization: Bearer secret");
    expect([...local.items.values()]).toEqual([jasmine.stringContaining('Authorization: (removed)"')]);
  });

  it("say that the storage is full, reopen from memory, and catch up once there is room", async () => {
    const window = await openWindow();
    const { tabs } = window;
    local.isFull = true;
    window.type("a");
    tabs.close(tabs.add("b"));
    await tabs.reopen(tabs.others()[0]);
    expect([tabs.isStored, window.texts()]).toEqual([false, ["a", "b"]]);
    local.isFull = false;
    window.type("bb");
    expect([tabs.isStored, (await window.reload()).texts()]).toEqual([true, ["a", "bb"]]);
  });

  it("work where storage is forbidden, and say so", async () => {
    const { tabs, type, texts } = await openWindow(undefined, () => {
      throw new Error("denied");
    });
    type("a");
    tabs.close(tabs.add());
    expect([tabs.isStored, texts()]).toEqual([false, ["a"]]);
  });

  it("open all that 83f88be stored, and make its draft a tab once", async () => {
    const draft = "accounts?$select=name\n&$filter=address1_city eq 'São Paulo'";
    local = new MemoryStorage(released);
    local.isFull = true;
    expect((await openWindow()).texts()).toEqual([draft]);
    local.isFull = false;
    const { texts, queries } = await (await openWindow()).reload();
    queries.remember("leads", 5);
    expect(texts()).toEqual([draft]);
    expect(queries.recent().map(({ text }) => text)).toEqual([
      "leads",
      '<fetch>\n  <entity name="contact" />\n</fetch>',
      "tasks?$top=1",
    ]);
    expect(queries.savedQueries()).toEqual([
      { name: "Seniors", text: "contacts?$filter=startswith(jobtitle,'Senior')" },
    ]);
    expect(queries.preferences()).toEqual(
      jasmine.objectContaining({ showsBuilder: true, editorShare: 0.4, displayNames: true }),
    );
  });

  it("are titled by their table until they have a name", () => {
    const texts = [
      "# from here\naccounts?$top=1",
      "https://org.example/api/data/v9.2/accounts",
      "<fetch><entity name='task'/></fetch>",
      "SELECT name\nFROM [lead]",
      "",
    ];
    expect(
      titlesOf([...texts.map((text) => ({ name: "", text })), { name: "Mine", text: "a" }], "New"),
    ).toEqual(["accounts", "accounts (2)", "task", "lead", "New", "Mine"]);
  });
});
