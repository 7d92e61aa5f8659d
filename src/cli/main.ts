#!/usr/bin/env node
import nodeModule from "node:module";

// Node 22.1 and later keep compiled code between runs, and check it against the source. It must be switched on before
// the rest is loaded, so the build keeps that in a file of its own.
(nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();

// Exits at once: an open standard input, or an adapter's timer, must not keep the process alive.
import("./run.js").then(({ run }) => run(process.argv.slice(2))).then(process.exit);
