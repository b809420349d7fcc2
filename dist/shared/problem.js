import { o as __toESM } from "./rolldown-runtime.js";
import { $n as asText, An as preprocess, Bn as DataError, Br as foldersAbove, Cn as array, Dn as looseObject, En as literal, Er as urlOfId, Fn as unknown, Fr as isNotebook, Gr as within, Hr as joinPath, In as url, Ir as isPage, Jr as isSearched, Mn as strictObject, Mr as isImage, Nn as string, Nr as isIndex, On as number, Or as splitPrefix, Pn as union, Pr as isMedia, Q as plainSite, Qn as asRecord, Qr as overLimit, Rn as toDotPath, Rr as stemOf, Sn as _enum, Un as lineAt, Ur as nameOf, Vn as parseJson, Wr as parentOf, X as withNoindex, Xr as LIMITS, Yn as asBoolean, Yr as leastVisible, Z as mergeHints, Zn as asNumber, Zr as checkPageSize, _ as CONVENTIONS, _n as ICON_NAMES, ar as listFiles, bn as nearest, br as htmlPath, dn as badgeSchema, dt as filesBelow, ei as count, er as isRecord, f as siteRootSlot, fn as headSchema, fr as encodePath, ft as filesIn, g as stagedPath, hr as pageHref, ii as UserError, ir as isInside, jn as record, l as text, ln as languageTag, m as sourceFileSlot, mn as LABEL_KEYS, mr as makeInert, mt as require_picomatch, ni as formatSize, nr as hash, or as readIfPresent, pn as tableOfContentsSchema, pr as isExternal, pt as foldersBelow, qr as isListed, si as messageOf, sn as isAmbiguousLanguage, sr as readTree, u as TITLE_ANCHOR, un as namesLanguage, ur as writeTree, v as GENERATORS, vr as escapeHtml, wn as boolean, wr as servedFile, yn as didYouMean, yr as folderId, zn as readDataFile, zr as withoutPageExtension } from "./write-markdown.js";
import { i as withScratch, n as makeScratch, r as removeScratch } from "./lifetime.js";
import { r as zlibSync } from "./esm.js";
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { Worker } from "node:worker_threads";
import { availableParallelism } from "node:os";
import { spawn } from "node:child_process";

// src/options/mistakes.ts
var Mistakes = class {
	names = /* @__PURE__ */ new Set();
	#messages = [];
	#spell;
	constructor(spell = (name) => name) {
		this.#spell = spell;
	}
	add(name, value, complaint) {
		this.names.add(name);
		this.#messages.push(`${this.#spell(name)}: "${value}" ${complaint}`);
	}
	throwIfAny() {
		if (this.#messages.length > 0) throw new UserError(this.#messages);
	}
};

// src/pages/site-map.ts
var SiteMapDraft = class {
	locales;
	pages;
	byFile;
	byId;
	byServedFile;
	byDocId;
	landings;
	redirects;
	forwards;
	asked;
	problems;
	constructor(from) {
		this.locales = from.locales;
		this.pages = [...from.pages ?? []];
		this.byFile = new Map(from.byFile);
		this.byId = new Map(from.byId);
		this.byServedFile = new Map(from.byServedFile);
		this.forwards = new Map(from.forwards);
		this.byDocId = new Map(from.byDocId);
		this.landings = new Map(from.landings);
		this.redirects = new Map(from.redirects);
		this.asked = new Set(from.asked);
		this.problems = [...from.problems ?? []];
	}
	at(url) {
		return this.byServedFile.get(servedFile(url).toLowerCase());
	}
	add(page) {
		const wanted = page.id;
		const needsIdAsUrl = this.at(page.url) !== void 0;
		const isTaken = (id) => this.byId.has(id) || needsIdAsUrl && this.at(urlOfId(id)) !== void 0;
		for (let suffix = 2; isTaken(page.id); suffix++) page.id = `${wanted || "home"}-${suffix}`;
		if (needsIdAsUrl) page.url = urlOfId(page.id);
		this.byServedFile.set(servedFile(page.url).toLowerCase(), page);
		this.release(servedFile(page.url));
		this.pages.push(page);
		this.byId.set(page.id, page);
		if (!page.generated && !page.fallbackFor) {
			for (const file of [page.file, page.parsed.generated?.file ?? page.file]) this.byFile.set(file, page);
			this.byDocId.set(folderId(joinPath(parentOf(page.path), page.parsed.meta.docId ?? stemOf(page.path))), page);
		}
		return page;
	}
	release(file) {
		for (const claims of [
			this.redirects,
			this.forwards,
			this.asked
		]) claims.delete(file);
	}
	rename(names) {
		const copies = new Map([...names].map(([page, name]) => [page, {
			...page,
			...name
		}]));
		for (const page of this.pages) {
			const original = page.fallbackFor && copies.get(page.fallbackFor);
			if (original) copies.set(page, {
				...page,
				title: original.title,
				hints: original.hints,
				fallbackFor: original
			});
		}
		this.pages.forEach((page, index) => this.pages[index] = copies.get(page) ?? page);
		for (const index of [
			this.byFile,
			this.byId,
			this.byServedFile,
			this.byDocId,
			this.landings,
			this.redirects
		]) for (const [key, page] of index) index.set(key, copies.get(page) ?? page);
		for (const [file, to] of this.forwards) if ("page" in to) this.forwards.set(file, {
			...to,
			page: copies.get(to.page) ?? to.page
		});
	}
	translation(page, locale) {
		if (page.locale === locale) return page;
		return [this.at(urlIn(locale, page)), this.byId.get(joinPath(locale.key, within(page.locale.key, page.id) ?? page.id))].find((found) => found?.locale === locale) ?? page;
	}
};
function urlIn({ prefix }, { url, locale }) {
	const rest = locale.prefix && url.startsWith(`${locale.prefix}/`) ? url.slice(locale.prefix.length + 1) : url;
	return prefix ? `${prefix}/${rest}` : rest;
}
function innerPath({ path, locale, version }) {
	const inLocale = within(locale.folder, path) ?? path;
	return within(version?.folder ?? "", inLocale) ?? inLocale;
}
function isNotFound({ id, locale }) {
	return id === "404" || id === joinPath(locale.key, "404");
}
function markdownPath({ url, generated }) {
	return generated ? void 0 : `${url.replace(/\/$|\.html?$/i, "") || "index"}.md`;
}

// src/links/graph.ts
const GRAPH_FILE = "sitegraph/sitemap.json";
function linkGraph(articles, base) {
	const node = (title, exists, external, tags = []) => ({
		title,
		exists,
		external,
		links: [],
		backlinks: [],
		tags
	});
	const pathOf = (page) => pageHref(base, page);
	const isHidden = (page) => isNotFound(page) || !isListed(page.hints);
	const shown = articles.filter(({ page }) => !isHidden(page));
	const hidden = new Set(articles.map(({ page }) => page).filter(isHidden).map(pathOf));
	const graph = new Map(shown.map(({ page }) => [pathOf(page), node(page.title, true, false, page.parsed.meta.tags)]));
	for (const { page, targets } of shown.filter((article) => !article.page.fallbackFor)) {
		const from = pathOf(page);
		for (const [to, kind] of targets) {
			if (to === from || hidden.has(to)) continue;
			if (!graph.has(to)) graph.set(to, node(to, kind !== "missing", kind === "external"));
			graph.get(from)?.links.push(to);
			graph.get(to)?.backlinks.push(from);
		}
	}
	return graph;
}
function hasNeighbours(graph, path) {
	const { links = [], backlinks = [] } = graph.get(path) ?? {};
	return backlinks.length > 0 || links.some((to) => graph.get(to)?.exists && !graph.get(to)?.external);
}
function linkSections(graph, page, base, withGraph) {
	const path = pageHref(base, page);
	const items = (graph.get(path)?.backlinks ?? []).map((from) => `<li><a href="${escapeHtml(from)}">${escapeHtml(graph.get(from)?.title ?? from)}</a></li>`);
	const linkedFrom = escapeHtml(page.locale.labels.linkedFrom);
	const backlinks = `<nav class="da-backlinks not-content" aria-label="${linkedFrom}" data-pagefind-ignore><p>${linkedFrom}</p><ul>${items.join("")}</ul></nav>`;
	const drawing = `<nav class="da-graph not-content print:hidden" aria-label="${escapeHtml(page.locale.labels.graph)}" data-page="${escapeHtml(path)}" data-url="${escapeHtml(base)}/${GRAPH_FILE}"></nav>`;
	return (items.length > 0 ? backlinks : "") + (withGraph && hasNeighbours(graph, path) ? drawing : "");
}

// src/system/parallel.ts
async function shareOut(items, lanes, work) {
	let next = 0;
	const drain = async (_, lane) => {
		while (next < items.length) await work(items[next++], lane);
	};
	await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, drain));
}
function mapOnCores(items, work) {
	return shareOut(items, availableParallelism(), work);
}

// src/options/plugin-spec.ts
const PACKAGE = /^((?:@[a-z0-9][\w.-]*\/)?[a-z0-9][\w.-]*)(?:@([\w^~<>=*][\w.^~<>=*|+ -]*))?$/i;
const EXPORT = /^(?:([A-Za-z_$][\w$]*)|\{\s*([A-Za-z_$][\w$]*)\s*\})$/;
function isLocalModule(module) {
	return module.startsWith("./");
}
function parseModule(text) {
	if (isLocalModule(text)) return { module: text };
	const [, module, version] = PACKAGE.exec(text) ?? [];
	return module ? {
		module,
		version
	} : void 0;
}
function isExportName(text) {
	return EXPORT.test(text);
}

// src/toolchains/package-sets.ts
const DOCUMENTATION = String.raw`\.map$|^(?!.*/templates?/).*\.d\.[cm]?ts$|(^|/)(README|CHANGELOG)\.md$`;
const WHOLE_SITE_SET = {
	name: "site",
	install: ["ci"],
	unused: new RegExp(`${DOCUMENTATION}|^@pagefind/(?!default-ui)`)
};
function siteSetFor(plugins, pages) {
	const markdoc = pages.some((file) => /\.mdoc$/i.test(file));
	const packages = plugins.filter(({ module }) => !isLocalModule(module)).map(({ module, version }) => `${module}@${version ?? "latest"}`);
	const workspaces = markdoc ? [] : ["--workspaces=false"];
	const binaries = `^@pagefind/(?!default-ui)${plugins.length > 0 ? "" : "|^(@img|sharp|@types)/"}`;
	return {
		name: "site",
		install: packages.length > 0 ? [
			"install",
			...packages,
			...workspaces
		] : ["ci", ...workspaces],
		unused: new RegExp(`${DOCUMENTATION}|${binaries}`),
		whole: packages.length > 0 ? void 0 : WHOLE_SITE_SET
	};
}
const SEARCH_SET = {
	name: "search",
	install: ["ci"]
};
const TYPEDOC_SET = {
	name: "typedoc",
	install: ["ci"],
	unused: /\.map$/
};
const MERMAID_SET = {
	name: "mermaid",
	install: ["ci"],
	unused: /^(?!mermaid\/dist\/(mermaid\.esm\.min|chunks\/mermaid\.esm\.min\/.*)\.mjs$)/
};
const CARDS_SET = {
	name: "cards",
	install: ["ci"],
	unused: /-(italic|(standard|wdth)-normal)\.woff2$|\.s?css$|\.map$/
};
const LOCKED_SETS = [
	WHOLE_SITE_SET,
	SEARCH_SET,
	TYPEDOC_SET,
	MERMAID_SET,
	CARDS_SET
];
function nodeSet() {
	const platform = process.platform === "win32" ? "win" : process.platform;
	const name = `${platform === "darwin" && process.arch === "arm64" ? "node-bin" : "node"}-${platform}-${process.arch}`;
	return {
		name: "node",
		package: name,
		install: ["install", `${name}@24.21.0`],
		unused: /^[^/]+\/(include|share)\//
	};
}

// src/render/cards/draw-cards.ts
const LONGEST_TEXT = 300;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;
async function drawCards(tools, plan, pages) {
	const { inputs, address, identity } = plan;
	const cards = {
		urls: /* @__PURE__ */ new Map(),
		files: /* @__PURE__ */ new Map(),
		warnings: []
	};
	if (!inputs.options.socialCards || plan.past) return cards;
	if (!address.site) return {
		...cards,
		warnings: ["Social cards need the origin of the site. Set \"site\"."]
	};
	if (plan.articles.length > LIMITS.cardPages) return {
		...cards,
		warnings: [`A site of more than ${LIMITS.cardPages} pages gets no social cards.`]
	};
	const logo = inputs.logo && inputs.repo.bytes(inputs.logo.light);
	const shared = hash(tools.toolchain.keyOf(CARDS_SET), logo);
	const root = address.site + address.base;
	const wanted = pages.map((page) => {
		const { lang, dir, title = identity.title } = page.locale;
		const card = {
			title: tidy(page.title),
			siteTitle: tidy(title),
			address: root.replace(/^\w+:\/\//, ""),
			lang,
			isRightToLeft: dir === "rtl" || STARTS_RIGHT_TO_LEFT.test(page.title)
		};
		return {
			page,
			card,
			key: hash(shared, card)
		};
	});
	const missing = new Map(wanted.filter(({ key }) => !tools.store.has(`card:${key}`)).map(({ key, card }) => [key, card]));
	if (missing.size > 0) await paintAll(tools, missing, logo, /\.svg$/i.test(inputs.logo?.light ?? ""));
	const undrawn = [];
	for (const { page, key } of wanted) {
		const { png, lacksLogo } = tools.store.get(`card:${key}`);
		if (lacksLogo) cards.warnings = [`${inputs.logo?.light} cannot be read as an image, so the social cards have no logo.`];
		if (png) {
			cards.files.set(`_assets/cards/${key}.png`, png);
			cards.urls.set(page, `${root}/_assets/cards/${key}.png`);
		} else undrawn.push(page.file);
	}
	if (undrawn.length > 0) cards.warnings.push(`The fonts of social cards lack a letter of ${count(undrawn.length, "title")}, such as that of ${undrawn[0]}. The logo stands in.`);
	return cards;
}
function tidy(text) {
	return [...text.normalize().replace(/[\s\p{Cc}]+/gu, " ").trim()].slice(0, LONGEST_TEXT).join("");
}
async function paintAll({ toolchain, store, machine }, cards, logoFile, isSvg) {
	const { Painter } = await import("./painter.js");
	await toolchain.use(CARDS_SET, async ({ modules }) => {
		machine.log.info(`Drawing ${count(cards.size, "social card")}.`);
		const painter = new Painter(modules);
		const logo = logoFile && await painter.readLogo(logoFile, isSvg);
		const lacksLogo = logoFile !== void 0 && !logo;
		await mapOnCores([...cards], async ([key, card]) => store.set(`card:${key}`, {
			png: await painter.paint(card, logo),
			lacksLogo
		}));
	});
}

// src/system/process.ts
const INHERITED = /^(PATH|PATHEXT|HOME|USER|LOGNAME|LANG|LC_\w+|TZ|TMPDIR|TEMP|TMP|XDG_\w+|CI|LD_LIBRARY_PATH|RUNNER_TRACKING_ID|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|USERPROFILE|HOMEDRIVE|HOMEPATH|APPDATA|LOCALAPPDATA|PROGRAMDATA|PROGRAMFILES|NODE_OPTIONS|NODE_EXTRA_CA_CERTS|SSL_CERT_(FILE|DIR)|(HTTPS?|NO|ALL)_PROXY|(PYENV|ASDF|MISE|VOLTA)_(ROOT|HOME|DIR|DATA_DIR|VERSION))$/i;
function inherit(names) {
	const tokens = [process.env.INPUT_TOKEN, process.env.ACTIONS_RUNTIME_TOKEN].filter((token) => !!token);
	return Object.fromEntries(Object.entries(process.env).filter(([name, value]) => names.test(name) && !tokens.some((token) => value?.includes(token))));
}
function environment(added) {
	return {
		...inherit(INHERITED),
		NO_COLOR: "1",
		...added
	};
}
function run(command, args, options) {
	return new Promise((resolve) => {
		const child = spawn(command, args, {
			cwd: options.cwd,
			env: environment(options.env),
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			],
			windowsHide: true
		});
		const timer = options.timeoutMs ? setTimeout(() => child.kill("SIGKILL"), options.timeoutMs) : void 0;
		const result = {
			ok: false,
			missing: false,
			signal: null,
			stdout: "",
			output: ""
		};
		const finish = (outcome) => {
			clearTimeout(timer);
			resolve({
				...result,
				...outcome
			});
		};
		child.stdout.setEncoding("utf8").on("data", (text) => {
			result.stdout += text;
			result.output += text;
			options.onOutput?.(result.stdout);
		});
		child.stderr.setEncoding("utf8").on("data", (text) => result.output += text);
		child.on("error", (error) => finish({
			missing: error.code === "ENOENT",
			output: error.message
		}));
		child.on("close", (code, signal) => finish({
			ok: code === 0,
			signal
		}));
	});
}
function lastLines(output, lines = 15) {
	return output.split("\n").filter((line) => line.trim() && !/^\s+at .*[\d)]( \{)?$/.test(line)).slice(-lines).join("\n");
}

