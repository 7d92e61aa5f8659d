import { IntList } from "../int-list.js";

/** The edges of node `n` are those from `starts[n]` up to `starts[n + 1]`. Each has a target and a label. */
export class Edges {
  readonly starts = new IntList();
  readonly targets = new IntList();
  readonly labels = new IntList();

  constructor() {
    this.starts.push(0);
  }

  get nodes(): number {
    return this.starts.length - 1;
  }

  addNode(): void {
    this.starts.push(this.targets.length);
  }

  /** From the latest node. */
  addEdge(target: number, label: number): void {
    this.targets.push(target);
    this.labels.push(label);
    this.starts.items[this.starts.length - 1] = this.targets.length;
  }
}
