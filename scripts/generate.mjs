// Generates the parsers in src/syntax/generated from grammar/. With --check it fails if they are stale instead.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const target = "src/syntax/generated";
const scratch = mkdtempSync(join(tmpdir(), "tracecal-grammar-"));
try {
  for (const grammar of ["Tla", "Config"]) {
    const options = ["-Dlanguage=TypeScript", "-l", "false", "-w", "true", "--lib", "grammar", "-o", scratch];
    execFileSync("node_modules/.bin/antlr-ng", [...options, "--", `grammar/${grammar}.g4`], { stdio: "inherit" });
    // The generated lexers are left behind: how TLA+ splits into tokens depends on context.
    const name = `${grammar}Parser.ts`;
    const code = readFileSync(join(scratch, name), "utf8");
    // src/syntax/run-parser.ts makes the only choices that one token of lookahead does not settle.
    if (code.split(".adaptivePredict(").length > 4)
      throw new Error(`${grammar}.g4 has a new choice that is not LL(1).`);
    if (!process.argv.includes("--check")) {
      mkdirSync(target, { recursive: true });
      writeFileSync(join(target, name), code);
    } else if (code !== readFileSync(join(target, name), "utf8")) {
      console.error(`${target}/${name} is stale. Run: npm run generate`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
