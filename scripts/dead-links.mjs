// Finds the links of the manual that lead nowhere. As a command it takes the folder of a checkout or an installed package.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const MANUAL = ["docs", "examples", "traces"];

function pagesIn(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const isPart = folder === "." ? MANUAL.includes(entry.name) : entry.name !== "node_modules";
    if (entry.isDirectory()) return isPart ? pagesIn(root, path) : [];
    return path.endsWith(".md") ? [path] : [];
  });
}

function anchorsOf(file) {
  const titles = [...readFileSync(file, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, title]) => title.toLowerCase());
  return titles.map((title) => title.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

/** A link must also lead somewhere in the installed package, which has only some of the repository's files. */
export function deadLinks(root) {
  const shipped = [
    "README.md",
    "LICENSE",
    "package.json",
    ...JSON.parse(readFileSync(join(root, "package.json"), "utf8")).files,
  ];
  return pagesIn(root, ".").flatMap((page) => {
    const prose = readFileSync(join(root, page), "utf8").replace(/^```.*?^```|`[^`\n]*`/gms, "");
    const links = [...prose.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
    const isDead = (link) => {
      const [path, anchor] = link.split("#");
      const file = path ? join(dirname(page), path) : page;
      const target = join(root, file);
      return (
        !shipped.includes(file.split(sep)[0]) ||
        !existsSync(target) ||
        (anchor !== undefined && !anchorsOf(target).includes(anchor))
      );
    };
    return links.filter(isDead).map((link) => `${page}: ${link}`);
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const link of deadLinks(process.argv[2])) {
    console.error(`dead link in ${link}`);
    process.exitCode = 1;
  }
}
