import { readFileSync, watch } from "node:fs";
import path from "node:path";
import { c as openRepository, d as terminal, l as printFailure, n as observe, r as stillHold, s as localRequest, t as changedSince, u as printProblems } from "./observations.js";
import { a as served, i as draftSite, n as portOf, r as canDraft, t as PreviewServer } from "./preview-server.js";
import { Hr as joinPath, J as groupBy, ai as codeOf, ei as count, ii as UserError, ir as isInside, oi as describeFailure, ri as plainLine, ti as formatSeconds, wr as servedFile } from "./write-markdown.js";
import { setTimeout } from "node:timers/promises";
import { c as openSession, d as review, g as getAhead, h as readDocs, o as finishSite, s as findVersions } from "./problem-groups.js";
import { n as sortProblems } from "./problem.js";

// src/cli/rebuild-log.ts
const identityOf = ({ file, code, message }) => JSON.stringify([
	file,
	code,
	message
]);
var RebuildLog = class {
	#warnings = /* @__PURE__ */ new Set();
	#problems = [];
	#isQuiet = false;
	async stage(name, work) {
		return this.#isQuiet ? work() : terminal.stage(name, work);
	}
	info(message) {
		if (!this.#isQuiet) terminal.info(message);
	}
	warn(message) {
		if (!this.#warnings.has(message)) terminal.warn(message);
		this.#warnings.add(message);
	}
	beQuiet() {
		this.#isQuiet = true;
	}
	rebuilt(changed, milliseconds, problems) {
		const cause = changed.length > 1 ? `${changed[0]} and ${changed.length - 1} more` : changed[0];
		console.error(plainLine(`Rebuilt in ${formatSeconds(milliseconds)} for ${cause}, with ${count(problems.length, "problem")}.`));
		this.problems(problems);
	}
	problems(problems) {
		const [before, now] = [this.#problems, problems].map((list) => new Set(list.map(identityOf)));
		printProblems(problems.filter((problem) => !before?.has(identityOf(problem))));
		printProblems(this.#problems.filter((problem) => !now?.has(identityOf(problem))), (line) => console.error(line.startsWith(" ") ? line : `fixed: ${line}`));
		this.#problems = problems;
	}
};

// src/cli/watcher.ts
const SETTLE_MS = 25;
const TRANSIENT = /^(\.git|\.#.*|#.*#|.*~|.*\.(sw[a-px]|tmp|crswap)|4913|\.DS_Store|.*___jb_\w+)$/;
var Watcher = class {
	#folders = /* @__PURE__ */ new Map();
	#used = /* @__PURE__ */ new Set();
	#changed = /* @__PURE__ */ new Set();
	#ignored;
	#wake = () => {};
	constructor(ignored) {
		this.#ignored = ignored;
	}
	follow(repo, start) {
		const observations = observe(repo);
		for (const [file] of observations.files) this.#used.add(file);
		const added = observations.folders.filter(([folder]) => this.#watch(repo.root, folder));
		const isStale = () => changedSince(repo.root, observations, start) || !stillHold(repo.root, observations);
		if (added.length > 0 && isStale()) this.#note(added[0]?.[0] || ".");
	}
	async next() {
		if (this.#changed.size === 0) await new Promise((resolve) => this.#wake = resolve);
		await setTimeout(SETTLE_MS);
		const changed = [...this.#changed];
		this.#changed.clear();
		return changed;
	}
	#note(file) {
		this.#changed.add(file);
		this.#wake();
	}
	#watch(root, folder) {
		const absolute = path.join(root, folder);
		if (this.#folders.has(folder) || isInside(this.#ignored, absolute)) return false;
		const onEvent = (event, name) => {
			const file = joinPath(folder, name ?? "");
			if (TRANSIENT.test(name ?? "") || isInside(this.#ignored, path.join(root, file))) return;
			if (event === "rename") this.#forget(file);
			if (event === "rename" || this.#used.has(file)) this.#note(file);
		};
		try {
			this.#folders.set(folder, watch(absolute, onEvent).on("error", () => this.#forget(folder)));
			return true;
		} catch (error) {
			if (/^(ENOENT|ENOTDIR)$/.test(codeOf(error) ?? "")) return false;
			throw new UserError(`"${folder || "."}" cannot be watched (${codeOf(error)}). Raise the system's limit on watched folders.`);
		}
	}
	#forget(top) {
		for (const [folder, watcher] of this.#folders) {
			if (folder !== top && !folder.startsWith(`${top}/`)) continue;
			watcher.close();
			this.#folders.delete(folder);
		}
	}
};

// src/cli/preview.ts
var Preview = class {
	#session;
	#server;
	#log;
	#latest;
	#finishing = Promise.resolve();
	#late = [];
	constructor(session, server, log) {
		this.#session = session;
		this.#server = server;
		this.#log = log;
	}
	async start(request) {
		const built = await this.#showWhole(await this.#read(request));
		this.#log.problems(built.problems);
		this.#log.info(`Built ${count(built.pageCount, "page")}.`);
		this.#log.beQuiet();
		getAhead(this.#session.tools, request, true);
	}
	async update(request) {
		const { tools } = this.#session;
		const reviewed = await this.#read(request);
		const { plan } = reviewed;
		if (!canDraft(plan)) return (await this.#showWhole(reviewed)).problems;
		const problems = sortProblems([...plan.problems, ...this.#late]);
		this.#server.show(await draftSite(tools, plan, this.#server.openPages()), byPage(plan, problems));
		this.#latest = plan;
		this.#finishing = this.#finishing.then(() => this.#finishBehind(reviewed)).catch((error) => {
			if (plan === this.#latest) this.fail(error);
		});
		return problems;
	}
	fail(error) {
		printFailure(describeFailure(error));
		this.#server.showFailure(describeFailure(error));
	}
	#read(request) {
		const { tools } = this.#session;
		return review(tools, request, (asked) => readDocs(tools, asked));
	}
	async #showWhole(reviewed) {
		const { plan } = reviewed;
		this.#latest = plan;
		const built = await this.#finish(reviewed);
		this.#server.show(served(built.site), byPage(plan, built.problems));
		await this.#save();
		return built;
	}
	async #finishBehind(reviewed) {
		const { plan } = reviewed;
		await this.#server.reloaded();
		const built = plan === this.#latest ? await this.#finish(reviewed) : void 0;
		if (!built || plan !== this.#latest) return;
		this.#server.complete(served(built.site), byPage(plan, built.problems));
		this.#log.problems(built.problems);
		await this.#save();
	}
	async #finish(reviewed) {
		const { plan } = reviewed;
		const versions = await findVersions(plan, (message) => this.#log.warn(message));
		const built = await finishSite(this.#session, reviewed, versions, () => {});
		const early = new Set(plan.problems);
		this.#late = built.problems.filter((problem) => !early.has(problem));
		return built;
	}
	async #save() {
		await this.#session.save();
		this.#session.tools.store.forgetUnused();
	}
};
function byPage({ articles }, problems) {
	const byFile = groupBy(problems, ({ file }) => file);
	return new Map(articles.map(({ page, problems: own }) => [servedFile(page.url), sortProblems([...byFile.get(page.file) ?? [], ...own])]));
}

// src/cli/dev.ts
async function dev({ folder, raw, flags }, machine) {
	const port = portOf(flags.port);
	const options = {
		drafts: "true",
		...raw,
		strict: "false",
		since: "",
		external_links: "false"
	};
	const log = new RebuildLog();
	const watcher = new Watcher(machine.cacheDir);
	const firstStart = Date.now();
	const first = await localRequest(openRepository(folder), options);
	const server = new PreviewServer(first.address.base, readFileSync(path.join(machine.distDir, "reload.js"), "utf8"));
	const preview = new Preview(await openSession(first, {
		...machine,
		log
	}), server, log);
	await preview.start(first);
	watcher.follow(first.inputs.repo, firstStart);
	console.log(`Serving ${await server.listen(port, flags.host)} (Ctrl+C to stop)`);
	for (;;) {
		const changed = await watcher.next();
		const start = Date.now();
		server.showBuilding();
		let repo;
		try {
			repo = openRepository(folder);
			const problems = await preview.update(await localRequest(repo, options));
			log.rebuilt(changed, Date.now() - start, problems);
		} catch (error) {
			preview.fail(error);
		}
		if (repo) watcher.follow(repo, start);
	}
}

export { dev };