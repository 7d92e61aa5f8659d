import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

function wasRefusedBySandbox(error: unknown): boolean {
  const { code, message } = Object(error);
  return /^ERR_VM_DYNAMIC_IMPORT/.test(code) || /--experimental-vm-modules|ES Modules in the VM API/.test(message);
}

/**
 * `import()` for a user's file, or for a package that is only an ES module. jest's sandbox refuses these, so there
 * Node's own loader is asked. Cached code cannot import either, so the command line's bundle leaves this file out.
 */
export async function importModule<Module>(specifier: string): Promise<Module> {
  try {
    return await import(specifier);
  } catch (error) {
    if (!wasRefusedBySandbox(error)) throw error;
    const { constants, runInThisContext }: typeof import("node:vm") = createRequire(import.meta.url)("node:vm");
    // Node 20.12 added it.
    const importModuleDynamically = constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    if (importModuleDynamically === undefined) throw error;
    const filename = fileURLToPath(import.meta.url);
    return runInThisContext("(name) => import(name)", { filename, importModuleDynamically })(specifier);
  }
}
