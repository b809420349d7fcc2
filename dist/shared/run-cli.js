import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Gn as require_dist, J as groupBy, ai as codeOf, ei as count, gt as codeTester, ii as UserError, lr as stampOf, nr as hash, oi as describeFailure, ri as plainLine, ti as formatSeconds, vt as applyEdits, z as openForEditing } from "./write-markdown.js";
import { a as OWN_FLAGS, i as INPUT_FLAGS, n as parseArguments, r as COMMANDS, t as flagOf } from "./arguments.js";
import { C as formatShare, _ as planSite, a as buildSite, d as review, l as Toolchain, m as Store, p as versionOf$1, v as allRenames, w as createParser } from "./problem-groups.js";
import { A as OUTPUT_RECORD, D as readInputs, X as LOCKED_SETS, ct as Mistakes, s as git, w as Helpers } from "./problem.js";
import { i as updateOutput, n as changeLines } from "./changes.js";
import { deserialize, serialize } from "node:v8";
import { a as localMachine, c as openRepository, i as defaultBranch, l as printFailure, n as observe, o as localOrigin, r as stillHold, s as localRequest, t as changedSince, u as printProblems } from "./observations.js";

// src/cli/last-build.ts
const CLOCK_MARGIN_MS = 2e3;
var LastBuild = class {
	#file;
	#version;
	#root;
	#output;
	#circumstances;
	#last;
	constructor({ cacheDir, distDir }, folder, raw, output) {
		const root = realpathSync(folder);
		this.#root = root;
		this.#output = output;
		const outside = git(root, "rev-parse", "--is-shallow-repository", "HEAD");
		const variables = Object.entries(process.env).filter(([name]) => /^(GITHUB_|PATH$)/i.test(name));
		this.#circumstances = outside.then((facts) => hash(facts, raw, variables, process.version));
		this.#file = path.join(cacheDir, "outputs", hash(root, output));
		this.#version = versionOf$1(distDir);
		this.#last = this.#read();
	}
	get stamps() {
		return this.#last.stamps;
	}
	async repeat() {
		const { repeatable, stamps } = this.#last;
		return repeatable !== void 0 && stillHold(this.#root, repeatable.observations) && repeatable.record === stampOf(path.join(this.#output, ".docs-action.json")) && [...stamps].every(([name, [, stamp]]) => stampOf(path.join(this.#output, name)) === stamp) && repeatable.circumstances === hash(await this.#circumstances, await localOrigin(this.#root)) ? repeatable.outcome : void 0;
	}
	async remember(stamps, outcome, request) {
		const observations = request && observe(request.inputs.repo);
		const isSettled = observations && !changedSince(this.#root, observations, performance.timeOrigin - CLOCK_MARGIN_MS);
		const record = stampOf(path.join(this.#output, OUTPUT_RECORD));
		const repeatable = isSettled ? {
			circumstances: hash(await this.#circumstances, request.origin),
			observations,
			record,
			outcome
		} : void 0;
		try {
			mkdirSync(path.dirname(this.#file), { recursive: true });
			writeFileSync(this.#file, serialize([this.#version, {
				stamps,
				repeatable
			}]));
		} catch {}
	}
	#read() {
		try {
			const [version, last] = deserialize(readFileSync(this.#file));
			if (version === this.#version) return last;
		} catch {}
		return { stamps: /* @__PURE__ */ new Map() };
	}
};

// src/cli/build.ts
async function build({ folder, raw }, machine) {
	const { log } = machine;
	const output = path.resolve(raw.output ?? "");
	const options = {
		...raw,
		output: raw.output && output
	};
	const last = new LastBuild(machine, openRepository(folder).root, options, output);
	const repeated = await last.repeat();
	if (repeated) {
		log.info("Nothing has changed since the last build.");
		for (const note of repeated.notes) log.info(note);
		for (const warning of repeated.warnings) log.warn(warning);
		printProblems(repeated.problems);
	}
	const { pageCount, problems } = repeated ?? await buildAnew({
		folder,
		raw: options
	}, machine, output, last);
	console.log(`Built ${count(pageCount, "page")} in ${output}, with ${count(problems.length, "problem")}, in ${formatSeconds(performance.now())}.`);
}
async function buildAnew({ folder, raw }, machine, output, last) {
	const mistakes = new Mistakes(flagOf);
	if (!raw.output) mistakes.add("output", "", "is empty. Name the folder for the site, as in \"--output site\".");
	if (raw.strict?.toLowerCase() === "new" && !raw.since) mistakes.add("strict", raw.strict, "has nothing to compare with. Add \"--since main\", or another commit.");
	const request = await localRequest(openRepository(folder), raw, mistakes);
	const { options } = request.inputs;
	const warnings = [];
	const log = {
		...machine.log,
		warn(message) {
			warnings.push(message);
			machine.log.warn(message);
		}
	};
	const built = await buildSite(request, {
		...machine,
		log
	}, ({ problems, changes }) => {
		printProblems(problems);
		for (const line of changes ? changeLines(changes) : []) log.info(line);
	});
	const coverage = built.coverage.map((row) => `${row.module}: ${formatShare(row)} documented`);
	const outcome = {
		pageCount: built.pageCount,
		problems: built.problems,
		notes: [...built.plan.notes, ...coverage],
		warnings
	};
	await log.stage("Write the site", async () => {
		const saved = built.saveCaches();
		try {
			const stamps = updateOutput(built.site, output, options.cache ? last.stamps : void 0);
			if (options.cache) await last.remember(stamps, outcome, built.isRepeatable ? request : void 0);
		} finally {
			await saved;
		}
	});
	for (const line of coverage) log.info(line);
	return outcome;
}

// src/links/apply-corrections.ts
const OPENING = /(\]\(\s*<?|\]:\s*<?|\b(href|src|srcset|poster)=["']?|\bsrcset=["'][^"'>]*,\s*|\b(link|file|dark|light): +["']?)$/i;
const CLOSING = /^($|[\s?#)>"',])/;
const LONGEST_OPENING = 500;
function applyCorrections(bytes, problems) {
	const { text, spell, save } = openForEditing(bytes);
	const starts = [0, ...[...text.matchAll(/\r+\n|\r|\n/g)].map((end) => end.index + end[0].length)];
	const lineAt = (index) => text.slice(starts[index] ?? text.length, starts[index + 1]);
	const isInCode = codeTester(text, false);
	const isUrl = (start, end) => OPENING.test(text.slice(Math.max(0, start - LONGEST_OPENING), start)) && CLOSING.test(text.slice(end, end + 1)) && !isInCode(start);
	const find = (url, line) => {
		const found = [];
		for (let index = line - 1; found.length === 0 && lineAt(index).trim(); index++) for (let at = lineAt(index).indexOf(url); at >= 0; at = lineAt(index).indexOf(url, at + 1)) {
			const start = (starts[index] ?? 0) + at;
			if (isUrl(start, start + url.length)) found.push(start);
		}
		return found;
	};
	const edits = [];
	const applied = problems.filter(({ line, correction }) => {
		if (!correction) return false;
		const [from, to] = [spell(correction.from), spell(correction.to)];
		const found = find(from, line);
		for (const start of found) edits.push({
			start,
			end: start + from.length,
			text: to
		});
		return found.length > 0;
	});
	return {
		bytes: save(applyEdits(text, edits)),
		applied
	};
}

// src/cli/fix.ts
function fixLinks({ inputs: { repo }, problems, map }) {
	const shared = new Set(map.pages.flatMap(({ parsed }) => parsed.partials));
	const isSafe = ({ code, file }) => repo.isFile(file) && (code === "letter-case" || !shared.has(file) && repo.real(file) === file);
	const fixable = problems.filter((problem) => problem.correction && isSafe(problem));
	return [...groupBy(fixable, ({ file }) => file)].flatMap(([file, own]) => {
		const { bytes, applied } = applyCorrections(repo.bytes(file) ?? Buffer.alloc(0), own);
		if (applied.length > 0) writeFileSync(repo.absolute(file), bytes);
		return applied;
	});
}

// src/cli/check.ts
async function check({ folder, raw, flags }, machine) {
	const helpers = new Helpers();
	const tools = {
		machine,
		store: new Store(),
		toolchain: new Toolchain(machine),
		helpers
	};
	const read = () => localRequest(openRepository(folder), raw);
	const plan = (request) => planSite(request, tools, createParser(machine.distDir, helpers));
	try {
		let fixed;
		if (flags.fix === "true") {
			const request = await read();
			fixed = fixLinks(await plan({
				...request,
				renames: allRenames(request.inputs.repo.root)
			}));
		}
		report(await review(tools, await read(), plan), fixed, flags.json === "true" || flags.format === "json");
	} finally {
		helpers.stop();
	}
}
function report({ plan, findings }, fixed, asJson) {
	const { problems, notes, changes } = findings();
	const pages = plan.articles.length;
	const counted = changes?.newProblems ?? problems;
	if (counted.length > 0) process.exitCode = 1;
	if (asJson) return console.log(JSON.stringify({
		pages,
		notes,
		problems,
		changes,
		fixed
	}, null, 2));
	const print = (line) => console.log(plainLine(line));
	notes.forEach(print);
	for (const { file, line, correction } of fixed ?? []) print(`${file}:${line} fixed: "${correction?.from}" is now "${correction?.to}".`);
	printProblems(counted, console.log);
	if (changes) changeLines(changes).forEach(print);
	if (fixed) print(`Fixed ${count(fixed.length, "link")}.`);
	print(`Found ${count(problems.length, "problem")} in ${count(pages, "page")}.`);
}

// src/cli/help.ts
const ALL = INPUT_FLAGS.map(([name]) => name);
const UNUSED = {
	check: [
		"output",
		"versions",
		"graph",
		"social_cards",
		"strict"
	],
	dev: [
		"output",
		"strict",
		"since",
		"external_links",
		"allowed_hosts"
	],
	serve: ALL.filter((name) => name !== "base"),
	install: ALL
};
const OPERANDS = {
	serve: " [FOLDER] [flags]",
	install: ""
};
function line(name, text) {
	return `  ${name.padEnd(18)}${text.replace(/(.{1,80})(?: |$)/g, `$1\n${" ".repeat(20)}`).trimEnd()}`;
}
function flagLines(rows) {
	return rows.map(([name, row]) => line(flagOf(name), row.description + (row.default ? ` Default: ${row.default}.` : "")));
}
function helpText(command) {
	const own = Object.entries(OWN_FLAGS);
	if (!command) return [
		"Usage: docs-action <command> [REPO] [flags]\n\nCommands:",
		...Object.entries(COMMANDS).map(([name, { summary }]) => line(name, summary)),
		"\n\"docs-action <command> --help\" has an example, and only the flags of that command.\n\nFlags:",
		...flagLines([...INPUT_FLAGS, ...own])
	].join("\n");
	const { summary, example } = COMMANDS[command];
	const flags = [...flagLines(own.filter(([, { commands }]) => commands?.includes(command))), ...flagLines(INPUT_FLAGS.filter(([name]) => !UNUSED[command]?.includes(name)))];
	return [`Usage: docs-action ${command}${OPERANDS[command] ?? " [REPO] [flags]"}\n\n${summary}\n\nExample:\n  ${example}`, ...flags.length > 0 ? ["\nFlags:", ...flags] : []].join("\n");
}

// src/cli/init.ts
var import_dist = require_dist();
const PUBLISHING = ".github/workflows/docs.yml";
const CHECKING = ".github/workflows/check-docs.yml";
async function init({ folder, raw, flags }, { distDir }) {
	const { root: start } = openRepository(folder);
	const root = await git(start, "rev-parse", "--show-toplevel") ?? start;
	checkFlags(root, raw);
	const template = (name) => (0, import_dist.parseDocument)(readFileSync(path.join(distDir, name), "utf8"));
	if (flags.pull_requests === "true") {
		writeWorkflow(root, CHECKING, template("pull-request-workflow.yml"), "check", raw);
		console.log(`Wrote ${CHECKING}, which checks the docs of every pull request, and uploads a preview.`);
		return;
	}
	const branch = await defaultBranch(root);
	const workflow = template("workflow.yml");
	workflow.setIn([
		"on",
		"push",
		"branches",
		0
	], branch.replace(/[+!]/g, "\\$&"));
	writeWorkflow(root, PUBLISHING, workflow, "build", raw);
	const { url } = await localOrigin(root);
	console.log(`Wrote ${PUBLISHING}, which publishes the docs on every push to ${branch}.`);
	console.log(`One step is manual: in Settings > Pages${url ? ` (${url}/settings/pages)` : ""}, set Source to "GitHub Actions".`);
}
function writeWorkflow(root, name, workflow, job, raw) {
	for (const [input, value] of Object.entries(raw)) workflow.setIn([
		"jobs",
		job,
		"steps",
		1,
		"with",
		input
	], value);
	const file = path.join(root, name);
	mkdirSync(path.dirname(file), { recursive: true });
	try {
		writeFileSync(file, workflow.toString({
			flowCollectionPadding: false,
			lineWidth: 0
		}), { flag: "wx" });
	} catch (error) {
		if (codeOf(error) !== "EEXIST") throw error;
		throw new UserError(`${name} already exists, and was left as it is. Move it away to write a new one.`);
	}
}
function checkFlags(root, raw) {
	const mistakesWith = (options) => {
		try {
			readInputs(openRepository(root), options, new Mistakes(flagOf));
			return [];
		} catch (error) {
			if (error instanceof UserError) return error.messages;
			throw error;
		}
	};
	const withoutFlags = mistakesWith({});
	const mistakes = mistakesWith(raw).filter((message) => !withoutFlags.includes(message));
	if (mistakes.length > 0) throw new UserError(mistakes);
}

// src/cli/install.ts
async function install(_, machine) {
	const toolchain = new Toolchain(machine);
	await toolchain.node();
	for (const set of LOCKED_SETS) await toolchain.acquire(set);
	console.log(`Installed the toolchains in ${machine.cacheDir}.`);
}

// src/cli/run-cli.ts
const HANDLERS = {
	build,
	check,
	init,
	install,
	dev: async (...args) => (await import("./dev.js")).dev(...args),
	serve: async (invocation) => (await import("./serve.js")).serve(invocation)
};
async function runCli(args, distDir) {
	try {
		const invocation = parseArguments(args);
		const { command, flags } = invocation;
		if (flags.version) console.log(versionOf(distDir));
		else if (flags.help || !command) console.log(helpText(command));
		else await HANDLERS[command](invocation, localMachine(distDir));
	} catch (error) {
		printFailure(describeFailure(error));
		process.exitCode = 1;
	}
}
function versionOf(distDir) {
	return JSON.parse(readFileSync(path.join(distDir, "..", "package.json"), "utf8")).version;
}

export { runCli };