import { spawnSync } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { constants } from "node:os";
import path from "node:path";

// src/system/lifetime.ts
const children = /* @__PURE__ */ new Set();
const scratchFolders = /* @__PURE__ */ new Set();
function cleanUpOnExit() {
	subscribe("child_process", (message) => {
		const child = message.process;
		children.add(child);
		child.once("exit", () => children.delete(child));
	});
	for (const signal of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.on(signal, () => process.exit(128 + constants.signals[signal]));
	process.on("exit", () => {
		killTrees([...children].flatMap((child) => child.pid ?? []));
		scratchFolders.forEach(removeScratch);
	});
}
function killTrees(roots) {
	if (roots.length === 0) return;
	if (process.platform === "win32") {
		spawnSync("taskkill", [
			"/T",
			"/F",
			...roots.flatMap((pid) => ["/PID", String(pid)])
		]);
		return;
	}
	const rows = [...(spawnSync("ps", [
		"-A",
		"-o",
		"pid=",
		"-o",
		"ppid="
	], { encoding: "utf8" }).stdout ?? "").matchAll(/(\d+) +(\d+)/g)];
	const doomed = new Set(roots);
	for (const pid of doomed) {
		for (const [, child, parent] of rows) if (Number(parent) === pid) doomed.add(Number(child));
		try {
			process.kill(pid, "SIGKILL");
		} catch {}
	}
}
function makeScratch(parent) {
	mkdirSync(parent, { recursive: true });
	const folder = realpathSync.native(mkdtempSync(path.join(parent, "docs-action-")));
	scratchFolders.add(folder);
	return folder;
}
async function withScratch(parent, work) {
	const folder = makeScratch(parent);
	try {
		return await work(folder);
	} finally {
		removeScratch(folder);
	}
}
function removeScratch(folder) {
	scratchFolders.delete(folder);
	try {
		rmSync(folder, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	} catch {}
}

export { withScratch as i, makeScratch as n, removeScratch as r, cleanUpOnExit as t };