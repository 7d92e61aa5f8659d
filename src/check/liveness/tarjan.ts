// Tarjan's algorithm for strongly connected components (1972), with an explicit stack, since a path may be millions of
// nodes long. A node from which the depth-first search reaches nothing lower on the stack is the root of a component,
// which is all that lies above it there.

import { allocate } from "../int-collections.js";
import type { EdgeList } from "./graph.js";

const DONE = 0x7fffffff;

/** Finds the components of one subgraph after another, in the same working memory. */
export class Tarjan {
  /** For each node: 0 if it waits for a visit, DONE if it is placed or not in the part, else its place on the stack. */
  private readonly order: Int32Array;
  private readonly stack: Int32Array;
  /** For each level of the depth-first path: its node, its next edge, and the lowest place that it reaches. */
  private readonly path: Int32Array;

  constructor(private readonly edges: EdgeList) {
    this.order = allocate(edges.nodes).fill(DONE);
    this.stack = allocate(edges.nodes);
    this.path = allocate(3 * edges.nodes);
  }

  /** Splits `nodes` by the edges among them whose labels are `allowed`. A component's array is reused. */
  split(nodes: Int32Array, allowed: (label: number) => boolean, found: (component: Int32Array) => void): void {
    const { order, stack, path } = this;
    const starts = this.edges.starts.items;
    const targets = this.edges.targets.items;
    const labels = this.edges.labels.items;
    for (let i = 0; i < nodes.length; i++) order[nodes[i]] = 0;
    let height = 0;
    let top = -3;
    const enter = (node: number): void => {
      stack[height++] = node;
      order[node] = height;
      top += 3;
      path[top] = node;
      path[top + 1] = starts[node];
      path[top + 2] = height;
    };
    for (let i = 0; i < nodes.length; i++) {
      if (order[nodes[i]] === 0) enter(nodes[i]);
      while (top >= 0) {
        const node = path[top];
        if (path[top + 1] < starts[node + 1]) {
          const edge = path[top + 1]++;
          const place = order[targets[edge]];
          if (place >= path[top + 2] || !allowed(labels[edge])) continue;
          if (place === 0) enter(targets[edge]);
          else path[top + 2] = place;
          continue;
        }
        const lowest = path[top + 2];
        top -= 3;
        if (lowest < order[node]) {
          path[top + 2] = Math.min(path[top + 2], lowest);
          continue;
        }
        const component = stack.subarray(lowest - 1, height);
        height = lowest - 1;
        for (let j = 0; j < component.length; j++) order[component[j]] = DONE;
        found(component);
      }
    }
  }
}
