import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { bn as nearest, ii as UserError, yn as didYouMean } from "./write-markdown.js";
import { H as OPTION_ROWS } from "./problem.js";

// src/cli/commands.ts
const COMMANDS = {
	build: {
		summary: "Build the site into the folder that --output names.",
		example: "docs-action build --output site --site https://docs.example.com"
	},
	check: {
		summary: "Report the problems of the docs, with no toolchain and no build.",
		example: "docs-action check --format json"
	},
	dev: {
		summary: "Serve the site on this machine, and reload it when a file changes.",
		example: "docs-action dev ../my-project --port 8080"
	},
	init: {
		summary: "Write the workflow that publishes the site to GitHub Pages. Flags become its inputs.",
		example: "docs-action init --docs handbook --strict"
	},
	serve: {
		summary: "Serve a folder that holds a built site, as GitHub Pages would.",
		example: "docs-action serve docs-preview --base /my-project"
	},
	install: {
		summary: "Install every locked toolchain into the cache, so that later builds need no network.",
		example: "DOCS_ACTION_CACHE=/opt/docs-action docs-action install"
	}
};
const OWN_FLAGS = {
	port: {
		description: "The port to serve on. Default: 4321, or the next free one.",
		commands: ["dev", "serve"]
	},
	host: {
		description: "The address to serve on; `0.0.0.0` in a container.",
		default: "127.0.0.1",
		commands: ["dev", "serve"]
	},
	fix: {
		description: "Correct the links that have exactly one right path, and list them.",
		switch: true,
		commands: ["check"]
	},
	pull_requests: {
		description: "Write the workflow that checks pull requests instead.",
		switch: true,
		commands: ["init"]
	},
	format: {
		description: "Print the result as `text` or `json`.",
		default: "text",
		commands: ["check"]
	},
	json: {
		description: "The same as --format json.",
		switch: true,
		commands: ["check"]
	},
	help: {
		description: "Show this text.",
		switch: true
	},
	version: {
		description: "Show the version.",
		switch: true
	}
};
const INPUT_FLAGS = OPTION_ROWS.filter(([, row]) => !row.actionOnly);

// src/cli/arguments.ts
const LISTS = [
	"custom_css",
	"exclude",
	"ignore_links",
	"allowed_hosts",
	"versions",
	"api"
];
function flagOf(name) {
	return `--${name.replaceAll("_", "-")}`;
}
function parseArguments(args) {
	const rows = [...Object.entries(OWN_FLAGS), ...INPUT_FLAGS];
	const switches = rows.filter(([, row]) => "switch" in row).map(([name]) => name);
	const names = rows.map(([name]) => name);
	const options = Object.fromEntries(names.map((name) => [flagOf(name).slice(2), { type: switches.includes(name) ? "boolean" : "string" }]));
	const shorts = {
		output: {
			type: "string",
			short: "o"
		},
		help: {
			type: "boolean",
			short: "h"
		},
		version: {
			type: "boolean",
			short: "v"
		}
	};
	const { tokens } = parseArgs({
		args,
		options: {
			...options,
			...shorts
		},
		strict: false,
		tokens: true
	});
	const meansNew = args.some((arg) => arg.startsWith("--since")) || !existsSync("new");
	const isValueOf = (name, word) => /^(true|false|auto|yes|no|maybe)$/i.test(word) || name === "strict" && word === "new" && meansNew;
	const values = {};
	const positionals = [];
	const mistakes = [];
	let openSwitch;
	for (const token of tokens) {
		const previous = openSwitch;
		openSwitch = void 0;
		if (token.kind === "positional") {
			if (previous && isValueOf(previous, token.value)) values[previous] = token.value;
			else positionals.push(token.value);
		} else if (token.kind === "option") {
			const name = token.name.replaceAll("-", "_");
			if (name.startsWith("no_") && switches.includes(name.slice(3))) values[name.slice(3)] = "false";
			else if (!names.includes(name) || token.name.includes("_")) mistakes.push(`${token.rawName} is not a flag.${didYouMean(nearest(token.rawName, names.map(flagOf))) || " See \"docs-action --help\"."}`);
			else if (switches.includes(name)) {
				values[name] = token.value ?? "true";
				if (token.value === void 0) openSwitch = name;
			} else if (token.value === void 0 || !token.inlineValue && token.value.startsWith("--")) mistakes.push(`${token.rawName} needs a value.`);
			else values[name] = LISTS.includes(name) && values[name] ? `${values[name]}\n${token.value}` : token.value;
		}
	}
	if (positionals[0] === "help" && Object.hasOwn(COMMANDS, positionals[1] ?? "")) values.help = String(Boolean(positionals.shift()));
	const [command, folder = ".", ...extra] = positionals;
	if (command !== void 0 && command !== "help" && !Object.hasOwn(COMMANDS, command)) mistakes.push(`"${command}" is not a command. Use one of: ${Object.keys(COMMANDS).join(", ")}.`);
	if (extra.length > 0 && mistakes.length === 0) mistakes.push(`"${extra.join(" ")}" is more than was expected. Name one repository, and put quotes around globs.`);
	if (values.format !== void 0 && !/^(text|json)$/.test(values.format)) mistakes.push(`--format: "${values.format}" is not allowed. Use one of: text, json.`);
	if (mistakes.length > 0) throw new UserError(mistakes);
	const pick = (keys) => Object.fromEntries(keys.filter((key) => key in values).map((key) => [key, values[key]]));
	return {
		command: command === "help" ? void 0 : command,
		folder,
		raw: pick(INPUT_FLAGS.map(([name]) => name)),
		flags: pick(Object.keys(OWN_FLAGS))
	};
}

export { OWN_FLAGS as a, INPUT_FLAGS as i, parseArguments as n, COMMANDS as r, flagOf as t };