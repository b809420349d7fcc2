import { Br as foldersAbove, ei as count, ii as UserError, lr as stampOf, nr as hash, or as readIfPresent } from "./write-markdown.js";
import { A as OUTPUT_RECORD, i as bytesOf } from "./problem.js";
import { existsSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import path from "node:path";

// src/site/letter-case.ts
function fitToDisk(site, folder) {
	mkdirSync(folder, { recursive: true });
	const fitted = withoutCaseTwins(site);
	return fitted.size < site.size && ignoresCase(folder) ? fitted : site;
}
function withoutCaseTwins(site) {
	const seen = /* @__PURE__ */ new Set();
	return new Map([...site].filter(([name]) => !seen.has(name.toLowerCase()) && seen.add(name.toLowerCase())));
}
function ignoresCase(folder) {
	const probe = mkdtempSync(path.join(folder, "case-"));
	const ignores = existsSync(path.join(folder, path.basename(probe).toUpperCase()));
	rmdirSync(probe);
	return ignores;
}

// src/site/output.ts
function writeSite(site, folder) {
	writeFiles(fitToDisk(site, folder), folder);
}
function writeFiles(site, folder) {
	const made = /* @__PURE__ */ new Set();
	for (const [name, file] of site) {
		const target = path.join(folder, name);
		if (!made.has(path.dirname(target))) mkdirSync(path.dirname(target), { recursive: true });
		made.add(path.dirname(target));
		writeFileSync(target, bytesOf(file));
	}
}
function updateOutput(whole, folder, known = /* @__PURE__ */ new Map()) {
	const site = fitToDisk(whole, folder);
	const ours = readRecord(folder);
	const stamps = new Map([...site].map(([name, file]) => [name, [keyOf(file), stampOf(path.join(folder, name))]]));
	const isCurrent = (name, file) => {
		const [content, stamp] = stamps.get(name) ?? [];
		const [knownContent, knownStamp] = known.get(name) ?? [];
		return stamp !== void 0 && (stamp === knownStamp && content === knownContent || holds(path.join(folder, name), file));
	};
	const changed = new Map([...site].filter(([name, file]) => !isCurrent(name, file)));
	const theirs = [...changed.keys()].filter((name) => !ours.has(name) && lstatSync(path.join(folder, name), { throwIfNoEntry: false })?.isDirectory() === false);
	if (theirs.length > 0) throw new UserError(`output: "${folder}" holds files that docs-action did not write and that the site would replace: ${theirs.slice(0, 5).join(", ")}. Move them, or name another folder.`);
	const written = [...site.keys()].filter((name) => changed.has(name) || ours.has(name));
	writeRecord(folder, [.../* @__PURE__ */ new Set([...ours, ...written])]);
	for (const name of ours) if (!site.has(name) || changed.has(name)) remove(folder, name, !site.has(name));
	writeFiles(changed, folder);
	writeRecord(folder, written);
	for (const name of changed.keys()) stamps.set(name, [stamps.get(name)?.[0] ?? "", stampOf(path.join(folder, name))]);
	return stamps;
}
function keyOf(file) {
	if ("copyOf" in file) return `${file.copyOf} ${stampOf(file.copyOf)}`;
	return "key" in file ? file.key : hash(file);
}
function holds(target, file) {
	try {
		return readFileSync(target).equals(bytesOf(file));
	} catch {
		return false;
	}
}
function readRecord(folder) {
	try {
		const { files } = JSON.parse(readIfPresent(path.join(folder, ".docs-action.json")) ?? "");
		return new Set(files.filter((name) => !/(^|[\\/])(\.\.|\.git|)([\\/]|$)/.test(name)));
	} catch {
		return /* @__PURE__ */ new Set();
	}
}
function writeRecord(folder, files) {
	rmSync(path.join(folder, OUTPUT_RECORD), { force: true });
	writeFileSync(path.join(folder, OUTPUT_RECORD), `${JSON.stringify({
		version: 1,
		files: files.sort()
	}, null, 1)}\n`);
}
function remove(folder, name, withEmptyFolders) {
	const parent = path.dirname(path.join(folder, name));
	if (!existsSync(parent) || realpathSync(parent) !== path.join(realpathSync(folder), path.dirname(name))) return;
	rmSync(path.join(folder, name), { force: true });
	try {
		if (withEmptyFolders) for (const above of foldersAbove(name).reverse()) rmdirSync(path.join(folder, above));
	} catch {}
}

// src/report/changes.ts
const NO_CHANGES = "No page, URL or anchor was added, moved or lost.";
function changeRows(changes) {
	const named = ({ title, url }) => `${url} (${title})`;
	const kinds = {
		"Page added": changes.added.map(named),
		"Page moved": changes.moved.map((page) => `${page.from} → ${named(page)}${page.redirects ? ", with a redirect" : ""}`),
		"Page removed": changes.removed.map(named),
		"URL stops working": changes.brokenUrls,
		"Anchor stops working": changes.brokenAnchors
	};
	return Object.entries(kinds).flatMap(([kind, items]) => items.map((what) => [kind, what]));
}
function changeLines(changes) {
	const rows = changeRows(changes).map(([kind, what]) => `${kind}: ${what}`);
	return [...rows.length > 0 ? rows : [NO_CHANGES], `${count(changes.newProblems.length, "new problem")} since ${changes.since}.`];
}

export { writeSite as a, updateOutput as i, changeLines as n, changeRows as r, NO_CHANGES as t };