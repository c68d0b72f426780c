import { QueryStorage } from "../../../src/workbench/storage/query-storage";
import { MemoryStorage } from "../../support/memory-storage";

describe("stored queries", () => {
  const KEY = "qlab.recent.ab";
  let items, storage, otherWindow;
  beforeEach(() => {
    const local = new MemoryStorage();
    items = local.items;
    storage = new QueryStorage(() => local, "{AB}");
    otherWindow = new QueryStorage(() => local, "{AB}");
  });

  it("are not undone by another window", () => {
    storage.save("A", "a");
    storage.remember("a", 1);
    otherWindow.save("B", "b");
    otherWindow.remember("b", 2);
    storage.save("C", "c");
    storage.rememberEnding("a", 1, { outcome: "part", rows: 10 });
    expect(otherWindow.savedQueries().map(({ name }) => name)).toEqual(["A", "B", "C"]);
    expect(JSON.parse(items.get(KEY))).toEqual({
      version: 1,
      queries: [
        { text: "b", ranAt: 2 },
        { text: "a", ranAt: 1, ending: { outcome: "part", rows: 10 } },
      ],
    });
  });

  it("tell of their last run only, and hold no pasted token", () => {
    const pasted = "GET a\nCookie: secret";
    storage.remember(pasted, 1);
    storage.remember(pasted, 2);
    storage.rememberEnding(pasted, 2, { outcome: "whole", rows: 3 });
    storage.rememberEnding(pasted, 1, { outcome: "cancelled", rows: 0 });
    storage.remember(pasted);
    expect(storage.recent()).toEqual([
      { text: "GET a\nCookie: (removed)", ranAt: 2, ending: { outcome: "whole", rows: 3 } },
    ]);
  });

  it("are saved by name under a key of their own, and never with a pasted token", () => {
    storage.save("B", "GET contacts\nAuthorization: Bearer abc");
    storage.save("A", "accounts");
    expect(JSON.parse(items.get("qlab.saved.ab"))).toEqual({
      version: 1,
      queries: [
        { name: "A", text: "accounts" },
        { name: "B", text: "GET contacts\nAuthorization: (removed)" },
      ],
    });
    storage.save("B", undefined);
    expect([storage.savedQueries().length, items.has(KEY)]).toEqual([1, false]);
  });

  it("are left alone where a later release wrote them", () => {
    items.set(KEY, '{"version":2,"tabs":[]}');
    expect([storage.remember("x"), items.get(KEY)]).toEqual([false, '{"version":2,"tabs":[]}']);
  });

  it("are set aside where they are damaged", () => {
    items.set(KEY, '{"version":1,"dra');
    expect([storage.remember("x"), items.get(`${KEY}.damaged`), storage.recent()[0].text]).toEqual([
      true,
      '{"version":1,"dra',
      "x",
    ]);
  });

  it("do not break the workbench where storage is blocked", () => {
    const blocked = new QueryStorage(() => {
      throw new Error("denied");
    }, "ab");
    expect([blocked.recent(), blocked.remember("x")]).toEqual([[], false]);
  });
});
