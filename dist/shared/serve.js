import { statSync } from "node:fs";
import path from "node:path";
import { B as parseOptions, ct as Mistakes } from "./problem.js";
import { a as served, n as portOf, t as PreviewServer } from "./preview-server.js";
import { ar as listFiles, ii as UserError } from "./write-markdown.js";
import { t as flagOf } from "./arguments.js";

// src/cli/serve.ts
async function serve({ folder, raw, flags }) {
	const mistakes = new Mistakes(flagOf);
	const { base = "" } = parseOptions(raw, mistakes);
	mistakes.throwIfAny();
	if (!statSync(path.join(folder, "_astro"), { throwIfNoEntry: false })) throw new UserError(`"${folder}" is not a built site. Name the folder that "build" wrote, or a preview was saved in.`);
	const server = new PreviewServer(base);
	server.show(served(new Map(listFiles(folder).map((name) => [name, { copyOf: path.resolve(folder, name) }]))));
	console.log(`Serving ${await server.listen(portOf(flags.port), flags.host)} (Ctrl+C to stop)`);
	return new Promise(() => {});
}

export { serve };