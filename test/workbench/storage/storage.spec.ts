import { QueryStorage } from "../../../src/workbench/storage/query-storage";

describe("stored queries", () => {
  const KEY = "qlab.workbench.ab";
  let items, storage;
  beforeEach(() => {
    items = new Map();
    storage = new QueryStorage(
      () => ({ getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) }),
      "{AB}",
    );
  });

  it("open from format 1, and are written in it", () => {
    items.set(KEY, '{"version":1,"draft":"contacts","recent":["a","b"]}');
    expect(storage.load()).toEqual({ draft: "contacts", recent: ["a", "b"] });
    storage.remember("b");
    expect(items.get(KEY)).toBe('{"version":1,"draft":"contacts","recent":["b","a"]}');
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
    expect([storage.saveDraft("x"), items.get(KEY)]).toEqual([false, '{"version":2,"tabs":[]}']);
  });

  it("are set aside where they are damaged", () => {
    items.set(KEY, '{"version":1,"dra');
    expect([storage.saveDraft("x"), items.get(`${KEY}.damaged`), storage.load().draft]).toEqual([
      true,
      '{"version":1,"dra',
      "x",
    ]);
  });

  it("do not break the workbench where storage is blocked", () => {
    const blocked = new QueryStorage(() => {
      throw new Error("denied");
    }, "ab");
    expect([blocked.load(), blocked.saveDraft("x")]).toEqual([undefined, false]);
  });
});
