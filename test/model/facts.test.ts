import fc from "fast-check";
import { expect, test } from "vitest";
import { isRecursive, reachedFrom } from "../../src/model/facts.js";

const span = { source: { file: "", text: "" }, start: 0, end: 0 };

test("a definition is recursive exactly if it reaches itself", () => {
  const graphs = fc.array(fc.array(fc.nat(), { maxLength: 2 }), { minLength: 1, maxLength: 9 });
  const agrees = fc.property(graphs, (graph) => {
    const definitions = graph.map(() => ({ name: "D", span, params: [], captured: 0, body: undefined }));
    for (const [i, callees] of graph.entries()) {
      const args = callees.map((j) => ({ kind: "call", definition: definitions[j % graph.length], args: [], span }));
      definitions[i].body = { kind: "form", form: "tuple", args, span };
    }
    expect(definitions.map(isRecursive)).toEqual(definitions.map((one) => reachedFrom(one).has(one)));
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});
