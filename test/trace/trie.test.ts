import fc from "fast-check";
import { expect, test } from "vitest";
import { Trie } from "../../src/trace/templates/trie.js";

// The last byte occurs nowhere else, so no run is a prefix of another.
const run = fc
  .tuple(
    fc.constantFrom("", "aaaaaaa", "aaaaaaaaaaaaaaab"),
    fc.string({ unit: fc.constantFrom(..."abé"), maxLength: 4 }),
  )
  .map(([stem, rest]) => `${stem}${rest}}`);

test("a trie finds exactly the runs that were added, whatever their order", () => {
  let found = 0;
  const property = fc.property(fc.array(run, { maxLength: 40, size: "max" }), fc.array(run), (added, others) => {
    const trie = new Trie();
    const literals = new Map(added.map((text) => [text, trie.add(Buffer.from(text))]));
    for (const text of [...added, ...others]) {
      const bytes = Buffer.from(`..${text}a}`);
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const literal = trie.find(view, 2, bytes.length);
      expect(literal).toBe(literals.get(text));
      expect(trie.find(view, 2, bytes.length - 3)).toBeUndefined();
      if (literal) {
        expect(Buffer.from(literal.text).toString()).toBe(text);
        found++;
      }
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
  expect(found).toBeGreaterThan(2000);
});
