import type { Block, Label, Statement } from "../syntax/algorithm-tree.js";
import type { Name } from "../syntax/tree.js";
import { whyLabelAfter } from "./labels.js";
import { isTrue, mapBlocks } from "./statements.js";

/** What happens from one label to the next. It has no loop, and each way through it ends in a `goto` or `return`. */
export interface Step {
  readonly label: Label;
  readonly body: Block;
}

/** Cuts a fully labelled body at its labels. Control that runs off the end goes to `end`. */
export function cutIntoSteps(body: Block, end: string): Step[] {
  const steps: { readonly label: Label; body: Block }[] = [];

  /** Returns the part of the block before its first label, and makes steps of the rest. */
  function cut(block: Block, next: Name | undefined, current: Name): Block {
    const starts = block.flatMap(({ label }, index) => (label ? [{ label, index }] : []));
    const head = close(block.slice(0, starts[0]?.index), starts[0]?.label ?? next, current);
    starts.forEach(({ label, index }, i) => {
      const step: (typeof steps)[number] = { label, body: [] };
      steps.push(step);
      step.body = close(block.slice(index, starts[i + 1]?.index), starts[i + 1]?.label ?? next, label);
    });
    return head;
  }

  function close(run: Block, next: Name | undefined, current: Name): Block {
    const [first, ...rest] = run;
    if (first?.kind === "while") {
      const yes = cut(first.body, current, current);
      const no = close(rest, next, current);
      return isTrue(first.condition) ? yes : [{ kind: "if", span: first.span, condition: first.condition, yes, no }];
    }
    const last = run.at(-1);
    if (last && last.kind !== "call" && whyLabelAfter(last)) {
      return [...run.slice(0, -1), mapBlocks(last, (inner) => cut(inner, next, current))];
    }
    const target = next ?? { name: end, span: current.span };
    const goto: Statement = { kind: "goto", span: target.span, target };
    return [...run, goto];
  }

  cut(body, undefined, { name: end, span: body[0].span });
  return steps;
}
