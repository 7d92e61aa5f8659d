import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packageFile } from "../base/package-file.js";
import type { Result } from "../base/result.js";
import type { Source } from "../base/source.js";
import { embedded } from "./fit.js";
import { pageData } from "./html-data.js";
import { markupLine, markupLines } from "./markup.js";
import { clipped } from "./visible.js";

function allowed(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** The report page: one file under 2 MB that loads nothing. `sources` are the spec's files, the main one first. */
export function renderHtml(result: Result, sources: readonly Source[]): string {
  // The build bundles these from page/.
  const script = readFileSync(packageFile("dist/report-page.js"), "utf8");
  const style = readFileSync(packageFile("dist/report-page.css"), "utf8");
  const policy = [
    "default-src 'none'",
    `script-src ${allowed(script)}`,
    `style-src ${allowed(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${markupLine(clipped(`${result.verdict}: ${result.summary}`, 200))} - tracecal</title>
<style>${style}</style>
</head>
<body>
<noscript><pre>${markupLines(clipped(result.message, 8000))}</pre></noscript>
<script type="application/json" id="data">${embedded(pageData(result, sources))}</script>
<script>${script}</script>
</body>
</html>
`;
}
