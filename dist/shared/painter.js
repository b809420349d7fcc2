import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

// src/render/cards/fonts.ts
const PREFERRED = [
	[/^ja/i, "noto-sans-jp"],
	[/^ko/i, "noto-sans-kr"],
	[/^zh-(tw|hk|mo|hant)/i, "noto-sans-tc"],
	[/^/, "noto-sans-sc"]
];
var Fonts = class {
	#subsets = /* @__PURE__ */ new Map();
	constructor(modules) {
		const folder = path.join(modules, "@fontsource-variable");
		for (const font of readdirSync(folder).sort()) {
			const table = JSON.parse(readFileSync(path.join(folder, font, "unicode.json"), "utf8"));
			const subsets = Object.entries(table).map(([name, ranges]) => ({
				file: path.join(folder, font, "files", `${font}-${name.replace(/[[\]]/g, "")}-wght-normal.woff2`),
				ranges: ranges.split(",").map(parseRange)
			}));
			this.#subsets.set(font, subsets.reverse());
		}
	}
	filesFor(text, lang) {
		const preferred = PREFERRED.find(([language]) => language.test(lang))?.[1] ?? "";
		const order = /* @__PURE__ */ new Set([
			"noto-sans",
			preferred,
			...this.#subsets.keys()
		]);
		const points = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
		const beyondLatin = points.filter((point) => point > 255);
		return [...order].flatMap((font) => {
			const wanted = font === "noto-sans" ? points : beyondLatin;
			return (this.#subsets.get(font) ?? []).filter(({ ranges }) => wanted.some((point) => ranges.some(([first, last]) => first <= point && point <= last))).map(({ file }) => file);
		});
	}
};
function parseRange(range) {
	const [first = "", last = first] = range.trim().slice(2).split("-");
	return [parseInt(first, 16), parseInt(last, 16)];
}

// src/render/cards/wrap.ts
const WORDS = new Intl.Segmenter("en", { granularity: "word" });
const LETTERS = new Intl.Segmenter("en", { granularity: "grapheme" });
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const split = (segmenter, text) => [...segmenter.segment(text)].map(({ segment }) => segment);
function wrap(text, fits) {
	const pieces = [];
	for (const word of split(WORDS, text)) {
		const before = pieces.at(-1);
		if (before === void 0 || /[\s/-]$/.test(before) || UNSPACED.test(word) && !/[\p{Ps}\p{Pi}]$/u.test(before)) pieces.push(word);
		else pieces[pieces.length - 1] = before + word;
	}
	const lines = [""];
	for (const piece of pieces.flatMap((item) => fits(item.trim()) ? item : split(LETTERS, item))) {
		const longer = lines.at(-1) + piece;
		if (fits(longer.trim()) || longer === piece) lines[lines.length - 1] = longer;
		else lines.push(piece);
	}
	return lines.map((line) => line.trim());
}
function cutShort(lines, most, fits) {
	if (lines.length <= most) return lines;
	const letters = split(LETTERS, lines[most - 1] ?? "");
	while (letters.length > 0 && !fits(`${letters.join("")}…`)) letters.pop();
	return [...lines.slice(0, most - 1), `${letters.join("").trim()}…`];
}

// src/render/cards/painter.ts
const CARD_SIZE = {
	width: 1200,
	height: 630
};
const MARGIN = 80;
const LOGO = {
	height: 88,
	maxWidth: 360,
	gap: 28
};
const COLOURS = {
	ground: "#ffffff",
	accent: "#3d50f5",
	title: "#17181c",
	quiet: "#545861"
};
const TITLE_STYLES = [
	{
		size: 80,
		lines: 2
	},
	{
		size: 62,
		lines: 3
	},
	{
		size: 48,
		lines: 4
	}
];
const NO_CHARACTER = "􏿽";
let resvgIsReady;
var Painter = class {
	#require;
	#skia;
	#fonts;
	#drawable = /* @__PURE__ */ new Map();
	constructor(modules) {
		process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
		this.#require = createRequire(path.join(modules, "index.js"));
		this.#skia = this.#require("@napi-rs/canvas");
		this.#fonts = new Fonts(modules);
	}
	async readLogo(bytes, isSvg) {
		try {
			return await this.#skia.loadImage(isSvg ? await this.#rasterize(bytes) : bytes);
		} catch {
			return;
		}
	}
	async paint(card, logo) {
		const { width, height } = CARD_SIZE;
		const text = `${card.title}${card.siteTitle}${card.address} …`;
		if (![...new Set(text)].every((character) => this.#canDraw(character))) return void 0;
		const canvas = this.#skia.createCanvas(width, height);
		const pen = canvas.getContext("2d");
		const families = this.#familiesFor(text, card.lang);
		const room = width - 160;
		const use = (size, weight, colour) => {
			Object.assign(pen, {
				font: `${weight} ${size}px ${families}`,
				fontVariationSettings: `'wght' ${weight}`,
				fillStyle: colour
			});
		};
		const fitsIn = (most) => (line) => pen.measureText(line).width <= most;
		const leftOf = (indent, size) => card.isRightToLeft ? width - MARGIN - indent - size : MARGIN + indent;
		const write = (line, indent, middle) => pen.fillText(line, leftOf(indent, pen.measureText(line).width), middle);
		const writeLine = (line, indent, middle) => {
			const fits = fitsIn(room - indent);
			write(cutShort(wrap(line, fits), 1, fits)[0] ?? "", indent, middle);
		};
		Object.assign(pen, {
			direction: card.isRightToLeft ? "rtl" : "ltr",
			textAlign: "left",
			textBaseline: "middle"
		});
		pen.fillStyle = COLOURS.ground;
		pen.fillRect(0, 0, width, height);
		pen.fillStyle = COLOURS.accent;
		pen.fillRect(0, height - 16, width, 16);
		const scale = logo ? Math.min(LOGO.height / logo.height, LOGO.maxWidth / logo.width) : 0;
		const [logoWidth, logoHeight] = [(logo?.width ?? 0) * scale, (logo?.height ?? 0) * scale];
		const header = MARGIN + LOGO.height / 2 - 10;
		pen.imageSmoothingQuality = "high";
		if (logo) pen.drawImage(logo, leftOf(0, logoWidth), header - logoHeight / 2, logoWidth, logoHeight);
		use(42, 600, COLOURS.accent);
		if (card.title !== card.siteTitle) writeLine(card.siteTitle, logo ? logoWidth + LOGO.gap : 0, header);
		use(30, 400, COLOURS.quiet);
		writeLine(card.address, 0, height - MARGIN);
		const linesIn = (size) => {
			use(size, 700, COLOURS.title);
			return wrap(card.title, fitsIn(room));
		};
		const style = TITLE_STYLES.find(({ size, lines }) => linesIn(size).length <= lines) ?? TITLE_STYLES[2];
		cutShort(linesIn(style.size), style.lines, fitsIn(room)).forEach((line, index, { length }) => write(line, 0, height / 2 + 25 + (index - (length - 1) / 2) * style.size * 1.3));
		return canvas.encode("png");
	}
	#familiesFor(text, lang) {
		const { GlobalFonts } = this.#skia;
		return this.#fonts.filesFor(text, lang).map((file) => {
			const name = path.basename(file, ".woff2");
			if (!GlobalFonts.has(name)) GlobalFonts.registerFromPath(file, name);
			return `"${name}"`;
		}).join(", ");
	}
	#canDraw(character) {
		if (/[\p{ASCII}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(character)) return true;
		if (!this.#drawable.has(character)) {
			const font = `24px ${this.#familiesFor(`a${character}`, "")}`;
			const pixelsOf = (sample) => {
				const canvas = this.#skia.createCanvas(48, 48);
				Object.assign(canvas.getContext("2d"), { font }).fillText(sample, 12, 32);
				return Buffer.from(canvas.data());
			};
			this.#drawable.set(character, !pixelsOf(character).equals(pixelsOf(NO_CHARACTER)));
		}
		return this.#drawable.get(character) === true;
	}
	async #rasterize(svg) {
		const resvg = this.#require("@resvg/resvg-wasm");
		await (resvgIsReady ??= resvg.initWasm(readFileSync(this.#require.resolve("@resvg/resvg-wasm/index_bg.wasm"))));
		const fontBuffers = this.#fonts.filesFor("a", "").map((file) => readFileSync(file));
		const options = {
			fitTo: {
				mode: "height",
				value: 2 * LOGO.height
			},
			font: { fontBuffers }
		};
		return Buffer.from(new resvg.Resvg(svg, options).render().asPng());
	}
};

export { Painter };