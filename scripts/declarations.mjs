// Writes dist/types, with only the declarations that the package's exports lead to, and a copy for CommonJS.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ALL = "dist/all-types";

export function writeDeclarations({ exports }) {
  const tsc = ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly", "--noCheck", "--outDir", ALL];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  const needed = new Set(JSON.stringify(exports).match(/(?<=dist\/types\/)[^"]+/g));
  for (const file of needed) {
    for (const [, module] of readFileSync(join(ALL, file), "utf8").matchAll(
      /(?:from |import\(|import )"(\.[^"]+)\.js"/g,
    )) {
      needed.add(join(dirname(file), `${module}.d.ts`));
    }
    cpSync(join(ALL, file), join("dist/types", file));
  }
  rmSync(ALL, { recursive: true });
  // TypeScript takes a declaration's module format from the nearest package.json.
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}
