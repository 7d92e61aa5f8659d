import { test } from "vitest";
import { manual } from "../api/manual.js";
import { scratch } from "../api/scratch.js";
import { expectSession } from "./session.js";

const page = manual("linearizability.md");

test.each(page.blocks("console"))("docs/linearizability.md, example %#", (block) => {
  expectSession(scratch(page.files), block);
});
