// Writes dist/types, with only the declarations that the package's exports lead to.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const ALL = "dist/all-types";

export function writeDeclarations() {
  const tsc = ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly", "--noCheck", "--outDir", ALL];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const needed = new Set(Object.values(exports).flatMap(({ types }) => (types ? relative("dist/types", types) : [])));
  for (const file of needed) {
    for (const [, module] of readFileSync(join(ALL, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)\.js"/g)) {
      needed.add(join(dirname(file), `${module}.d.ts`));
    }
    cpSync(join(ALL, file), join("dist/types", file));
  }
  rmSync(ALL, { recursive: true });
}
