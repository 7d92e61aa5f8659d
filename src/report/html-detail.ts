import type { Explanation, Finding, LoggedEvent, Step } from "../base/result.js";
import { type Place, where } from "../base/source.js";
import { excerptOf } from "./excerpt.js";
import { fitted } from "./fit.js";
import type { Detail } from "./page-data.js";
import { clipped } from "./visible.js";

const MOST_STEPS = 1000;
const LONGEST_TEXT = 4000;

export function withoutText({ text: _, ...place }: Place): Place {
  return place;
}

/** A smaller `size` keeps fewer steps, and once they are few, shorter texts and lists as well. */
function cut({ steps, loop, event, pending = [], reasons, hints }: Explanation, size: number): Detail {
  let shortened = false;
  const text = (whole: string): string => clipped(whole, Math.min(LONGEST_TEXT, (size + 1) * 100));
  const list = <T>(items: readonly T[]): readonly T[] => {
    const most = (size + 1) * 10;
    shortened ||= items.length > most;
    return items.slice(0, most);
  };
  const logged = (whole: LoggedEvent): LoggedEvent => ({ ...whole, text: text(whole.text) });
  const step = (whole: Step, before: Step | undefined): Step => ({
    ...whole,
    args: whole.args?.map(text),
    place: whole.place && withoutText(whole.place),
    event: whole.event && logged(whole.event),
    changes: list(whole.changes).map(({ name, before, value }) => ({
      name: text(name),
      before: text(before),
      value: text(value),
    })),
    state: list(whole.state)
      .filter(({ name, value }, i) => before?.state[i]?.name !== name || before.state[i].value !== value)
      .map(({ name, value }) => ({ name, value: text(value) })),
  });
  const detail = {
    steps: steps.slice(-Math.max(1, size)).map((whole, i, kept) => step(whole, kept[i - 1])),
    loop,
    event: event && logged(event),
    pending: list(pending).map(logged),
    reasons: list(reasons).map((reason) => ({
      place: withoutText(reason.place),
      text: text(reason.text),
      excerpt: excerptOf(reason.place),
    })),
    hints: list(hints).map(text),
  };
  return { ...detail, shortened };
}

/** As much of a finding's explanation as fits in `bytes`, from the fault backwards. An error's place is its reason. */
export function detailOf({ explanation, position, summary }: Finding, bytes: number): Detail | undefined {
  const cause = position && { place: position, text: summary.replace(`${where(position)}: `, "") };
  const reasons = [...(cause ? [cause] : []), ...(explanation?.reasons ?? [])];
  const whole = { steps: [], hints: [], ...explanation, reasons };
  return fitted(bytes, MOST_STEPS, (size) => cut(whole, size));
}
