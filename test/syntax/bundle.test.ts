import { build } from "esbuild";
import { expect, test } from "vitest";
import { trimAntlr } from "../../.ci/trim-antlr.mjs";
import { show, source } from "./show.js";

test("the trimmed ANTLR runtime still parses and explains errors", async () => {
  const { outputFiles } = await build({
    entryPoints: ["src/syntax/parse.ts"],
    bundle: true,
    format: "esm",
    packages: "external",
    plugins: [trimAntlr],
    write: false,
  });
  const code = outputFiles[0].text;
  expect(code).not.toMatch(/XPathLexer|from "antlr4ng"/);
  expect(code).toContain("The ANTLR Project");
  const { parseExpression } = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  expect(show(parseExpression(source("a + b * c")))).toBe("(+ a (* b c))");
  expect(() => parseExpression(source("(a"))).toThrow("Expected `)` after `a`");
  expect(() => parseExpression(source("a +"))).toThrow("Expected an expression after `+`");
});
