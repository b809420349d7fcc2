import { homedir } from "node:os";
import path from "node:path";

// src/cli/cache-folder.ts
function cacheFolder() {
	return path.resolve(process.env.DOCS_ACTION_CACHE || path.join(userCacheDir(), "docs-action"));
}
function userCacheDir() {
	const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
	if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
	if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
	return path.join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

export { cacheFolder as t };