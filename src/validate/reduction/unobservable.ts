// Merges states that differ only in values which no event can ever see.
//
// Ten overlapping appends to one key give 10! different strings, and the trace reads at most a few of them. Suppose that
// the steps use a variable, or the values of a function, in just three ways: they overwrite it, extend it at the end
// with \o or Append, or compare it with a value that the event fixes. A value that is no prefix of any of those that it
// is compared with then fails every comparison, and so does each extension of it. All such values allow the same events,
// so one stands for them all. Like a history variable, they may still differ in a property that is not visible.

import { assignmentsOf } from "../../action/accesses.js";
import { nodesOf, termsOf } from "../../action/action.js";
import { reachOf } from "../../action/lets.js";
import { entryOf, isNative, opened } from "../../action/spellings.js";
import { factsOf, Level } from "../../model/facts.js";
import { childrenOf, formTerm, isForm, pairUp, substitute } from "../../model/substitute.js";
import type { Term } from "../../model/term.js";
import { fnChanges } from "../../values/changes.js";
import { compare } from "../../values/compare.js";
import { isSequence } from "../../values/expect.js";
import { apply, withEntry } from "../../values/functions.js";
import { Fn, ModelValue, type State, type Value } from "../../values/value.js";
import type { Occurrence } from "../events/occurrence.js";
import { readingsOf } from "../events/readings.js";
import type { SpecialisedAction } from "../events/specialised-action.js";
import { isOpaque } from "../search/visited.js";
import type { Dependence } from "./dependence.js";
import { eventEvaluator } from "./footprint.js";

/** A variable itself, or with `keyed` each value of the function that it holds. */
interface Content {
  readonly slot: number;
  readonly keyed: boolean;
}

/** The values that an event compares the content with, or undefined if it does not fix them. */
type Comparisons = (occurrence: Occurrence) => readonly Value[] | undefined;

/** Undefined if the action uses the content in any other way than the three. */
function comparisonsOf(
  action: SpecialisedAction,
  { slot, keyed }: Content,
  relevant: readonly boolean[],
): Comparisons | undefined {
  const { signature, tree } = action;
  const compared: Term[] = [];
  const isVariable = (term: Term, which: number): boolean => term.kind === "variable" && term.slot === which;
  const mentions = (term: Term): boolean => reachOf(term).slots.has(slot);

  /** Its value depends on the content through comparisons at most. */
  const isBlind = (whole: Term): boolean => {
    if (!mentions(whole)) return true;
    const term = opened(whole);
    // A name, a LET or a call that stays closed may do anything with the content.
    if (["variable", "local", "let", "call"].includes(term.kind)) return false;
    if (keyed && isNative(term, "DOMAIN") && isVariable(opened(term.args[0]), slot)) return true;
    const other = isForm(term, "equal") ? term.args.findIndex((side) => !mentions(side)) : -1;
    if (other < 0 || term.kind !== "form") return childrenOf(term).every(isBlind);
    compared.push(term.args[other]);
    return extendsContent(term.args[1 - other]);
  };
  /** Its value is the content with something added at the end, or else blind. */
  const extendsContent = (whole: Term): boolean => {
    const term = opened(whole);
    if (!keyed && isVariable(term, slot)) return true;
    if (keyed && isForm(term, "apply") && isVariable(opened(term.args[0]), slot)) return isBlind(term.args[1]);
    if (isForm(term, "if")) return isBlind(term.args[0]) && term.args.slice(1).every(extendsContent);
    if (isNative(term, "\\o") || isNative(term, "Append")) return extendsContent(term.args[0]) && isBlind(term.args[1]);
    return isBlind(term);
  };
  /** It is the function in `target` with some entries set to extensions of the content. */
  const editsWithContent = (whole: Term, target: number): boolean => {
    const term = opened(whole);
    if (isVariable(term, target)) return true;
    if (isForm(term, "if"))
      return isBlind(term.args[0]) && term.args.slice(1).every((arm) => editsWithContent(arm, target));
    if (isNative(term, "@@")) return term.args.every((side) => editsWithContent(side, target));
    const entry = entryOf(term);
    if (entry) return isBlind(entry[0]) && extendsContent(entry[1]);
    if (term.kind !== "except" || term.path.length > 1) return isBlind(term);
    const old = formTerm("apply", [term.fn, term.path[0]], term.span);
    const value = substitute(term.value, pairUp([term.old], [old]));
    return editsWithContent(term.fn, target) && isBlind(term.path[0]) && extendsContent(value);
  };

  // A history variable that the event logs, such as a reply, is one more thing that the content is compared with.
  const keysToContent = new Map([[slot, keyed ? 1 : 0]]);
  const assigns = (target: number, value: Term): boolean => {
    if (target === slot) return keyed ? editsWithContent(value, slot) : extendsContent(value);
    if (!mentions(value)) return true;
    if (relevant[target]) return isBlind(value);
    const logged = signature.paths.find(([other]) => other === target);
    if (!logged) return true;
    keysToContent.set(target, logged[1] === "whole" ? 0 : 1);
    return logged[1] === "whole" ? extendsContent(value) : editsWithContent(value, target);
  };
  if (signature.mode !== "step" || signature.updates) return undefined;
  for (const node of nodesOf(action.analysed)) {
    // From the second time on an assignment is a comparison.
    const repeats = "slot" in node && assignmentsOf(tree.action, node.slot) > 1;
    if (node.kind === "compose" || (repeats && (node.slot === slot || termsOf(node).some(mentions)))) return undefined;
    const terms = node.kind === "let" ? [] : termsOf(node).map((term) => tree.choices.get(term)?.set ?? term);
    if (node.kind === "assign" ? !assigns(node.slot, node.value) : !terms.every(isBlind)) return undefined;
  }
  const isFixed = (term: Term): boolean => reachOf(term).level === Level.constant && !factsOf(term).volatile;
  const sides = compared.map((term) => (isFixed(term) ? eventEvaluator(action, term) : undefined));
  return (occurrence) => {
    const values = sides.map((side) => side?.(occurrence, []));
    for (const [i, { slot: logged, keys }] of occurrence.kind.paths.entries()) {
      if (!keysToContent.has(logged)) continue;
      const fits = keys.length === keysToContent.get(logged);
      values.push(...((fits ? readingsOf(occurrence.event.values[i], occurrence.kind.log) : undefined) ?? [undefined]));
    }
    return values.every((value) => value !== undefined && !isOpaque(value)) ? (values as Value[]) : undefined;
  };
}

