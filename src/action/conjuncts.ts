import { isForm } from "../model/substitute.js";
import type { Term } from "../model/term.js";

export function conjunctsOf(term: Term): readonly Term[] {
  return isForm(term, "and") ? term.args.flatMap(conjunctsOf) : [term];
}
