import fc from "fast-check";

const troublesome = [
  "\u001b[2J",
  "\0",
  "\r",
  "\n",
  "\t",
  "\u009b",
  "\u202e",
  "\u2028",
  "\ud800",
  "\uffff",
  "]]>",
  "<!--",
  "&",
  '"',
  "%0A",
  "::",
];

/** Text that mixes any code points with those that mean something to a terminal or a parser. */
export const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...troublesome), fc.string({ unit: "binary", maxLength: 1 })),
});

export const seeded = { seed: 1974, numRuns: 200 };
