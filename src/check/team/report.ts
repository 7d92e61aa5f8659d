import type { CompiledModel } from "../../compile/index.js";
import { limitOf } from "../../compile/index.js";
import { failureOf } from "../failure.js";
import { Link, type Seat } from "./link.js";
import { Member } from "./member.js";

/** How one thread's search ended. After `alone` the search is repeated by one thread, for the reason given if any. */
export type Report =
  | { readonly kind: "done"; readonly fired: Uint8Array; readonly constrained: boolean; readonly warnings: string[] }
  | { readonly kind: "limit"; readonly limit: string }
  | { readonly kind: "alone"; readonly reason?: string };

class Unrepeatable extends Error {}

/** Takes part in a search until it ends. It blocks the thread. */
export function takePart(system: CompiledModel, seat: Seat): Report {
  const member = new Member(system, new Link(seat));
  // A constant may still do either, and each thread would do so anew.
  system.context.random = system.context.print = () => {
    throw new Unrepeatable();
  };
  try {
    if (!member.run()) return { kind: "alone" };
    return { kind: "done", fired: member.fired, constrained: member.constrained, warnings: [...system.warnings] };
  } catch (error) {
    if (error instanceof Unrepeatable) return { kind: "alone", reason: "the spec prints or draws at random" };
    const limit = limitOf(error);
    if (limit !== undefined) return { kind: "limit", limit };
    failureOf(error);
    return { kind: "alone" };
  }
}
