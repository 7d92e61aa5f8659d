import { allocate } from "./allocate.js";

/** A growing list of 32-bit integers, kept outside the garbage-collected heap. */
export class IntList {
  /** Replaced as the list grows; only the first `length` count. */
  items: Int32Array = new Int32Array(256);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const items = allocate(this.length * 2);
      items.set(this.items);
      this.items = items;
    }
    this.items[this.length++] = item;
  }
}
