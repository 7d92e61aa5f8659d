// antlr4ng ships as one file whose classes all have side effects, so a bundler can drop none of them, and one builds
// an XPath lexer on import. This esbuild plugin lets the bundle keep only what a generated parser uses.
import { readFileSync } from "node:fs";

/** Named by methods of Parser that are never called. Most of the library hangs on them. */
const CUT = new Set(["Lexer", "ParseTreePatternMatcher", "ParserATNSimulator", "ProfilingATNSimulator", "ParseInfo"]);

const CLASS = /^var (\w+) = (class\b[\s\S]*?^\});$/gm;
const NAMING = /static \{\s*__name\(this, "\w+"\);\s*\}/g;

function trim(code) {
  return code
    .replace(NAMING, "")
    .replace(CLASS, (_, name, body) => `var ${name} = /* @__PURE__ */ (() => ${CUT.has(name) ? "class {}" : body})();`);
}

export const trimAntlr = {
  name: "trim-antlr",
  setup(build) {
    build.onResolve({ filter: /^antlr4ng$/ }, ({ path }) => ({ path, namespace: "trimmed" }));
    build.onLoad({ filter: /./, namespace: "trimmed" }, () => {
      const library = new URL(import.meta.resolve("antlr4ng"));
      const licence = readFileSync(new URL("../LICENSE.txt", library), "utf8");
      // As TypeScript, its class fields become assignments, which V8 runs far sooner in a class with many subclasses.
      return { contents: `/*! antlr4ng\n${licence}*/\n${trim(readFileSync(library, "utf8"))}`, loader: "ts" };
    });
  },
};