function isList(value: Value): value is Fn {
  return value instanceof Fn && isSequence(value);
}

/** Orders sequences as a dictionary does, so that the extensions of each follow it directly. */
function compareLists(a: Fn, b: Fn): number {
  for (let i = 0; i < a.size && i < b.size; i++) {
    const order = compare(a.at(i), b.at(i));
    if (order !== 0) return order;
  }
  return a.size - b.size;
}

function firstFrom<Item>(sorted: readonly Item[], isBefore: (item: Item) => boolean): Item | undefined {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return sorted.at(low);
}

// No model value of a spec has a name with a space.
const UNSEEN = {
  text: new ModelValue("unseen text"),
  list: new ModelValue("unseen list"),
  number: new ModelValue("unseen number"),
};

/** All the values that one content is compared with. */
class Observed {
  private readonly texts: string[];
  private readonly lists: Fn[];
  private readonly numbers: ReadonlySet<Value>;

  constructor(values: readonly Value[]) {
    this.texts = [...new Set(values.filter((value) => typeof value === "string"))].sort();
    this.lists = values.filter(isList).sort(compareLists);
    this.numbers = new Set(values.filter((value) => typeof value === "number"));
  }

  /** The value itself if some event may see it or an extension of it. */
  representative(value: Value): Value {
    if (typeof value === "number") return this.numbers.has(value) ? value : UNSEEN.number;
    if (typeof value === "string")
      return firstFrom(this.texts, (text) => text < value)?.startsWith(value) ? value : UNSEEN.text;
    if (!isList(value)) return value;
    const next = firstFrom(this.lists, (list) => compareLists(list, value) < 0);
    const isPrefix =
      next && next.size >= value.size && value.values.every((item, i) => compare(item, next.at(i)) === 0);
    return isPrefix ? value : UNSEEN.list;
  }
}

function observedIn(
  occurrences: readonly Occurrence[],
  content: Content,
  relevant: readonly boolean[],
): Observed | undefined {
  const byAction = new Map<SpecialisedAction, Comparisons | undefined>();
  const values: Value[] = [];
  for (const occurrence of occurrences) {
    const { specialised, event } = occurrence;
    if (!byAction.has(specialised)) byAction.set(specialised, knownComparisons(specialised, content, relevant));
    // The fields of format version 2 may look at the content in any way.
    const own = event.kind.details || event.kind.partial ? undefined : byAction.get(specialised)?.(occurrence);
    if (!own) return undefined;
    for (const value of own) values.push(value);
  }
  return new Observed(values);
}

const analysed = new WeakMap<SpecialisedAction, Map<string, Comparisons | undefined>>();

/** Each independent part of a trace asks about the same actions. */
function knownComparisons(
  action: SpecialisedAction,
  content: Content,
  relevant: readonly boolean[],
): Comparisons | undefined {
  const known = analysed.get(action) ?? new Map<string, Comparisons | undefined>();
  analysed.set(action, known);
  const key = `${content.slot} ${content.keyed} ${relevant}`;
  if (!known.has(key)) known.set(key, comparisonsOf(action, content, relevant));
  return known.get(key);
}

/**
 * A function from a state to one that stands for it, or undefined if no variable is used so simply. `occurrences` are
 * all the steps that the search can take, and `visible` the variables of the visible properties.
 */
export function withoutUnobservable(
  occurrences: readonly Occurrence[],
  { written, relevant }: Dependence,
  visible: readonly number[],
): ((state: State, initial: State) => State) | undefined {
  const found = [...written].flatMap((slot) => {
    for (const keyed of visible.includes(slot) ? [] : [false, true]) {
      const observed = observedIn(occurrences, { slot, keyed }, relevant);
      if (observed) return [{ slot, keyed, observed }];
    }
    return [];
  });
  if (found.length === 0) return undefined;
  return (state, initial) => {
    let merged = state;
    for (const { slot, keyed, observed } of found) {
      const [now, first] = [state[slot], initial[slot]];
      let value = keyed ? now : observed.representative(now);
      // Only the entries that steps have written are looked at, which in one part of a trace are few.
      const changes = keyed && now instanceof Fn && first instanceof Fn ? fnChanges(first, now) : undefined;
      for (const key of changes ? changes.added.concat(changes.changed) : []) {
        const entry = apply(now, key);
        const representative = observed.representative(entry);
        if (representative !== entry) value = withEntry(value as Fn, key, representative);
      }
      if (value !== now) merged = merged.with(slot, value);
    }
    return merged;
  };
}
