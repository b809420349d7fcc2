#!/usr/bin/env node
import module from "node:module";
import path from "node:path";
import { t as cacheFolder } from "../shared/cache-folder.js";
import { t as runMain } from "../shared/main.js";

// src/cli.ts
process.env.NODE_COMPILE_CACHE ??= path.join(cacheFolder(), "compiled");
module.enableCompileCache?.();
const { runCli } = await import("../shared/run-cli.js");
await runMain(import.meta.url, (distDir) => runCli(process.argv.slice(2), distDir));

export {  };