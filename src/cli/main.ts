#!/usr/bin/env node
import { loadCli } from "./load.js";

// Exits at once: an open standard input, or an adapter's timer, must not keep the process alive.
loadCli().run(process.argv.slice(2)).then(process.exit);
