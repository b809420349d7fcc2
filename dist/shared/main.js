import path from "node:path";
import { fileURLToPath } from "node:url";
import { t as cleanUpOnExit } from "./lifetime.js";

// src/system/main.ts
async function runMain(entryUrl, main) {
	cleanUpOnExit();
	await main(path.dirname(path.dirname(fileURLToPath(entryUrl))));
	await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))));
	process.exit();
}

export { runMain as t };