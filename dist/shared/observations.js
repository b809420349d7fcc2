import { ii as UserError, lr as stampOf, nr as hash, ri as plainLine, ti as formatSeconds } from "./write-markdown.js";
import { D as readInputs, ct as Mistakes, s as git } from "./problem.js";
import { n as formatOthers, r as groupProblems, t as formatGroup } from "./problem-groups.js";
import { t as Repository } from "./repository.js";
import { t as cacheFolder } from "./cache-folder.js";
import { t as flagOf } from "./arguments.js";
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { tmpdir } from "node:os";

// src/cli/terminal.ts
const terminal = {
	async stage(name, work) {
		const start = performance.now();
		console.error(`${plainLine(name)}...`);
		const result = await work();
		const milliseconds = performance.now() - start;
		if (milliseconds > 500) console.error(`  done in ${formatSeconds(milliseconds)}`);
		return result;
	},
	info: (message) => console.error(`  ${plainLine(message)}`),
	warn: (message) => console.error(`warning: ${plainLine(message)}`)
};
function printProblems(problems, print = console.error) {
	for (const group of groupProblems(problems)) for (const line of [formatGroup(group), ...formatOthers(group)]) print(plainLine(line));
}
function printFailure(messages) {
	for (const message of messages) console.error(`error: ${message.split("\n").map(plainLine).join("\n  ")}`);
}

// src/cli/local.ts
function localMachine(distDir) {
	return {
		log: terminal,
		distDir,
		cacheDir: cacheFolder(),
		sealedDir: process.env.DOCS_ACTION_TOOLCHAINS ? path.resolve(process.env.DOCS_ACTION_TOOLCHAINS) : void 0,
		tempDir: tmpdir()
	};
}
function openRepository(folder) {
	if (existsSync(folder) && statSync(folder).isDirectory()) return new Repository(folder);
	throw new UserError(`"${folder}" is not a folder. Name the root of a repository.`);
}
async function localRequest(repo, raw, mistakes = new Mistakes(flagOf)) {
	const inputs = readInputs(repo, raw, mistakes);
	return {
		inputs,
		origin: await localOrigin(inputs.repo.root),
		address: {
			site: inputs.options.site,
			base: inputs.options.base ?? ""
		}
	};
}
async function localOrigin(root) {
	const [remotes, branch, prefix] = await Promise.all([
		git(root, "config", "--get-regexp", String.raw`^remote\..*\.url$`),
		git(root, "branch", "--show-current"),
		git(root, "rev-parse", "--show-prefix")
	]);
	const url = webUrl((/^remote\.origin\.url (.*)/m.exec(remotes ?? "") ?? / (.*)/.exec(remotes ?? ""))?.[1] ?? "");
	return {
		name: url?.split("/").at(-1) ?? path.basename(root),
		url,
		ref: branch || await git(root, "rev-parse", "HEAD") || "HEAD",
		editRef: branch || await defaultBranch(root),
		folder: prefix?.replace(/\/$/, "")
	};
}
function webUrl(remote) {
	const url = remote.includes("://") ? remote : remote.replace(/^((?:[^@/]+@)?[^:/\\]{2,}):\/?/, "ssh://$1/");
	if (!/^(https?|ssh|git|git\+ssh):\/\//.test(url) || !URL.canParse(url)) return void 0;
	const { protocol, host, hostname, pathname } = new URL(url);
	return (protocol.startsWith("http") ? `${protocol}//${host}` : `https://${hostname.replace(/^ssh\./, "")}`) + pathname.replace(/(\.git)?\/*$/, "");
}
async function defaultBranch(root) {
	const remote = await git(root, "symbolic-ref", "--short", "refs/remotes/origin/HEAD");
	if (remote) return remote.replace(/^origin\//, "");
	const current = await git(root, "branch", "--show-current");
	const branches = (await git(root, "for-each-ref", "--format=%(refname:short)", "refs/heads", "refs/remotes/origin"))?.split("\n") ?? [];
	const usual = [
		"main",
		"master",
		"trunk"
	].filter((name) => branches.includes(name) || branches.includes(`origin/${name}`));
	return usual.find((name) => name === current) ?? usual[0] ?? (current || "main");
}

// src/repository/observations.ts
function observe(repo) {
	return {
		files: repo.filesUsed().map((file) => [file, stampOf(path.join(repo.root, file))]),
		folders: repo.foldersListed().map((folder) => [folder, hash([...repo.list(folder)])])
	};
}
function changedSince(root, { files }, time) {
	return files.some(([file]) => (statSync(path.join(root, file), { throwIfNoEntry: false })?.ctimeMs ?? time) >= time);
}
function stillHold(root, { folders, files }) {
	const repo = new Repository(root);
	return files.every(([file, stamp]) => stampOf(path.join(root, file)) === stamp) && folders.every(([folder, listing]) => hash([...repo.list(folder)]) === listing);
}

export { localMachine as a, openRepository as c, terminal as d, defaultBranch as i, printFailure as l, observe as n, localOrigin as o, stillHold as r, localRequest as s, changedSince as t, printProblems as u };