import { createRequire } from "node:module";
import { packageFile } from "./package-file.js";

/**
 * For the `catch` of an `import()`. jest runs code in a sandbox that refuses to import an ES module, so there the
 * module is imported by Node's own loader. Any other error is thrown again.
 */
export function importOutsideSandbox<Module>(specifier: string): (error: unknown) => Promise<Module> {
  return (error) => {
    const { code = "", message = "" } = Object(error);
    const wasRefused =
      String(code).startsWith("ERR_VM_DYNAMIC_IMPORT") ||
      /--experimental-vm-modules|ES Modules in the VM API/.test(message);
    if (!wasRefused) throw error;
    const { constants, runInThisContext }: typeof import("node:vm") = createRequire(import.meta.url)("node:vm");
    // Node 20.12 added it.
    const importModuleDynamically = constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    if (importModuleDynamically === undefined) throw error;
    const filename = packageFile("dist/index.js");
    return runInThisContext("(name) => import(name)", { filename, importModuleDynamically })(specifier);
  };
}
