import type { Span } from "../../base/source.js";
import type { Definition } from "../../model/term.js";
import type { Value } from "../../values/value.js";
import type { Program } from "./program.js";

/** A piece of JavaScript. Nothing from a spec gets into one except through `literal` and `ref`. */
export type Js = string;

/** One script of generated functions, written line by line and then linked. */
export class CodeUnit {
  /** The definitions that this script declares: as they are, and primed. */
  readonly declared: readonly Map<Definition, Js>[] = [new Map(), new Map()];
  private readonly imports: Map<unknown, Js> = new Map();
  private readonly declarations: Js[] = [];
  private lines: Js[] = [];
  private names = 0;

  constructor(readonly program: Program) {}

  fresh(prefix: "v" | "f" | "b" = "v"): Js {
    return prefix + this.names++;
  }

  /** A name for a value or function that is passed in by reference. */
  ref(thing: unknown): Js {
    let name = this.imports.get(thing);
    if (!name) {
      name = `r${this.imports.size}`;
      this.imports.set(thing, name);
    }
    return name;
  }

  literal(value: Value): Js {
    if (typeof value === "number") return value < 0 ? `(${value})` : String(value);
    return typeof value === "string" || typeof value === "boolean" ? JSON.stringify(value) : this.ref(value);
  }

  line(code: Js): void {
    this.lines.push(code);
  }

  /** Says whose fault it is if the code that follows fails. */
  at(span: Span): void {
    this.line(`at=${this.program.site(span)};`);
  }

  /** Evaluates an expression here and now, and names the result. */
  hold(code: Js): Js {
    const name = this.fresh();
    this.line(`const ${name}=${code};`);
    return name;
  }

  /** Calls a function of the runtime on behalf of a place in the spec. */
  call(span: Span, fn: unknown, ...args: Js[]): Js {
    this.at(span);
    return this.hold(`${this.ref(fn)}(${args.join(",")})`);
  }

  /** A block that `body` can leave with the statement that it is given. */
  block(body: (leave: Js) => void): void {
    const label = this.fresh("b");
    this.line(`${label}:{`);
    body(`break ${label};`);
    this.line("}");
  }

  /** A function inside the current one. `body` gives its result. */
  closure(params: readonly Js[], span: Span, body: () => Js, name: Js = this.fresh("f")): Js {
    // V8 compiles a function in parentheses at once. Any other it reads twice.
    this.line(`const ${name}=(function(${params.join(",")}){let at=${this.program.site(span)};try{`);
    const result = body();
    this.line(`return ${result};}catch(e){throw ${this.ref(this.program.locate)}(e,at);}});`);
    return name;
  }

  /** Whatever `write` writes goes to the top level of the script. */
  topLevel<T>(write: () => T): T {
    const interrupted = this.lines;
    this.lines = [];
    const result = write();
    this.declarations.push(this.lines.join("\n"));
    this.lines = interrupted;
    return result;
  }

  /** Runs the script, and returns the top-level function of this name. */
  link<Entry>(entry: Js): Entry {
    const declared = this.declared.map((names) => `[${[...names.values()].join(",")}]`);
    const script = `"use strict";const[${[...this.imports.values()].join(",")}]=imports;
${this.declarations.join("\n")}
return[${entry},${declared.join(",")}];`;
    const [result, ...functions]: [Entry, ...unknown[][]] = new Function("imports", script)([...this.imports.keys()]);
    for (const [variant, names] of this.declared.entries()) {
      for (const [i, definition] of [...names.keys()].entries()) {
        this.program.linked[variant].set(definition, functions[variant][i]);
      }
    }
    return result;
  }
}