// src/render/latex.ts
const TIME_LIMIT_SECONDS = 20;
const NO_TEX = "TeX is not installed, so the source is shown. On Ubuntu or Debian, install texlive-latex-base, texlive-pictures and dvisvgm before this step.";
async function drawFigures({ machine, store }, figures) {
	const outcomes = /* @__PURE__ */ new Map();
	await mapOnCores([...new Set(figures.map(({ document }) => document))], async (document) => {
		const key = `latex:${hash(document)}`;
		const outcome = store.get(key) ?? await withScratch(machine.tempDir, (folder) => compile(document, folder));
		if ("svg" in outcome) store.set(key, outcome);
		outcomes.set(document, outcome);
	});
	const drawings = {
		svgs: /* @__PURE__ */ new Map(),
		problems: []
	};
	for (const { key, document, file, line, lines } of figures) {
		const outcome = outcomes.get(document);
		if ("svg" in outcome) drawings.svgs.set(key, outcome.svg);
		else drawings.problems.push({
			code: "latex",
			file,
			line: line + Math.min(outcome.line ?? 0, lines),
			message: outcome.fault
		});
	}
	return drawings;
}
async function compile(document, folder) {
	writeTree(folder, [["figure.tex", document]]);
	const env = {
		HOME: folder,
		openin_any: "p",
		openout_any: "p",
		shell_escape: "f",
		max_print_line: "1000",
		MKTEXTFM: "0",
		MKTEXPK: "0",
		SOURCE_DATE_EPOCH: "0"
	};
	const step = (command, ...args) => run(command, args, {
		cwd: folder,
		env,
		timeoutMs: TIME_LIMIT_SECONDS * 1e3
	});
	const latex = await step("latex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-recorder", "-no-parse-first-line", "figure.tex");
	if (latex.missing) return { fault: NO_TEX };
	if (latex.signal) return { fault: `TeX did not finish in ${TIME_LIMIT_SECONDS} seconds, so the source is shown.` };
	const trees = (await step("kpsewhich", "--expand-braces=$TEXMF")).stdout.trim().split(path.delimiter);
	if (readsOutside(readIfPresent(path.join(folder, "figure.fls")) ?? "", folder, trees)) return { fault: "TeX may not read files outside its own folder, so the source is shown." };
	if (!latex.ok) return explain$1(latex.output, document);
	const svg = await step("dvisvgm", "--no-fonts", "--exact-bbox", "--zoom=1.4", "--no-specials=ps,pdf,html", "--cache=none", "--no-mktexmf", "--stdout", "figure.dvi");
	if (svg.missing) return { fault: NO_TEX };
	return svg.ok && svg.stdout.includes("<svg") ? { svg: svg.stdout } : { fault: `dvisvgm could not draw this, so the source is shown: ${lastLines(svg.output, 1)}` };
}
function readsOutside(record, folder, trees) {
	const allowed = [folder, ...trees.filter(Boolean).map((tree) => tree.replace(/^!!/, ""))].map((tree) => path.resolve(folder, tree) + path.sep);
	return [...record.matchAll(/^INPUT (.*?)\r?$/gm)].some(([, file = ""]) => {
		const absolute = path.resolve(folder, file);
		return path.basename(absolute) !== "texmf.cnf" && !allowed.some((tree) => absolute.startsWith(tree));
	});
}
function explain$1(output, document) {
	const reason = /^! (?:LaTeX Error: )?(.*?)\.?$/m.exec(output)?.[1] ?? "It stopped";
	const missing = /File `(.*)\.(?:sty|cls)' not found/.exec(reason)?.[1];
	const named = missing === void 0 ? 0 : document.split("\n").findIndex((line) => line.includes(missing)) + 1;
	return {
		fault: `TeX failed, so the source is shown: ${reason}.${missing === void 0 ? "" : " Install the TeX package that has it, such as texlive-pictures or texlive-latex-extra."}`,
		line: named || Number(/^l\.(\d+)/m.exec(output)?.[1] ?? 0)
	};
}

// src/api/source-files.ts
function sourceFiles(repo, path, wanted, seen = /* @__PURE__ */ new Set()) {
	if (repo.isFile(path)) return wanted.test(path) ? [path] : [];
	if (repo.kind(path) !== "folder" || seen.has(repo.real(path))) return [];
	seen.add(repo.real(path));
	return [...repo.list(path).keys()].filter((name) => !name.startsWith(".") && name !== "node_modules").flatMap((name) => sourceFiles(repo, joinPath(path, name), wanted, seen));
}

// src/api/typescript/entry-points.ts
const SCRIPT$1 = /\.([cm]?[jt]s|[jt]sx)$/;
const BUILT = /^(dist|distribution|build|lib|out|esm|cjs|types)\/((esm|cjs|types|src)\/)?/;
const TEST = /\.(test|spec|stories)\.|(^|\/)(tests?|__tests__)\//;
function findEntryPoints(repo, folder, manifest) {
	const sourceOf = (named) => {
		const stem = joinPath(named).replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, "");
		const stems = [...[
			"src/",
			"source/",
			""
		].map((home) => home + stem.replace(BUILT, "")), stem];
		return [
			".ts",
			".tsx",
			".mts",
			".cts",
			"/index.ts",
			".d.ts",
			".js",
			".mjs"
		].flatMap((ending) => stems.map((candidate) => joinPath(folder, candidate + ending))).find((file) => repo.isFile(file));
	};
	const paths = (value) => typeof value === "string" ? [value] : Object.values(Array.isArray(value) ? value : asRecord(value)).flatMap(paths);
	for (const field of [
		manifest?.source,
		manifest?.exports,
		manifest?.types,
		manifest?.typings,
		manifest?.module,
		manifest?.main,
		"index"
	]) {
		const entries = new Set(paths(field).flatMap((path) => sourceOf(path) ?? []));
		if (entries.size > 0) return [...entries];
	}
	return sourceFiles(repo, manifest && folder === "" ? "src" : folder, /\.[cm]?tsx?$/).filter((file) => !TEST.test(file.slice(folder.length)));
}

// src/api/targets.ts
const NOT_A_PACKAGE = /^(tests?|docs?|examples?|scripts|benchmarks?|tools|build)$/;
function findApiTargets(repo, typed, sources, mistakes) {
	const named = typed.flatMap((value) => {
		const targets = value === "auto" ? detect(repo) : targetsAt(repo, repo.pathOf(value));
		if (targets.length > 0) return targets;
		const complaint = value === "auto" ? "found no sources through package.json or pyproject.toml. List their paths instead." : "is not TypeScript, Python or an OpenAPI spec in the repository. Name such a file or folder, or use \"auto\".";
		return mistakes.add("api", value, complaint) ?? [];
	});
	const specs = (sources?.files ?? []).filter((file) => /(^|[/.])(openapi|swagger)\.(json|ya?ml)$/i.test(file));
	return oncePerPackage([...named, ...specs.map((path) => ({
		kind: "openapi",
		path
	}))]);
}
function oncePerPackage(targets) {
	const merged = /* @__PURE__ */ new Map();
	for (const target of targets) {
		const key = `${target.kind}:${target.kind === "typescript" ? target.root : target.path}`;
		const known = merged.get(key);
		if (known?.kind === "typescript" && target.kind === "typescript") known.entries = [.../* @__PURE__ */ new Set([...known.entries, ...target.entries])];
		else merged.set(key, target);
	}
	return [...merged.values()];
}
function targetsAt(repo, path) {
	if (repo.isFile(path)) {
		if (nameOf(path) === "package.json") return typescriptAt(repo, parentOf(path));
		if (nameOf(path) === "pyproject.toml") return pythonAt(repo, parentOf(path));
		if (/\.pyi?$/.test(path)) return [{
			kind: "python",
			path: nameOf(path).startsWith("__init__.") ? parentOf(path) : path
		}];
		if (/\.(json|ya?ml)$/i.test(path)) return [{
			kind: "openapi",
			path
		}];
		return SCRIPT$1.test(path) ? typescriptAt(repo, path) : [];
	}
	if (repo.kind(path) !== "folder") return [];
	if (repo.isFile(joinPath(path, "__init__.py"))) return [{
		kind: "python",
		path
	}];
	const found = [...typescriptAt(repo, path), ...pythonAt(repo, path)];
	return found.length === 0 && [...repo.list(path).keys()].some((name) => name.endsWith(".py")) ? [{
		kind: "python",
		path
	}] : found;
}
function detect(repo) {
	const manifest = readDataFile(repo, "package.json", repo.problems);
	const isMonorepo = manifest?.workspaces !== void 0 || repo.isFile("pnpm-workspace.yaml");
	const published = [asRecord(manifest?.workspaces).packages ?? manifest?.workspaces ?? readDataFile(repo, "pnpm-workspace.yaml", repo.problems)?.packages].flat().flatMap((glob) => {
		const path = asText(glob) ?? "!";
		const folder = joinPath(path.replace(/\*+$/, ""));
		return path.endsWith("*") ? [...repo.list(folder).keys()].map((name) => joinPath(folder, name)) : [folder];
	}).filter((folder) => readDataFile(repo, joinPath(folder, "package.json"), repo.problems)?.private !== true && repo.isFile(joinPath(folder, "package.json")));
	const rootPackage = manifest ? [""] : [];
	const packages = isMonorepo && published.length > 0 ? published : rootPackage;
	const isPython = ["pyproject.toml", "setup.py"].some((name) => repo.isFile(name));
	return [...packages.flatMap((folder) => typescriptAt(repo, folder)), ...isPython ? pythonAt(repo, "") : []];
}
function typescriptAt(repo, path) {
	let root = repo.isFile(path) ? parentOf(path) : path;
	while (root !== "" && !repo.isFile(joinPath(root, "package.json"))) root = parentOf(root);
	const manifest = readDataFile(repo, joinPath(root, "package.json"), repo.problems) ?? {};
	const entries = repo.isFile(path) ? [path] : findEntryPoints(repo, path, path === root ? manifest : void 0);
	return entries.length > 0 ? [{
		kind: "typescript",
		name: asText(manifest.name) ?? (nameOf(root) || "typescript"),
		root,
		entries
	}] : [];
}
function pythonAt(repo, folder) {
	const { project, tool } = readDataFile(repo, joinPath(folder, "pyproject.toml"), repo.problems) ?? {};
	const name = asText(asRecord(project).name ?? asRecord(asRecord(tool).poetry).name)?.toLowerCase().replace(/[-.]/g, "_");
	const paths = [
		"src",
		"python",
		""
	].flatMap((home) => [...repo.list(joinPath(folder, home)).keys()].map((child) => joinPath(folder, home, child)));
	const packages = paths.filter((path) => repo.isFile(joinPath(path, "__init__.py")) && !NOT_A_PACKAGE.test(nameOf(path)));
	const own = [...packages, ...paths.filter((path) => path.endsWith(".py"))].find((path) => nameOf(path).replace(/\.py$/, "").toLowerCase() === name);
	return (own ? [own] : packages).map((path) => ({
		kind: "python",
		path
	}));
}

// src/options/config-file.ts
const attrs = record(string(), union([
	string(),
	number(),
	boolean()
]));
const sidebarObject = strictObject({
	label: string().optional(),
	translations: record(string(), string()).optional(),
	link: string().optional(),
	slug: string().optional(),
	badge: badgeSchema.optional(),
	attrs: attrs.optional(),
	collapsed: boolean().optional(),
	autogenerate: strictObject({
		directory: string(),
		collapsed: boolean().optional(),
		attrs: attrs.optional()
	}).optional(),
	get items() {
		return array(sidebarItem).optional();
	}
});
const sidebarItem = preprocess((item) => typeof item === "string" ? { slug: item } : item, sidebarObject.refine((item) => (item.link ?? item.slug ?? item.items ?? item.autogenerate) !== void 0, "Expected link, slug, items or autogenerate"));
function socialList(value) {
	if (!isRecord(value)) return value;
	const label = (icon) => ({
		github: "GitHub",
		gitlab: "GitLab",
		"x.com": "X",
		rss: "RSS"
	})[icon] ?? icon.charAt(0).toUpperCase() + icon.slice(1);
	return Object.entries(value).map(([icon, href]) => ({
		icon,
		label: label(icon),
		href
	}));
}
const icon = string().refine((name) => ICON_NAMES.includes(name), { error: ({ input }) => `"${String(input)}" is not one of Starlight's icons` });
const logoText = {
	alt: string().optional(),
	replacesTitle: boolean().optional()
};
const switchOrOptions = union([boolean(), record(string(), unknown())], "Expected true, false or an object");
const plugin = preprocess((value) => typeof value === "string" ? { package: value } : value, strictObject({
	package: string().refine(parseModule, "Expected an npm package with an optional @version, or a ./file"),
	export: string().refine(isExportName, "Expected \"name\" or \"{ name }\"").optional(),
	options: unknown().optional(),
	arguments: array(unknown()).optional()
}).refine((spec) => spec.options === void 0 || !spec.arguments, "Expected \"options\" or \"arguments\", not both").transform((spec) => ({
	module: "",
	...parseModule(spec.package),
	exportName: spec.export,
	options: spec.options,
	arguments: spec.arguments
})));
const configSchema = strictObject({
	$schema: string(),
	title: union([string().trim().min(1), record(string(), string())], "Expected a string, or one for each language"),
	description: string(),
	logo: union([strictObject({
		src: string().optional(),
		...logoText
	}), strictObject({
		light: string(),
		dark: string(),
		...logoText
	})], "Expected { \"src\" } or { \"light\", \"dark\" }, with \"alt\" and \"replacesTitle\" if wanted"),
	favicon: string(),
	social: preprocess(socialList, array(strictObject({
		icon,
		label: string(),
		href: string()
	}))),
	editLink: strictObject({ baseUrl: url().optional() }),
	sidebar: array(sidebarItem),
	plugins: array(plugin),
	locales: record(string(), strictObject({
		label: string(),
		lang: string().optional(),
		dir: _enum(["ltr", "rtl"]).optional()
	})),
	defaultLocale: string(),
	labels: record(string(), union([string(), record(string(), string())], "Expected a string, or one for each language")),
	tableOfContents: tableOfContentsSchema,
	head: headSchema,
	customCss: array(string()),
	components: record(string(), string()),
	routeMiddleware: preprocess((value) => [value].flat(), array(string())),
	markdown: looseObject({ headingLinks: boolean().optional() }),
	expressiveCode: switchOrOptions,
	pagefind: switchOrOptions,
	lastUpdated: boolean(),
	pagination: boolean(),
	titleDelimiter: string(),
	disable404Route: boolean(),
	credits: boolean(),
	prerender: literal(true)
}).partial();
function readConfig(repo, typed, mistakes) {
	if (typed === void 0) return {};
	const refuse = (complaint) => mistakes.add("config", typed, complaint) ?? {};
	const text = repo.text(repo.pathOf(typed));
	if (text === void 0) return refuse("is not a file in the repository. Give the path of a JSON file, from the root.");
	let json;
	try {
		json = parseJson(text);
	} catch (error) {
		if (!(error instanceof DataError)) throw error;
		return refuse(`is not valid JSON: ${error.message} on line ${error.line}. Correct the file.`);
	}
	if (!isRecord(json)) return refuse("does not hold a JSON object. Put the options inside { }.");
	const result = configSchema.safeParse(json);
	for (const issue of result.error?.issues ?? []) {
		const name = (...more) => toDotPath([...issue.path, ...more]);
		if (issue.code !== "unrecognized_keys") refuse(`has a bad option "${name()}". ${issue.message}.`);
		for (const key of issue.code === "unrecognized_keys" ? issue.keys : []) {
			const known = issue.path.length === 0 ? Object.keys(configSchema.shape) : [];
			refuse(`has an unknown option "${name(key)}".${didYouMean(nearest(key, known)) || " Remove it."}`);
		}
	}
	const isForOthers = (key) => /^(pagefind|expressiveCode)\./.test(key) || result.data?.plugins !== void 0 && !key.startsWith("docsAction.");
	for (const key of Object.keys(result.data?.labels ?? {})) if (!LABEL_KEYS.includes(key) && !isForOthers(key)) refuse(`has an unknown label "${key}".${didYouMean(nearest(key, LABEL_KEYS)) || " Remove it."}`);
	return result.data ?? {};
}

// src/options/site-address.ts
function normalizeBase(text) {
	return text.split("/").reduce((base, segment) => segment ? `${base}/${segment}` : base, "");
}

// src/options/table.ts
const OPTIONS = {
	docs: { description: "The folder that holds the pages; `.` is allowed. Default: the one that the configuration of a site generator names, else `docs`, `doc`, `documentation` or another usual place such as `website/docs`, else the Markdown files at the root. The log says which, and why." },
	title: { description: "The site's title. Default: the one in another generator's configuration, else the repository's name." },
	description: { description: "The site's description. Default: the repository's description." },
	lang: { description: "The language of the docs, as a tag such as `de` or `zh-CN`. Default: the one in another generator's configuration, else detected from the text." },
	logo: { description: "An image for the header. Default: a `logo` or `icon` image in the docs, their asset folders or the root. A `-light` and `-dark` pair is used as a pair." },
	readme: {
		description: "`true` makes the root README the home page, and `false` leaves it out. With `auto`, it is the home page when the docs have no index or README.",
		default: "auto",
		switch: true
	},
	base: { description: "The path that the site is served under; `/` for a custom domain. Default: from the Pages API in the action, `/` in the CLI." },
	config: { description: "A JSON file of Starlight options, merged over ours, and of `plugins`. Paths in it are relative to the repository." },
	custom_css: { description: "Stylesheets, separated by commas or newlines." },
	theme: { description: "The npm package of a Starlight theme, with an optional `@version`." },
	theme_plugin: { description: "The theme's export, as `name` or `{ name }`. Default: inferred." },
	theme_options: { description: "The theme's options, as a JSON object." },
	site: { description: "The origin of the site, such as `https://docs.example.com`. Default: from the Pages API." },
	exclude: { description: "Globs of pages and assets to leave out, separated by commas or newlines, relative to the docs folder or the repository." },
	ignore_links: { description: "Globs of links that are not checked, separated by commas or newlines. Each is tried on the link as written and on the path that it means." },
	external_links: {
		description: "Also check links to other sites. Only a 404, a 410 or a host that does not exist is a problem. A link that works is not asked for again for a week.",
		default: "false",
		switch: true
	},
	allowed_hosts: { description: "Hosts that `external_links` may ask though their address is private or loopback, separated by commas or newlines." },
	drafts: {
		description: "Also publish pages marked `draft: true`, `published: false` or `devOnly`, or listed in `draft_docs` of MkDocs. `docs-action dev` shows them unless this is false.",
		default: "false",
		switch: true
	},
	sidebar: {
		description: "The sidebar's layout: `tree`, `tabs` (a tab for each top-level folder) or `index` (only the folders' landing pages).",
		default: "tree"
	},
	sidebar_depth: { description: "The levels of groups that the sidebar keeps. What lies deeper is flattened. Default: all." },
	versions: { description: "Git tags, branches or globs to publish under `/<label>/`, separated by commas or newlines, each optionally `ref=label`. A glob takes the newest patch of its five newest minor versions." },
	api: { description: "TypeScript, Python or OpenAPI paths to generate reference pages from, separated by commas or newlines, or `auto` to find them from `package.json` and `pyproject.toml`." },
	graph: {
		description: "Show a graph of the linked pages on each page.",
		default: "false",
		switch: true
	},
	social_cards: {
		description: "Give each page an image for link previews, with its title and the site's name and logo.",
		default: "false",
		switch: true
	},
	strict: {
		description: "Fail, and publish nothing, when the docs have any problem. With `new`, only one that the commit of `since` did not have.",
		default: "false",
		switch: true
	},
	since: { description: "A branch, tag or commit to compare with, to list what changes for readers. Default in the action: the base of a pull request, or with `strict: new` the commit before a push." },
	output: { description: "Also write the site to this folder. Files that docs-action did not write are never changed." },
	upload: {
		description: "Upload the site as a Pages artifact.",
		default: "true",
		actionOnly: true
	},
	preview: {
		description: "Upload the site as an ordinary artifact for reviewers, named `docs-preview` unless `artifact_name` is set, and upload nothing for Pages.",
		default: "false",
		actionOnly: true
	},
	artifact_name: {
		description: "The name of the artifact.",
		default: "github-pages",
		actionOnly: true
	},
	cache: {
		description: "Reuse the work of earlier builds.",
		default: "true",
		switch: true
	},
	token: {
		description: "The token for the Pages API, and for fetching `versions` and `since`.",
		default: "${{ github.token }}",
		actionOnly: true
	}
};
const OPTION_ROWS = Object.entries(OPTIONS);

// src/options/parse.ts
function parseOptions(raw, mistakes) {
	const text = (name) => raw[name]?.trim() || OPTIONS[name].default;
	const list = (name) => splitList(text(name) ?? "");
	const choice = (name, allowed) => {
		const value = text(name) ?? allowed[0];
		return allowed.find((item) => item === value.toLowerCase()) ?? mistakes.add(name, value, `is not allowed. Use one of: ${allowed.join(", ")}.`) ?? allowed[0];
	};
	const flag = (name) => choice(name, ["true", "false"]) === "true";
	const site = parseSite(text("site"), mistakes);
	return {
		docs: text("docs"),
		title: text("title"),
		description: text("description"),
		lang: parseLanguage(text("lang"), mistakes),
		logo: text("logo"),
		readme: choice("readme", [
			"auto",
			"true",
			"false"
		]),
		base: parseBase(text("base") ?? (site && site.pathname !== "/" ? site.pathname : void 0), mistakes),
		config: text("config"),
		customCss: list("custom_css"),
		theme: parseTheme(text("theme"), text("theme_plugin"), text("theme_options"), mistakes),
		site: site?.origin,
		exclude: list("exclude"),
		ignoreLinks: list("ignore_links"),
		externalLinks: flag("external_links"),
		allowedHosts: list("allowed_hosts").flatMap((host) => parseHost(host, mistakes) ?? []),
		drafts: flag("drafts"),
		sidebar: choice("sidebar", [
			"tree",
			"tabs",
			"index"
		]),
		sidebarDepth: parseDepth(text("sidebar_depth"), mistakes),
		versions: list("versions").flatMap((entry) => entry.includes("=") ? entry : entry.split(/\s+/)),
		api: list("api"),
		graph: flag("graph"),
		socialCards: flag("social_cards"),
		strict: choice("strict", [
			"true",
			"false",
			"new"
		]),
		since: parseRef(text("since"), mistakes),
		output: text("output"),
		upload: flag("upload"),
		preview: flag("preview"),
		artifactName: parseArtifactName(text("artifact_name") ?? "", mistakes),
		cache: flag("cache")
	};
}
function splitList(text) {
	return (text.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter(Boolean);
}
function parseBase(text, mistakes) {
	if (text === void 0) return void 0;
	const base = normalizeBase(text);
	if (/^(\/(?!\.\.?(\/|$))[\w.~+@-]+)*$/.test(base)) return base;
	return mistakes.add("base", text, "is not a plain URL path. Use a path such as \"/my-project\", or \"/\". The origin goes in \"site\".");
}
function parseLanguage(text, mistakes) {
	if (text === void 0) return void 0;
	return languageTag(text) ?? mistakes.add("lang", text, "is not a language tag. Use one such as \"de\" or \"zh-CN\".");
}
function parseSite(text, mistakes) {
	if (text === void 0) return void 0;
	if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
	return mistakes.add("site", text, "is not a URL. Use an origin such as \"https://docs.example.com\".");
}
function parseHost(text, mistakes) {
	if (!/[/*@]/.test(text) && URL.canParse(`http://${text}`)) return new URL(`http://${text}`).hostname;
	return mistakes.add("allowed_hosts", text, "is not a host. Use a name such as \"wiki.internal\", or an address.");
}
function parseRef(text, mistakes) {
	if (text === void 0 || !/^[-+]|[\s:*]|\.\./.test(text)) return text;
	return mistakes.add("since", text, "is not one branch, tag or commit. Use a name such as \"main\".");
}
function parseDepth(text, mistakes) {
	if (text === void 0) return void 0;
	return /^[1-9]\d*$/.test(text) ? Number(text) : mistakes.add("sidebar_depth", text, "is not a depth. Use a whole number from 1.");
}
function parseArtifactName(text, mistakes) {
	if (/["\\/:<>|*?\r\n]/.test(text)) mistakes.add("artifact_name", text, "holds a character that GitHub refuses. Leave out \" \\ / : < > | * and ?.");
	return text;
}
function parseTheme(theme, exportName, json, mistakes) {
	if (exportName && !isExportName(exportName)) mistakes.add("theme_plugin", exportName, "is not the name of an export. Use \"name\" or \"{ name }\", or leave it out.");
	const options = json === void 0 ? void 0 : parseThemeOptions(json, mistakes);
	if (theme === void 0) {
		if (exportName) mistakes.add("theme_plugin", exportName, "has no theme to apply to. Set \"theme\" too.");
		if (json) mistakes.add("theme_options", json, "has no theme to apply to. Set \"theme\" too.");
		return;
	}
	const module = parseModule(theme);
	if (module) return {
		...module,
		exportName,
		options
	};
	return mistakes.add("theme", theme, "is not an npm package. Use a name such as \"starlight-theme-rapide\", with an optional @version.");
}
function parseThemeOptions(json, mistakes) {
	const fix = "Use a JSON object, such as {\"key\": \"value\"}.";
	try {
		const value = parseJson(json);
		return isRecord(value) ? value : mistakes.add("theme_options", json, `is not an object. ${fix}`);
	} catch (error) {
		return mistakes.add("theme_options", json, `is not JSON: ${messageOf(error)}. ${fix}`);
	}
}

// src/sources/branding.ts
const ASSET_FOLDERS = [
	"",
	"assets",
	"images",
	"img",
	"media",
	"public",
	"static",
	"assets/images",
	"assets/img",
	"static/img",
	"_static",
	"_media"
];
const EXTENSIONS = [
	"svg",
	"png",
	"webp",
	"jpg",
	"jpeg",
	"gif",
	"avif"
];
const THEMED = /[-_.](light|dark)(?=\.\w+$)/i;
function findImage(repo, sources, names, extensions) {
	const folders = [sources.docs, ""].flatMap((root) => ASSET_FOLDERS.map((folder) => joinPath(root, folder)));
	for (const folder of new Set(folders)) for (const name of names.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`))) {
		const file = repo.find(joinPath(folder, name), true);
		if (isUsable(repo, sources, file)) return file;
	}
}
function findLogo(repo, sources) {
	const { light, dark } = sources.existing.identity.logo ?? {};
	if (isUsable(repo, sources, light)) return isUsable(repo, sources, dark) ? {
		light,
		dark
	} : pairLogo(repo, light);
	const found = findLogoByName(repo, sources);
	return found === void 0 ? void 0 : pairLogo(repo, found);
}
function isUsable(repo, sources, file) {
	return file !== void 0 && /\.(svg|png|webp|jpe?g|gif|avif|ico)$/i.test(file) && repo.isFile(file) && repo.size(file) > 0 && !sources.isExcluded(file);
}
function findLogoByName(repo, sources) {
	return findImage(repo, sources, ["logo", "icon"].flatMap((stem) => [
		`${stem}-light`,
		`${stem}_light`,
		stem,
		`${stem}-dark`,
		`${stem}_dark`
	]), EXTENSIONS);
}
function pairLogo(repo, file) {
	const plain = nameOf(file).replace(THEMED, "");
	const variant = (theme) => [...[
		"-",
		"_",
		"."
	].map((separator) => plain.replace(/(?=\.\w+$)/, separator + theme)), plain].map((name) => repo.find(joinPath(parentOf(file), name), true)).find((found) => found !== void 0 && repo.isFile(found));
	return {
		light: variant("light") ?? file,
		dark: variant("dark") ?? file
	};
}
function canBeFavicon(file) {
	return /\.(svg|png|ico|gif|jpe?g)$/i.test(file);
}
function findFavicon(repo, sources) {
	const { favicon } = sources.existing.identity;
	if (isUsable(repo, sources, favicon) && canBeFavicon(favicon)) return favicon;
	return findImage(repo, sources, ["favicon"], [
		"svg",
		"png",
		"ico"
	]);
}

// src/repository/origin.ts
const REPOSITORY_TABS = /^(actions|archive|branches|commits?|compare|contribute|deployments|discussions|forks?|graphs|issues|labels|milestones?|network|packages|projects|pulls?|pulse|releases|security|settings|stargazers|tags|watchers|wiki)(\/|$)/;
function forgeUrl(origin, view, file) {
	const ref = view === "edit" ? origin.editRef : origin.ref;
	if (!origin.url || !ref) return void 0;
	const prefix = origin.url.includes("//gitlab.") ? "/-" : "";
	return `${origin.url}${prefix}/${view}/${encodePath(joinPath(ref, origin.folder ?? "", file))}`;
}
function climbedUrl(origin, file) {
	if (!origin.url) return void 0;
	const fromTop = joinPath(origin.folder ?? "", file);
	if (!fromTop.startsWith("..")) return forgeUrl(origin, "blob", file);
	const path = REPOSITORY_TABS.test(fromTop.slice(3)) ? `../${fromTop}` : fromTop;
	return new URL(encodePath(path), `${origin.url}/blob/ref/`).href;
}

// src/repository/submodules.ts
function readSubmodules(repo, root = "") {
	const file = joinPath(root, ".gitmodules");
	let nextLine = 1;
	return (repo.text(file) ?? "").split(/^(?=[ \t]*\[)/m).flatMap((section) => {
		const line = nextLine;
		nextLine += section.split("\n").length - 1;
		const path = joinPath(root, valueIn(section, "path") ?? "");
		if (!within(root, path) || repo.kind(path) !== "folder" || repo.real(path) !== path) return [];
		const isCheckedOut = [...repo.list(path).keys()].some((name) => name !== ".git");
		return [{
			path,
			url: valueIn(section, "url"),
			branch: valueIn(section, "branch"),
			isCheckedOut,
			file,
			line
		}, ...readSubmodules(repo, path)];
	});
}
function valueIn(section, key) {
	const [, quoted, bare] = new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*(?:"(.*?)"|([^#;\\n]*))`, "im").exec(section) ?? [];
	return (quoted ?? bare)?.trim() || void 0;
}
function submoduleOf(submodules, file) {
	return submodules.findLast(({ path }) => within(path, file));
}
function sourceUrl(origin, submodules, view, file) {
	const submodule = submoduleOf(submodules, file);
	if (!submodule) return forgeUrl(origin, view, file);
	const branch = submodule.branch === "." ? origin.editRef : submodule.branch;
	const url = submodules.filter(({ path }) => within(path, file)).reduce((outer, holder) => webUrl(holder.url ?? "", outer), origin.url);
	const own = {
		name: submodule.path,
		url,
		ref: branch ?? "HEAD",
		editRef: branch
	};
	return forgeUrl(own, view === "edit" && !branch ? "blob" : view, within(submodule.path, file) ?? "");
}
function webUrl(remote, outer) {
	const absolute = /^\.\.?\//.test(remote) && outer ? new URL(remote, `${outer}/`).href : remote;
	const [, scheme, host, port = "", path] = /^(?:(https?|ssh|git):\/\/)?(?:[^/]*@)?(\w[\w.-]*\.\w+)(:\d+(?=\/))?[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(absolute) ?? [];
	if (!host) return void 0;
	return scheme?.startsWith("http") ? `${scheme}://${host}${port}/${path}` : `https://${host}/${path}`;
}

// src/sources/exclude.ts
var import_picomatch = /* @__PURE__ */ __toESM(require_picomatch(), 1);
function matchExcluded(docs, globs) {
	if (globs.length === 0) return () => false;
	const compile = (list) => {
		const patterns = list.flatMap((glob) => {
			const anchored = /\/./.test(glob) ? glob.replace(/^\.?\//, "") : `**/${glob}`;
			return [anchored.replace(/\/$/, ""), `${anchored.replace(/\/$/, "")}/**`];
		});
		const matches = (0, import_picomatch.default)(patterns.filter(Boolean), {
			dot: true,
			nonegate: true
		});
		return (file) => matches(file) || matches(within(docs, file) || file);
	};
	const excluded = compile(globs.filter((glob) => !glob.startsWith("!")));
	const kept = compile(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
	const keepsAny = globs.some((glob) => glob.startsWith("!"));
	return (file) => file.endsWith("/") ? !keepsAny && excluded(file.slice(0, -1).normalize()) : excluded(file.normalize()) && !kept(file.normalize());
}

// src/sources/withheld.ts
function innermost(sites) {
	const innermostFirst = sites.toSorted((a, b) => b.docs.length - a.docs.length);
	return (file) => innermostFirst.find(({ docs }) => within(docs, file));
}
function matchVisibility(sites, own) {
	const siteOf = innermost(sites);
	return (file, { meta, frontMatter }) => leastVisible(meta.visibility, (siteOf(file) ?? own).visibilityOf?.(file, frontMatter));
}
function matchWithheld(sites, drafts) {
	const siteOf = innermost(sites);
	return (file) => {
		const site = siteOf(file);
		if (!site?.publishes || site.publishes(file)) return void 0;
		return drafts && site.previews?.(file) ? void 0 : site;
	};
}
function governingSites(repo, own, hasOwn, all) {
	const inner = all.filter(({ docs }) => within(own.docs, docs));
	const outer = all.filter((site) => within(site.docs, own.docs) && filesBelow(repo, own.docs, (file) => site.publishes?.(file) === false).some(isPage));
	return [...inner, ...hasOwn || outer.length === 0 ? [own] : outer];
}

// src/sources/candidates.ts
const USUAL_FOLDERS = [
	"docs",
	"doc",
	"documentation"
];
const SITE_FOLDERS = [
	"website",
	"site",
	"www",
	"web",
	"docs-site",
	"docsite",
	"apps/docs",
	"packages/docs"
];
const OTHER_PLACES = [
	...["", ...SITE_FOLDERS].flatMap((site) => [
		"src/content/docs",
		"content/docs",
		"docs",
		"content",
		"pages/docs"
	].map((name) => site ? `${site}/${name}` : name)),
	...SITE_FOLDERS.filter((name) => name.includes("docs")),
	"src/docs",
	"guide",
	"guides",
	"manual",
	"handbook",
	"book",
	"wiki"
];
function likelyFolders(repo) {
	const present = (folders) => [...new Set(folders.flatMap((folder) => repo.find(folder, true) ?? []))].filter((folder) => repo.kind(folder) === "folder");
	const usual = present(USUAL_FOLDERS.flatMap((name) => [...CONVENTIONS.flatMap(({ docsIn }) => docsIn?.(name) ?? []), name]));
	return {
		usual,
		others: present(OTHER_PLACES).filter((folder) => !usual.includes(folder))
	};
}
function findCandidates(repo, options, sites) {
	const weigh = (docs, configured = sites.find(({ site }) => site.docs === docs)) => {
		const isExcluded = matchExcluded(docs, options.exclude);
		const isInDoubt = configured?.site.problems?.some(({ code }) => code === "withheld");
		const withheldBy = matchWithheld(configured && !isInDoubt ? [configured.site] : [], options.drafts);
		const isLeftOut = (file) => isExcluded(file) || withheldBy(file) !== void 0;
		const pages = filesBelow(repo, docs, isLeftOut).filter(isPage).length;
		return pages > 0 ? [{
			docs,
			pages,
			configured
		}] : [];
	};
	const { usual, others } = likelyFolders(repo);
	return {
		configured: sites.flatMap((found) => weigh(found.site.docs, found)),
		usual: usual.flatMap((folder) => weigh(folder)),
		others: others.flatMap((folder) => weigh(folder))
	};
}

// src/sources/tally.ts
function tally(values) {
	const counts = /* @__PURE__ */ new Map();
	for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
	return [...counts].sort((a, b) => b[1] - a[1]);
}

// src/sources/folders.ts
const FOREIGN = /^([._].*|(.*[-_.])?(tests?|testing|testdata|testsuite|e2e|fixtures?|examples?|samples?|demos?|templates?|starters?|playgrounds?)|(test|example|sample|demo|template|starter|fixture)s?[-_.].*|example[-_]?sites?|.*\{\{.*|node_modules|bower_components|site-packages|venv|vendor(ed)?|third[-_]?party|3rd[-_]?party|externals?|extern|deps|themes?|archetypes|skeleton|scaffolds?|boilerplate|bench(marks?)?|dist|target)$/i;
const BOILERPLATE = /^(readme|change(log|s)|history|news|licen[cs]e|copying|notice|authors|contribut(ing|ors)|code[-_]of[-_]conduct|security|support|governance|maintainers|agents|claude)\b/i;
function isForeign(name) {
	return FOREIGN.test(name);
}
function isBoilerplate(file) {
	return BOILERPLATE.test(stemOf(file));
}
function largestFolder(repo, isLeftOut) {
	const pages = foldersBelow(repo, "", 5, (name) => !isForeign(name)).slice(1).flatMap((folder) => filesIn(repo, folder)).filter((file) => isPage(file) && !isBoilerplate(file) && !isLeftOut(file));
	let best;
	for (let depth = 1;; depth++) {
		const deeper = pages.map((file) => file.split("/")).filter((segments) => segments.length > depth);
		const [largest] = tally(deeper.map((segments) => segments.slice(0, depth).join("/"))).map(([docs, times]) => ({
			docs,
			pages: times
		}));
		if (!largest || best && largest.pages < best.pages * .9) return best;
		best = largest;
	}
}

// src/sources/choose.ts
const USUAL_HOMES = [
	"",
	...USUAL_FOLDERS,
	"book",
	"guide"
];
const CONFIGURED_WEIGHT = 3;
const STUB_PAGES = 3;
function namedChoice(docs, sites) {
	return {
		docs,
		isRootOnly: false,
		configured: sites.find(({ site }) => site.docs === docs),
		explanation: `The docs are in ${label(docs)}, which the "docs" input names.`,
		problems: []
	};
}
function chooseDocs(repo, options, sites) {
	const candidates = findCandidates(repo, options, sites);
	const isExcluded = matchExcluded("", options.exclude);
	const rootPages = filesIn(repo, "").filter((file) => isPage(file) && !isExcluded(file));
	const chosen = pick(candidates, rootPages.filter((file) => !isBoilerplate(file)).length);
	if (!chosen) return rootChoice(rootPages, largestFolder(repo, isExcluded));
	const { docs, pages, configured } = chosen;
	const [usual] = candidates.usual;
	const runnerUp = [
		...candidates.configured,
		...candidates.usual,
		...candidates.others
	].filter((other) => within(docs, other.docs) === void 0 && within(other.docs, docs) === void 0).sort((a, b) => b.pages - a.pages).find((other) => other === usual || other.pages * 2 >= pages);
	const sentences = [`The docs are in ${label(docs)} (${count(pages, "page")}), ${reasonFor(chosen, usual)}.`, runnerUp && `The runner-up is ${runnerUp.docs} (${count(runnerUp.pages, "page")}); set "docs" to publish it instead.`];
	return {
		docs,
		isRootOnly: false,
		configured,
		passedOver: usual?.docs === docs ? void 0 : usual?.docs,
		explanation: sentences.join(" ").trim(),
		problems: []
	};
}
function pick({ configured, usual: [usual], others }, rootPages) {
	const rank = ({ docs, configured: found }) => USUAL_HOMES.indexOf(found?.home ?? "") + (found?.home === docs ? USUAL_HOMES.length : 0);
	const [own] = configured.filter(({ configured: found }) => found && USUAL_HOMES.includes(found.home)).sort((a, b) => rank(a) - rank(b));
	if (own) return own;
	const places = others.filter(({ docs }, index) => !others.slice(0, index).some((earlier) => within(docs, earlier.docs) !== void 0));
	const weight = (candidate) => candidate.pages * (candidate.configured ? CONFIGURED_WEIGHT : 1);
	const rivals = [...configured, ...places].sort((a, b) => weight(b) - weight(a));
	if (!usual) return rivals.find((rival) => weight(rival) > Math.max(1, rootPages));
	return rivals.find((rival) => displaces(rival, usual)) ?? usual;
}
function displaces(rival, usual) {
	if (usual.configured) return false;
	if (within(usual.docs, rival.docs)) return rival.configured !== void 0 && rival.pages >= usual.pages * .8;
	if (usual.pages > STUB_PAGES) return rival.configured !== void 0 && isFarLarger(rival.pages, usual.pages);
	return rival.configured ? rival.pages > usual.pages * 2 : isFarLarger(rival.pages, usual.pages);
}
function isFarLarger(pages, than) {
	return pages >= than * 3 && pages - than >= 5;
}
function reasonFor(chosen, usual) {
	const { configured } = chosen;
	if (configured) return `as ${configured.site.configFile ?? "its configuration"} sets up for ${configured.generator}`;
	return chosen === usual ? "a usual name for them" : "the largest of the places where docs are often kept";
}
function rootChoice(rootPages, largest) {
	const choice = {
		docs: "",
		isRootOnly: true,
		problems: []
	};
	const explanation = "No docs folder was found, so the Markdown files at the root are published.";
	if (!largest || largest.pages * 2 < rootPages.length) return {
		...choice,
		explanation
	};
	const holds = `${largest.docs} holds ${count(largest.pages, "page")}`;
	const own = rootPages.filter((file) => !isBoilerplate(file)).length;
	const message = `Only the files at the root are published, but ${holds}. Set "docs: ${largest.docs}" to publish them, or name that folder in "exclude".`;
	const file = rootPages.find((name) => /^readme\./i.test(name)) ?? rootPages[0];
	return {
		...choice,
		explanation: `${explanation} The folder ${holds}; set "docs" to publish it instead.`,
		problems: !file || isFarLarger(largest.pages, own + 1) ? [{
			code: "docs-folder",
			file: file ?? largest.docs,
			line: 1,
			message
		}] : []
	};
}
function label(docs) {
	return docs || "the root folder";
}

// src/sources/existing-site.ts
const SEARCH_DEPTH = 4;
function findConfigured(repo, named) {
	const around = named === void 0 ? [] : [named, ...foldersAbove(named).reverse()];
	return [.../* @__PURE__ */ new Set([...around, ...foldersBelow(repo, "", SEARCH_DEPTH, (name) => !isForeign(name))])].flatMap((home) => GENERATORS.flatMap(({ name, configuredIn }) => {
		const site = configuredIn?.(repo, home);
		return site ? [{
			generator: name,
			site,
			home
		}] : [];
	}));
}
function findGenerators(repo, docs, configured) {
	const recognised = GENERATORS.flatMap(({ name, recognise }) => {
		const site = recognise?.(repo, docs);
		return site ? [{
			generator: name,
			site
		}] : [];
	});
	return configured ? [configured, ...recognised] : recognised;
}
function mergeFindings(docs, findings) {
	const sites = findings.map(({ site }) => site);
	const plain = plainSite(docs);
	return {
		...plain,
		hasOwnAnchors: sites.length > 0,
		...sites[0],
		servedFolders: sites.flatMap(({ servedFolders = [] }) => servedFolders),
		linksFromTop: sites.some(({ linksFromTop }) => linksFromTop),
		slugOf: sites.find(({ slugOf }) => slugOf)?.slugOf ?? plain.slugOf
	};
}
function passedOverFaults(repo, sites, chosen) {
	return (chosen ? [] : sites.filter(({ home }) => home === "")).flatMap(({ site }) => {
		const { docs, configFile: file, problems = [] } = site;
		const unreadable = problems.filter(({ code }) => code === "metadata");
		if (unreadable.length > 0 || !file || repo.kind(docs) === "folder") return unreadable;
		const text = repo.text(file) ?? "";
		const message = `The docs folder "${docs}" does not exist, so this file is not used. Correct the folder's name.`;
		return [{
			code: "metadata",
			file,
			line: lineAt(text, Math.max(0, text.indexOf(docs))),
			message
		}];
	});
}

// src/sources/hint-files.ts
const FOLDER_FILES = ["_section.json", ...CONVENTIONS.flatMap(({ folderFiles = [] }) => folderFiles)];
var HintFiles = class {
	problems = [];
	#repo;
	#files = /* @__PURE__ */ new Map();
	constructor(repo) {
		this.#repo = repo;
	}
	forFolder(folder) {
		const own = [...FOLDER_FILES, "_metadata.json"].map((name) => joinPath(folder, name));
		return mergeHints(...own.map((file) => this.#hints(file, this.#read(file))), this.#listed(folder, [nameOf(folder)]));
	}
	forFile(file) {
		const stem = file.replace(/\.[^./]+$/, "");
		const own = [stem, file].map((name) => `${name}.meta.json`);
		return mergeHints(...own.map((name) => this.#hints(name, this.#read(name))), this.#listed(file, [nameOf(stem), nameOf(file)]));
	}
	isDevOnly(file, root) {
		if (!within(root, file)) return false;
		for (let folder = parentOf(file); folder !== root; folder = parentOf(folder)) if (this.forFolder(folder).draft) return true;
		return this.forFile(file).draft === true;
	}
	#listed(path, names) {
		const file = joinPath(parentOf(path), "_metadata.json");
		const all = this.#read(file);
		const keys = [...names, splitPrefix(names[0] ?? "").name];
		const entry = [asRecord(all.items), all].flatMap((entries) => keys.map((key) => entries[key])).find(isRecord);
		return entry ? this.#hints(file, entry) : {};
	}
	#read(file) {
		let values = this.#files.get(file);
		if (!values) this.#files.set(file, values = readDataFile(this.#repo, file, this.problems) ?? {});
		return values;
	}
	#hints(file, values) {
		const read = (key, as, expected) => {
			const value = values[key] ?? void 0;
			const result = as(value);
			if (value !== void 0 && result === void 0 && !(isRecord(value) && nameOf(file) === "_metadata.json")) {
				const text = this.#repo.text(file) ?? "";
				const line = lineAt(text, Math.max(0, text.indexOf(key)));
				this.problems.push({
					code: "metadata",
					file,
					line,
					message: `"${key}" must be ${expected}. The default applies.`
				});
			}
			return result;
		};
		return {
			label: read("label", asText, "text"),
			order: read("order", asNumber, "a number") ?? read("position", asNumber, "a number"),
			slug: read("slug", asText, "text"),
			draft: read("devOnly", asBoolean, "true or false"),
			collapsed: read("collapsed", asBoolean, "true or false"),
			open: read("open", (value) => [
				"same",
				"new",
				"embed"
			].find((mode) => mode === asText(value)), "same, new or embed"),
			directory: asText(asRecord(values.autogenerate).directory)
		};
	}
};

// src/sources/checkout.ts
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(.+\r?\n)*oid sha256:/;
const MOST_POINTER_BYTES = 1024;
const CHECK_OUT_SUBMODULES = "Set \"submodules: true\" on actions/checkout";
function lfsProblems(repo, files) {
	const message = "This file is a Git LFS pointer, so its content is missing. Set \"lfs: true\" on actions/checkout.";
	return [...new Set(files)].filter((file) => repo.isFile(file) && repo.size(file) < MOST_POINTER_BYTES).filter((file) => LFS_POINTER.test(repo.bytes(file)?.toString() ?? "")).map((file) => ({
		code: "lfs-pointer",
		file,
		line: 1,
		message,
		cause: "lfs: true"
	}));
}
function submoduleProblem({ path, file, line }) {
	return {
		code: "submodule",
		file,
		line,
		message: `The submodule ${path} is not checked out, so its pages are missing. ${file === ".gitmodules" ? CHECK_OUT_SUBMODULES : "Set \"submodules: recursive\" on actions/checkout"}, or name it in "exclude".`,
		cause: path
	};
}

// src/sources/unrendered.ts
const FORMATS = /* @__PURE__ */ new Map([
	["rst", "reStructuredText"],
	["adoc", "AsciiDoc"],
	["asciidoc", "AsciiDoc"],
	["org", "Org"],
	["textile", "Textile"],
	["rdoc", "RDoc"],
	["pod", "Pod"],
	["creole", "Creole"],
	["mediawiki", "MediaWiki"]
]);
const UNRENDERED_EXTENSIONS = [...FORMATS.keys()];
function formatOf(file) {
	return FORMATS.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? "");
}
function isUnrendered(file) {
	return formatOf(file) !== void 0;
}
function unrenderedProblems(files, pages) {
	const stems = new Set(pages.map(withoutPageExtension));
	const lost = [...new Set(files)].filter((file) => !stems.has(file.replace(/\.\w+$/, "")));
	return tally(lost.flatMap((file) => formatOf(file) ?? [])).map(([format, amount]) => {
		const file = lost.find((item) => formatOf(item) === format) ?? "";
		const [verb, them] = amount > 1 ? ["are", "them"] : ["is", "it"];
		return {
			code: "unrendered-format",
			file,
			line: 1,
			message: `${count(amount, "page")} in ${format} ${verb} not rendered, and links to ${them} lead to GitHub. Convert ${them} to Markdown, or name ${them} in "exclude".`,
			cause: format
		};
	});
}

// src/sources/losses.ts
function findLosses(repo, { choice, found, sites, submodules, isExcluded }) {
	const { docs, isRootOnly } = choice;
	const { usual, others } = likelyFolders(repo);
	const likely = isRootOnly ? [...usual, ...others] : [];
	const elsewhere = likely.flatMap((folder) => filesBelow(repo, folder, isExcluded).filter(isUnrendered));
	const own = found.unrendered.filter((file) => docs !== "" || !isBoilerplate(file) || /^readme\./i.test(file));
	const folders = isRootOnly ? [...likely, ...sites.map(({ site }) => site.docs)] : [docs];
	const wouldHoldPages = (path) => folders.some((folder) => {
		const below = within(folder, path);
		if (below === void 0) return within(path, folder) !== void 0;
		if (folder === "") return !below.split("/").some(isForeign);
		return !/(^|\/)(\.|_?themes?(\/|$))/.test(below) && nameOf(path) !== "node_modules";
	});
	const missing = submodules.filter(({ path, isCheckedOut }) => !isCheckedOut && wouldHoldPages(path) && !isExcluded(`${path}/`) && !isExcluded(path));
	return [...unrenderedProblems([...own, ...elsewhere], found.pages), ...missing.map(submoduleProblem)];
}

// src/sources/no-docs.ts
function whyNotAFolder(repo, folder, submodules) {
	if (repo.kind(folder) === "forbidden") return "is outside the repository. Name a folder inside it.";
	if (repo.isFile(folder)) return "is a file. Name the folder that holds the pages.";
	if (repo.list("").size === 0) return "does not exist, and the repository is empty. Run actions/checkout first.";
	if (submoduleOf(submodules, folder)?.isCheckedOut === false) return `is in a submodule that is not checked out. ${CHECK_OUT_SUBMODULES}.`;
	const siblings = [...repo.list(parentOf(folder))].filter(([, kind]) => kind === "folder");
	const suggestion = nearest(folder, siblings.map(([name]) => joinPath(parentOf(folder), name)));
	return `does not exist. Name a folder of the repository.${didYouMean(suggestion)}`;
}
function whyNoPages(hasExclude, configFile, losses) {
	const checks = [...hasExclude ? ["\"exclude\""] : [], ...configFile ? [`what ${configFile} leaves out`] : []];
	const fix = checks.length > 0 ? `Check ${checks.join(" and ")}` : "Add a .md file";
	const reasons = losses.map(({ message }) => message);
	return [`holds no Markdown pages. ${fix}, or name the folder that has them.`, ...reasons].join(" ");
}

// src/repository/output-record.ts
const OUTPUT_RECORD = ".docs-action.json";

// src/sources/scan.ts
const OWN_FILES = /^(_(section|metadata)\.(json|ya?ml)|.+\.meta\.json|.+\.link|placeholders\.json)$/;
function scan(repo, docs, { isExcluded, isWithheld }, deep) {
	const result = {
		docs,
		pages: [],
		files: [],
		navigation: [],
		unrendered: [],
		problems: []
	};
	const notebooks = [];
	let entries = 0;
	const walk = (folder, ancestors) => {
		if (ancestors.length > LIMITS.folderDepth + 1) throw overLimit(folder, `is more than ${LIMITS.folderDepth} folders deep`);
		entries += repo.list(folder).size;
		if (entries > LIMITS.entries) throw overLimit(folder, `takes the docs past ${LIMITS.entries} files and folders`);
		for (const [name, kind] of repo.list(folder)) {
			const file = joinPath(folder, name);
			if (name.startsWith(".") && name !== ".well-known" || name === "node_modules") continue;
			if (CONVENTIONS.some(({ isInternal }) => isInternal?.(repo, file))) continue;
			if (kind === "folder") {
				const real = repo.real(file);
				const loops = ancestors.some((ancestor) => within(real, ancestor) !== void 0);
				if (deep && !loops && !isExcluded(`${file}/`) && !isWithheld(`${file}/`) && !repo.isFile(joinPath(file, ".docs-action.json"))) walk(file, [...ancestors, real]);
			} else if (isExcluded(file)) continue;
			else if (kind === "forbidden") {
				const message = "This symbolic link leads out of the repository or to a secret, so it is not published.";
				if ((deep || isPage(name)) && !isWithheld(file)) result.problems.push({
					code: "unsafe-path",
					file,
					line: 1,
					message
				});
			} else if (OWN_FILES.test(name) || CONVENTIONS.some(({ describesSite }) => describesSite?.(repo, file))) result.navigation.push(file);
			else if (isWithheld(file)) continue;
			else if (isNotebook(name)) {
				result.files.push(file);
				if (repo.size(file) > LIMITS.pageBytes) result.problems.push(largeNotebook(file));
				else notebooks.push(file);
			} else if (isPage(name)) {
				checkPageSize(file, repo.size(file));
				if (result.pages.push(file) > LIMITS.pages) throw overLimit(file, `takes the docs past ${LIMITS.pages} pages`);
			} else {
				if (isUnrendered(name)) result.unrendered.push(file);
				if (deep && (docs !== "" || isDocument(file))) result.files.push(file);
			}
		}
	};
	walk(docs, [repo.real(docs)]);
	return {
		...result,
		pages: [...result.pages, ...notebooks]
	};
}
function largeNotebook(file) {
	return {
		code: "notebook",
		file,
		line: 1,
		message: `This notebook is larger than ${formatSize(LIMITS.pageBytes)}, so it can be downloaded but is not shown. Clear its largest outputs.`
	};
}
function isDocument(file) {
	return isMedia(file) || /\.pdf$/i.test(file) || file.startsWith(".well-known/");
}

// src/sources/translations.ts
const SUFFIXED = /^(.*[^/])\.([a-z]{2,3}(?:[-_]\w+){0,2})(\.\w+)$/i;
function placeTranslations(docs, pages, main = "en") {
	const paths = new Map(pages.flatMap((file) => within(docs, file) ? [[file, within(docs, file) ?? ""]] : []));
	const suffixed = [...paths].flatMap(([file, path]) => {
		const [, stem = "", suffix = "", extension = ""] = SUFFIXED.exec(path) ?? [];
		return namesLanguage(suffix) ? [{
			file,
			stem,
			suffix,
			extension
		}] : [];
	});
	const plain = new Set([...paths.values()].map((path) => path.replace(/\.\w+$/, "")));
	const perStem = /* @__PURE__ */ new Map();
	for (const { stem } of suffixed) perStem.set(stem, (perStem.get(stem) ?? 0) + 1);
	const paired = suffixed.filter(({ stem }) => plain.has(stem) || (perStem.get(stem) ?? 0) > 1);
	const suffixes = [...new Set(paired.map(({ suffix }) => suffix))].filter((suffix) => paired.filter((page) => page.suffix === suffix).length > Number(isAmbiguousLanguage(suffix)));
	const primary = (tag) => languageTag(tag)?.split("-")[0];
	const original = suffixes.filter((suffix) => !paired.some((page) => page.suffix === suffix && plain.has(page.stem))).find((suffix) => primary(suffix) === primary(main));
	return new Map(suffixed.filter(({ suffix }) => suffixes.includes(suffix)).map(({ file, stem, suffix, extension }) => [file, joinPath(suffix === original ? "" : suffix, stem + extension)]));
}

// src/sources/discover.ts
function discover(repo, options, mistakes) {
	const readme = [...repo.list("").keys()].find((name) => isPage(name) && !isNotebook(name) && stemOf(name).toLowerCase() === "readme" && repo.isFile(name));
	if (options.readme === "true" && !readme) mistakes.add("readme", "true", "needs a README.md at the root of the repository. Add one, or use \"auto\".");
	const submodules = readSubmodules(repo);
	const named = options.docs === void 0 ? void 0 : repo.pathOf(options.docs);
	if (named !== void 0 && repo.kind(named) !== "folder") return mistakes.add("docs", options.docs ?? "", whyNotAFolder(repo, named, submodules));
	const sites = findConfigured(repo, named);
	const choice = named === void 0 ? chooseDocs(repo, options, sites) : namedChoice(named, sites);
	const { docs, configured } = choice;
	const findings = findGenerators(repo, docs, configured);
	const existing = mergeFindings(docs, findings);
	const governing = governingSites(repo, existing, configured !== void 0, sites.map(({ site }) => site));
	const withheldBy = matchWithheld(governing, options.drafts);
	const withheldWithoutDrafts = matchWithheld(governing, false);
	const hints = new HintFiles(repo);
	const matches = matchExcluded(docs, options.exclude);
	const filter = {
		isExcluded: (file) => matches(file) || !options.drafts && !file.endsWith("/") && hints.isDevOnly(file, docs),
		isWithheld: (file) => withheldBy(file) !== void 0
	};
	const isLeftOut = (file) => filter.isExcluded(file) || filter.isWithheld(file);
	const found = scan(repo, docs, filter, !choice.isRootOnly);
	const losses = [...choice.problems, ...findLosses(repo, {
		choice,
		found,
		sites,
		submodules,
		isExcluded: isLeftOut
	})];
	const placed = [...existing.places?.keys() ?? []].filter((file) => repo.isFile(file) && !filter.isExcluded(file));
	for (const file of placed) checkPageSize(file, repo.size(file));
	const pages = [.../* @__PURE__ */ new Set([...found.pages, ...placed])].filter((page) => page !== readme || options.readme !== "false");
	if (pages.length === 0) {
		const why = whyNoPages(options.exclude.length > 0, existing.configFile, losses);
		return mistakes.add("docs", options.docs ?? USUAL_FOLDERS.join(", "), why);
	}
	const hasIndex = pages.some((page) => parentOf(page) === docs && isIndex(page) && !isNotebook(page));
	const isWanted = (file) => options.readme === "true" || options.readme === "auto" && !hasIndex && !(docs === "" && filter.isWithheld(file));
	const home = readme && isWanted(readme) && !matchExcluded("", options.exclude)(readme) ? readme : void 0;
	if (home) checkPageSize(home, repo.size(home));
	return {
		...found,
		...findStaticFiles(repo, existing, filter),
		isExcluded: (file) => filter.isExcluded(file) || withheldBy(file)?.withholdsUsedFiles === true,
		withheldBy,
		visibilityOf: matchVisibility(governing, existing),
		isPreview: (file) => options.drafts && (hints.isDevOnly(file, docs) || withheldWithoutDrafts(file) !== void 0 && !withheldBy(file)),
		choice: choice.explanation,
		passedOver: choice.passedOver,
		generators: [...new Set(findings.map(({ generator }) => generator))],
		existing,
		places: existing.places ?? placeTranslations(docs, pages, options.lang ?? existing.identity.language),
		isHomeOptional: options.readme === "auto" && home !== void 0 && !pages.includes(home),
		submodules,
		pages: home && !pages.includes(home) ? [home, ...pages] : pages,
		home,
		hints,
		problems: [
			...existing.problems.filter(({ file }) => !matches(file)),
			...passedOverFaults(repo, sites, configured),
			...found.problems,
			...losses
		]
	};
}
function findStaticFiles(repo, { docs, servedFolders }, filter) {
	const staticFolders = [.../* @__PURE__ */ new Set([...servedFolders, ...CONVENTIONS.flatMap((conventions) => conventions.staticFolders?.(docs) ?? [])])].filter((folder) => repo.kind(folder) === "folder");
	return {
		staticFolders,
		staticFiles: staticFolders.filter((folder) => servedFolders.includes(folder)).flatMap((folder) => scan(repo, folder, filter, true).files.map((file) => [file, within(folder, file) ?? file]))
	};
}

// src/starlight/known-plugins.ts
const REFUSED = {
	"starlight-heading-badges": "Write <Badge text=\"New\" /> in the heading of an MDX page instead.",
	"starlight-image-zoom": "Images already enlarge on a click.",
	"starlight-links-validator": "Links and anchors are already checked, and \"strict\" fails the build on a broken one."
};
const TRANSFORMS = {
	"starlight-blog": "In place of <!-- excerpt -->, set \"excerpt\" in front matter.",
	"starlight-theme-nova": "A heading can still end in {#id}."
};
function refusalOf(module) {
	return Object.hasOwn(REFUSED, module) ? `"${module}" is left out: it works through Markdown transforms, and docs-action renders Markdown itself. ${REFUSED[module]} Remove it from "plugins".` : void 0;
}
function transformWarning(module) {
	return `"${module}" adds Markdown transforms, which have no effect on Markdown pages: docs-action renders those itself.${Object.hasOwn(TRANSFORMS, module) ? ` ${TRANSFORMS[module]}` : ""}`;
}

// src/plan/inputs.ts
function siteSetOf({ plugins, sources }) {
	return siteSetFor(plugins, sources.pages);
}
function readInputs(repo, raw, mistakes) {
	const options = parseOptions(raw, mistakes);
	const sources = discover(repo, options, mistakes);
	const config = readConfig(repo, options.config, mistakes);
	checkOutput(repo, options.output, sources, mistakes);
	const locate = (typed) => {
		const fallbacks = sources ? [
			sources.docs,
			joinPath(sources.docs, "public"),
			"public"
		] : [];
		return [repo.pathOf(typed), ...fallbacks.map((folder) => joinPath(folder, typed))].find((file) => repo.isFile(file));
	};
	const need = (name, typed, kind, fits, key) => {
		const file = locate(typed);
		if (file && fits(file)) return file;
		const complaint = `is not ${kind} in the repository. Give its path from the root.`;
		return key ? mistakes.add(name, options.config ?? "", `sets "${key}" to "${typed}", which ${complaint}`) : mistakes.add(name, typed, complaint);
	};
	const isStylesheet = (file) => /\.css$/i.test(file);
	const module = (key, typed) => locate(typed) || /^[./]/.test(typed) ? `./${need("config", typed, "a file", () => true, key)}` : typed;
	config.customCss = [...(config.customCss ?? []).map((typed) => module("customCss", typed)), ...options.customCss.map((typed) => `./${need("custom_css", typed, "a .css file", isStylesheet)}`)];
	config.routeMiddleware = config.routeMiddleware?.map((typed) => module("routeMiddleware", typed));
	config.components = Object.fromEntries(Object.entries(config.components ?? {}).map(([name, typed]) => [name, module(`components.${name}`, typed)]));
	const image = (key, typed) => need("config", typed, "an image", isImage, key) ?? "";
	const given = options.logo ? need("logo", options.logo, "an image", isImage) : void 0;
	let logo = given ? pairLogo(repo, given) : sources && findLogo(repo, sources);
	if (config.logo && "dark" in config.logo) logo = {
		light: image("logo.light", config.logo.light),
		dark: image("logo.dark", config.logo.dark)
	};
	else if (config.logo?.src) {
		const file = image("logo.src", config.logo.src);
		logo = {
			light: file,
			dark: file
		};
	}
	let favicon = config.favicon ?? (sources && findFavicon(repo, sources));
	if (config.favicon && !isExternal(config.favicon)) favicon = need("config", config.favicon, "an .svg, .png, .ico, .gif or .jpg image", canBeFavicon, "favicon");
	const wanted = [...options.theme ? [options.theme] : [], ...config.plugins ?? []];
	const refusals = wanted.flatMap(({ module }) => refusalOf(module) ?? []);
	const plugins = wanted.filter(({ module }) => !refusalOf(module));
	config.plugins = config.plugins?.filter((plugin) => plugins.includes(plugin));
	for (const plugin of config.plugins ?? []) if (isLocalModule(plugin.module)) plugin.module = module("plugins", plugin.module);
	if (options.theme && isLocalModule(options.theme.module)) options.theme.module = `./${need("theme", options.theme.module, "a file", () => true)}`;
	const api = findApiTargets(repo, options.api, sources, mistakes);
	mistakes.throwIfAny();
	return {
		repo,
		raw,
		options,
		config,
		sources,
		logo,
		favicon,
		plugins,
		refusals,
		api
	};
}
function checkOutput(repo, output, sources, mistakes) {
	if (output === void 0) return;
	const folder = path.resolve(repo.root, output);
	if (existsSync(folder) && !statSync(folder).isDirectory()) mistakes.add("output", output, "is a file. Name a folder.");
	if (isInside(folder, repo.absolute(sources?.docs ?? ""))) mistakes.add("output", output, "holds the docs themselves. Name a folder of its own, such as \"site\".");
}

// src/template/contract.ts
const SLOTS = {
	body: "<!--\"docs-action:body\"-->",
	description: "docs-action:description:html",
	descriptionJson: "docs-action:description:json",
	isoDate: "docs-action:date:iso",
	localDate: "docs-action:date:local"
};
const VERSION_SLOTS = {
	options: "<!--\"docs-action:versions\"-->",
	latest: "docs-action:latest",
	canonical: "docs-action:canonical"
};
const FILES = {
	settings: "settings.json",
	job: "job.json",
	failure: "failure.json",
	notices: "notices.jsonl",
	highlight: "highlight",
	codeOptions: "code-options.json",
	needsToolchain: "needs-toolchain",
	readsPages: "reads-pages",
	renderer: "kept-renderer",
	codeAssets: "code-assets.html"
};
function isWhole(frame) {
	return frame.includes(SLOTS.body) && frame.includes("</html>");
}
function scriptJson(value) {
	return JSON.stringify(value).replace(/\\.|</g, (text) => ({
		"<": "\\u003c",
		"\\\"": "\\u0022"
	})[text] ?? text);
}

// src/system/helpers.ts
var Helper = class {
	stop;
	#send;
	#waiting = [];
	#queue = Promise.resolve();
	#failure;
	constructor(events, send, stop) {
		this.#send = send;
		this.stop = stop;
		const fail = (error) => {
			this.#failure ??= error;
			this.#waiting.shift()?.reject(this.#failure);
		};
		events.on("message", (answer) => this.#waiting.shift()?.resolve(answer)).on("error", fail).on("exit", () => fail(/* @__PURE__ */ new Error("A helper ended before it had answered.")));
	}
	get hasEnded() {
		return this.#failure !== void 0;
	}
	ask(question) {
		const answer = this.#queue.then(() => new Promise((resolve, reject) => {
			if (this.hasEnded) return reject(this.#failure);
			this.#waiting.push({
				resolve,
				reject
			});
			this.#send(question);
		}));
		this.#queue = answer.catch(() => {});
		return answer;
	}
};
var Helpers = class {
	#running = /* @__PURE__ */ new Map();
	get(name, key, start) {
		const known = this.#running.get(name);
		if (known?.key === key && !known.helper.hasEnded) return known.helper;
		known?.helper.stop();
		const helper = start();
		this.#running.set(name, {
			key,
			helper
		});
		return helper;
	}
	stop(prefix = "") {
		for (const [name, { helper }] of this.#running) {
			if (!name.startsWith(prefix)) continue;
			helper.stop();
			this.#running.delete(name);
		}
	}
};

// src/render/code-blocks.ts
const BATCH_SIZE = 2e4;
const BATCHES_PER_LANE = 10;
function inBatches(blocks) {
	const batches = [];
	let room = 0;
	for (const block of blocks.toSorted((a, b) => a.language.localeCompare(b.language))) {
		if (room <= 0) {
			batches.push([]);
			room = BATCH_SIZE;
		}
		batches.at(-1)?.push(block);
		room -= block.code.length + 100;
	}
	return {
		batches,
		lanes: Math.min(availableParallelism(), 1 + Math.floor(batches.length / BATCHES_PER_LANE))
	};
}
function highlighterThread({ helpers, machine }, options, lane) {
	return helpers.get(`highlighter ${lane}`, hash(options), () => {
		const worker = new Worker(path.join(machine.distDir, "highlighter", "index.js"), {
			workerData: options,
			stderr: true,
			resourceLimits: { maxYoungGenerationSizeMb: 48 }
		});
		return new Helper(worker, (blocks) => worker.postMessage(blocks), () => void worker.terminate());
	});
}
async function highlightDirectly(tools, options, blocks, keep) {
	if (options.kind === "off") return keep(blocks.map(({ key }) => [key, ""]));
	const { batches, lanes } = inBatches(blocks);
	await shareOut([...batches.keys()], lanes, async (_, lane) => {
		const batch = (lane % 2 === 0 ? batches.shift() : batches.pop()) ?? [];
		keep(await highlighterThread(tools, options, lane).ask(batch));
	});
}

// src/render/scaffold.ts
function scaffold(folder, template, modules, project, job) {
	cpSync(template, folder, { recursive: true });
	if (job.entries.length === 0) rmSync(path.join(folder, "src", "content.config.ts"));
	symlinkSync(modules, path.join(folder, "node_modules"), "junction");
	mkdirSync(path.join(folder, FILES.highlight));
	const markdoc = job.entries.some(({ file }) => file?.endsWith(".mdoc"));
	writeTree(folder, [
		["package.json", JSON.stringify({
			private: true,
			type: "module",
			dependencies: dependenciesOf(project.settings, markdoc)
		})],
		["tsconfig.json", "{}"],
		["astro.config.mjs", astroConfig(project.settings, markdoc)],
		[FILES.settings, JSON.stringify(project.settings)],
		[FILES.job, JSON.stringify(job)],
		...project.files
	]);
}
function dependenciesOf({ plugins }, markdoc) {
	const packages = plugins.map(({ module }) => module).filter((module) => !isLocalModule(module));
	return Object.fromEntries([
		"astro",
		"@astrojs/starlight",
		...markdoc ? ["@astrojs/markdoc", "@astrojs/starlight-markdoc"] : [],
		...packages
	].map((name) => [name, "*"]));
}
function astroConfig({ plugins }, markdoc) {
	const specifiers = plugins.map(({ module }) => isLocalModule(module) ? `./${stagedPath(module)}` : module);
	return [
		`import { createConfig } from './config.ts';`,
		`import settings from './${FILES.settings}' with { type: 'json' };`,
		markdoc ? `import markdoc from '@astrojs/markdoc';` : "",
		...specifiers.map((specifier, index) => `import * as plugin${index} from ${JSON.stringify(specifier)};`),
		`export default createConfig(settings, [${specifiers.map((_, index) => `plugin${index}`).join(", ")}]${markdoc ? ", markdoc" : ""});`
	].join("\n");
}

// src/render/astro.ts
var AstroError = class extends UserError {
	reason;
	culprits;
	constructor(reason, culprits) {
		super(`Astro could not build the site. Check "config", "theme", "plugins" and "custom_css".\n${reason}`);
		this.reason = reason;
		this.culprits = culprits;
	}
};
function runAstro(machine, node, modules, task) {
	return withScratch(machine.tempDir, async (folder) => {
		scaffold(folder, path.join(machine.distDir, "template"), modules, task.project, task.job);
		const { batches, lanes } = inBatches(task.blocks ?? []);
		const queue = path.join(folder, FILES.highlight);
		writeTree(queue, batches.map((batch, index) => [`${index}.todo`, JSON.stringify(batch)]));
		let hasTold = false;
		const onOutput = (stdout) => {
			if (hasTold || lanes > 1 || !stdout.includes(`${FILES.codeOptions}\n`)) return;
			hasTold = true;
			task.onCodeOptions(JSON.parse(readFileSync(path.join(folder, FILES.codeOptions), "utf8")));
		};
		const env = {
			ASTRO_TELEMETRY_DISABLED: "1",
			NODE_ENV: "production"
		};
		const failed = (await Promise.all(Array.from({ length: lanes }, () => run(node, [
			"--preserve-symlinks",
			...task.mode === "compile" ? [] : ["--max-semi-space-size=64"],
			"run.ts",
			task.mode
		], {
			cwd: folder,
			env,
			onOutput
		})))).find((result) => !result.ok);
		if (failed) throw explain(failed, folder);
		const done = readdirSync(queue).filter((name) => name.endsWith(".done"));
		const treeAt = (name) => existsSync(path.join(folder, name)) ? readTree(path.join(folder, name)) : null;
		return {
			renderer: treeAt(FILES.renderer),
			files: treeAt("dist") ?? /* @__PURE__ */ new Map(),
			codeAssets: readIfPresent(path.join(folder, FILES.codeAssets)) ?? "",
			warnings: warningsIn(readIfPresent(path.join(folder, FILES.notices)) ?? ""),
			blocks: new Map(done.flatMap((name) => JSON.parse(readFileSync(path.join(queue, name), "utf8"))))
		};
	});
}
function warningsIn(notices) {
	return [...new Set(notices.split("\n").filter(Boolean))].map((line) => JSON.parse(line)).map((notice) => "message" in notice ? `${notice.module}: ${stripVTControlCharacters(notice.message)}` : transformWarning(notice.module));
}
function explain(result, folder) {
	if (/heap out of memory|Allocation failed/.test(result.output) || result.signal === "SIGKILL") return new UserError("Astro ran out of memory, or was killed. Use a larger runner, raise --max-old-space-size in NODE_OPTIONS, or leave pages out with \"exclude\".");
	const saved = readIfPresent(path.join(folder, FILES.failure));
	if (!saved) return new UserError(`Astro crashed${result.signal ? ` with ${result.signal}` : ""}.\n${lastLines(result.output)}`);
	const clean = (text) => stripVTControlCharacters(lastLines(text, 30)).replaceAll(`${folder}${path.sep}`, "").replaceAll(`${folder.replaceAll(path.sep, "/")}/`, "").replace(/(?<![\w/])(\.{0,2}\/)*repo\//g, "").replace(/src\/content\/docs\/\S+?\.md(x|oc)[?\w:]*/g, "the page");
	const { message, culprits = [] } = JSON.parse(saved);
	return new AstroError(clean(message), new Map(culprits.map(([id, text]) => [id, clean(text)])));
}

// src/navigation/model.ts
function isGroup(node) {
	return "children" in node;
}
function pageLink(page, label) {
	return {
		label: label ?? page.hints.label ?? page.title,
		target: page,
		badge: page.hints.badge,
		attrs: page.hints.attrs
	};
}
function urlLink(label, url, attrs = {}) {
	return {
		label,
		target: url,
		attrs: isExternal(url) ? {
			...attrs,
			"data-external": ""
		} : attrs
	};
}
function membersOf({ landing, children }) {
	return landing ? [landing, ...children] : children;
}
function linksOf(nodes) {
	return nodes.flatMap((node) => isGroup(node) ? linksOf(membersOf(node)) : node);
}
function pageOf(link) {
	return typeof link?.target === "object" ? link.target : void 0;
}
function hrefOf({ target }, base) {
	return typeof target === "string" ? target : pageHref(base, target);
}

// src/render/plugin-entries.ts
const KNOWN_KEYS = /^(title|description|slug|draft|sidebar|template|tableOfContents|editUrl|lastUpdated|pagefind|prev|next|banner|head|hero)$/;
const IMAGE_IMPORT = "__ASTRO_IMAGE_";
function pluginEntries({ inputs, navigations, map }) {
	const images = /* @__PURE__ */ new Map();
	const hasPlugins = Boolean(inputs.config.plugins?.length);
	const links = hasPlugins ? [...navigations.values()].flatMap(({ tree }) => linksOf(tree)) : [];
	const positions = new Map(links.map((link, index) => [pageOf(link), index]));
	const folders = new Set(hasPlugins ? map.pages.flatMap(({ id }) => foldersAbove(id)) : []);
	const pathOf = ({ id, generated }) => {
		if (generated) return `${hash(id)}.md`;
		return folders.has(id) ? `${id}/index.mdx` : void 0;
	};
	const extraOf = (page) => {
		const importImages = (_, value) => {
			const file = typeof value === "string" && /^\.\.?\//.test(value) ? joinPath(parentOf(page.file), value) : "";
			const bytes = hasPlugins && isImage(file) ? inputs.repo.bytes(file) : void 0;
			if (bytes) images.set(stagedPath(file), bytes);
			return bytes ? `${IMAGE_IMPORT}/${stagedPath(file)}` : value;
		};
		const unknown = Object.entries(page.parsed.frontMatter).filter(([key]) => !KNOWN_KEYS.test(key));
		return JSON.parse(JSON.stringify(Object.fromEntries(unknown), importImages));
	};
	const complete = (entry, { page, markdown, html }) => {
		if (inputs.plugins.length === 0) return entry;
		const themed = {
			...entry,
			body: markdown,
			extra: extraOf(page)
		};
		if (!hasPlugins) return themed;
		const { label, hidden, badge, attrs } = page.hints;
		const sidebar = {
			label,
			hidden,
			badge,
			attrs,
			order: positions.get(page)
		};
		return {
			...themed,
			html,
			path: pathOf(page),
			data: {
				...entry.data,
				sidebar
			}
		};
	};
	return {
		complete,
		images
	};
}

// src/render/describe.ts
function describeProject(plan, framed, facts, failed) {
	const written = plan.articles.filter(({ page }) => !page.fallbackFor);
	const fileOf = ({ page, native }) => native === void 0 || failed.has((page.fallbackFor ?? page).id) ? void 0 : joinPath("src/content/docs", safeFolder(parentOf(page.id)), `${hash(page.file)}.${page.parsed.native?.extension}`);
	const natives = written.flatMap((article) => fileOf(article) ? [[fileOf(article) ?? "", article.native ?? ""]] : []);
	const { complete, images } = pluginEntries(plan);
	const entries = written.map((article) => complete({
		...entryOf(plan, article),
		file: fileOf(article)
	}, article));
	const hasPlugins = Boolean(plan.inputs.config.plugins?.length);
	const { base } = plan.address;
	const moved = plan.map.pages.filter(({ id, url }) => hasPlugins && url !== urlOfId(id));
	return {
		settings: plan.settings,
		files: new Map([
			...plan.staged,
			...images,
			...natives
		]),
		entries: new Map(entries.map((entry) => [entry.id, entry])),
		hasPlugins,
		sidebar: hasPlugins ? plan.navigations.get(plan.map.locales[0])?.of().sidebar ?? [] : [],
		moved: moved.map((page) => [pageHref(base, { url: urlOfId(page.id) }), pageHref(base, page)]),
		frames: new Map(framed.map((article) => [article.page.id, frameOf(plan, article, facts)]))
	};
}
function safeFolder(folder) {
	return folder.replace(/[^\p{L}\p{N}/_-]/gu, "-");
}
function takesSlots({ plugins, config }, { native }) {
	return native === void 0 && plugins.length + (config.routeMiddleware?.length ?? 0) + Object.keys(config.components ?? {}).length === 0;
}
function dayOf(config, { page, data }, days) {
	const dated = data.lastUpdated ?? config.lastUpdated ?? true;
	if (typeof dated === "string") return dated;
	return dated ? days.get(page.file) : void 0;
}
function entryOf(plan, article) {
	const { page, data } = article;
	const written = asText(page.parsed.frontMatter.description);
	const description = written && takesSlots(plan.inputs, article) ? SLOTS.description : written;
	const { editUrl: _editUrl, lastUpdated: _lastUpdated, ...rest } = data;
	const hero = isRecord(data.hero) ? {
		title: escapeHtml(page.title),
		...data.hero
	} : void 0;
	const banner = versionBanner(plan, page) ?? data.banner;
	const head = isListed(page.hints) ? data.head : withNoindex(data.head);
	const pagefind = isSearched(page.hints) ? void 0 : false;
	return {
		id: page.id,
		data: {
			...rest,
			head,
			pagefind,
			hero,
			banner,
			title: page.title,
			description
		}
	};
}
function versionBanner(plan, page) {
	const label = plan.past?.label ?? (page.version?.isDefault === false ? page.version.label : void 0);
	if (label === void 0) return void 0;
	const latest = plan.past ? VERSION_SLOTS.latest : plan.navigationOf(page).versions?.find(({ isDefault }) => isDefault)?.href;
	const { pastVersion, seeLatest } = page.locale.labels;
	const sentence = pastVersion.replace("{version}", () => label);
	return { content: `${escapeHtml(sentence)} <a href="${escapeHtml(latest ?? "")}">${escapeHtml(seeLatest)}</a>` };
}
function frameOf(plan, article, { days, cards }) {
	const { page } = article;
	const markdown = markdownPath(page);
	const day = dayOf(plan.inputs.config, article, days);
	return {
		...plan.navigationOf(page),
		url: pageHref(plan.address.base, page),
		entryId: (page.fallbackFor ?? page).id,
		isDraft: page.hints.draft,
		isGenerated: page.generated,
		headings: page.parsed.headings,
		features: article.appendix.includes("class=\"da-graph") ? [...page.parsed.features, "graph"] : page.parsed.features,
		hasVersions: plan.inputs.options.versions.length > 0,
		isPast: plan.past !== void 0,
		description: page.parsed.description && !asText(page.parsed.frontMatter.description) ? SLOTS.description : void 0,
		markdownUrl: markdown && `${plan.address.base}/${encodePath(markdown)}`,
		image: plan.previewImage,
		card: cards.get(page),
		editUrl: editUrlOf(plan, article),
		lastUpdated: day && takesSlots(plan.inputs, article) ? SLOTS.isoDate : day
	};
}
function editUrlOf({ inputs, origin, past }, { page, data }) {
	if (typeof data.editUrl === "string") return data.editUrl;
	if (data.editUrl === false || page.generated || page.parsed.generated?.isAlone || past) return void 0;
	const file = inputs.repo.real(page.file);
	const { submodules } = inputs.sources;
	const baseUrl = submoduleOf(submodules, file) ? void 0 : inputs.config.editLink?.baseUrl;
	return baseUrl ? `${baseUrl.replace(/\/$/, "")}/${encodePath(file)}` : sourceUrl(origin, submodules, "edit", file);
}

// src/render/project.ts
function jobFor(project, ids, isAlsoNeeded) {
	const frames = ids.map((id) => [id, project.frames.get(id)]);
	const own = new Set(frames.map(([, { entryId }]) => project.entries.get(entryId)));
	return {
		entries: isAlsoNeeded ? [...project.entries.values()].filter((entry) => own.has(entry) || isAlsoNeeded(entry)) : [...own],
		frames,
		sidebar: project.sidebar,
		moved: project.moved
	};
}

// src/render/kept-renderer.ts
const JOB_SIZE = 25;
const FRAMES_PER_PROCESS = 300;
const NO_JOB = {
	entries: [],
	frames: [],
	sidebar: [],
	moved: []
};
async function rendererProcess(tools, { key, modules }, lane) {
	const node = await tools.toolchain.node();
	return tools.helpers.get(`renderer ${lane}`, key, () => {
		const folder = makeScratch(tools.machine.tempDir);
		writeTree(folder, [...tools.store.peek(key) ?? [], [FILES.job, JSON.stringify(NO_JOB)]]);
		if (modules) symlinkSync(modules, path.join(folder, "node_modules"), "junction");
		const child = spawn(node, ["--max-semi-space-size=64", "index.mjs"], {
			cwd: folder,
			env: environment({ NODE_ENV: "production" }),
			stdio: [
				"ignore",
				"ignore",
				"ignore",
				"ipc"
			],
			windowsHide: true
		});
		child.once("exit", () => removeScratch(folder));
		return new Helper(child, (job) => child.send(job), () => child.kill("SIGKILL"));
	});
}
async function renderDirectly(tools, source, project, ids, keep) {
	const jobs = Array.from({ length: Math.ceil(ids.length / JOB_SIZE) }, (_, index) => ids.slice(index * JOB_SIZE, (index + 1) * JOB_SIZE));
	let obstacle;
	await shareOut(jobs, Math.min(availableParallelism(), Math.ceil(ids.length / FRAMES_PER_PROCESS)), async (batch, lane) => {
		if (obstacle) return;
		const frames = await (await rendererProcess(tools, source, lane)).ask(jobFor(project, batch)).catch(() => "ended");
		if (typeof frames === "string") obstacle ??= frames;
		else for (const [id, packed] of frames) if (packed !== null) keep(id, Buffer.from(packed, "base64"));
	});
	return obstacle === "reads pages";
}

// src/render/keys.ts
const LAST_USED = "last-used";
function stagedDigest({ files }) {
	return hash([...files].map(([name, content]) => hash(name, content)));
}
function compilationOf(project) {
	return hash(project.settings, stagedDigest(project));
}
function keysFor(project, digest, store) {
	const { settings, entries, frames, sidebar, moved } = project;
	const compiled = hash(digest, compilationOf(project));
	const readsPages = project.hasPlugins || store.get(`renderer:${compiled}`) === null;
	const shell = readsPages ? hash(compiled, [...entries.values()], sidebar, moved) : compiled;
	const { expressiveCode, locales, defaultLocale } = settings.starlight;
	const { translations, plugins } = settings;
	const code = hash(digest, expressiveCode, locales, defaultLocale, translations, plugins, plugins.length > 0 && stagedDigest(project));
	const frameKeys = /* @__PURE__ */ new Map();
	return {
		renderer: `renderer:${compiled}`,
		readsPages,
		shell: `shell:${shell}:${readsPages && frames.has("404")}`,
		frame(id) {
			const frame = frames.get(id);
			const key = frameKeys.get(id) ?? `frame:${hash(shell, id, frame, entries.get(frame?.entryId ?? ""))}`;
			frameKeys.set(id, key);
			return key;
		},
		codeOptions: `code-options:${code}`,
		block: (key) => `code:${code}:${key}`
	};
}

// src/render/render.ts
var OtherToolchain = class extends Error {};
async function render(tools, set, project, blocks, onConfigured) {
	const ahead = tools.ahead?.key === compilationOf(project) ? tools.ahead : void 0;
	await ahead?.configured;
	for (;;) try {
		return await new Rendering(tools, set, project, blocks, onConfigured).finish(ahead?.done);
	} catch (error) {
		if (!(error instanceof OtherToolchain)) throw error;
	}
}
var Rendering = class {
	#tools;
	#set;
	#project;
	#blocks;
	#digestKey;
	#digest;
	#onConfigured;
	#keys;
	#highlighting;
	#hasRunAstro = false;
	constructor(tools, set, project, blocks, onConfigured) {
		this.#onConfigured = onConfigured;
		this.#tools = tools;
		this.#set = set;
		this.#project = project;
		this.#blocks = blocks;
		this.#digestKey = `digest:${tools.toolchain.keyOf(set)}`;
		this.#digest = tools.store.get(this.#digestKey);
		this.#keys = keysFor(project, this.#digest, tools.store);
	}
	async finish(compiling) {
		const { store, machine } = this.#tools;
		if (store.has(this.#keys.codeOptions)) this.#startHighlighting();
		await compiling;
		this.#keys = keysFor(this.#project, this.#digest, store);
		await this.#renderFrames();
		await (this.#highlighting ?? this.#highlight());
		store.set(LAST_USED, {
			renderer: this.#keys.renderer,
			codeOptions: this.#keys.codeOptions
		});
		if (!this.#hasRunAstro && !compiling) machine.log.info("What Astro compiled is cached, so Astro does not start.");
		const keys = this.#keys;
		const text = (key) => store.has(key) ? unpack(store.getBytes(key)) : "";
		const isNative = (entry) => (entry?.file ?? entry?.html) !== void 0;
		return {
			...store.get(keys.shell),
			frame: (id) => text(keys.frame(id)),
			keyOf: (id) => keys.frame(id) + keys.codeOptions,
			isNative: (id) => isNative(this.#project.entries.get(id)),
			block: (key) => text(keys.block(key))
		};
	}
	#missingFrames() {
		return [...this.#project.frames.keys()].filter((id) => !this.#tools.store.has(this.#keys.frame(id)));
	}
	async #renderFrames() {
		const { store } = this.#tools;
		const project = this.#project;
		if (!this.#keys.readsPages && !store.has(this.#keys.renderer)) await this.#compile();
		if (project.frames.size === 0 && project.entries.size === 0) return;
		if (!this.#keys.readsPages) await this.#renderDirectly(this.#missingFrames());
		const ids = this.#missingFrames();
		if (ids.length === 0 && store.has(this.#keys.shell)) return;
		const job = jobFor(project, ids, ({ file }) => this.#keys.readsPages || file !== void 0);
		this.#keep(ids, await this.#runAstro({
			mode: "build",
			job
		}, `renders ${count(ids.length, "page")}`));
	}
	async #renderDirectly(ids) {
		if (ids.length === 0) return;
		const { store, machine } = this.#tools;
		const { renderer: key, frame: keyOf } = this.#keys;
		const modules = store.get(key)?.has(FILES.needsToolchain) ? await this.#modules() : void 0;
		machine.log.info(`Rendering ${count(ids.length, "page")}.`);
		const keep = (id, frame) => store.setBytes(keyOf(id), frame);
		if (await renderDirectly(this.#tools, {
			key,
			modules
		}, this.#project, ids, keep)) this.#keepRenderer(null);
	}
	#keepRenderer(renderer) {
		this.#tools.store.set(this.#keys.renderer, renderer);
		this.#keys = keysFor(this.#project, this.#digest, this.#tools.store);
	}
	async #compile() {
		const project = this.#project;
		const ids = [...project.frames].filter(([id, { entryId }]) => project.entries.get(entryId)?.file && id !== "404").map(([id]) => id);
		const job = jobFor(project, ids, ({ file }) => file !== void 0);
		const output = await this.#runAstro({
			mode: "compile",
			job
		}, "compiles the site's components");
		if (output.renderer) this.#keep(ids, output);
		this.#keepRenderer(output.renderer);
	}
	#startHighlighting() {
		this.#highlighting ??= this.#highlight();
		this.#highlighting.catch(() => {});
	}
	async #highlight() {
		const { store, machine } = this.#tools;
		const { block: keyOf, codeOptions } = this.#keys;
		const blocks = this.#blocks.filter(({ key }) => !store.has(keyOf(key)));
		if (blocks.length === 0) return;
		const keep = (highlighted) => {
			for (const [key, html] of highlighted) store.setBytes(keyOf(key), pack(html));
		};
		const options = store.get(codeOptions);
		const amount = count(blocks.length, "code block");
		if (options && options.kind !== "code") {
			machine.log.info(`Highlighting ${amount}.`);
			return highlightDirectly(this.#tools, options, blocks, keep);
		}
		const job = jobFor(this.#project, []);
		const output = await this.#runAstro({
			mode: "highlight",
			job,
			blocks
		}, `highlights ${amount}`);
		if (output.blocks.size < blocks.length) throw incomplete("every code block");
		keep(output.blocks);
	}
	async #runAstro(task, purpose) {
		const { store, toolchain, machine } = this.#tools;
		const onCodeOptions = (options) => {
			store.set(this.#keys.codeOptions, options);
			if (task.mode !== "highlight") this.#startHighlighting();
			this.#onConfigured?.();
		};
		this.#hasRunAstro = true;
		await this.#modules();
		machine.log.info(`Astro ${purpose}.`);
		return toolchain.use(this.#set, async ({ modules }) => runAstro(machine, await toolchain.node(), modules, {
			...task,
			project: this.#project,
			onCodeOptions
		}));
	}
	async #modules() {
		const { modules, digest } = await this.#tools.toolchain.acquire(this.#set);
		this.#tools.store.set(this.#digestKey, digest);
		if (digest !== this.#digest) throw new OtherToolchain();
		return modules;
	}
	#keep(ids, { files, codeAssets, warnings }) {
		const { store } = this.#tools;
		const lost = ids.filter((id) => !isWhole(files.get(htmlPath(id)) ?? ""));
		if (lost.length > 0) throw incomplete(lost.slice(0, 10).map((id) => `/${id}`).join(", "));
		for (const id of ids) {
			store.setBytes(this.#keys.frame(id), pack(files.get(htmlPath(id)) ?? ""));
			files.delete(htmlPath(id));
		}
		const shell = new Map([...store.get(this.#keys.shell)?.shell ?? [], ...files]);
		store.set(this.#keys.shell, {
			shell,
			codeAssets,
			warnings
		});
	}
};
function pack(html) {
	return deflateRawSync(html, { level: 1 });
}
function unpack(packed) {
	return inflateRawSync(packed, { chunkSize: packed.length * 8 + 1024 }).toString();
}
function incomplete(what) {
	return new UserError(`Astro finished without rendering ${what}. A theme or an overridden component may be leaving out the content.`);
}

// src/render/native-pages.ts
async function renderTolerantly(tools, plan, articles, facts, blocks) {
	const natives = plan.articles.filter(({ native, page }) => native !== void 0 && !page.fallbackFor);
	const key = `failed:${hash(plan.settings, natives.map(({ page, native }) => [page.id, native]), [...plan.staged].map((file) => hash(...file)))}`;
	const failed = tools.store.get(key) ?? /* @__PURE__ */ new Map();
	for (;;) try {
		const rendered = await render(tools, siteSetOf(plan.inputs), describeProject(plan, articles, facts, failed), blocks);
		if (failed.size > 0) tools.store.set(key, failed);
		const problems = natives.flatMap(({ page }) => {
			const message = `This page cannot be rendered, so its text is published without its components: ${failed.get(page.id)}`;
			return failed.has(page.id) ? [{
				code: "mdx",
				file: page.file,
				line: page.parsed.native?.line ?? 1,
				message
			}] : [];
		});
		return {
			...rendered,
			problems
		};
	} catch (error) {
		const remaining = natives.filter(({ page }) => !failed.has(page.id));
		if (!(error instanceof AstroError)) throw error;
		if (remaining.length === 0) throw error;
		const isNamed = ({ page }) => error.culprits.has(page.id) || (page.parsed.native?.imports ?? []).some((file) => error.reason.includes(file));
		const suspects = [
			remaining.filter(isNamed),
			remaining.filter(({ page }) => page.parsed.native?.imports.length),
			remaining
		].find(({ length }) => length > 0) ?? [];
		for (const { page } of suspects) failed.set(page.id, summarize(error.culprits.get(page.id) ?? error.reason));
	}
}
function summarize(reason) {
	return reason.split("\n").filter((line) => line.trim() && !/^(Build failed with|\[plugin)/.test(line)).slice(0, 2).join(" ").slice(0, 300);
}

// src/render/search.ts
function indexSite(tools, documents, options = {}) {
	const { store, toolchain, machine } = tools;
	const key = hash(toolchain.keyOf(SEARCH_SET), options, [...documents].map(([name, html]) => hash(name, html)));
	return store.remember(`search:${key}`, () => toolchain.use(SEARCH_SET, ({ modules }) => withScratch(machine.tempDir, async (folder) => {
		machine.log.info(`Pagefind indexes ${count(documents.size, "page")}.`);
		const config = {
			exclude_selectors: options.excludeSelectors,
			include_characters: options.includeCharacters
		};
		writeTree(folder, [["pagefind.json", JSON.stringify(config)]]);
		writeTree(path.join(folder, "pages"), documents);
		const result = await run(findBinary(modules), [
			"--site",
			"pages",
			"--output-path",
			"index"
		], { cwd: folder });
		if (!result.ok) throw new UserError(`Pagefind could not build the search index.\n${lastLines(result.output, 8)}`);
		return new Map([...readTree(path.join(folder, "index"))].filter(([name]) => !/-ui\.(js|css)$/.test(name)));
	})));
}
function findBinary(modules) {
	const binary = listFiles(modules).find((file) => /\/bin\/pagefind(_extended)?(\.exe)?$/.test(file));
	if (binary) return path.join(modules, binary);
	throw new UserError(`Pagefind has no program for ${process.platform} on ${process.arch}. Set "pagefind": false in "config".`);
}

// src/repository/git.ts
const OFFLINE = ["-c", "protocol.allow=never"];
const refusedRepositories = /* @__PURE__ */ new Map();
async function runGit(cwd, args, env = {}) {
	const result = await spawnGit(cwd, args, env);
	if (result.ok || result.missing || env.GIT_DIR) return result;
	if (!refusedRepositories.has(cwd)) refusedRepositories.set(cwd, nameIfRefused(cwd));
	const named = await refusedRepositories.get(cwd);
	return named ? spawnGit(cwd, args, {
		...named,
		...env
	}) : result;
}
function spawnGit(cwd, args, env) {
	const inherited = inherit(/^(GIT_(SSH\w*|ASKPASS|EXEC_PATH|SSL_\w+)|SSH_AUTH_SOCK)$/);
	return run("git", [
		"-c",
		"safe.directory=*",
		"-c",
		"core.quotePath=false",
		...args
	], {
		cwd,
		env: {
			...inherited,
			GIT_TERMINAL_PROMPT: "0",
			GIT_OPTIONAL_LOCKS: "0",
			...env
		}
	});
}
async function nameIfRefused(cwd) {
	const { output } = await spawnGit(cwd, ["rev-parse", "--git-dir"], {});
	if (!output.includes("safe.directory")) return void 0;
	let top = path.resolve(cwd);
	while (!existsSync(path.join(top, ".git")) && top !== path.dirname(top)) top = path.dirname(top);
	return {
		GIT_DIR: path.join(top, ".git"),
		GIT_WORK_TREE: top
	};
}
async function git(cwd, ...args) {
	const result = await runGit(cwd, args);
	return result.ok ? result.stdout.trim() : void 0;
}
async function headWithHistory(root) {
	const [shallow, head] = (await git(root, "rev-parse", "--is-shallow-repository", "HEAD"))?.split("\n") ?? [];
	return shallow === "false" ? head : void 0;
}
async function parentsOfHead(root) {
	return [...((await git(root, "cat-file", "commit", "HEAD"))?.split("\n\n")[0] ?? "").matchAll(/^parent (\w+)$/gm)].map(([, id = ""]) => id);
}
async function lastUpdatedDays(root, paths, store) {
	const head = await headWithHistory(root);
	if (!head) return /* @__PURE__ */ new Map();
	return store.remember(`dates:${hash(head, paths)}`, async () => {
		const log = await git(root, "--literal-pathspecs", "log", ...[
			"--format=%x01%cs",
			"--name-only",
			"--relative",
			"--no-renames",
			"--no-show-signature",
			"-z"
		], "--", ...paths.map((item) => item || "."));
		const days = /* @__PURE__ */ new Map();
		for (const commit of log?.split("") ?? []) {
			const [day = "", ...files] = commit.split(/\0\n?/);
			for (const file of files) if (!days.has(file)) days.set(file, day);
		}
		return days;
	});
}

// src/sources/page-folders.ts
function pageFolders({ docs, home, places }) {
	const all = [.../* @__PURE__ */ new Set([
		docs,
		home ?? docs,
		...[...places.keys()].map((file) => parentOf(file) || file)
	])];
	return all.filter((path) => !all.some((other) => within(other, path)));
}

// src/site/compose.ts
const ANY_SLOT = new RegExp(Object.values(SLOTS).join("|"), "g");
const PLAIN_BLOCK = /<pre data-code="([\da-f]+)">[^]*?<\/pre>/g;
const FIGURE = /(<figure data-latex="([\da-f]+)">)[^]*?(?=<\/figure>)/g;
const LANGUAGE_PICKER = /<starlight-lang-select\b[^]*?<\/select>/g;
const COPY_BUTTON = /<button class="da-copy[^]*?<\/button>/;
const THEMES_COPY_BUTTON = /<div class="da-title">(?:(?!<button class="da-copy)[^])*?>\s*Copy (page|(as )?markdown)\s*</i;
function figurePath(key) {
	return `_assets/latex/${key}.svg`;
}
function localKey(key, lang) {
	return `${key}:${lang}`;
}
function blocksOf({ page }) {
	return page.parsed.blocks.map((block) => ({
		...block,
		key: localKey(block.key, page.locale.lang),
		locale: page.locale.lang
	}));
}
function withTranslations(picker, translations) {
	let index = 0;
	return translations ? picker.replace(/(<option [^>]*?value=")[^"]*/g, (_, start) => start + escapeHtml(translations[index++]?.href ?? "")) : picker;
}
function composePage({ page, html, appendix }, day, translations, { rendered, base, svgs }) {
	const { figures, native } = page.parsed;
	const isNative = rendered.isNative((page.fallbackFor ?? page).id);
	const titleAnchors = native?.extension === "mdoc" ? html.match(TITLE_ANCHOR)?.join("") ?? "" : "";
	const body = isNative ? titleAnchors : html;
	const drawn = (source, open, key) => {
		const figure = svgs.has(key) && figures.find((item) => item.key === key);
		return figure ? `${open}<img src="${base}/${figurePath(key)}" alt="${escapeHtml(figure.alt)}" class="${escapeHtml(figure.className)}" loading="lazy">` : source;
	};
	const { description = "" } = page.parsed;
	const values = {
		[SLOTS.body]: () => body + appendix,
		[SLOTS.description]: () => escapeHtml(description),
		[SLOTS.descriptionJson]: () => scriptJson(description).slice(1, -1),
		[SLOTS.isoDate]: () => new Date(day ?? 0).toISOString(),
		[SLOTS.localDate]: () => new Date(day ?? 0).toLocaleDateString(page.locale.lang, {
			dateStyle: "medium",
			timeZone: "UTC"
		})
	};
	const frame = rendered.frame(page.id);
	return withCode((THEMES_COPY_BUTTON.test(frame) ? frame.replace(COPY_BUTTON, "") : frame).replace(ANY_SLOT, (slot) => values[slot]?.() ?? slot).replace(LANGUAGE_PICKER, (picker) => withTranslations(picker, translations)).replace(FIGURE, drawn), page.locale.lang, {
		rendered,
		base
	});
}
function withCode(html, lang, { rendered, base }) {
	if (!html.includes("<pre data-code=")) return html;
	const whole = html.replace(PLAIN_BLOCK, (plain, key) => rendered.block(localKey(key, lang)) || plain);
	const headEnd = whole.indexOf("</head>", whole.indexOf(`<link rel="stylesheet" href="${base}/_astro/`));
	return headEnd >= 0 ? whole.slice(0, headEnd) + rendered.codeAssets + whole.slice(headEnd) : whole;
}

// src/site/for-models.ts
function markdownOf({ page, markdown: linked }, root) {
	const markdown = page.parsed.images ? linked.replaceAll(siteRootSlot(page.parsed.slotPrefix), () => root) : linked;
	return page.parsed.hasTitleInMarkdown ? markdown : `# ${text(page.title)}\n\n${markdown}`;
}
function filesForModels({ articles, navigations, identity, address }) {
	const written = new Map(articles.filter(({ page }) => !page.generated).map((article) => [article.page, markdownOf(article, (address.site ?? "") + address.base)]));
	const remaining = new Set([...written.keys()].filter(({ fallbackFor, id, version, hints }) => isListed(hints) && !fallbackFor && id !== "404" && version?.isDefault !== false));
	const sections = /* @__PURE__ */ new Map();
	for (const [locale, { tree }] of navigations) for (const node of tree) {
		const title = (isGroup(node) ? node.label : "Docs") + (navigations.size > 1 ? ` (${locale.label})` : "");
		const pages = sections.get(title) ?? [];
		for (const page of linksOf([node]).map(pageOf)) if (page && remaining.delete(page)) pages.push(page);
		sections.set(title, pages);
	}
	sections.set("Optional", [...sections.get("Optional") ?? [], ...remaining]);
	const heading = [`# ${text(identity.title)}`, ...identity.description ? [`> ${identity.description.replace(/\s+/g, " ")}`] : []];
	const entry = (page) => `- [${text(page.title)}](${address.site ?? ""}${address.base}/${encodePath(markdownPath(page) ?? "")})${page.parsed.description ? `: ${page.parsed.description}` : ""}`;
	const lists = [...sections].filter(([, pages]) => pages.length > 0).map(([title, pages]) => `## ${text(title)}\n\n${pages.map(entry).join("\n")}`);
	return [
		["llms.txt", `${[...heading, ...lists].join("\n\n")}\n`],
		["llms-full.txt", `${[...heading, ...[...sections.values()].flat().map((page) => written.get(page)?.trim())].join("\n\n")}\n`],
		...[...written].map(([page, markdown]) => [markdownPath(page) ?? "", markdown]),
		...[...written].filter(([{ version }]) => !version?.folder).map(([{ id }, markdown]) => [`${id || "index"}.md`, markdown])
	];
}

// src/site/inventory.ts
function inventoryFiles({ inventory, map, identity }) {
	const lines = /* @__PURE__ */ new Map();
	for (const { name, role, file, anchor } of inventory) {
		const page = map.byFile.get(file);
		if (page && (!lines.has(name) || page.locale === map.locales[0])) lines.set(name, `${name} py:${role} 1 ${encodePath(page.url)}#${anchor} -\n`);
	}
	if (lines.size === 0) return [];
	const header = [
		"Sphinx inventory version 2",
		`Project: ${identity.title.replace(/\s+/g, " ")}`,
		"Version: ",
		"The remainder of this file is compressed using zlib."
	];
	const body = zlibSync(Buffer.from([...lines.values()].sort().join("")));
	return [["objects.inv", Buffer.concat([Buffer.from(header.map((line) => `# ${line}\n`).join("")), body])]];
}

// src/site/letter-favicon.ts
function letterFavicon(title) {
	const letter = /[\p{L}\p{N}]/u.exec(title)?.[0].toUpperCase() ?? "";
	return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#3d50f5"/><text x="16" y="23" fill="#fff" font-family="system-ui,sans-serif" font-size="20" font-weight="700" text-anchor="middle">${escapeHtml(letter)}</text></svg>\n`;
}

// src/site/notebook-files.ts
function notebookFiles({ map, assets, inputs, address }) {
	const served = new Map([...assets].map(([path, { copyOf }]) => [copyOf, path]));
	const pathOf = (file) => served.get(inputs.repo.absolute(file)) ?? `_assets/notebooks/${file.replace(/(^|\/)\./g, "$1_")}`;
	return {
		files: map.pages.filter(({ file, generated }) => isNotebook(file) && !generated).flatMap(({ file, parsed }) => [[pathOf(file), { copyOf: inputs.repo.absolute(file) }], ...(parsed.images ?? []).map(([path, base64]) => [path, Buffer.from(base64, "base64")])]),
		fill: ({ file, parsed: { slotPrefix } }, html) => isNotebook(file) ? html.replaceAll(siteRootSlot(slotPrefix), () => address.base).replaceAll(sourceFileSlot(slotPrefix), () => `${address.base}/${encodePath(pathOf(file))}`) : html
	};
}

// src/site/site.ts
function bytesOf(file) {
	if ("copyOf" in file) return readFileSync(file.copyOf);
	return "key" in file ? file.bytes() : file;
}
function sizeOf(file) {
	if ("copyOf" in file) return statSync(file.copyOf).size;
	return "key" in file ? file.size : file.length;
}
function deferred(key, knownSize, make) {
	let made;
	const bytes = () => made ??= Buffer.from(make());
	return {
		key,
		size: knownSize ?? bytes().length,
		bytes
	};
}
function mergeLayers(layers) {
	const site = /* @__PURE__ */ new Map();
	const folders = /* @__PURE__ */ new Set();
	for (const layer of layers) for (const [path, file] of layer) {
		const above = foldersAbove(path);
		if (site.has(path) || folders.has(path) || above.some((folder) => site.has(folder))) continue;
		site.set(path, typeof file === "string" ? Buffer.from(file) : file);
		for (const folder of above) folders.add(folder);
	}
	return site;
}
function underFolder(folder, files) {
	return [...files].map(([path, file]) => [`${folder}/${path}`, file]);
}

// src/site/page-files.ts
function pageFiles(plan, articles, parts, store) {
	return articles.map((article) => {
		const { page, html, appendix } = article;
		const day = dayOf(plan.inputs.config, article, parts.days);
		const translations = plan.map.locales.length > 1 ? plan.navigationOf(page).translations : void 0;
		const compose = () => composePage(article, day, translations, parts);
		if (isNotebook(page.file)) return [servedFile(page.url), parts.notebooks.fill(page, compose())];
		const { description, figures } = page.parsed;
		const drawn = figures.filter(({ key }) => parts.svgs.has(key));
		const key = hash(parts.rendered.keyOf(page.id), html, appendix, [
			day,
			description,
			translations,
			drawn
		]);
		const file = deferred(key, store.get(`size:${key}`), compose);
		if (!store.has(`size:${key}`)) store.set(`size:${key}`, file.size);
		return [servedFile(page.url), file];
	});
}

// src/site/redirects.ts
const SCRIPT = "u=new URL(document.links[0].href);u.search=location.search||u.search;u.hash=location.hash||u.hash;location.replace(u)";
function redirectFiles({ map, address }) {
	const { site = "", base } = address;
	return [...[...map.redirects].map(([file, page]) => [file, { page }]), ...map.forwards].map(([file, to]) => {
		if ("href" in to) return [file, redirectPage(to.href, to.href, to.href)];
		const { page, fragment } = to;
		const url = file === `${page.url}/index.html` ? servedFile(page.url) : page.url;
		return [file, redirectPage(pageHref(base, { url }) + (fragment ? makeInert(`#${fragment}`) : ""), site + pageHref(base, page), page.title)];
	});
}
function redirectPage(...texts) {
	const [href, canonical, title] = texts.map(escapeHtml);
	return [
		`<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><meta name="robots" content="noindex">`,
		`<link rel="canonical" href="${canonical}"><meta http-equiv="refresh" content="0;url=${href}">`,
		`<a href="${href}">${title}</a><script>${SCRIPT}<\/script></html>\n`
	].join("\n");
}

// src/site/search-documents.ts
const STORED_MEDIA = /(<(?:img|source|audio|video)\b[^<>]*?) src="data:[^"]*"/g;
function searchDocuments(articles) {
	return new Map(articles.filter(({ page }) => isSearched(page.hints) && page.id !== "404" && page.version?.isDefault !== false).map(({ page, html }) => [servedFile(page.url), `<html lang="${escapeHtml(page.locale.lang)}"><body><main data-pagefind-body><h1>${escapeHtml(page.title)}</h1>${html.replace(STORED_MEDIA, "$1")}</main></body></html>`]));
}

// src/site/sitemap.ts
const XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
const NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
function sitemapFiles(root, urls) {
	const locations = (tag, list) => list.map((url) => `<${tag}><loc>${escapeHtml(url)}</loc></${tag}>`).join("\n");
	return [["sitemap-index.xml", `${XML}\n<sitemapindex xmlns="${NAMESPACE}">\n${locations("sitemap", [`${root}/sitemap-0.xml`])}\n</sitemapindex>\n`], ["sitemap-0.xml", `${XML}\n<urlset xmlns="${NAMESPACE}">\n${locations("url", urls.toSorted())}\n</urlset>\n`]];
}

// src/site/vendor.ts
async function vendorFiles({ machine, store, toolchain }, features) {
	const katex = features.has("math") ? readTree(path.join(machine.distDir, "katex")) : [];
	const readMermaid = () => toolchain.use(MERMAID_SET, async ({ modules }) => readTree(path.join(modules, "mermaid", "dist")));
	const mermaid = features.has("mermaid") ? await store.remember(toolchain.keyOf(MERMAID_SET), readMermaid) : [];
	return [...underFolder("_vendor/katex", katex), ...underFolder("_vendor/mermaid", mermaid)];
}

// src/site/assemble.ts
async function assembleSite(tools, plan, only) {
	const { inputs, address } = plan;
	const articles = plan.articles.filter(({ page }) => only?.includes(servedFile(page.url)) ?? true);
	const { repo, sources } = inputs;
	const days = await lastUpdatedDays(repo.root, pageFolders(sources), tools.store);
	const blocks = [...new Map(articles.flatMap(blocksOf).map((block) => [block.key, block])).values()];
	const { pagefind = true, plugins = [] } = inputs.config;
	const cards = await drawCards(tools, plan, articles.map(({ page }) => page));
	const rendering = renderTolerantly(tools, plan, articles, {
		days,
		cards: cards.urls
	}, blocks);
	const addedPages = rendering.then(pluginPages);
	const indexing = async () => {
		if (only) return /* @__PURE__ */ new Map();
		const documents = new Map([...searchDocuments(articles), ...plugins.length > 0 ? await addedPages : []]);
		return pagefind && documents.size > 0 ? indexSite(tools, documents, asRecord(asRecord(pagefind).index)) : /* @__PURE__ */ new Map();
	};
	const [rendered, added, drawings, vendor, search] = await Promise.all([
		rendering,
		addedPages,
		drawFigures(tools, articles.flatMap(({ page }) => page.parsed.figures)),
		vendorFiles(tools, new Set(articles.flatMap(({ page }) => page.parsed.features))),
		indexing()
	]);
	const urls = [...articles.map(({ page }) => page).filter(({ hints }) => isListed(hints)), ...added.map(([file]) => ({ url: urlOfId(parentOf(file)) }))].filter(({ url }) => url !== "404.html").map((page) => (address.site ?? "") + pageHref(address.base, page));
	const notebooks = notebookFiles(plan);
	return {
		site: mergeLayers([
			pageFiles(plan, articles, {
				rendered,
				base: address.base,
				svgs: drawings.svgs,
				days,
				notebooks
			}, tools.store),
			underFolder("pagefind", search),
			[...rendered.shell].map(([file, bytes]) => [file, file.endsWith(".html") ? withCode(bytes.toString(), plan.map.locales[0].lang, {
				rendered,
				base: address.base
			}) : bytes]),
			vendor,
			cards.files,
			[...drawings.svgs].map(([key, svg]) => [figurePath(key), svg]),
			plan.assets,
			notebooks.files,
			filesForModels(plan),
			inventoryFiles(plan),
			[[GRAPH_FILE, JSON.stringify(Object.fromEntries(plan.graph))]],
			redirectFiles(plan),
			address.site ? sitemapFiles(address.site + address.base, urls) : [],
			[["favicon.svg", letterFavicon(plan.identity.title)]]
		]),
		problems: [...rendered.problems, ...drawings.problems],
		warnings: [...rendered.warnings, ...cards.warnings]
	};
}
function pluginPages({ shell }) {
	return [...shell].filter(([file, html]) => file.endsWith("/index.html") && html.includes("data-pagefind-body")).map(([file, html]) => [file, html.toString()]);
}

// src/report/problem.ts
function sortProblems(problems) {
	return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()].sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line);
}
function formatProblem({ file, line, code, message }) {
	return `${file}:${line} ${code}: ${message}`;
}

export { nodeSet as $, OUTPUT_RECORD as A, parseOptions as B, Helper as C, readInputs as D, VERSION_SLOTS as E, USUAL_FOLDERS as F, SCRIPT$1 as G, OPTION_ROWS as H, sourceUrl as I, lastLines as J, sourceFiles as K, submoduleOf as L, isUnrendered as M, CHECK_OUT_SUBMODULES as N, siteSetOf as O, lfsProblems as P, TYPEDOC_SET as Q, climbedUrl as R, highlighterThread as S, FILES as T, normalizeBase as U, OPTIONS as V, findApiTargets as W, LOCKED_SETS as X, run as Y, SEARCH_SET as Z, linksOf as _, sizeOf as a, innerPath as at, pageOf as b, headWithHistory as c, Mistakes as ct, render as d, isLocalModule as et, LAST_USED as f, isGroup as g, hrefOf as h, bytesOf as i, SiteMapDraft as it, UNRENDERED_EXTENSIONS as j, discover as k, parentsOfHead as l, rendererProcess as m, sortProblems as n, linkGraph as nt, OFFLINE as o, isNotFound as ot, compilationOf as p, inherit as q, assembleSite as r, linkSections as rt, git as s, urlIn as st, formatProblem as t, shareOut as tt, runGit as u, membersOf as v, Helpers as w, urlLink as x, pageLink as y, canBeFavicon as z };