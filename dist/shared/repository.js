import { Hr as joinPath, L as decode, Nr as isIndex, Or as splitPrefix, R as encodingProblem, Rr as stemOf, Ur as nameOf, Vr as isAboveRoot, Wr as parentOf, cr as relativePath, dr as decodeLeniently, i as code, nr as hash, s as link, vr as escapeHtml } from "./write-markdown.js";
import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";

// src/markdown/generated/source-links.ts
const SOURCE_LINK = /\[([^[\]\n]*)\]\(\/([^()\s#]+)#L(\d+)\)/g;
function sourceLink({ file, line }) {
	return link("Source", file, `L${line}`);
}
function withoutSourceLinks(markdown) {
	return markdown.replace(SOURCE_LINK, (_, _label, file, line) => code(`${decodeLeniently(file)}:${line}`));
}
function sourcesByLine(markdown, source) {
	let place = {
		file: source,
		line: 1
	};
	return markdown.split("\n").map((line) => {
		const [, , file, number] = [...line.matchAll(SOURCE_LINK)][0] ?? [];
		if (file) place = {
			file: decodeLeniently(file),
			line: Number(number)
		};
		return place;
	});
}

// src/markdown/constructs/label-slots.ts
function labelSlot({ slotPrefix }, name) {
	return `${slotPrefix}${name}0z`;
}
function fillLabels(html, slotPrefix, labels) {
	if (!html.includes(slotPrefix)) return html;
	return html.replace(new RegExp(`${slotPrefix}([a-zA-Z]+)0z`, "g"), (_, name) => escapeHtml(labels[name]).replace(/[\\\p{Cc}]/gu, (character) => `&#${character.charCodeAt(0)};`));
}

// src/text/titles.ts
const CONTENTS = "(table of )?contents?|toc";
const OPENING = `overview|introduction|intro|readme|table of contents`;
const ONLY_CONTENTS = new RegExp(`^(${CONTENTS}|in this (page|article|document)|on this page)$`);
const ONLY_OPENING = new RegExp(`^(${OPENING}|${CONTENTS}|index|home|welcome|about|summary|get(ting)? started)$`);
const ENDS_IN_OPENING = new RegExp(`(\\s+[-–—|]|:)?\\s+(an )?(${OPENING})$|\\s+\\((${OPENING})\\)$`, "i");
const SECTION = /^(abstract|background|description|examples?|features|install(ation)?|motivation|name|prerequisites|quick ?start|requirements|setup|status|synopsis|usage)$/;
function wordsOf(text) {
	return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");
}
function sameWords(a, b) {
	const [one, other] = [a, b].map((text) => wordsOf(text).replaceAll(" ", ""));
	return one !== "" && one === other;
}
function includesWords(text, part) {
	return ` ${wordsOf(text)} `.includes(` ${wordsOf(part)} `);
}
function pageName(path) {
	return splitPrefix(isIndex(path) ? nameOf(parentOf(path)) : stemOf(path)).name;
}
function isContentsLabel(text) {
	return ONLY_CONTENTS.test(wordsOf(text));
}
function isSectionName(text) {
	return ONLY_OPENING.test(wordsOf(text)) || SECTION.test(wordsOf(text));
}
function subjectOf(title) {
	if (ONLY_OPENING.test(wordsOf(title))) return void 0;
	const subject = title.replace(ENDS_IN_OPENING, "");
	if (subject === title) return title;
	if (/(\b(and|or)|&)$/i.test(subject)) return title;
	return /^((an?|the) ?)?(brief|quick|short|general)?$/.test(wordsOf(subject)) ? void 0 : subject;
}
function tidyTitle(title) {
	return title?.replace(/^(\S+) ([1-9]) ["“]?(\d\d?\/\d\d?\/\d{4}|\d{4}-\d\d-\d\d|\p{L}+ \d{4}["”]).*$/u, "$1($2)");
}

// src/markdown/includes/page-files.ts
function stateOf(repo, file) {
	return repo.isFile(file) ? hash(repo.bytes(file)) : repo.kind(file) ?? "absent";
}
var PageFiles = class {
	states = /* @__PURE__ */ new Map();
	problems = [];
	#repo;
	constructor(repo) {
		this.#repo = repo;
	}
	has(file) {
		if (!this.states.has(file)) this.states.set(file, stateOf(this.#repo, file));
		return this.#repo.isFile(file);
	}
	isForbidden(file) {
		return !this.has(file) && this.#repo.kind(file) === "forbidden";
	}
	text(file) {
		const decoded = decode(this.has(file) && this.#repo.bytes(file) || Buffer.alloc(0));
		this.problems.push(...encodingProblem(file, decoded));
		return decoded.text;
	}
};

// src/repository/repository.ts
const SECRET = /(^|[\\/])(\.git|\.env(\.(?!(example|sample|template)$)[^\\/]*)?|\.envrc)([\\/]|$)/i;
var Repository = class {
	root;
	problems = [];
	#listings = /* @__PURE__ */ new Map();
	#foldedNames = /* @__PURE__ */ new Map();
	#realPaths = /* @__PURE__ */ new Map();
	#used = /* @__PURE__ */ new Set();
	#now = Date.now();
	#nextChange = 1e400;
	constructor(root) {
		this.root = realpathSync(root);
	}
	pathOf(typed) {
		const slashed = typed.replaceAll("\\", "/");
		const fromRoot = joinPath(slashed);
		if (!path.isAbsolute(slashed)) return this.find(fromRoot) ?? fromRoot;
		const real = tryOr(() => realpathSync(slashed), slashed);
		const relative = relativePath(this.root, real);
		return isAboveRoot(relative) && this.kind(fromRoot) ? fromRoot : relative;
	}
	kind(file) {
		if (file === "") return "folder";
		if (isAboveRoot(file) || SECRET.test(file)) return "forbidden";
		const parent = this.kind(parentOf(file));
		if (parent === "folder") return this.list(parentOf(file)).get(nameOf(file));
		return parent === "forbidden" ? parent : void 0;
	}
	isFile(file) {
		return this.kind(file) === "file";
	}
	list(folder) {
		let listing = this.#listings.get(folder);
		if (listing) return listing;
		listing = /* @__PURE__ */ new Map();
		const entries = this.kind(folder) === "folder" ? readdirSync(this.absolute(folder), { withFileTypes: true }) : [];
		for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
			const kind = this.#classify(folder, entry);
			if (kind) listing.set(entry.name, kind);
		}
		this.#listings.set(folder, listing);
		return listing;
	}
	find(file, ignoreCase = false) {
		if (this.kind(file)) return file;
		const parent = this.find(parentOf(file), ignoreCase);
		if (parent === void 0) return void 0;
		const wanted = nameOf(file).normalize();
		const names = this.#folded(parent).get(wanted.toLowerCase()) ?? [];
		const name = names.find((item) => item.normalize() === wanted) ?? (ignoreCase ? names[0] : void 0);
		return name === void 0 ? void 0 : joinPath(parent, name);
	}
	filesUsed() {
		return [...this.#used].filter((file) => this.isFile(file));
	}
	foldersListed() {
		return [...this.#listings.keys()];
	}
	hasArrived(time) {
		const isPast = time.getTime() <= this.#now;
		if (time.getTime() > this.#now) this.#nextChange = Math.min(this.#nextChange, time.getTime());
		return isPast;
	}
	get nextChange() {
		return this.#nextChange;
	}
	markUsed(file) {
		this.#used.add(file);
	}
	absolute(file) {
		this.markUsed(file);
		return path.join(this.root, file);
	}
	real(file) {
		const real = this.#realPaths.get(file) ?? relativePath(this.root, realpathSync(this.absolute(file)));
		this.#realPaths.set(file, real);
		return real;
	}
	size(file) {
		return statSync(this.absolute(file)).size;
	}
	bytes(file) {
		return this.isFile(file) ? readFileSync(this.absolute(file)) : void 0;
	}
	text(file) {
		const bytes = this.bytes(file);
		if (!bytes) return void 0;
		const decoded = decode(bytes);
		this.problems.push(...encodingProblem(file, decoded));
		return decoded.text;
	}
	#folded(folder) {
		let names = this.#foldedNames.get(folder);
		if (names) return names;
		names = /* @__PURE__ */ new Map();
		for (const name of this.list(folder).keys()) {
			const folded = name.normalize().toLowerCase();
			names.set(folded, [...names.get(folded) ?? [], name]);
		}
		this.#foldedNames.set(folder, names);
		return names;
	}
	#classify(folder, entry) {
		if (SECRET.test(entry.name)) return "forbidden";
		if (!entry.isSymbolicLink()) return kindOf(entry);
		const target = tryOr(() => this.real(joinPath(folder, entry.name)), void 0);
		if (target === void 0) return void 0;
		if (isAboveRoot(target) || SECRET.test(target)) return "forbidden";
		return kindOf(statSync(this.absolute(target)));
	}
};
function kindOf(entry) {
	if (entry.isDirectory()) return "folder";
	return entry.isFile() ? "file" : void 0;
}
function tryOr(attempt, fallback) {
	try {
		return attempt();
	} catch {
		return fallback;
	}
}

export { isContentsLabel as a, sameWords as c, fillLabels as d, labelSlot as f, withoutSourceLinks as h, includesWords as i, subjectOf as l, sourcesByLine as m, PageFiles as n, isSectionName as o, sourceLink as p, stateOf as r, pageName as s, Repository as t, tidyTitle as u };