/** The browser's `Storage`, for specs that run in Node. */
export class MemoryStorage {
  items;
  isFull = false;

  constructor(items = {}) {
    this.items = new Map(Object.entries(items));
  }
  get length() {
    return this.items.size;
  }
  key = (index) => [...this.items.keys()][index] ?? null;
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => this.items.delete(key);
  clear = () => this.items.clear();
  setItem = (key, value) => {
    if (this.isFull) throw new DOMException("Full", "QuotaExceededError");
    this.items.set(key, value);
  };
}
