import { expect, test } from "vitest";
import { readSpec } from "../../src/model/files/read-spec.js";
import { resolveModel } from "../../src/model/resolve.js";
import { folderOf } from "./support.js";

const SECRET = "token=HUSH\nMODULE HUSH ?\n";

test.each([
  ["the spec", "notes.txt", { "notes.txt": SECRET }],
  ["a spec that only mentions a module", "notes.txt", { "notes.txt": `---- MODULE A ----\n${SECRET}` }],
  ["an extended module", "Main", { Main: "EXTENDS Notes", "Notes.tla": SECRET }],
  ["an instance", "Main", { Main: "I == INSTANCE Notes", "Notes.tla": SECRET }],
  ["the spec's config", "Main", { Main: "", "Main.cfg": SECRET }],
  ["a config that starts with a word near a keyword", "Main", { Main: "", "Main.cfg": "alias HUSH=?" }],
  ["a config that starts with a string", "Main", { Main: "", "Main.cfg": '"HUSH' }],
  ["the config of what is no spec", "notes", { "notes.tla": SECRET, "notes.cfg": SECRET }],
])("a file of another kind is not quoted as %s", async (_, name, files) => {
  const error = await readSpec(name, { from: folderOf(files) })
    .then((spec) => resolveModel(spec, { purpose: "validate" }))
    .catch((thrown) => thrown);
  expect(error.message).toMatch(/no module|no config/);
  expect(JSON.stringify([error.message, error.position])).not.toContain("HUSH");
});
