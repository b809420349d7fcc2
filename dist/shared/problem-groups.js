import { o as __toESM, t as __commonJSMin } from "./rolldown-runtime.js";
import { $n as asText, $r as sizeWarning, Ar as slug, B as require_lib$1, Br as foldersAbove, Cr as naturalId, Dr as urlSegment, Er as urlOfId, Fr as isNotebook, Gn as require_dist, Gr as within, Gt as remarkParse, Hn as dedent, Hr as joinPath, Ht as unified, Ir as isPage, J as groupBy, Kr as withoutExtension, L as decode$1, Nr as isIndex, Or as splitPrefix, Pr as isMedia, Qn as asRecord, Qr as overLimit, Rr as stemOf, Sr as isServable, Tr as stockId, Un as lineAt, Ur as nameOf$1, Vr as isAboveRoot, Vt as visit, Wr as parentOf, Xn as asList, Xr as LIMITS$1, Z as mergeHints, _ as CONVENTIONS, _r as splitUrl, a as fence, ai as codeOf, an as toString, ar as listFiles, bn as nearest, br as htmlPath, c as table, cn as languageName, d as fillSlots, dr as decodeLeniently, ei as count, er as isRecord, fr as encodePath, g as stagedPath, gn as translationsFor, gr as runsCode, h as importCandidates, hn as labelsFor, hr as pageHref, ht as humanize, i as code, ii as UserError, ir as isInside, jr as PAGE_EXTENSIONS, kr as BananaSlug, l as text, ln as languageTag, mr as makeInert, mt as require_picomatch, n as blocks, nr as hash, o as heading, on as directionOf, or as readIfPresent, p as slotFor, pr as isExternal, pt as foldersBelow, qr as isListed, r as closeBlocks, rr as hashFolder, s as link, si as messageOf, sn as isAmbiguousLanguage, sr as readTree, t as anchorTag, u as TITLE_ANCHOR, un as namesLanguage, ur as writeTree, vr as escapeHtml, wr as servedFile, x as remarkGfm, xr as idFromSlug, yn as didYouMean, yr as folderId, zn as readDataFile, zr as withoutPageExtension } from "./write-markdown.js";
import { $ as nodeSet, C as Helper, D as readInputs, E as VERSION_SLOTS, F as USUAL_FOLDERS, G as SCRIPT, I as sourceUrl, J as lastLines, K as sourceFiles, L as submoduleOf, M as isUnrendered, N as CHECK_OUT_SUBMODULES, O as siteSetOf, P as lfsProblems, Q as TYPEDOC_SET, R as climbedUrl, S as highlighterThread, T as FILES, W as findApiTargets, Y as run, Z as SEARCH_SET, _ as linksOf$1, a as sizeOf, at as innerPath, b as pageOf, c as headWithHistory, ct as Mistakes, d as render, et as isLocalModule, f as LAST_USED, g as isGroup, h as hrefOf, i as bytesOf, it as SiteMapDraft, j as UNRENDERED_EXTENSIONS, k as discover, l as parentsOfHead, m as rendererProcess, n as sortProblems, nt as linkGraph, o as OFFLINE, ot as isNotFound, p as compilationOf, q as inherit, r as assembleSite, rt as linkSections, s as git, st as urlIn, t as formatProblem, tt as shareOut, u as runGit, v as membersOf$1, w as Helpers, x as urlLink, y as pageLink, z as canBeFavicon } from "./problem.js";
import { i as withScratch } from "./lifetime.js";
import { s as h, t as toHtml } from "./lib.js";
import { c as sameWords, d as fillLabels, i as includesWords, l as subjectOf, p as sourceLink, r as stateOf, s as pageName, t as Repository, u as tidyTitle } from "./repository.js";
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { BlockList, isIP } from "node:net";
import http from "node:http";
import { Worker } from "node:worker_threads";
import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { deserialize, serialize } from "node:v8";
import { lookup } from "node:dns/promises";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import https from "node:https";
import { createRequire as __createRequire } from "node:module";

function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}

// src/pages/parser-pool.ts
const BYTES_PER_THREAD = 1e6;
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 64 };
let builds = 0;
function parserThread(distDir, helpers, index) {
	return helpers.get(`parser ${index}`, "", () => {
		const worker = new Worker(path.join(distDir, "worker", "index.js"), { resourceLimits: RESOURCE_LIMITS });
		return new Helper(worker, (question) => worker.postMessage(question), () => void worker.terminate());
	});
}
function createParser(distDir, helpers) {
	const build = builds++;
	return async (repo, requests) => {
		const sized = requests.map((request, index) => ({
			request,
			index,
			size: request.generated?.markdown.length ?? repo.size(request.file)
		}));
		const bytes = sized.reduce((sum, { size }) => sum + size + 1e3, 0);
		const threads = Math.min(availableParallelism(), Math.ceil(bytes / BYTES_PER_THREAD));
		const results = [];
		await shareOut(sized.toSorted((a, b) => b.size - a.size), threads, async ({ request, index }, thread) => {
			results[index] = await ask(parserThread(distDir, helpers, thread), [
				repo.root,
				build,
				request
			]);
		});
		return results;
	};
}
async function ask(thread, question) {
	const { file } = question[2];
	let isLate = false;
	const timer = setTimeout(() => {
		isLate = true;
		thread.stop();
	}, LIMITS$1.pageSeconds * 1e3);
	try {
		const answer = await thread.ask(question);
		if ("failure" in answer) throw new UserError(answer.failure);
		return answer.page;
	} catch (error) {
		if (isLate) throw overLimit(file, `takes more than ${LIMITS$1.pageSeconds} seconds to read`);
		throw codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? overLimit(file, "takes more memory to read than Node has") : error;
	} finally {
		clearTimeout(timer);
	}
}

// src/api/api-docs.ts
function mergeDocs(all) {
	return {
		inventory: all.flatMap((docs) => docs.inventory ?? []),
		pages: all.flatMap((docs) => docs.pages),
		coverage: all.flatMap((docs) => docs.coverage),
		problems: all.flatMap((docs) => docs.problems)
	};
}
function failedDocs(file, line, message) {
	return {
		pages: [],
		coverage: [],
		problems: [{
			code: "api",
			file,
			line,
			message
		}]
	};
}
function formatShare({ documented, total }) {
	return `${total === 0 ? 100 : Math.round(documented / total * 100)}% (${documented} of ${total})`;
}

// ../../../work/main/node_modules/foreach/index.js
var require_foreach = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var hasOwn = Object.prototype.hasOwnProperty;
	var toString = Object.prototype.toString;
	module.exports = function forEach(obj, fn, ctx) {
		if (toString.call(fn) !== "[object Function]") throw new TypeError("iterator must be a function");
		var l = obj.length;
		if (l === +l) for (var i = 0; i < l; i++) fn.call(ctx, obj[i], i, obj);
		else for (var k in obj) if (hasOwn.call(obj, k)) fn.call(ctx, obj[k], k, obj);
	};
}));

// ../../../work/main/node_modules/json-pointer/index.js
var require_json_pointer = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var each = require_foreach();
	module.exports = api;
	function api(obj, pointer, value) {
		if (arguments.length === 3) return api.set(obj, pointer, value);
		if (arguments.length === 2) return api.get(obj, pointer);
		var wrapped = api.bind(api, obj);
		for (var name in api) if (api.hasOwnProperty(name)) wrapped[name] = api[name].bind(wrapped, obj);
		return wrapped;
	}
	api.get = function get(obj, pointer) {
		var refTokens = Array.isArray(pointer) ? pointer : api.parse(pointer);
		for (var i = 0; i < refTokens.length; ++i) {
			var tok = refTokens[i];
			if (!(typeof obj == "object" && tok in obj)) throw new Error("Invalid reference token: " + tok);
			obj = obj[tok];
		}
		return obj;
	};
	api.set = function set(obj, pointer, value) {
		var refTokens = Array.isArray(pointer) ? pointer : api.parse(pointer), nextTok = refTokens[0];
		if (refTokens.length === 0) throw Error("Can not set the root object");
		for (var i = 0; i < refTokens.length - 1; ++i) {
			var tok = refTokens[i];
			if (typeof tok !== "string" && typeof tok !== "number") tok = String(tok);
			if (tok === "__proto__" || tok === "constructor" || tok === "prototype") continue;
			if (tok === "-" && Array.isArray(obj)) tok = obj.length;
			nextTok = refTokens[i + 1];
			if (!(tok in obj)) {
				if (nextTok.match(/^(\d+|-)$/)) obj[tok] = [];
				else obj[tok] = {};
			}
			obj = obj[tok];
		}
		if (nextTok === "-" && Array.isArray(obj)) nextTok = obj.length;
		obj[nextTok] = value;
		return this;
	};
	api.remove = function(obj, pointer) {
		var refTokens = Array.isArray(pointer) ? pointer : api.parse(pointer);
		var finalToken = refTokens[refTokens.length - 1];
		if (finalToken === void 0) throw new Error("Invalid JSON pointer for remove: \"" + pointer + "\"");
		var parent = api.get(obj, refTokens.slice(0, -1));
		if (Array.isArray(parent)) {
			var index = +finalToken;
			if (finalToken === "" && isNaN(index)) throw new Error("Invalid array index: \"" + finalToken + "\"");
			Array.prototype.splice.call(parent, index, 1);
		} else delete parent[finalToken];
	};
	api.dict = function dict(obj, descend) {
		var results = {};
		api.walk(obj, function(value, pointer) {
			results[pointer] = value;
		}, descend);
		return results;
	};
	api.walk = function walk(obj, iterator, descend) {
		var refTokens = [];
		descend = descend || function(value) {
			var type = Object.prototype.toString.call(value);
			return type === "[object Object]" || type === "[object Array]";
		};
		(function next(cur) {
			each(cur, function(value, key) {
				refTokens.push(String(key));
				if (descend(value)) next(value);
				else iterator(value, api.compile(refTokens));
				refTokens.pop();
			});
		})(obj);
	};
	api.has = function has(obj, pointer) {
		try {
			api.get(obj, pointer);
		} catch (e) {
			return false;
		}
		return true;
	};
	api.escape = function escape(str) {
		return str.toString().replace(/~/g, "~0").replace(/\//g, "~1");
	};
	api.unescape = function unescape(str) {
		return str.replace(/~1/g, "/").replace(/~0/g, "~");
	};
	api.parse = function parse(pointer) {
		if (pointer === "") return [];
		if (pointer.charAt(0) !== "/") throw new Error("Invalid JSON pointer: " + pointer);
		return pointer.substring(1).split(/\//).map(api.unescape);
	};
	api.compile = function compile(refTokens) {
		if (refTokens.length === 0) return "";
		return "/" + refTokens.map(api.escape).join("/");
	};
}));

// ../../../work/main/node_modules/openapi-sampler/src/infer.js
var import_json_pointer = /* @__PURE__ */ __toESM(require_json_pointer());
const schemaKeywordTypes = {
	multipleOf: "number",
	maximum: "number",
	exclusiveMaximum: "number",
	minimum: "number",
	exclusiveMinimum: "number",
	maxLength: "string",
	minLength: "string",
	pattern: "string",
	items: "array",
	maxItems: "array",
	minItems: "array",
	uniqueItems: "array",
	additionalItems: "array",
	maxProperties: "object",
	minProperties: "object",
	required: "object",
	additionalProperties: "object",
	properties: "object",
	patternProperties: "object",
	dependencies: "object"
};
function inferType(schema) {
	if (schema.type !== void 0) return Array.isArray(schema.type) ? schema.type.length === 0 ? null : schema.type[0] : schema.type;
	const keywords = Object.keys(schemaKeywordTypes);
	for (var i = 0; i < keywords.length; i++) {
		let keyword = keywords[i];
		let type = schemaKeywordTypes[keyword];
		if (schema[keyword] !== void 0) return type;
	}
	return null;
}

// ../../../work/main/node_modules/openapi-sampler/src/utils.js
const SKIP_SYMBOL = Symbol("skip");
function pad(number) {
	if (number < 10) return "0" + number;
	return number;
}
function toRFCDateTime(date, omitTime, omitDate, milliseconds) {
	var res = omitDate ? "" : date.getUTCFullYear() + "-" + pad(date.getUTCMonth() + 1) + "-" + pad(date.getUTCDate());
	if (!omitTime) res += "T" + pad(date.getUTCHours()) + ":" + pad(date.getUTCMinutes()) + ":" + pad(date.getUTCSeconds()) + (milliseconds ? "." + (date.getUTCMilliseconds() / 1e3).toFixed(3).slice(2, 5) : "") + "Z";
	return res;
}
function ensureMinLength(sample, min) {
	if (min > sample.length) return sample.repeat(Math.trunc(min / sample.length) + 1).substring(0, min);
	return sample;
}
function mergeDeep(...objects) {
	const isObject = (obj) => obj && typeof obj === "object";
	return objects.reduce((prev, obj) => {
		Object.keys(obj || {}).forEach((key) => {
			const pVal = prev[key];
			const oVal = obj[key];
			if (pVal === SKIP_SYMBOL) return;
			if (isObject(pVal) && isObject(oVal)) prev[key] = mergeDeep(pVal, oVal);
			else prev[key] = oVal;
		});
		return prev;
	}, Array.isArray(objects[objects.length - 1]) ? [] : {});
}
function uuid(str) {
	var hash = hashCode(str);
	var random = jsf32(hash, hash, hash, hash);
	return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (c) => {
		var r = random() * 16 % 16 | 0;
		return (c == "x" ? r : r & 3 | 8).toString(16);
	});
}
function getResultForCircular(type) {
	return { value: type === "object" ? {} : type === "array" ? [] : void 0 };
}
function popSchemaStack(seenSchemasStack, context) {
	if (context) seenSchemasStack.pop();
}
const STRUCTURAL_KEYWORDS = [
	"$ref",
	"$dynamicRef",
	"properties",
	"patternProperties",
	"additionalProperties",
	"items",
	"prefixItems",
	"allOf",
	"oneOf",
	"anyOf"
];
function hasOwnValue(schema) {
	return schema.example !== void 0 || schema.const !== void 0 || schema.default !== void 0 || !!schema.examples?.length || !!schema.enum?.length;
}
function isAnnotationOnly(schema) {
	return !!schema && typeof schema === "object" && !hasOwnValue(schema) && !STRUCTURAL_KEYWORDS.some((keyword) => schema[keyword] !== void 0);
}
function isSingleRefAllOf(allOf) {
	if (!Array.isArray(allOf)) return false;
	return allOf.filter((child) => child?.$ref).length === 1 && allOf.every((child) => child?.$ref || isAnnotationOnly(child));
}
function isAnnotatedRef(schema) {
	return !!schema && isSingleRefAllOf(schema.allOf) && schema.xml === void 0 && isAnnotationOnly({
		...schema,
		allOf: void 0
	});
}
function isSampledAsArray(schema) {
	return !!schema && typeof schema === "object" && inferType(schema) === "array";
}
function isArraySchema(schema) {
	const type = schema?.type;
	return (Array.isArray(type) ? type[0] : type) === "array";
}
function stripSkipped(value) {
	if (!value || typeof value !== "object") return value;
	let result = value;
	for (const [key, child] of Object.entries(value)) {
		const stripped = child === SKIP_SYMBOL ? child : stripSkipped(child);
		if (stripped === child && child !== SKIP_SYMBOL) continue;
		if (result === value) result = Array.isArray(value) ? [...value] : { ...value };
		if (child === SKIP_SYMBOL) delete result[key];
		else result[key] = stripped;
	}
	return result;
}
function shouldIgnoreRefSiblings(spec) {
	return String(spec.openapi ?? "").startsWith("3.0") || spec.swagger !== void 0;
}
function mergeRefSiblings(referenced, siblings) {
	const merged = mergeDeep(referenced, siblings);
	if (Array.isArray(referenced.required) && Array.isArray(siblings.required)) merged.required = [.../* @__PURE__ */ new Set([...referenced.required, ...siblings.required])];
	return merged;
}
function refPointer($ref) {
	const pointer = decodeURIComponent($ref);
	return pointer.startsWith("#") ? pointer.substring(1) : pointer;
}
function resolveRef(schema, spec) {
	if (!spec) throw new Error("Your schema contains $ref. You must provide full specification in the third parameter.");
	const pointer = refPointer(schema.$ref);
	const siblings = Object.fromEntries(Object.entries(schema).filter(([key, value]) => key !== "$ref" && value !== void 0));
	return {
		pointer,
		referenced: Object.keys(siblings).length && !shouldIgnoreRefSiblings(spec) ? mergeRefSiblings(import_json_pointer.default.get(spec, pointer), siblings) : import_json_pointer.default.get(spec, pointer)
	};
}
function refXml(schema, spec) {
	if (!spec || !import_json_pointer.default.has(spec, refPointer(schema.$ref))) return null;
	const { pointer, referenced } = resolveRef(schema, spec);
	return {
		...referenced?.xml,
		name: referenced?.xml?.name || pointer.split("/").pop()
	};
}
function isComposedAllOf(schema) {
	return !!schema?.allOf && !isAnnotatedRef(schema);
}
function firstRefXml(allOf, spec) {
	const ref = allOf.find((child) => child?.$ref);
	const xml = ref && refXml(ref, spec);
	return xml ? { xml } : null;
}
function prefixed(name, prefix) {
	return prefix ? `${prefix}:${name}` : name;
}
function withNamespace(value, prefix, namespace) {
	if (!namespace) return value;
	const attribute = `$xmlns${prefix ? ":" + prefix : ""}`;
	if (value !== null && typeof value === "object") return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [attribute]: namespace });
	return {
		[attribute]: namespace,
		"#text": value
	};
}
function nameLiteralItems(values, schema, spec, fallbackName) {
	const items = schema?.items;
	const itemRefXml = items?.$ref && refXml(items, spec);
	const item = getXMLAttributes(itemRefXml ? { xml: itemRefXml } : items);
	return {
		name: item.name ? prefixed(item.name, item.prefix) : fallbackName,
		values: values.map((value) => withNamespace(value, item.prefix, item.namespace))
	};
}
function getXMLAttributes(schema) {
	return {
		name: schema?.xml?.name || "",
		prefix: schema?.xml?.prefix || "",
		namespace: schema?.xml?.namespace || null,
		attribute: schema?.xml?.attribute ?? false,
		wrapped: schema?.xml?.wrapped ?? false
	};
}
function resolveNodeType(schema, resultType) {
	const xml = schema?.xml;
	if (xml?.nodeType) return xml.nodeType;
	if (xml?.attribute === true) return "attribute";
	if (xml?.wrapped === true && isArraySchema(schema)) return "element";
	if (schema?.$ref || schema?.$dynamicRef || isArraySchema(schema)) return "none";
	if ((schema?.allOf || schema?.oneOf || schema?.anyOf) && hasOwnValue(schema)) return "element";
	if (isComposedAllOf(schema)) return resultType === "array" ? "none" : "element";
	const variants = schema?.oneOf || schema?.anyOf;
	if (Array.isArray(variants) && variants.length) return resolveNodeType(variants[0], resultType) === "element" ? "element" : "none";
	if (schema?.oneOf || schema?.anyOf || schema?.allOf) return "none";
	return "element";
}
function applyXMLAttributes(result, schema = {}, context = {}, spec) {
	const { value: oldValue } = result;
	const { propertyName: oldPropertyName } = context;
	const { name, prefix, namespace } = getXMLAttributes(!schema.xml?.name && !oldPropertyName && isComposedAllOf(schema) ? firstRefXml(schema.allOf, spec) || schema : schema);
	const effectiveNodeType = resolveNodeType(schema, result.type);
	let propertyName = name || oldPropertyName ? prefixed(name || oldPropertyName, prefix) : null;
	const isLiteralArray = Array.isArray(oldValue) && (isSampledAsArray(schema) || result.type === "array");
	const isItemlessArray = isArraySchema(schema) && !!oldPropertyName && (oldValue === null || typeof oldValue !== "object");
	let value = typeof oldValue === "object" ? Array.isArray(oldValue) ? [...oldValue] : { ...oldValue } : oldValue;
	switch (effectiveNodeType) {
		case "attribute":
			if (propertyName) propertyName = `$${propertyName}`;
			break;
		case "text":
			propertyName = "#text";
			break;
		case "cdata":
			propertyName = "#cdata";
			break;
		case "none":
			if (isLiteralArray) ({name: propertyName, values: value} = nameLiteralItems(value, schema, spec, oldPropertyName || propertyName));
			else if (!isItemlessArray) propertyName = null;
			break;
		default: if (isLiteralArray) {
			const items = nameLiteralItems(value, schema, spec, propertyName);
			value = { [items.name]: items.values };
		}
	}
	if (effectiveNodeType !== "text" && effectiveNodeType !== "cdata" && effectiveNodeType !== "none") value = withNamespace(value, prefix, namespace);
	return {
		propertyName,
		value
	};
}
function hashCode(str) {
	var hash = 0;
	if (str.length == 0) return hash;
	for (var i = 0; i < str.length; i++) {
		var char = str.charCodeAt(i);
		hash = (hash << 5) - hash + char;
		hash = hash & hash;
	}
	return hash;
}
function jsf32(a, b, c, d) {
	return function() {
		a |= 0;
		b |= 0;
		c |= 0;
		d |= 0;
		var t = a - (b << 27 | b >>> 5) | 0;
		a = b ^ (c << 17 | c >>> 15);
		b = c + d | 0;
		c = d + t | 0;
		d = a + t | 0;
		return (d >>> 0) / 4294967296;
	};
}

// ../../../work/main/node_modules/openapi-sampler/src/allOf.js
function allOfSample(into, children, options, spec, context) {
	let res = traverse$1(into, options, spec);
	const subSamples = [];
	const flattenXmlRefs = options.format === "xml" && !isAnnotatedRef({
		...into,
		allOf: children
	});
	for (let subSchema of children) {
		const childSchema = subSchema.$ref ? { ...subSchema } : {
			type: res.type,
			...subSchema
		};
		const { type, readOnly, writeOnly, value } = traverse$1(childSchema, options, spec, {
			...context,
			isAllOfChild: true,
			...flattenXmlRefs && { flattenXmlRef: true }
		});
		if (res.type && type && type !== res.type) {
			console.warn("allOf: schemas with different types can't be merged");
			res.type = type;
		}
		res.type = res.type || type;
		res.readOnly = res.readOnly || readOnly;
		res.writeOnly = res.writeOnly || writeOnly;
		if (value != null) subSamples.push(value);
	}
	if (res.type === "object") {
		res.value = mergeDeep(res.value || {}, ...subSamples.filter((sample) => typeof sample === "object"));
		for (const key in res.value) if (res.value[key] === SKIP_SYMBOL) delete res.value[key];
		if (options.format === "xml") res.value = stripSkipped(res.value);
		return res;
	} else {
		if (res.type === "array") {
			if (!options.quiet) console.warn("OpenAPI Sampler: found allOf with \"array\" type. Result may be incorrect");
		}
		const lastSample = subSamples[subSamples.length - 1];
		res.value = lastSample != null ? lastSample : res.value;
		return res;
	}
}

// ../../../work/main/node_modules/openapi-sampler/src/traverse.js
let $refCache = {};
let seenSchemasStack = [];
function clearCache() {
	$refCache = {};
	seenSchemasStack = [];
}
function inferExample(schema) {
	let example;
	if (schema.const !== void 0) example = schema.const;
	else if (schema.examples !== void 0 && schema.examples.length) example = schema.examples[0];
	else if (schema.enum !== void 0 && schema.enum.length) example = schema.enum[0];
	else if (schema.default !== void 0) example = schema.default;
	return example;
}
function tryInferExample(schema) {
	const example = inferExample(schema);
	if (example !== void 0) return {
		value: example,
		readOnly: schema.readOnly,
		writeOnly: schema.writeOnly,
		type: null
	};
}
function traverse$1(schema, options, spec, context) {
	if (context) {
		if (seenSchemasStack.includes(schema)) return getResultForCircular(inferType(schema));
		seenSchemasStack.push(schema);
	}
	if (context && context.depth > options.maxSampleDepth) {
		popSchemaStack(seenSchemasStack, context);
		return getResultForCircular(inferType(schema));
	}
	if (schema.$ref) {
		const { pointer: ref, referenced } = resolveRef(schema, spec);
		let result;
		if ($refCache[ref] !== true) {
			$refCache[ref] = true;
			const traverseResult = traverse$1(referenced, options, spec, context);
			if (options.format === "xml" && !(context?.flattenXmlRef && traverseResult.type !== "array")) {
				const refName = ref.split("/").pop();
				const xmlContext = {
					...context,
					propertyName: context?.propertyName || refName
				};
				const { propertyName, value } = applyXMLAttributes(traverseResult, referenced, xmlContext, spec);
				result = {
					...traverseResult,
					value: { [propertyName || "root"]: value }
				};
			} else result = traverseResult;
			$refCache[ref] = false;
		} else {
			const referencedType = inferType(referenced);
			result = getResultForCircular(referencedType);
		}
		popSchemaStack(seenSchemasStack, context);
		return result;
	}
	if (schema.example !== void 0) {
		popSchemaStack(seenSchemasStack, context);
		return {
			value: schema.example,
			readOnly: schema.readOnly,
			writeOnly: schema.writeOnly,
			type: schema.type
		};
	}
	if (schema.allOf !== void 0) {
		popSchemaStack(seenSchemasStack, context);
		return tryInferExample(schema) || allOfSample({
			...schema,
			allOf: void 0
		}, schema.allOf, options, spec, context);
	}
	if (schema.oneOf && schema.oneOf.length) {
		if (schema.anyOf) {
			if (!options.quiet) console.warn("oneOf and anyOf are not supported on the same level. Skipping anyOf");
		}
		popSchemaStack(seenSchemasStack, context);
		return traverseOneOrAnyOf(schema, Object.assign({
			readOnly: schema.readOnly,
			writeOnly: schema.writeOnly
		}, schema.oneOf[0]));
	}
	if (schema.anyOf && schema.anyOf.length) {
		popSchemaStack(seenSchemasStack, context);
		return traverseOneOrAnyOf(schema, Object.assign({
			readOnly: schema.readOnly,
			writeOnly: schema.writeOnly
		}, schema.anyOf[0]));
	}
	if (schema.if && schema.then) {
		popSchemaStack(seenSchemasStack, context);
		const { if: ifSchema, then, ...rest } = schema;
		return traverse$1(mergeDeep(rest, ifSchema, then), options, spec, context);
	}
	let example = inferExample(schema);
	let type = null;
	if (example === void 0) {
		example = null;
		type = schema.type;
		if (Array.isArray(type) && schema.type.length > 0) type = schema.type[0];
		if (!type) type = inferType(schema);
		let sampler = _samplers[type];
		if (sampler) example = sampler(schema, options, spec, context);
	}
	popSchemaStack(seenSchemasStack, context);
	return {
		value: example,
		readOnly: schema.readOnly,
		writeOnly: schema.writeOnly,
		type
	};
	function traverseOneOrAnyOf(schema, selectedSubSchema) {
		const inferred = tryInferExample(schema);
		if (inferred !== void 0) return inferred;
		const localExample = traverse$1({
			...schema,
			oneOf: void 0,
			anyOf: void 0
		}, options, spec, context);
		const subSchemaExample = traverse$1(selectedSubSchema, options, spec, context);
		if (typeof localExample.value === "object" && typeof subSchemaExample.value === "object") {
			const mergedExample = mergeDeep(localExample.value, subSchemaExample.value);
			return {
				...subSchemaExample,
				value: mergedExample
			};
		}
		return subSchemaExample;
	}
}

// ../../../work/main/node_modules/openapi-sampler/src/samplers/array.js
function sampleArray(schema, options = {}, spec, context) {
	const depth = context && context.depth || 1;
	let arrayLength = Math.min(schema.maxItems != void 0 ? schema.maxItems : 1e400, schema.minItems || 1);
	const items = schema.prefixItems || schema.items || schema.contains;
	if (Array.isArray(items)) arrayLength = Math.max(arrayLength, items.length);
	let itemSchemaGetter = (itemNumber) => {
		if (Array.isArray(items)) return items[itemNumber] || {};
		return items || {};
	};
	let res = [];
	if (!items) return res;
	for (let i = 0; i < arrayLength; i++) {
		let itemSchema = itemSchemaGetter(i);
		let { value: sample } = traverse$1(itemSchema, options, spec, { depth: depth + 1 });
		if (options?.format === "xml") {
			let { value, propertyName } = applyXMLAttributes({ value: sample }, itemSchema, context, spec);
			if (!propertyName && (value === null || typeof value !== "object")) {
				const { name, prefix } = getXMLAttributes(schema);
				propertyName = prefixed(name || "root", prefix);
			}
			if (propertyName) {
				if (!res?.[propertyName]) res = {
					...res,
					[propertyName]: []
				};
				res[propertyName].push(value);
			} else res = {
				...res,
				...value
			};
		} else res.push(sample);
	}
	if (options?.format === "xml" && depth === 1) {
		const { value, propertyName } = applyXMLAttributes({ value: null }, schema, context, spec);
		if (propertyName) {
			if (value) res = Array.isArray(res) ? { [propertyName]: {
				...value,
				...res.map((item) => ({ ["#text"]: { ...item } }))
			} } : { [propertyName]: {
				...res,
				...value
			} };
			else res = { [propertyName]: res };
		}
	}
	return res;
}

// ../../../work/main/node_modules/openapi-sampler/src/samplers/boolean.js
function sampleBoolean(schema) {
	return true;
}

// ../../../work/main/node_modules/openapi-sampler/src/samplers/number.js
function sampleNumber(schema) {
	let res = 0;
	if (schema.type === "number" && (schema.format === "float" || schema.format === "double")) res = .1;
	if (typeof schema.exclusiveMinimum === "boolean" || typeof schema.exclusiveMaximum === "boolean") {
		if (Number.isFinite(schema.maximum) && Number.isFinite(schema.minimum)) {
			res = schema.exclusiveMinimum ? Math.floor(schema.minimum) + 1 : schema.minimum;
			if (schema.exclusiveMaximum && res >= schema.maximum || !schema.exclusiveMaximum && res > schema.maximum) res = (schema.maximum + schema.minimum) / 2;
			return res;
		}
		if (Number.isFinite(schema.minimum)) {
			if (schema.exclusiveMinimum) return Math.floor(schema.minimum) + 1;
			else return schema.minimum;
		}
		if (Number.isFinite(schema.maximum)) {
			if (schema.exclusiveMaximum) return schema.maximum > 0 ? 0 : Math.floor(schema.maximum) - 1;
			else return schema.maximum > 0 ? 0 : schema.maximum;
		}
	} else {
		if (Number.isFinite(schema.minimum)) return schema.minimum;
		if (Number.isFinite(schema.exclusiveMinimum)) {
			res = Math.floor(schema.exclusiveMinimum) + 1;
			if (res === schema.exclusiveMaximum) res = (res + Math.floor(schema.exclusiveMaximum) - 1) / 2;
		} else if (Number.isFinite(schema.exclusiveMaximum)) res = Math.floor(schema.exclusiveMaximum) - 1;
		else if (Number.isFinite(schema.maximum)) res = schema.maximum;
	}
	return res;
}

// ../../../work/main/node_modules/openapi-sampler/src/samplers/object.js
function sampleObject(schema, options = {}, spec, context) {
	let res = {};
	const depth = context && context.depth || 1;
	if (schema && typeof schema.properties === "object") {
		const requiredProperties = Array.isArray(schema.required) ? schema.required : [];
		const requiredPropertiesMap = {};
		for (const requiredProperty of requiredProperties) requiredPropertiesMap[requiredProperty] = true;
		Object.keys(schema.properties).forEach((propertyName) => {
			if (options.skipNonRequired && !requiredPropertiesMap.hasOwnProperty(propertyName)) return;
			const sample = traverse$1(schema.properties[propertyName], options, spec, {
				propertyName,
				depth: depth + 1
			});
			if (options.skipReadOnly && sample.readOnly) {
				if (context?.isAllOfChild) res[propertyName] = SKIP_SYMBOL;
				return;
			}
			if (options.skipWriteOnly && sample.writeOnly) {
				if (context?.isAllOfChild) res[propertyName] = SKIP_SYMBOL;
				return;
			}
			if (options?.format === "xml") {
				const { propertyName: newPropertyName, value } = applyXMLAttributes(sample, schema.properties[propertyName], { propertyName }, spec);
				if (newPropertyName) res[newPropertyName] = value;
				else if (value !== null && typeof value === "object") res = {
					...res,
					...value
				};
			} else res[propertyName] = sample.value;
		});
	}
	if (schema && typeof schema.additionalProperties === "object") {
		const propertyName = schema.additionalProperties["x-additionalPropertiesName"] || "property";
		res[`${String(propertyName)}1`] = traverse$1(schema.additionalProperties, options, spec, { depth: depth + 1 }).value;
		res[`${String(propertyName)}2`] = traverse$1(schema.additionalProperties, options, spec, { depth: depth + 1 }).value;
	}
	if (schema && typeof schema.properties === "object" && schema.maxProperties !== void 0 && Object.keys(res).length > schema.maxProperties) {
		const filteredResult = {};
		let propertiesAdded = 0;
		(Array.isArray(schema.required) ? schema.required : []).forEach((propName) => {
			if (res[propName] !== void 0) {
				filteredResult[propName] = res[propName];
				propertiesAdded++;
			}
		});
		Object.keys(res).forEach((propName) => {
			if (propertiesAdded < schema.maxProperties && !filteredResult.hasOwnProperty(propName)) {
				filteredResult[propName] = res[propName];
				propertiesAdded++;
			}
		});
		res = filteredResult;
	}
	return res;
}

// ../../../work/main/node_modules/openapi-sampler/src/samplers/string-regex.js
function boolSample() {
	return true;
}
function intSample(min, _max) {
	return min;
}
function getRepetitionsBasedOnQuantifierParameters(quantifierSymbol, quantifierMin, quantifierMax) {
	let repetitions = 1;
	if (quantifierSymbol) switch (quantifierSymbol) {
		case "?":
			repetitions = boolSample() ? 0 : 1;
			break;
		case "*":
			repetitions = intSample(0, 8);
			break;
		case "+":
			repetitions = intSample(1, 8);
			break;
		default: throw new Error("Unknown quantifier symbol provided.");
	}
	else if (quantifierMin != null && quantifierMax != null) repetitions = intSample(parseInt(quantifierMin), parseInt(quantifierMax));
	else if (quantifierMin != null && quantifierMax == null) repetitions = parseInt(quantifierMin);
	return repetitions;
}
function regexSample$1(pattern) {
	let isCaseInsensitive = false;
	if (pattern instanceof RegExp) {
		isCaseInsensitive = pattern.flags.includes("i");
		pattern = pattern.toString();
		pattern = pattern.match(/\/(.+?)\//)?.[1] ?? "";
	}
	pattern = pattern.replace(/^(\^)?(.*?)(\$)?$/, "$2");
	let min;
	let max;
	let repetitions;
	const SINGLE_CHAR_REG = /([.A-Za-z0-9])(?:\{(\d+)(?:\,(\d+)|)\}|(\?|\*|\+))(?![^[]*]|[^{]*})/;
	let token = pattern.match(SINGLE_CHAR_REG);
	while (token != null) {
		const quantifierMin = token[2];
		const quantifierMax = token[3];
		repetitions = getRepetitionsBasedOnQuantifierParameters(token[4], quantifierMin, quantifierMax);
		pattern = pattern.slice(0, token.index) + token[1].repeat(repetitions) + pattern.slice(token.index + token[0].length);
		token = pattern.match(SINGLE_CHAR_REG);
	}
	const SINGLE_RANGE_REG = /(\d-\d|\w-\w|\d|\w|[-!@#$&()`.+,/"])/;
	const RANGE_ALPHANUMEMRIC_REG = /\[(\^|)(-|)(.+?)\](?:\{(\d+)(?:\,(\d+)|)\}|(\?|\*|\+)|)/;
	token = pattern.match(RANGE_ALPHANUMEMRIC_REG);
	while (token != null) {
		const isNegated = token[1] === "^";
		const includesDash = token[2] === "-";
		const quantifierMin = token[4];
		const quantifierMax = token[5];
		const quantifierSymbol = token[6];
		const rangeCodes = [];
		let ranges = token[3];
		let range = ranges.match(SINGLE_RANGE_REG);
		if (includesDash) rangeCodes.push(45);
		while (range != null) {
			if (range[0].indexOf("-") === -1) {
				if (isCaseInsensitive && isNaN(Number(range[0]))) {
					rangeCodes.push(range[0].toUpperCase().charCodeAt(0));
					rangeCodes.push(range[0].toLowerCase().charCodeAt(0));
				} else rangeCodes.push(range[0].charCodeAt(0));
			} else {
				const rangeMinMax = range[0].split("-").map((x) => x.charCodeAt(0));
				min = rangeMinMax[0];
				max = rangeMinMax[1];
				if (min > max) throw new Error("Character range provided is out of order.");
				for (let i = min; i <= max; i++) if (isCaseInsensitive && isNaN(Number(String.fromCharCode(i)))) {
					const ch = String.fromCharCode(i);
					rangeCodes.push(ch.toUpperCase().charCodeAt(0));
					rangeCodes.push(ch.toLowerCase().charCodeAt(0));
				} else rangeCodes.push(i);
			}
			ranges = ranges.substring(range[0].length);
			range = ranges.match(SINGLE_RANGE_REG);
		}
		repetitions = getRepetitionsBasedOnQuantifierParameters(quantifierSymbol, quantifierMin, quantifierMax);
		if (isNegated) {
			let index = -1;
			for (let i = 48; i <= 57; i++) {
				index = rangeCodes.indexOf(i);
				if (index > -1) {
					rangeCodes.splice(index, 1);
					continue;
				}
				rangeCodes.push(i);
			}
			for (let i = 65; i <= 90; i++) {
				index = rangeCodes.indexOf(i);
				if (index > -1) {
					rangeCodes.splice(index, 1);
					continue;
				}
				rangeCodes.push(i);
			}
			for (let i = 97; i <= 122; i++) {
				index = rangeCodes.indexOf(i);
				if (index > -1) {
					rangeCodes.splice(index, 1);
					continue;
				}
				rangeCodes.push(i);
			}
		}
		const generatedString = Array.from({ length: repetitions }, () => String.fromCharCode(rangeCodes[intSample(0, rangeCodes.length - 1)])).join("");
		pattern = pattern.slice(0, token.index) + generatedString + pattern.slice(token.index + token[0].length);
		token = pattern.match(RANGE_ALPHANUMEMRIC_REG);
	}
	const RANGE_REP_REG = /(.)\{(\d+)\,(\d+)\}/;
	token = pattern.match(RANGE_REP_REG);
	while (token != null) {
		min = parseInt(token[2]);
		max = parseInt(token[3]);
		if (min > max) throw new Error("Numbers out of order in {} quantifier.");
		repetitions = intSample(min, max);
		pattern = pattern.slice(0, token.index) + token[1].repeat(repetitions) + pattern.slice(token.index + token[0].length);
		token = pattern.match(RANGE_REP_REG);
	}
	const REP_REG = /(.)\{(\d+)\}/;
	token = pattern.match(REP_REG);
	while (token != null) {
		repetitions = parseInt(token[2]);
		pattern = pattern.slice(0, token.index) + token[1].repeat(repetitions) + pattern.slice(token.index + token[0].length);
		token = pattern.match(REP_REG);
	}
	return pattern;
}

// ../../../work/main/node_modules/openapi-sampler/src/samplers/string.js
const passwordSymbols = "qwerty!@#$%^123456";
function emailSample() {
	return "user@example.com";
}
function idnEmailSample() {
	return "пошта@укр.нет";
}
function passwordSample(min, max) {
	let res = "pa$$word";
	if (min > res.length) {
		res += "_";
		res += ensureMinLength(passwordSymbols, min - res.length).substring(0, min - res.length);
	}
	return res;
}
function commonDateTimeSample({ min, max, omitTime, omitDate }) {
	let res = toRFCDateTime(/* @__PURE__ */ new Date("2019-08-24T14:15:22.123Z"), omitTime, omitDate, false);
	if (res.length < min) console.warn(`Using minLength = ${min} is incorrect with format "date-time"`);
	if (max && res.length > max) console.warn(`Using maxLength = ${max} is incorrect with format "date-time"`);
	return res;
}
function dateTimeSample(min, max) {
	return commonDateTimeSample({
		min,
		max,
		omitTime: false,
		omitDate: false
	});
}
function dateSample(min, max) {
	return commonDateTimeSample({
		min,
		max,
		omitTime: true,
		omitDate: false
	});
}
function timeSample(min, max) {
	return commonDateTimeSample({
		min,
		max,
		omitTime: false,
		omitDate: true
	}).slice(1);
}
function defaultSample(min, max, _propertyName, pattern, enablePatterns = false) {
	if (pattern && enablePatterns) return regexSample$1(pattern);
	let res = ensureMinLength("string", min);
	if (max && res.length > max) res = res.substring(0, max);
	return res;
}
function ipv4Sample() {
	return "192.168.0.1";
}
function ipv6Sample() {
	return "2001:0db8:85a3:0000:0000:8a2e:0370:7334";
}
function hostnameSample() {
	return "example.com";
}
function idnHostnameSample() {
	return "приклад.укр";
}
function uriSample() {
	return "http://example.com";
}
function uriReferenceSample() {
	return "../dictionary";
}
function uriTemplateSample() {
	return "http://example.com/{endpoint}";
}
function iriSample() {
	return "http://example.com/entity/1";
}
function iriReferenceSample() {
	return "/entity/1";
}
function uuidSample(_min, _max, propertyName) {
	return uuid(propertyName || "id");
}
function jsonPointerSample() {
	return "/json/pointer";
}
function relativeJsonPointerSample() {
	return "1/relative/json/pointer";
}
function regexSample() {
	return "/regex/";
}
const stringFormats = {
	"email": emailSample,
	"idn-email": idnEmailSample,
	"password": passwordSample,
	"date-time": dateTimeSample,
	"date": dateSample,
	"time": timeSample,
	"ipv4": ipv4Sample,
	"ipv6": ipv6Sample,
	"hostname": hostnameSample,
	"idn-hostname": idnHostnameSample,
	"iri": iriSample,
	"iri-reference": iriReferenceSample,
	"uri": uriSample,
	"uri-reference": uriReferenceSample,
	"uri-template": uriTemplateSample,
	"uuid": uuidSample,
	"default": defaultSample,
	"json-pointer": jsonPointerSample,
	"relative-json-pointer": relativeJsonPointerSample,
	"regex": regexSample
};
function sampleString(schema, options, spec, context) {
	let format = schema.format || "default";
	let sampler = stringFormats[format] || defaultSample;
	let propertyName = context && context.propertyName;
	return sampler(schema.minLength || 0, schema.maxLength, propertyName, schema.pattern, options?.enablePatterns);
}

// ../../../work/main/node_modules/xml-naming/src/index.js
const nameStartChar10 = ":A-Za-z_À-ÖØ-öø-˿Ͱ-ͽͿ-҆҈-῿‌-‍⁰-↏Ⰰ-⿯、-퟿豈-﷏ﷰ-�";
const nameChar10 = nameStartChar10 + "\\-\\.\\d" + "·" + "̀-ͯ" + "‿-⁀";
const nameStartChar11 = ":A-Za-z_À-˿Ͱ-ͽͿ-҆҈-῿‌-‍⁰-↏Ⰰ-⿯、-퟿豈-﷏ﷰ-�𐀀-󯿿";
const nameChar11 = nameStartChar11 + "\\-\\.\\d" + "·" + "̀-ͯ" + "҇" + "‿-⁀";
const XML_WS = "\\x20\\x09\\x0D\\x0A";
const buildRegexes = (startChar, char, flags = "") => {
	const ncNamePat = `[${startChar.replace(":", "")}][${char.replace(":", "")}]*`;
	return {
		name: new RegExp(`^[${startChar}][${char}]*$`, flags),
		ncName: new RegExp(`^${ncNamePat}$`, flags),
		qName: new RegExp(`^${ncNamePat}(?::${ncNamePat})?$`, flags),
		nmToken: new RegExp(`^[${char}]+$`, flags),
		nmTokens: new RegExp(`^[${char}]+(?:[${XML_WS}]+[${char}]+)*$`, flags)
	};
};
const regexes10 = buildRegexes(nameStartChar10, nameChar10);
const regexes11 = buildRegexes(nameStartChar11, nameChar11, "u");
const regexesAscii = buildRegexes(":A-Za-z_", ":A-Za-z_\\-\\.\\d");
const getRegexes = (xmlVersion = "1.0", asciiOnly = false) => {
	if (asciiOnly) return regexesAscii;
	return xmlVersion === "1.1" ? regexes11 : regexes10;
};
const qName = (str, { xmlVersion = "1.0", asciiOnly = false } = {}) => typeof str === "string" && getRegexes(xmlVersion, asciiOnly).qName.test(str);
const PRODUCTIONS = [
	"name",
	"ncName",
	"qName",
	"nmToken",
	"nmTokens"
];
const MAX_CACHED_LENGTH = 256;
const createValidator = (production, { xmlVersion = "1.0", asciiOnly = false, maxCacheSize = 2048 } = {}) => {
	if (!PRODUCTIONS.includes(production)) throw new TypeError(`Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(", ")}`);
	const regex = getRegexes(xmlVersion, asciiOnly)[production];
	let cache = /* @__PURE__ */ new Map();
	const validator = (str) => {
		if (typeof str !== "string") return false;
		const cached = cache.get(str);
		if (cached !== void 0) return cached;
		const result = regex.test(str);
		if (cache.size < maxCacheSize && str.length <= MAX_CACHED_LENGTH) cache.set(str, result);
		return result;
	};
	validator.reset = () => {
		cache = /* @__PURE__ */ new Map();
	};
	return validator;
};

// ../../../work/main/node_modules/path-expression-matcher/src/Expression.js
var Expression = class {
	constructor(pattern, options = {}, data) {
		this.pattern = pattern;
		this.separator = options.separator || ".";
		this.segments = this._parse(pattern);
		this.data = data;
		this._hasDeepWildcard = this.segments.some((seg) => seg.type === "deep-wildcard");
		this._hasAttributeCondition = this.segments.some((seg) => seg.attrName !== void 0);
		this._hasPositionSelector = this.segments.some((seg) => seg.position !== void 0);
	}
	_parse(pattern) {
		const segments = [];
		let i = 0;
		let currentPart = "";
		while (i < pattern.length) if (pattern[i] === this.separator) {
			if (i + 1 < pattern.length && pattern[i + 1] === this.separator) {
				if (currentPart.trim()) {
					segments.push(this._parseSegment(currentPart.trim()));
					currentPart = "";
				}
				segments.push({ type: "deep-wildcard" });
				i += 2;
			} else {
				if (currentPart.trim()) segments.push(this._parseSegment(currentPart.trim()));
				currentPart = "";
				i++;
			}
		} else {
			currentPart += pattern[i];
			i++;
		}
		if (currentPart.trim()) segments.push(this._parseSegment(currentPart.trim()));
		return segments;
	}
	_parseSegment(part) {
		const segment = { type: "tag" };
		let bracketContent = null;
		let withoutBrackets = part;
		const bracketMatch = part.match(/^([^\[]+)(\[[^\]]*\])(.*)$/);
		if (bracketMatch) {
			withoutBrackets = bracketMatch[1] + bracketMatch[3];
			if (bracketMatch[2]) {
				const content = bracketMatch[2].slice(1, -1);
				if (content) bracketContent = content;
			}
		}
		let namespace = void 0;
		let tagAndPosition = withoutBrackets;
		if (withoutBrackets.includes("::")) {
			const nsIndex = withoutBrackets.indexOf("::");
			namespace = withoutBrackets.substring(0, nsIndex).trim();
			tagAndPosition = withoutBrackets.substring(nsIndex + 2).trim();
			if (!namespace) throw new Error(`Invalid namespace in pattern: ${part}`);
		}
		let tag = void 0;
		let positionMatch = null;
		if (tagAndPosition.includes(":")) {
			const colonIndex = tagAndPosition.lastIndexOf(":");
			const tagPart = tagAndPosition.substring(0, colonIndex).trim();
			const posPart = tagAndPosition.substring(colonIndex + 1).trim();
			if ([
				"first",
				"last",
				"odd",
				"even"
			].includes(posPart) || /^nth\(\d+\)$/.test(posPart)) {
				tag = tagPart;
				positionMatch = posPart;
			} else tag = tagAndPosition;
		} else tag = tagAndPosition;
		if (!tag) throw new Error(`Invalid segment pattern: ${part}`);
		segment.tag = tag;
		if (namespace) segment.namespace = namespace;
		if (bracketContent) {
			if (bracketContent.includes("=")) {
				const eqIndex = bracketContent.indexOf("=");
				segment.attrName = bracketContent.substring(0, eqIndex).trim();
				segment.attrValue = bracketContent.substring(eqIndex + 1).trim();
			} else segment.attrName = bracketContent.trim();
		}
		if (positionMatch) {
			const nthMatch = positionMatch.match(/^nth\((\d+)\)$/);
			if (nthMatch) {
				segment.position = "nth";
				segment.positionValue = parseInt(nthMatch[1], 10);
			} else segment.position = positionMatch;
		}
		return segment;
	}
	get length() {
		return this.segments.length;
	}
	hasDeepWildcard() {
		return this._hasDeepWildcard;
	}
	hasAttributeCondition() {
		return this._hasAttributeCondition;
	}
	hasPositionSelector() {
		return this._hasPositionSelector;
	}
	toString() {
		return this.pattern;
	}
};

// ../../../work/main/node_modules/path-expression-matcher/src/Matcher.js
var MatcherView = class {
	constructor(matcher) {
		this._matcher = matcher;
	}
	get separator() {
		return this._matcher.separator;
	}
	getCurrentTag() {
		const path = this._matcher.path;
		return path.length > 0 ? path[path.length - 1].tag : void 0;
	}
	getCurrentNamespace() {
		const path = this._matcher.path;
		return path.length > 0 ? path[path.length - 1].namespace : void 0;
	}
	getAttrValue(attrName) {
		const path = this._matcher.path;
		if (path.length === 0) return void 0;
		return path[path.length - 1].values?.[attrName];
	}
	hasAttr(attrName) {
		const path = this._matcher.path;
		if (path.length === 0) return false;
		const current = path[path.length - 1];
		return current.values !== void 0 && attrName in current.values;
	}
	getAnyParentAttr(attrName) {
		return this._matcher.getAnyParentAttr(attrName);
	}
	hasAnyParentAttr(attrName) {
		return this._matcher.hasAnyParentAttr(attrName);
	}
	getPosition() {
		const path = this._matcher.path;
		if (path.length === 0) return -1;
		return path[path.length - 1].position ?? 0;
	}
	getCounter() {
		const path = this._matcher.path;
		if (path.length === 0) return -1;
		return path[path.length - 1].counter ?? 0;
	}
	getIndex() {
		return this.getPosition();
	}
	getDepth() {
		return this._matcher.path.length;
	}
	toString(separator, includeNamespace = true) {
		return this._matcher.toString(separator, includeNamespace);
	}
	toArray() {
		return this._matcher.path.map((n) => n.tag);
	}
	matches(expression) {
		return this._matcher.matches(expression);
	}
	matchesAny(exprSet) {
		return exprSet.matchesAny(this._matcher);
	}
};
var Matcher = class {
	constructor(options = {}) {
		this.separator = options.separator || ".";
		this.path = [];
		this.siblingStacks = [];
		this._pathStringCache = null;
		this._view = new MatcherView(this);
		this._keptAttrs = [];
	}
	push(tagName, attrValues = null, namespace = null, options = null) {
		this._pathStringCache = null;
		if (this.path.length > 0) this.path[this.path.length - 1].values = void 0;
		const currentLevel = this.path.length;
		let level = this.siblingStacks[currentLevel];
		if (!level) {
			level = {
				counts: /* @__PURE__ */ new Map(),
				total: 0
			};
			this.siblingStacks[currentLevel] = level;
		}
		const siblingKey = namespace ? `${namespace}:${tagName}` : tagName;
		const counter = level.counts.get(siblingKey) || 0;
		const position = level.total;
		level.counts.set(siblingKey, counter + 1);
		level.total++;
		const node = {
			tag: tagName,
			position,
			counter
		};
		if (namespace !== null && namespace !== void 0) node.namespace = namespace;
		if (attrValues !== null && attrValues !== void 0) node.values = attrValues;
		this.path.push(node);
		const depth = this.path.length;
		const keep = options !== null ? options.keep : null;
		if (keep !== null && keep !== void 0 && keep.length > 0 && attrValues) for (let i = 0; i < keep.length; i++) {
			const name = keep[i];
			if (attrValues[name] !== void 0) this._keptAttrs.push({
				depth,
				name,
				value: attrValues[name]
			});
		}
	}
	pop() {
		if (this.path.length === 0) return void 0;
		this._pathStringCache = null;
		const node = this.path.pop();
		if (this.siblingStacks.length > this.path.length + 1) this.siblingStacks.length = this.path.length + 1;
		const poppedDepth = this.path.length + 1;
		while (this._keptAttrs.length > 0 && this._keptAttrs[this._keptAttrs.length - 1].depth >= poppedDepth) this._keptAttrs.pop();
		return node;
	}
	updateCurrent(attrValues) {
		if (this.path.length > 0) {
			const current = this.path[this.path.length - 1];
			if (attrValues !== null && attrValues !== void 0) current.values = attrValues;
		}
	}
	getCurrentTag() {
		return this.path.length > 0 ? this.path[this.path.length - 1].tag : void 0;
	}
	getCurrentNamespace() {
		return this.path.length > 0 ? this.path[this.path.length - 1].namespace : void 0;
	}
	getAttrValue(attrName) {
		if (this.path.length === 0) return void 0;
		return this.path[this.path.length - 1].values?.[attrName];
	}
	hasAttr(attrName) {
		if (this.path.length === 0) return false;
		const current = this.path[this.path.length - 1];
		return current.values !== void 0 && attrName in current.values;
	}
	getAnyParentAttr(attrName) {
		const kept = this._keptAttrs;
		for (let i = kept.length - 1; i >= 0; i--) if (kept[i].name === attrName) return kept[i].value;
	}
	hasAnyParentAttr(attrName) {
		const kept = this._keptAttrs;
		for (let i = kept.length - 1; i >= 0; i--) if (kept[i].name === attrName) return true;
		return false;
	}
	getPosition() {
		if (this.path.length === 0) return -1;
		return this.path[this.path.length - 1].position ?? 0;
	}
	getCounter() {
		if (this.path.length === 0) return -1;
		return this.path[this.path.length - 1].counter ?? 0;
	}
	getIndex() {
		return this.getPosition();
	}
	getDepth() {
		return this.path.length;
	}
	toString(separator, includeNamespace = true) {
		const sep = separator || this.separator;
		if (sep === this.separator && includeNamespace === true) {
			if (this._pathStringCache !== null) return this._pathStringCache;
			const result = this.path.map((n) => n.namespace ? `${n.namespace}:${n.tag}` : n.tag).join(sep);
			this._pathStringCache = result;
			return result;
		}
		return this.path.map((n) => includeNamespace && n.namespace ? `${n.namespace}:${n.tag}` : n.tag).join(sep);
	}
	toArray() {
		return this.path.map((n) => n.tag);
	}
	reset() {
		this._pathStringCache = null;
		this.path = [];
		this.siblingStacks = [];
		this._keptAttrs = [];
	}
	matches(expression) {
		const segments = expression.segments;
		if (segments.length === 0) return false;
		if (expression.hasDeepWildcard()) return this._matchWithDeepWildcard(segments);
		return this._matchSimple(segments);
	}
	_matchSimple(segments) {
		if (this.path.length !== segments.length) return false;
		for (let i = 0; i < segments.length; i++) if (!this._matchSegment(segments[i], this.path[i], i === this.path.length - 1)) return false;
		return true;
	}
	_matchWithDeepWildcard(segments) {
		let pathIdx = this.path.length - 1;
		let segIdx = segments.length - 1;
		while (segIdx >= 0 && pathIdx >= 0) {
			const segment = segments[segIdx];
			if (segment.type === "deep-wildcard") {
				segIdx--;
				if (segIdx < 0) return true;
				const nextSeg = segments[segIdx];
				let found = false;
				for (let i = pathIdx; i >= 0; i--) if (this._matchSegment(nextSeg, this.path[i], i === this.path.length - 1)) {
					pathIdx = i - 1;
					segIdx--;
					found = true;
					break;
				}
				if (!found) return false;
			} else {
				if (!this._matchSegment(segment, this.path[pathIdx], pathIdx === this.path.length - 1)) return false;
				pathIdx--;
				segIdx--;
			}
		}
		return segIdx < 0;
	}
	_matchSegment(segment, node, isCurrentNode) {
		if (segment.tag !== "*" && segment.tag !== node.tag) return false;
		if (segment.namespace !== void 0) {
			if (segment.namespace !== "*" && segment.namespace !== node.namespace) return false;
		}
		if (segment.attrName !== void 0) {
			if (!isCurrentNode) return false;
			if (!node.values || !(segment.attrName in node.values)) return false;
			if (segment.attrValue !== void 0) {
				if (String(node.values[segment.attrName]) !== String(segment.attrValue)) return false;
			}
		}
		if (segment.position !== void 0) {
			if (!isCurrentNode) return false;
			const counter = node.counter ?? 0;
			if (segment.position === "first" && counter !== 0) return false;
			else if (segment.position === "odd" && counter % 2 !== 1) return false;
			else if (segment.position === "even" && counter % 2 !== 0) return false;
			else if (segment.position === "nth" && counter !== segment.positionValue) return false;
		}
		return true;
	}
	matchesAny(exprSet) {
		return exprSet.matchesAny(this);
	}
	snapshot() {
		return {
			path: this.path.map((node) => ({ ...node })),
			siblingStacks: this.siblingStacks.map((level) => level ? {
				counts: new Map(level.counts),
				total: level.total
			} : level),
			keptAttrs: this._keptAttrs.map((entry) => ({ ...entry }))
		};
	}
	restore(snapshot) {
		this._pathStringCache = null;
		this.path = snapshot.path.map((node) => ({ ...node }));
		this.siblingStacks = snapshot.siblingStacks.map((level) => level ? {
			counts: new Map(level.counts),
			total: level.total
		} : level);
		this._keptAttrs = (snapshot.keptAttrs || []).map((entry) => ({ ...entry }));
	}
	readOnly() {
		return this._view;
	}
};

// ../../../work/main/node_modules/fast-xml-builder/src/util.js
function valToStr(val) {
	return typeof val === "number" && Object.is(val, -0) ? "-0" : String(val);
}
function safeComment(val) {
	return valToStr(val).replace(/--/g, "- -").replace(/--/g, "- -").replace(/-$/, "- ");
}
function safeCdata(val) {
	return valToStr(val).replace(/\]\]>/g, "]]]]><![CDATA[>");
}
function escapeAttribute(val) {
	return valToStr(val).replace(/"/g, "&quot;").replace(/'/g, "&apos;");
}
function resolveName(name, isAttribute, options, matcher, validator) {
	if (!options.sanitizeName) return name;
	const isPI = !isAttribute && name[0] === "?";
	const bare = isPI ? name.slice(1) : name;
	if (validator(bare)) return name;
	const result = options.sanitizeName(bare, {
		isAttribute,
		matcher: matcher.readOnly()
	});
	if (typeof result !== "string" || !validator(result)) throw new Error(`sanitizeName returned an invalid XML name for "${bare}"`);
	return isPI ? "?" + result : result;
}

// ../../../work/main/node_modules/fast-xml-builder/src/orderedJs2Xml.js
const EOL = "\n";
function detectXmlVersionFromArray(jArray, options) {
	if (!Array.isArray(jArray) || jArray.length === 0) return "1.0";
	const first = jArray[0];
	if (propName(first) === "?xml") {
		const attrs = first[":@"];
		if (attrs) {
			const versionKey = options.attributeNamePrefix + "version";
			if (attrs[versionKey]) return attrs[versionKey];
		}
	}
	return "1.0";
}
function toXml(jArray, options) {
	let indentation = "";
	if (options.format) indentation = EOL;
	const stopNodeExpressions = [];
	if (options.stopNodes && Array.isArray(options.stopNodes)) for (let i = 0; i < options.stopNodes.length; i++) {
		const node = options.stopNodes[i];
		if (typeof node === "string") stopNodeExpressions.push(new Expression(node));
		else if (node instanceof Expression) stopNodeExpressions.push(node);
	}
	const xmlVersion = detectXmlVersionFromArray(jArray, options);
	const qNameValidator = createValidator("qName", { xmlVersion });
	const matcher = new Matcher();
	return arrToStr(jArray, options, indentation, matcher, stopNodeExpressions, qNameValidator);
}
function arrToStr(arr, options, indentation, matcher, stopNodeExpressions, qNameValidator) {
	let xmlStr = "";
	let isPreviousElementTag = false;
	if (options.maxNestedTags && matcher.getDepth() > options.maxNestedTags) throw new Error("Maximum nested tags exceeded");
	if (!Array.isArray(arr)) {
		if (arr !== void 0 && arr !== null) {
			let text = valToStr(arr);
			text = replaceEntitiesValue(text, options);
			return text;
		}
		return "";
	}
	for (let i = 0; i < arr.length; i++) {
		const tagObj = arr[i];
		const rawTagName = propName(tagObj);
		if (rawTagName === void 0) continue;
		const tagName = rawTagName === options.textNodeName || rawTagName === options.cdataPropName || rawTagName === options.commentPropName ? rawTagName : resolveName(rawTagName, false, options, matcher, qNameValidator);
		const attrValues = extractAttributeValues(tagObj[":@"], options);
		matcher.push(tagName, attrValues);
		const isStopNode = checkStopNode(matcher, stopNodeExpressions);
		if (tagName === options.textNodeName) {
			let tagText = tagObj[rawTagName];
			if (!isStopNode) {
				tagText = options.tagValueProcessor(tagName, tagText);
				tagText = replaceEntitiesValue(tagText, options);
			}
			tagText = valToStr(tagText);
			if (isPreviousElementTag) xmlStr += indentation;
			xmlStr += tagText;
			isPreviousElementTag = false;
			matcher.pop();
			continue;
		} else if (tagName === options.cdataPropName) {
			if (isPreviousElementTag) xmlStr += indentation;
			const val = tagObj[rawTagName][0][options.textNodeName];
			const safeVal = safeCdata(val);
			xmlStr += `<![CDATA[${safeVal}]]>`;
			isPreviousElementTag = false;
			matcher.pop();
			continue;
		} else if (tagName === options.commentPropName) {
			const val = tagObj[rawTagName][0][options.textNodeName];
			const safeVal = safeComment(val);
			xmlStr += indentation + `<!--${safeVal}-->`;
			isPreviousElementTag = true;
			matcher.pop();
			continue;
		} else if (tagName[0] === "?") {
			const attStr = attr_to_str(tagObj[":@"], options, isStopNode, matcher, qNameValidator);
			xmlStr += (tagName === "?xml" ? "" : indentation) + `<${tagName}${attStr}?>`;
			isPreviousElementTag = true;
			matcher.pop();
			continue;
		}
		let newIdentation = indentation;
		if (newIdentation !== "") newIdentation += options.indentBy;
		const tagStart = indentation + `<${tagName}${attr_to_str(tagObj[":@"], options, isStopNode, matcher, qNameValidator)}`;
		let tagValue;
		if (isStopNode) tagValue = getRawContent(tagObj[rawTagName], options, matcher.getDepth());
		else tagValue = arrToStr(tagObj[rawTagName], options, newIdentation, matcher, stopNodeExpressions, qNameValidator);
		if (options.unpairedTags.indexOf(tagName) !== -1) {
			if (options.suppressUnpairedNode) xmlStr += tagStart + ">";
			else xmlStr += tagStart + "/>";
		} else if ((!tagValue || tagValue.length === 0) && options.suppressEmptyNode) xmlStr += tagStart + "/>";
		else if (tagValue && tagValue.endsWith(">")) xmlStr += tagStart + `>${tagValue}${indentation}</${tagName}>`;
		else {
			xmlStr += tagStart + ">";
			if (tagValue && indentation !== "" && (tagValue.includes("/>") || tagValue.includes("</"))) xmlStr += indentation + options.indentBy + tagValue + indentation;
			else xmlStr += tagValue;
			xmlStr += `</${tagName}>`;
		}
		isPreviousElementTag = true;
		matcher.pop();
	}
	return xmlStr;
}
function extractAttributeValues(attrMap, options) {
	if (!attrMap || options.ignoreAttributes) return null;
	const attrValues = {};
	let hasAttrs = false;
	for (let attr in attrMap) {
		if (!Object.prototype.hasOwnProperty.call(attrMap, attr)) continue;
		const cleanAttrName = attr.startsWith(options.attributeNamePrefix) ? attr.substr(options.attributeNamePrefix.length) : attr;
		attrValues[cleanAttrName] = escapeAttribute(attrMap[attr]);
		hasAttrs = true;
	}
	return hasAttrs ? attrValues : null;
}
function getRawContent(arr, options, depth = 0) {
	if (options.maxNestedTags && depth > options.maxNestedTags) throw new Error("Maximum nested tags exceeded");
	if (!Array.isArray(arr)) {
		if (arr !== void 0 && arr !== null) return valToStr(arr);
		return "";
	}
	let content = "";
	for (let i = 0; i < arr.length; i++) {
		const item = arr[i];
		const tagName = propName(item);
		if (tagName === options.textNodeName) content += valToStr(item[tagName]);
		else if (tagName === options.cdataPropName) content += item[tagName][0][options.textNodeName];
		else if (tagName === options.commentPropName) content += item[tagName][0][options.textNodeName];
		else if (tagName && tagName[0] === "?") continue;
		else if (tagName) {
			const attStr = attr_to_str_raw(item[":@"], options);
			const nestedContent = getRawContent(item[tagName], options, depth + 1);
			if (!nestedContent || nestedContent.length === 0) content += `<${tagName}${attStr}/>`;
			else content += `<${tagName}${attStr}>${nestedContent}</${tagName}>`;
		}
	}
	return content;
}
function attr_to_str_raw(attrMap, options) {
	let attrStr = "";
	if (attrMap && !options.ignoreAttributes) for (let attr in attrMap) {
		if (!Object.prototype.hasOwnProperty.call(attrMap, attr)) continue;
		let attrVal = attrMap[attr];
		if (attrVal === true && options.suppressBooleanAttributes) attrStr += ` ${attr.substr(options.attributeNamePrefix.length)}`;
		else attrStr += ` ${attr.substr(options.attributeNamePrefix.length)}="${escapeAttribute(attrVal)}"`;
	}
	return attrStr;
}
function propName(obj) {
	const keys = Object.keys(obj);
	for (let i = 0; i < keys.length; i++) {
		const key = keys[i];
		if (!Object.prototype.hasOwnProperty.call(obj, key)) continue;
		if (key !== ":@") return key;
	}
}
function attr_to_str(attrMap, options, isStopNode, matcher, qNameValidator) {
	let attrStr = "";
	if (attrMap && !options.ignoreAttributes) for (let attr in attrMap) {
		if (!Object.prototype.hasOwnProperty.call(attrMap, attr)) continue;
		const cleanAttrName = attr.substr(options.attributeNamePrefix.length);
		const resolvedAttrName = isStopNode ? cleanAttrName : resolveName(cleanAttrName, true, options, matcher, qNameValidator);
		let attrVal;
		if (isStopNode) attrVal = attrMap[attr];
		else {
			attrVal = options.attributeValueProcessor(attr, attrMap[attr]);
			attrVal = replaceEntitiesValue(attrVal, options);
		}
		if (attrVal === true && options.suppressBooleanAttributes) attrStr += ` ${resolvedAttrName}`;
		else attrStr += ` ${resolvedAttrName}="${escapeAttribute(attrVal)}"`;
	}
	return attrStr;
}
function checkStopNode(matcher, stopNodeExpressions) {
	if (!stopNodeExpressions || stopNodeExpressions.length === 0) return false;
	for (let i = 0; i < stopNodeExpressions.length; i++) if (matcher.matches(stopNodeExpressions[i])) return true;
	return false;
}
function replaceEntitiesValue(textValue, options) {
	if (textValue && textValue.length > 0 && options.processEntities) for (let i = 0; i < options.entities.length; i++) {
		const entity = options.entities[i];
		textValue = textValue.replace(entity.regex, entity.val);
	}
	return textValue;
}

// ../../../work/main/node_modules/fast-xml-builder/src/ignoreAttributes.js
function getIgnoreAttributesFn(ignoreAttributes) {
	if (typeof ignoreAttributes === "function") return ignoreAttributes;
	if (Array.isArray(ignoreAttributes)) return (attrName) => {
		for (const pattern of ignoreAttributes) {
			if (typeof pattern === "string" && attrName === pattern) return true;
			if (pattern instanceof RegExp && pattern.test(attrName)) return true;
		}
	};
	return () => false;
}

// ../../../work/main/node_modules/fast-xml-builder/src/fxb.js
const defaultOptions = {
	attributeNamePrefix: "@_",
	attributesGroupName: false,
	textNodeName: "#text",
	ignoreAttributes: true,
	cdataPropName: false,
	format: false,
	indentBy: "  ",
	suppressEmptyNode: false,
	suppressUnpairedNode: true,
	suppressBooleanAttributes: true,
	tagValueProcessor: function(key, a) {
		return a;
	},
	attributeValueProcessor: function(attrName, a) {
		return a;
	},
	preserveOrder: false,
	commentPropName: false,
	unpairedTags: [],
	entities: [
		{
			regex: /* @__PURE__ */ new RegExp("&", "g"),
			val: "&amp;"
		},
		{
			regex: /* @__PURE__ */ new RegExp(">", "g"),
			val: "&gt;"
		},
		{
			regex: /* @__PURE__ */ new RegExp("<", "g"),
			val: "&lt;"
		},
		{
			regex: /* @__PURE__ */ new RegExp("'", "g"),
			val: "&apos;"
		},
		{
			regex: /* @__PURE__ */ new RegExp("\"", "g"),
			val: "&quot;"
		}
	],
	processEntities: true,
	stopNodes: [],
	oneListGroup: false,
	maxNestedTags: 100,
	jPath: true,
	sanitizeName: false
};
function Builder(options) {
	this.options = Object.assign({}, defaultOptions, options);
	if (this.options.stopNodes && Array.isArray(this.options.stopNodes)) this.options.stopNodes = this.options.stopNodes.map((node) => {
		if (typeof node === "string" && node.startsWith("*.")) return ".." + node.substring(2);
		return node;
	});
	this.stopNodeExpressions = [];
	if (this.options.stopNodes && Array.isArray(this.options.stopNodes)) for (let i = 0; i < this.options.stopNodes.length; i++) {
		const node = this.options.stopNodes[i];
		if (typeof node === "string") this.stopNodeExpressions.push(new Expression(node));
		else if (node instanceof Expression) this.stopNodeExpressions.push(node);
	}
	if (this.options.ignoreAttributes === true || this.options.attributesGroupName) this.isAttribute = function() {
		return false;
	};
	else {
		this.ignoreAttributesFn = getIgnoreAttributesFn(this.options.ignoreAttributes);
		this.attrPrefixLen = this.options.attributeNamePrefix.length;
		this.isAttribute = isAttribute;
	}
	this.processTextOrObjNode = processTextOrObjNode;
	if (this.options.format) {
		this.indentate = indentate;
		this.tagEndChar = ">\n";
		this.newLine = "\n";
	} else {
		this.indentate = function() {
			return "";
		};
		this.tagEndChar = ">";
		this.newLine = "";
	}
}
function detectXmlVersionFromObj(jObj, options) {
	const decl = jObj["?xml"];
	if (decl && typeof decl === "object") {
		if (options.attributesGroupName && decl[options.attributesGroupName]) {
			const v = decl[options.attributesGroupName][options.attributeNamePrefix + "version"];
			if (v) return v;
		}
		const v = decl[options.attributeNamePrefix + "version"];
		if (v) return v;
	}
	return "1.0";
}
Builder.prototype.build = function(jObj) {
	if (this.options.preserveOrder) return toXml(jObj, this.options);
	else {
		if (Array.isArray(jObj) && this.options.arrayNodeName && this.options.arrayNodeName.length > 1) jObj = { [this.options.arrayNodeName]: jObj };
		const matcher = new Matcher();
		const xmlVersion = detectXmlVersionFromObj(jObj, this.options);
		const qNameValidator = createValidator("qName", { xmlVersion });
		return this.j2x(jObj, 0, matcher, qNameValidator).val;
	}
};
Builder.prototype.j2x = function(jObj, level, matcher, qNameValidator) {
	let attrStr = "";
	let val = "";
	if (this.options.maxNestedTags && matcher.getDepth() >= this.options.maxNestedTags) throw new Error("Maximum nested tags exceeded");
	const jPath = this.options.jPath ? matcher.toString() : matcher;
	const isCurrentStopNode = this.checkStopNode(matcher);
	for (let key in jObj) {
		if (!Object.prototype.hasOwnProperty.call(jObj, key)) continue;
		const resolvedKey = key === this.options.textNodeName || key === this.options.cdataPropName || key === this.options.commentPropName || this.options.attributesGroupName && key === this.options.attributesGroupName || this.isAttribute(key) ? key : resolveName(key, false, this.options, matcher, qNameValidator);
		if (typeof jObj[key] === "undefined") {
			if (this.isAttribute(key)) val += "";
		} else if (jObj[key] === null) {
			if (this.isAttribute(key)) val += "";
			else if (resolvedKey === this.options.cdataPropName || resolvedKey === this.options.commentPropName) val += "";
			else if (resolvedKey[0] === "?") val += this.indentate(level) + "<" + resolvedKey + "?" + this.tagEndChar;
			else val += this.indentate(level) + "<" + resolvedKey + "/" + this.tagEndChar;
		} else if (jObj[key] instanceof Date) val += this.buildTextValNode(jObj[key], resolvedKey, "", level, matcher);
		else if (typeof jObj[key] !== "object") {
			const attr = this.isAttribute(key);
			if (attr && !this.ignoreAttributesFn(attr, jPath)) {
				const resolvedAttr = resolveName(attr, true, this.options, matcher, qNameValidator);
				attrStr += this.buildAttrPairStr(resolvedAttr, valToStr(jObj[key]), isCurrentStopNode);
			} else if (!attr) {
				if (key === this.options.textNodeName) {
					let newval = this.options.tagValueProcessor(key, valToStr(jObj[key]));
					val += this.replaceEntitiesValue(newval);
				} else {
					matcher.push(resolvedKey);
					const isStopNode = this.checkStopNode(matcher);
					matcher.pop();
					if (isStopNode) {
						const textValue = valToStr(jObj[key]);
						if (textValue === "") val += this.indentate(level) + "<" + resolvedKey + this.closeTag(resolvedKey) + this.tagEndChar;
						else val += this.indentate(level) + "<" + resolvedKey + ">" + textValue + "</" + resolvedKey + this.tagEndChar;
					} else val += this.buildTextValNode(jObj[key], resolvedKey, "", level, matcher);
				}
			}
		} else if (Array.isArray(jObj[key])) {
			const arrLen = jObj[key].length;
			let listTagVal = "";
			let listTagAttr = "";
			for (let j = 0; j < arrLen; j++) {
				const item = jObj[key][j];
				if (typeof item === "undefined") {} else if (item === null) {
					if (resolvedKey[0] === "?") val += this.indentate(level) + "<" + resolvedKey + "?" + this.tagEndChar;
					else val += this.indentate(level) + "<" + resolvedKey + "/" + this.tagEndChar;
				} else if (typeof item === "object") {
					if (this.options.oneListGroup) {
						matcher.push(resolvedKey);
						const result = this.j2x(item, level + 1, matcher, qNameValidator);
						matcher.pop();
						listTagVal += result.val;
						if (this.options.attributesGroupName && item.hasOwnProperty(this.options.attributesGroupName)) listTagAttr += result.attrStr;
					} else listTagVal += this.processTextOrObjNode(item, resolvedKey, level, matcher, qNameValidator);
				} else if (this.options.oneListGroup) {
					let textValue = this.options.tagValueProcessor(resolvedKey, item);
					textValue = this.replaceEntitiesValue(textValue);
					textValue = valToStr(textValue);
					listTagVal += textValue;
				} else {
					matcher.push(resolvedKey);
					const isStopNode = this.checkStopNode(matcher);
					matcher.pop();
					if (isStopNode) {
						const textValue = valToStr(item);
						if (textValue === "") listTagVal += this.indentate(level) + "<" + resolvedKey + this.closeTag(resolvedKey) + this.tagEndChar;
						else listTagVal += this.indentate(level) + "<" + resolvedKey + ">" + textValue + "</" + resolvedKey + this.tagEndChar;
					} else listTagVal += this.buildTextValNode(item, resolvedKey, "", level, matcher);
				}
			}
			if (this.options.oneListGroup) listTagVal = this.buildObjectNode(listTagVal, resolvedKey, listTagAttr, level);
			val += listTagVal;
		} else if (this.options.attributesGroupName && key === this.options.attributesGroupName) {
			const Ks = Object.keys(jObj[key]);
			const L = Ks.length;
			for (let j = 0; j < L; j++) {
				const resolvedAttr = resolveName(Ks[j], true, this.options, matcher, qNameValidator);
				attrStr += this.buildAttrPairStr(resolvedAttr, valToStr(jObj[key][Ks[j]]), isCurrentStopNode);
			}
		} else val += this.processTextOrObjNode(jObj[key], resolvedKey, level, matcher, qNameValidator);
	}
	return {
		attrStr,
		val
	};
};
Builder.prototype.buildAttrPairStr = function(attrName, val, isStopNode) {
	if (!isStopNode) {
		val = this.options.attributeValueProcessor(attrName, valToStr(val));
		val = this.replaceEntitiesValue(val);
	}
	if (this.options.suppressBooleanAttributes && val === "true") return " " + attrName;
	else return " " + attrName + "=\"" + escapeAttribute(val) + "\"";
};
function processTextOrObjNode(object, key, level, matcher, qNameValidator) {
	const attrValues = this.extractAttributes(object);
	matcher.push(key, attrValues);
	if (this.checkStopNode(matcher)) {
		const rawContent = this.buildRawContent(object, matcher.getDepth());
		const attrStr = this.buildAttributesForStopNode(object);
		matcher.pop();
		return this.buildObjectNode(rawContent, key, attrStr, level);
	}
	const result = this.j2x(object, level + 1, matcher, qNameValidator);
	matcher.pop();
	if (key[0] === "?") return this.buildTextValNode("", key, result.attrStr, level, matcher);
	else if (object[this.options.textNodeName] !== void 0 && Object.keys(object).length === 1) return this.buildTextValNode(object[this.options.textNodeName], key, result.attrStr, level, matcher);
	else return this.buildObjectNode(result.val, key, result.attrStr, level);
}
Builder.prototype.extractAttributes = function(obj) {
	if (!obj || typeof obj !== "object") return null;
	const attrValues = {};
	let hasAttrs = false;
	if (this.options.attributesGroupName && obj[this.options.attributesGroupName]) {
		const attrGroup = obj[this.options.attributesGroupName];
		for (let attrKey in attrGroup) {
			if (!Object.prototype.hasOwnProperty.call(attrGroup, attrKey)) continue;
			const cleanKey = attrKey.startsWith(this.options.attributeNamePrefix) ? attrKey.substring(this.options.attributeNamePrefix.length) : attrKey;
			attrValues[cleanKey] = escapeAttribute(attrGroup[attrKey]);
			hasAttrs = true;
		}
	} else for (let key in obj) {
		if (!Object.prototype.hasOwnProperty.call(obj, key)) continue;
		const attr = this.isAttribute(key);
		if (attr) {
			attrValues[attr] = escapeAttribute(obj[key]);
			hasAttrs = true;
		}
	}
	return hasAttrs ? attrValues : null;
};
Builder.prototype.buildRawContent = function(obj, depth = 0) {
	if (this.options.maxNestedTags && depth >= this.options.maxNestedTags) throw new Error("Maximum nested tags exceeded");
	if (typeof obj === "string") return obj;
	if (typeof obj !== "object" || obj === null) return String(obj);
	if (obj[this.options.textNodeName] !== void 0) return obj[this.options.textNodeName];
	let content = "";
	for (let key in obj) {
		if (!Object.prototype.hasOwnProperty.call(obj, key)) continue;
		if (this.isAttribute(key)) continue;
		if (this.options.attributesGroupName && key === this.options.attributesGroupName) continue;
		const value = obj[key];
		if (key === this.options.textNodeName) content += value;
		else if (Array.isArray(value)) {
			for (let item of value) if (typeof item === "string" || typeof item === "number") content += `<${key}>${item}</${key}>`;
			else if (typeof item === "object" && item !== null) {
				const nestedContent = this.buildRawContent(item, depth + 1);
				const nestedAttrs = this.buildAttributesForStopNode(item);
				if (nestedContent === "") content += `<${key}${nestedAttrs}/>`;
				else content += `<${key}${nestedAttrs}>${nestedContent}</${key}>`;
			}
		} else if (typeof value === "object" && value !== null) {
			const nestedContent = this.buildRawContent(value, depth + 1);
			const nestedAttrs = this.buildAttributesForStopNode(value);
			if (nestedContent === "") content += `<${key}${nestedAttrs}/>`;
			else content += `<${key}${nestedAttrs}>${nestedContent}</${key}>`;
		} else content += `<${key}>${value}</${key}>`;
	}
	return content;
};
Builder.prototype.buildAttributesForStopNode = function(obj) {
	if (!obj || typeof obj !== "object") return "";
	let attrStr = "";
	if (this.options.attributesGroupName && obj[this.options.attributesGroupName]) {
		const attrGroup = obj[this.options.attributesGroupName];
		for (let attrKey in attrGroup) {
			if (!Object.prototype.hasOwnProperty.call(attrGroup, attrKey)) continue;
			const cleanKey = attrKey.startsWith(this.options.attributeNamePrefix) ? attrKey.substring(this.options.attributeNamePrefix.length) : attrKey;
			const val = attrGroup[attrKey];
			if (val === true && this.options.suppressBooleanAttributes) attrStr += " " + cleanKey;
			else attrStr += " " + cleanKey + "=\"" + escapeAttribute(val) + "\"";
		}
	} else for (let key in obj) {
		if (!Object.prototype.hasOwnProperty.call(obj, key)) continue;
		const attr = this.isAttribute(key);
		if (attr) {
			const val = obj[key];
			if (val === true && this.options.suppressBooleanAttributes) attrStr += " " + attr;
			else attrStr += " " + attr + "=\"" + escapeAttribute(val) + "\"";
		}
	}
	return attrStr;
};
Builder.prototype.buildObjectNode = function(val, key, attrStr, level) {
	if (val === "") {
		if (key[0] === "?") return this.indentate(level) + "<" + key + attrStr + "?" + this.tagEndChar;
		else return this.indentate(level) + "<" + key + attrStr + this.closeTag(key) + this.tagEndChar;
	} else if (key[0] === "?") return this.indentate(level) + "<" + key + attrStr + "?" + this.tagEndChar;
	else {
		let tagEndExp = "</" + key + this.tagEndChar;
		let piClosingChar = "";
		if (key[0] === "?") {
			piClosingChar = "?";
			tagEndExp = "";
		}
		if ((attrStr || attrStr === "") && val.indexOf("<") === -1) return this.indentate(level) + "<" + key + attrStr + piClosingChar + ">" + val + tagEndExp;
		else if (this.options.commentPropName !== false && key === this.options.commentPropName && piClosingChar.length === 0) return this.indentate(level) + `<!--${safeComment(val)}-->` + this.newLine;
		else return this.indentate(level) + "<" + key + attrStr + piClosingChar + this.tagEndChar + val + this.indentate(level) + tagEndExp;
	}
};
Builder.prototype.closeTag = function(key) {
	let closeTag = "";
	if (this.options.unpairedTags.indexOf(key) !== -1) {
		if (!this.options.suppressUnpairedNode) closeTag = "/";
	} else if (this.options.suppressEmptyNode) closeTag = "/";
	else closeTag = `></${key}`;
	return closeTag;
};
Builder.prototype.checkStopNode = function(matcher) {
	if (!this.stopNodeExpressions || this.stopNodeExpressions.length === 0) return false;
	for (let i = 0; i < this.stopNodeExpressions.length; i++) if (matcher.matches(this.stopNodeExpressions[i])) return true;
	return false;
};
Builder.prototype.buildTextValNode = function(val, key, attrStr, level, matcher) {
	if (this.options.cdataPropName !== false && key === this.options.cdataPropName) {
		const safeVal = safeCdata(val);
		return this.indentate(level) + `<![CDATA[${safeVal}]]>` + this.newLine;
	} else if (this.options.commentPropName !== false && key === this.options.commentPropName) {
		const safeVal = safeComment(val);
		return this.indentate(level) + `<!--${safeVal}-->` + this.newLine;
	} else if (key[0] === "?") return this.indentate(level) + "<" + key + attrStr + "?" + this.tagEndChar;
	else {
		let textValue = this.options.tagValueProcessor(key, val);
		textValue = this.replaceEntitiesValue(textValue);
		textValue = valToStr(textValue);
		if (textValue === "") return this.indentate(level) + "<" + key + attrStr + this.closeTag(key) + this.tagEndChar;
		else return this.indentate(level) + "<" + key + attrStr + ">" + textValue + "</" + key + this.tagEndChar;
	}
};
Builder.prototype.replaceEntitiesValue = function(textValue) {
	if (textValue && textValue.length > 0 && this.options.processEntities) for (let i = 0; i < this.options.entities.length; i++) {
		const entity = this.options.entities[i];
		textValue = textValue.replace(entity.regex, entity.val);
	}
	return textValue;
};
function indentate(level) {
	return this.options.indentBy.repeat(level);
}
function isAttribute(name) {
	if (name.startsWith(this.options.attributeNamePrefix) && name !== this.options.textNodeName) return name.substr(this.attrPrefixLen);
	else return false;
}

// ../../../work/main/node_modules/fast-xml-parser/src/xmlbuilder/json2xml.js
var json2xml_default = Builder;

// ../../../work/main/node_modules/openapi-sampler/src/openapi-sampler.js
var _samplers = {};
const defaults = {
	skipReadOnly: false,
	maxSampleDepth: 15
};
function convertJsonToXml(obj, schema, spec) {
	if (obj === void 0 || obj === null) throw new Error("Unknown format output for building XML.");
	const rootSchema = schema?.$ref ? void 0 : schema;
	const isComposed = isComposedAllOf(rootSchema);
	const xmlSource = isComposed && !rootSchema.xml?.name ? firstRefXml(rootSchema.allOf, spec) : rootSchema;
	const { name, prefix, namespace } = getXMLAttributes(xmlSource);
	const nodeType = rootSchema?.xml?.nodeType;
	const isPrimitive = typeof obj !== "object";
	const isArray = isSampledAsArray(rootSchema);
	if (Array.isArray(obj)) obj = literalArrayToXml(obj, rootSchema, spec);
	if (name && !isArray && (!nodeType || nodeType === "element")) obj = { [prefixed(name, prefix)]: withNamespace(obj, prefix, namespace) };
	else if (isPrimitive || isComposed || Object.keys(obj).length > 1) obj = { [name || "root"]: obj };
	else if (hasRepeatedRootElement(obj)) obj = { root: obj };
	return new json2xml_default({
		ignoreAttributes: false,
		format: true,
		attributeNamePrefix: "$",
		textNodeName: "#text",
		cdataPropName: "#cdata"
	}).build(obj);
}
function hasRepeatedRootElement(obj) {
	const [key, value] = Object.entries(obj)[0] || [];
	return Array.isArray(value) && value.length > 1 && !key.startsWith("#") && !key.startsWith("$");
}
function literalArrayToXml(values, schema, spec) {
	const array = getXMLAttributes(schema);
	const items = nameLiteralItems(values, schema, spec, array.name ? prefixed(array.name, array.prefix) : "root");
	const value = { [items.name]: items.values };
	const nodeType = schema?.xml?.nodeType || (schema?.xml?.wrapped === true ? "element" : "none");
	if (isArraySchema(schema) && array.name && nodeType === "element") return { [prefixed(array.name, array.prefix)]: withNamespace(value, array.prefix, array.namespace) };
	return value;
}
function sample(schema, options, spec) {
	let opts = Object.assign({}, defaults, options);
	clearCache();
	let result = traverse$1(schema, opts, spec).value;
	if (opts?.format === "xml") return convertJsonToXml(result, schema, spec);
	return result;
}
function _registerSampler(type, sampler) {
	_samplers[type] = sampler;
}
_registerSampler("array", sampleArray);
_registerSampler("boolean", sampleBoolean);
_registerSampler("integer", sampleNumber);
_registerSampler("number", sampleNumber);
_registerSampler("object", sampleObject);
_registerSampler("string", sampleString);

// src/api/openapi/schema.ts
const MAX_DEPTH = 4;
const LIMITS = [
	"default",
	"minimum",
	"maximum",
	"minLength",
	"maxLength",
	"pattern"
];
const listOf = (value) => Array.isArray(value) ? value : [];
const prose = (value) => typeof value === "string" ? closeBlocks(value.trim()) : "";
const schemaAnchor = (name) => `schema-${slug(name, true)}`;
var SchemaWriter = class {
	#spec;
	#page;
	constructor(spec, page) {
		this.#spec = spec;
		this.#page = page;
	}
	type(value, depth = 0) {
		const name = this.#spec.schemaName(value);
		const schema = this.#spec.resolve(value);
		if (name) {
			const plain = depth === 0 && !schema.properties && (schema.type ?? schema.items) && schema.type !== "object";
			return link(code(name), this.#page, schemaAnchor(name)) + (plain ? ` (${this.type(schema, 1)})` : "");
		}
		if (depth > MAX_DEPTH) return code("…");
		for (const [key, joint] of [
			["oneOf", " or "],
			["anyOf", " or "],
			["allOf", " and "]
		]) if (schema[key]) return [...new Set(listOf(schema[key]).map((item) => this.type(item, depth + 1)))].join(joint);
		if (schema.items) return `array of ${this.type(schema.items, depth + 1)}`;
		const types = asList(schema.type ?? (schema.properties ? "object" : "any")).map(code).join(" or ");
		return asText(schema.format) ? `${types} (${code(String(schema.format))})` : types;
	}
	notes(part, value = part) {
		const written = asRecord(value);
		const [wrapped, second] = listOf(written.allOf);
		const schema = {
			...this.#spec.resolve(wrapped && !second ? wrapped : value),
			...written
		};
		const literal = (item) => code(JSON.stringify(item));
		const allowed = listOf(schema.enum ?? asRecord(schema.items).enum).concat("const" in schema ? [schema.const] : []);
		return [
			(part.deprecated ?? schema.deprecated) === true && "**Deprecated.**",
			prose(part.description ?? schema.description),
			allowed.length > 0 && `One of ${allowed.map(literal).join(", ")}.`,
			...LIMITS.map((key) => key in schema && `${key.charAt(0).toUpperCase()}${key.slice(1).replace("L", " l")}: ${literal(schema[key])}.`)
		].filter(Boolean).join(" ");
	}
	fields(value) {
		return table([
			"Field",
			"Type",
			"Description"
		], this.#rows(value, "", 0));
	}
	body(mediaType, media) {
		const example = this.example(mediaType, media);
		const shown = typeof example === "string" ? fence("txt", example) : example !== void 0 && example !== null && fence("json", JSON.stringify(example, null, 2));
		return blocks(media.schema ? `${code(mediaType)}: ${this.type(media.schema)}` : code(mediaType), this.fields(media.schema), shown);
	}
	example(mediaType, holder, isRequest = false) {
		return holder.example ?? this.#spec.resolve(Object.values(asRecord(holder.examples))[0]).value ?? (/json|form/.test(mediaType) ? this.#sample(holder.schema, isRequest) : void 0);
	}
	#sample(schema, skipReadOnly) {
		try {
			return schema ? sample(schema, {
				quiet: true,
				maxSampleDepth: MAX_DEPTH,
				skipReadOnly
			}, this.#spec.root) : void 0;
		} catch {
			return;
		}
	}
	#rows(value, prefix, depth) {
		if (depth > MAX_DEPTH || depth > 0 && this.#spec.schemaName(value)) return [];
		const schema = this.#spec.resolve(value);
		const own = Object.entries(asRecord(schema.properties)).flatMap(([name, field]) => [[
			code(prefix + name) + (listOf(schema.required).includes(name) ? " (required)" : ""),
			this.type(field),
			this.notes(asRecord(field))
		], ...this.#rows(field, `${prefix}${name}.`, depth + 1)]);
		const parts = [
			"allOf",
			"oneOf",
			"anyOf"
		].flatMap((key) => listOf(schema[key]));
		const items = schema.items ? this.#rows(schema.items, `${prefix.replace(/\.$/, "")}[].`, depth + 1) : [];
		return [
			...parts.flatMap((part) => this.#rows(part, prefix, depth + 1)),
			...own,
			...items
		];
	}
};

// src/api/openapi/operation.ts
const METHODS = /^(get|put|post|delete|options|head|patch|trace)$/;
const COLOURS = {
	get: "success",
	post: "note",
	put: "caution",
	patch: "tip",
	delete: "danger"
};
function badgeOf([section, , method]) {
	return section === "webhooks" ? {
		text: "Webhook",
		variant: "default"
	} : {
		text: method.toUpperCase(),
		variant: COLOURS[method] ?? "default"
	};
}
function routeOf(keys) {
	const [section, name, method] = keys;
	const { text, variant } = badgeOf(keys);
	const sent = section === "webhooks" ? `, sent to you as ${code(method.toUpperCase())}` : "";
	return `<span class="da-badge" data-badge="${variant}">${text}</span> ${code(name)}${sent}`;
}
function operationsOf(spec) {
	const anchors = new BananaSlug();
	return ["paths", "webhooks"].flatMap((section) => Object.entries(asRecord(spec.root[section])).flatMap(([path, value]) => {
		const item = path.startsWith("x-") ? {} : spec.resolve(value);
		return Object.keys(item).filter((key) => METHODS.test(key)).map((method) => {
			const part = spec.resolve(item[method]);
			const parameters = [...listOf(item.parameters), ...listOf(part.parameters)].map((parameter) => spec.resolve(parameter));
			const name = asText(part.operationId) ?? `${method} ${path.replace(/\W+/g, " ").trim()}`;
			return {
				keys: [
					section,
					path,
					method
				],
				part,
				parameters: [...new Map(parameters.filter((parameter) => parameter.name).map((parameter) => [`${parameter.in} ${parameter.name}`, parameter])).values()],
				servers: listOf(part.servers ?? item.servers ?? spec.root.servers),
				title: asText(part.summary) ?? asText(part.operationId) ?? (section === "paths" ? `${method.toUpperCase()} ${path}` : path),
				anchor: anchors.slug(name)
			};
		});
	}));
}

// ../../../work/main/node_modules/js-base64/base64.mjs
const version = "3.9.10";
const VERSION = version;
const _TD = typeof TextDecoder === "function" ? new TextDecoder("utf-8", { ignoreBOM: true }) : void 0;
const _TE = typeof TextEncoder === "function" ? new TextEncoder() : void 0;
const b64chs = Array.prototype.slice.call("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=");
const b64tab = ((a) => {
	let tab = {};
	a.forEach((c, i) => tab[c] = i);
	return tab;
})(b64chs);
const _fromCC = String.fromCharCode.bind(String);
const _mkUriSafe = (src) => src.replace(/=/g, "").replace(/[+\/]/g, (m0) => m0 == "+" ? "-" : "_");
const _tidyB64 = (s) => s.replace(/[^A-Za-z0-9\+\/]/g, "");
const btoaPolyfill = (bin) => {
	let u32, c0, c1, c2, asc = "";
	const pad = bin.length % 3;
	for (let i = 0; i < bin.length;) {
		if ((c0 = bin.charCodeAt(i++)) > 255 || (c1 = bin.charCodeAt(i++)) > 255 || (c2 = bin.charCodeAt(i++)) > 255) throw new TypeError("invalid character found");
		u32 = c0 << 16 | c1 << 8 | c2;
		asc += b64chs[u32 >> 18 & 63] + b64chs[u32 >> 12 & 63] + b64chs[u32 >> 6 & 63] + b64chs[u32 & 63];
	}
	return pad ? asc.slice(0, pad - 3) + "===".substring(pad) : asc;
};
const _btoa = typeof btoa === "function" ? (bin) => btoa(bin) : btoaPolyfill;
const _fromUint8Array = typeof Uint8Array.prototype.toBase64 === "function" ? Function.prototype.call.bind(Uint8Array.prototype.toBase64) : (u8a) => {
	const maxargs = 4096;
	let strs = [];
	for (let i = 0, l = u8a.length; i < l; i += maxargs) strs.push(_fromCC.apply(null, u8a.subarray(i, i + maxargs)));
	return _btoa(strs.join(""));
};
const fromUint8Array = (u8a, urlsafe = false) => urlsafe ? _mkUriSafe(_fromUint8Array(u8a)) : _fromUint8Array(u8a);
const cb_utob = (c) => {
	if (c.length < 2) {
		var cc = c.charCodeAt(0);
		if (cc >= 55296 && cc <= 57343) cc = 65533;
		return cc < 128 ? c : cc < 2048 ? _fromCC(192 | cc >>> 6) + _fromCC(128 | cc & 63) : _fromCC(224 | cc >>> 12 & 15) + _fromCC(128 | cc >>> 6 & 63) + _fromCC(128 | cc & 63);
	} else {
		var cc = 65536 + (c.charCodeAt(0) - 55296) * 1024 + (c.charCodeAt(1) - 56320);
		return _fromCC(240 | cc >>> 18 & 7) + _fromCC(128 | cc >>> 12 & 63) + _fromCC(128 | cc >>> 6 & 63) + _fromCC(128 | cc & 63);
	}
};
const re_utob = /[\uD800-\uDBFF][\uDC00-\uDFFF]|[^\x00-\x7F]/g;
const utob = (u) => u.replace(re_utob, cb_utob);
const _encode = _TE ? (s) => _fromUint8Array(_TE.encode(s)) : (s) => _btoa(utob(s));
const encode = (src, urlsafe = false) => urlsafe ? _mkUriSafe(_encode(src)) : _encode(src);
const encodeURI = (src) => encode(src, true);
const re_btou = /[\xC0-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF7][\x80-\xBF]{3}/g;
const cb_btou = (cccc) => {
	switch (cccc.length) {
		case 4:
			var offset = ((7 & cccc.charCodeAt(0)) << 18 | (63 & cccc.charCodeAt(1)) << 12 | (63 & cccc.charCodeAt(2)) << 6 | 63 & cccc.charCodeAt(3)) - 65536;
			return _fromCC((offset >>> 10) + 55296) + _fromCC((offset & 1023) + 56320);
		case 3: return _fromCC((15 & cccc.charCodeAt(0)) << 12 | (63 & cccc.charCodeAt(1)) << 6 | 63 & cccc.charCodeAt(2));
		default: return _fromCC((31 & cccc.charCodeAt(0)) << 6 | 63 & cccc.charCodeAt(1));
	}
};
const btou = (b) => b.replace(re_btou, cb_btou);
const atobPolyfill = (asc) => {
	asc = asc.replace(/[\t\n\f\r ]+/g, "");
	const pad = asc.slice(-2) === "==" ? 2 : asc.slice(-1) === "=" ? 1 : 0;
	const len = asc.length - pad, rem = len & 3;
	if (rem === 1 || pad && pad + rem !== 4 || /[^A-Za-z\d+\/]/.test(asc.slice(0, len))) throw new TypeError("malformed base64.");
	asc += "==".slice(2 - (asc.length & 3));
	let u24, r1, r2;
	let binArray = [];
	for (let i = 0; i < asc.length;) {
		u24 = b64tab[asc.charAt(i++)] << 18 | b64tab[asc.charAt(i++)] << 12 | (r1 = b64tab[asc.charAt(i++)]) << 6 | (r2 = b64tab[asc.charAt(i++)]);
		if (r1 === 64) binArray.push(_fromCC(u24 >> 16 & 255));
		else if (r2 === 64) binArray.push(_fromCC(u24 >> 16 & 255, u24 >> 8 & 255));
		else binArray.push(_fromCC(u24 >> 16 & 255, u24 >> 8 & 255, u24 & 255));
	}
	return binArray.join("");
};
const _atob = typeof atob === "function" ? (asc) => atob(_tidyB64(asc)) : atobPolyfill;
const _atobTidied = typeof atob === "function" ? (asc) => atob(asc) : atobPolyfill;
const _toUint8Array = typeof Uint8Array.fromBase64 === "function" ? (a) => Uint8Array.fromBase64(a) : (a) => {
	const bin = _atobTidied(a), l = bin.length, u8a = new Uint8Array(l);
	for (let i = 0; i < l; i++) u8a[i] = bin.charCodeAt(i);
	return u8a;
};
const toUint8Array = (a) => _toUint8Array(_unURI(a));
const _decode = _TD ? (a) => _TD.decode(_toUint8Array(a)) : (a) => btou(_atobTidied(a));
const _unURI = (a) => _tidyB64(a.replace(/[-_]/g, (m0) => m0 == "-" ? "+" : "/"));
const decode = (src) => _decode(_unURI(src));
const isValid = (src) => {
	if (typeof src !== "string") return false;
	const s = src.replace(/\s+/g, "").replace(/={0,2}$/, "");
	if (s.length % 4 === 1) return false;
	return !/[^\s0-9a-zA-Z\+/]/.test(s) || !/[^\s0-9a-zA-Z\-_]/.test(s);
};
const _noEnum = (v) => {
	return {
		value: v,
		enumerable: false,
		writable: true,
		configurable: true
	};
};
const extendString = function() {
	const _add = (name, body) => Object.defineProperty(String.prototype, name, _noEnum(body));
	_add("fromBase64", function() {
		return decode(this);
	});
	_add("toBase64", function(urlsafe) {
		return encode(this, urlsafe);
	});
	_add("toBase64URI", function() {
		return encode(this, true);
	});
	_add("toBase64URL", function() {
		return encode(this, true);
	});
	_add("toUint8Array", function() {
		return toUint8Array(this);
	});
};
const extendUint8Array = function() {
	const _add = (name, body) => Object.defineProperty(Uint8Array.prototype, name, _noEnum(body));
	_add("toBase64", function(urlsafe) {
		return fromUint8Array(this, urlsafe);
	});
	_add("toBase64URI", function() {
		return fromUint8Array(this, true);
	});
	_add("toBase64URL", function() {
		return fromUint8Array(this, true);
	});
};
const extendBuiltins = () => {
	extendString();
	extendUint8Array();
};
const gBase64 = {
	version,
	VERSION,
	atob: _atob,
	atobPolyfill,
	btoa: _btoa,
	btoaPolyfill,
	fromBase64: decode,
	toBase64: encode,
	encode,
	encodeURI,
	encodeURL: encodeURI,
	utob,
	btou,
	decode,
	isValid,
	fromUint8Array,
	toUint8Array,
	extendString,
	extendUint8Array,
	extendBuiltins
};

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/javascript.js
function needsQuotes(key) {
	return !/^[$A-Z_][0-9A-Z_$]*$/i.test(key);
}
const escapeJsString = (value) => {
	return value.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("\r", "\\r").replaceAll("'", "\\'");
};
var Raw = class {
	value;
	constructor(value) {
		this.value = value;
	}
};
function objectToString(obj, indent = 0) {
	if (obj === null || typeof obj !== "object") return JSON.stringify(obj);
	const parts = [];
	const indentation = " ".repeat(indent);
	const innerIndentation = " ".repeat(indent + 2);
	if (Array.isArray(obj)) {
		const items = obj.map((item) => {
			if (typeof item === "string") return `'${escapeJsString(item)}'`;
			if (item && typeof item === "object") return objectToString(item);
			return JSON.stringify(item);
		});
		if (items.some((item) => item.includes("\n"))) return `[\n${items.map((item) => indentString(item, indent + 2)).join(",\n")}\n${indentation}]`;
		return `[${items.join(", ")}]`;
	}
	if (Object.keys(obj).length === 0) return "{}";
	for (const [key, value] of Object.entries(obj)) {
		const formattedKey = needsQuotes(key) ? `'${escapeJsString(key)}'` : key;
		if (value instanceof Raw) {
			const lines = value.value.split("\n");
			let formattedValue = `${value.value}`;
			if (lines.length > 1) formattedValue = lines.map((line, index) => {
				if (index === 0) return line;
				return `${innerIndentation}${line}`;
			}).join("\n");
			parts.push(`${innerIndentation}${formattedKey}: ${formattedValue}`);
		} else if (value && typeof value === "object") parts.push(`${innerIndentation}${formattedKey}: ${objectToString(value, indent + 2)}`);
		else if (typeof value === "string") {
			const formattedValue = `'${escapeJsString(value)}'`;
			parts.push(`${innerIndentation}${formattedKey}: ${formattedValue}`);
		} else parts.push(`${innerIndentation}${formattedKey}: ${value}`);
	}
	return `{\n${parts.join(",\n")}\n${indentation}}`;
}
function indentString(str, indent) {
	const indentation = " ".repeat(indent);
	return str.split("\n").map((line) => `${indentation}${line}`).join("\n");
}
const formatSetup = (setup) => setup.length ? `${setup.join("\n")}\n\n` : "";

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/cookies.js
const mergeCookieHeaders = (request) => {
	const headers = request.headers ?? [];
	const cookieHeaders = headers.filter(({ name }) => name.toLowerCase() === "cookie");
	const serializedCookies = (request.cookies ?? []).map(({ name, value }) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`);
	return [...headers.filter(({ name }) => name.toLowerCase() !== "cookie"), ...cookieHeaders.length || serializedCookies.length ? [{
		name: "Cookie",
		value: [...cookieHeaders.map(({ value }) => value), ...serializedCookies].filter((value) => value !== "").join("; ")
	}] : []];
};

// ../../../work/main/node_modules/@scalar/helpers/dist/http/http-methods.js
const HTTP_METHODS = [
	"delete",
	"get",
	"head",
	"options",
	"patch",
	"post",
	"put",
	"query",
	"trace"
];
const httpMethods = Object.freeze(new Set(HTTP_METHODS));

// ../../../work/main/node_modules/@scalar/helpers/dist/http/is-http-method.js
const knownMethods = httpMethods;
const isHttpMethod = (method) => method && typeof method === "string" ? knownMethods.has(method.toLowerCase()) : false;

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/http.js
function buildQueryString(queryParams) {
	if (!queryParams?.length) return "";
	return `?${queryParams.map((param) => `${encodeURIComponent(param.name)}=${encodeURIComponent(param.value)}`).join("&")}`;
}
const normalizeMethod = (method) => {
	if (!method) return "GET";
	return isHttpMethod(method) && method === method.toLowerCase() ? method.toUpperCase() : method;
};
const normalizeUrl = (url) => {
	if (!url) return "";
	try {
		const parsedUrl = new URL(url);
		if (parsedUrl.pathname === "/") return `${parsedUrl.origin}${parsedUrl.search}${parsedUrl.hash}`;
		return parsedUrl.toString();
	} catch {
		return url;
	}
};
const joinUrlAndQuery = (url, queryString) => {
	const query = buildQueryString(queryString);
	if (!query) return url;
	if (!url) return query;
	const hashIndex = url.indexOf("#");
	const base = hashIndex === -1 ? url : url.slice(0, hashIndex);
	const hash = hashIndex === -1 ? "" : url.slice(hashIndex);
	return `${base}${base.includes("?") ? "&" : "?"}${query.slice(1)}${hash}`;
};
const accumulateRepeatedValue = (data, name, value) => {
	const existingValue = data[name];
	if (existingValue === void 0) data[name] = value;
	else if (Array.isArray(existingValue)) existingValue.push(value);
	else data[name] = [existingValue, value];
};
function reduceQueryParams(query = []) {
	return query.reduce((acc, { name, value }) => {
		accumulateRepeatedValue(acc, name, value);
		return acc;
	}, {});
}

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/prepare-request.js
const dispositionValue = (value) => value.replaceAll("\r", "%0D").replaceAll("\n", "%0A").replaceAll("\"", "%22");
const multipartBody = (params) => {
	const values = JSON.stringify(params);
	let boundary = "scalar-boundary";
	while (values.includes(boundary)) boundary += "-";
	const body = [];
	for (const param of params) {
		const filename = param.fileName !== void 0 ? `; filename="${dispositionValue(param.fileName)}"` : "";
		const contentType = param.contentType ?? (param.fileName !== void 0 ? "application/octet-stream" : void 0);
		body.push({ text: `--${boundary}\r\nContent-Disposition: form-data; name="${dispositionValue(param.name)}"${filename}\r\n${contentType ? `Content-Type: ${contentType}\r\n` : ""}\r\n` });
		body.push(param.fileName !== void 0 ? { file: param.fileName } : { text: param.value ?? "" });
		body.push({ text: "\r\n" });
	}
	body.push({ text: `--${boundary}--\r\n` });
	return {
		contentType: `multipart/form-data; boundary=${boundary}`,
		body
	};
};
const prepareRequest = (request = {}, configuration) => {
	const headers = mergeCookieHeaders(request);
	if (configuration?.auth?.username && configuration.auth.password) headers.push({
		name: "Authorization",
		value: `Basic ${gBase64.encode(`${configuration.auth.username}:${configuration.auth.password}`)}`
	});
	const postData = request.postData;
	const multipart = postData?.mimeType === "multipart/form-data" && postData.params ? multipartBody(postData.params) : void 0;
	const body = multipart?.body ?? (postData ? [{ text: postData.mimeType === "application/x-www-form-urlencoded" && postData.params ? new URLSearchParams(postData.params.map(({ name, value }) => [name, value ?? ""])).toString() : postData.text ?? "" }] : void 0);
	const contentType = multipart?.contentType ?? postData?.mimeType;
	const bodyHeaders = multipart ? headers.filter(({ name }) => name.toLowerCase() !== "content-type") : headers;
	if (contentType && !bodyHeaders.some(({ name }) => name.toLowerCase() === "content-type")) bodyHeaders.push({
		name: "Content-Type",
		value: contentType
	});
	return {
		url: normalizeUrl(joinUrlAndQuery(request.url ?? "", request.queryString)),
		method: normalizeMethod(request.method),
		headers: bodyHeaders,
		body
	};
};
const multipartFileBoundary = (request) => request?.body?.some((segment) => "file" in segment) ? request.headers.find(({ name }) => name.toLowerCase() === "content-type")?.value.split("boundary=")[1] : void 0;

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/form-data.js
const hasTypedText = (params) => params.some((param) => param.fileName === void 0 && Boolean(param.contentType));
const buildFormData = (params, target, variable = "formData") => {
	const uploads = params.filter((param) => param.fileName !== void 0 && (target === "node" || param.value === void 0 || param.value === `@${param.fileName}`));
	const explicit = hasTypedText(params);
	const lines = explicit ? [] : [`const ${variable} = new FormData();`];
	if (uploads.length) {
		if (target === "node") lines.unshift("import { readFileSync } from 'node:fs';", "");
		else {
			lines.push("// Select upload files with an <input type=\"file\" multiple> element first.");
			lines.push(`const files = document.querySelector('input[type="file"]').files;`);
		}
	}
	if (explicit) {
		lines.push(`const ${variable}Boundary = Array.from(globalThis.crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");`);
		lines.push(`const ${variable} = new Blob([`);
	}
	for (const param of params) {
		const name = JSON.stringify(param.name);
		const value = JSON.stringify(param.value ?? "");
		const uploadContents = uploads.includes(param) ? `files[${uploads.indexOf(param)}]` : value;
		const fileContents = target === "node" ? `readFileSync(${JSON.stringify(param.fileName)})` : uploadContents;
		if (explicit) {
			const filename = param.fileName !== void 0 ? `; filename="${dispositionValue(param.fileName)}"` : "";
			const type = param.contentType ?? (param.fileName !== void 0 ? "application/octet-stream" : void 0);
			const header = `\r\nContent-Disposition: form-data; name="${dispositionValue(param.name)}"${filename}\r\n${type ? `Content-Type: ${type}\r\n` : ""}\r\n`;
			const contents = param.fileName !== void 0 ? fileContents : JSON.stringify((param.value ?? "").replace(/\r\n|\r|\n/g, "\r\n"));
			lines.push(`  "--" + ${variable}Boundary + ${JSON.stringify(header)},`);
			lines.push(`  ${contents},`);
			lines.push("  \"\\r\\n\",");
		} else if (param.fileName !== void 0) {
			const filename = JSON.stringify(param.fileName);
			const contents = fileContents;
			lines.push(`${variable}.append(${name}, new File([${contents}], ${filename}, { type: ${JSON.stringify(param.contentType ?? "application/octet-stream")} }));`);
		} else lines.push(`${variable}.append(${name}, ${value});`);
	}
	if (explicit) {
		lines.push(`  "--" + ${variable}Boundary + "--\\r\\n",`);
		lines.push(`], { type: "multipart/form-data; boundary=" + ${variable}Boundary });`);
	}
	return lines;
};
const urlSearchParams = (params) => `new URLSearchParams(${objectToString(params.map(({ name, value }) => [name, value ?? ""]))})`;
const formDataHeaders = (request, variable = "formData") => {
	const params = request.postData?.mimeType === "multipart/form-data" ? request.postData.params : void 0;
	if (!params) return request.headers;
	const headers = request.headers?.filter(({ name }) => name.toLowerCase() !== "content-type") ?? [];
	if (hasTypedText(params)) headers.push({
		name: "Content-Type",
		value: new Raw(`${variable}.type`)
	});
	return headers;
};

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/browser-request.js
const prepareBrowserCookies = (request) => {
	const headerCookies = (request.headers ?? []).filter(({ name }) => name.toLowerCase() === "cookie").flatMap(({ value }) => value.split(";").map((cookie) => cookie.trim())).filter(Boolean);
	const cookieValues = [...(request.cookies ?? []).map(({ name, value }) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`), ...headerCookies.filter((cookie) => cookie.includes("="))];
	const headers = (request.headers ?? []).filter(({ name }) => name.toLowerCase() !== "cookie");
	const setup = headerCookies.filter((cookie) => !cookie.includes("=")).map((cookie) => `// Cannot set Cookie entry without "=": ${JSON.stringify(cookie)}`);
	if (cookieValues.length) {
		setup.push("// Run on the request origin; document.cookie writes cookies for the current page's domain.");
		for (const cookie of cookieValues) setup.push(`document.cookie = ${JSON.stringify(`${cookie}; path=/`)};`);
	}
	return {
		headers,
		setup,
		withCredentials: Boolean(cookieValues.length)
	};
};

// ../../../work/main/node_modules/@scalar/snippetz/dist/plugins/js/fetch/fetch.js
const jsFetch = {
	target: "js",
	client: "fetch",
	title: "Fetch",
	generate(request) {
		const normalizedRequest = {
			method: "GET",
			...request
		};
		let prefix = "";
		normalizedRequest.method = normalizeMethod(normalizedRequest.method);
		const options = { method: normalizedRequest.method === "GET" ? void 0 : normalizedRequest.method };
		const url = joinUrlAndQuery(normalizedRequest.url ?? "", normalizedRequest.queryString);
		const { headers: cookieHeaders, setup, withCredentials } = prepareBrowserCookies(normalizedRequest);
		if (withCredentials) options.credentials = "include";
		const headers = formDataHeaders({
			...normalizedRequest,
			headers: cookieHeaders
		});
		if (headers?.length) {
			options.headers = {};
			headers.forEach((header) => {
				options.headers[header.name] = header.value;
			});
		}
		Object.keys(options).forEach((key) => {
			if (options[key] === void 0) delete options[key];
		});
		if (normalizedRequest.postData) {
			const { mimeType, text, params } = normalizedRequest.postData;
			if (mimeType === "application/json" && text) try {
				options.body = new Raw(`JSON.stringify(${objectToString(JSON.parse(text))})`);
			} catch {
				options.body = text;
			}
			else if (mimeType === "multipart/form-data" && params) {
				prefix = `${buildFormData(params, "js").join("\n")}\n\n`;
				options.body = new Raw("formData");
			} else if (mimeType === "application/x-www-form-urlencoded" && params) options.body = new Raw(urlSearchParams(params));
			else options.body = normalizedRequest.postData.text;
		}
		prefix = `${formatSetup(setup)}${prefix}`;
		const jsonOptions = Object.keys(options).length ? `, ${objectToString(options)}` : "";
		return `${prefix}fetch('${escapeJsString(url)}'${jsonOptions})`;
	}
};

// ../../../work/main/node_modules/@scalar/helpers/dist/http/mime-type.js
const HTTP_TOKEN_CODE_POINT = /^[!#$%&'*+\-.^_`|~A-Za-z0-9]+$/;
const quoteParameterValue = (value) => {
	return `"${value.replaceAll(/(["\\])/g, "\\$1")}"`;
};
const parseParameter = (entry) => {
	const separator = entry.indexOf("=");
	if (separator === -1) return null;
	const rawName = entry.slice(0, separator).trim().toLowerCase();
	if (!rawName || !HTTP_TOKEN_CODE_POINT.test(rawName)) return null;
	const rawValue = entry.slice(separator + 1).trim();
	if (!rawValue) return null;
	if (rawValue.startsWith("\"") && rawValue.endsWith("\"") && rawValue.length >= 2) return [rawName, rawValue.slice(1, -1).replaceAll(/\\(["\\])/g, "$1")];
	return [rawName, rawValue];
};
const parseEssence = (value) => {
	const [rawType = "", rawSubtype = ""] = value.split("/", 2);
	const type = rawType.trim().toLowerCase();
	const subtype = rawSubtype.trim().toLowerCase();
	if (!type || !subtype || !HTTP_TOKEN_CODE_POINT.test(type) || !HTTP_TOKEN_CODE_POINT.test(subtype)) throw new Error(`Invalid MIME type: "${value}"`);
	return {
		essence: `${type}/${subtype}`,
		type,
		subtype
	};
};
const parseMimeType = (value = "text/plain") => {
	const [essencePart = "", ...parameterParts] = value.split(";");
	let parsedEssence;
	try {
		parsedEssence = parseEssence(essencePart);
	} catch {
		parsedEssence = parseEssence("text/plain");
	}
	const { essence, type, subtype } = parsedEssence;
	const parameters = /* @__PURE__ */ new Map();
	parameterParts.forEach((entry) => {
		const parsed = parseParameter(entry);
		if (!parsed) return;
		const [name, parameterValue] = parsed;
		parameters.set(name, parameterValue);
	});
	const serialize = () => {
		const serializedParameters = Array.from(parameters.entries()).map(([name, parameterValue]) => {
			return `${name}=${HTTP_TOKEN_CODE_POINT.test(parameterValue) ? parameterValue : quoteParameterValue(parameterValue)}`;
		});
		return serializedParameters.length ? `${essence}; ${serializedParameters.join("; ")}` : essence;
	};
	return {
		essence,
		type,
		subtype,
		parameters,
		toString: serialize
	};
};

// ../../../work/main/node_modules/@scalar/helpers/dist/http/is-json-media-type.js
const isJsonMediaType = (value) => {
	const { subtype } = parseMimeType(value);
	return subtype === "json" || subtype.endsWith("+json");
};

// ../../../work/main/node_modules/@scalar/snippetz/dist/plugins/python/requestsLike.js
const LENGTH_CONSIDERED_AS_SHORT = 40;
function convertToPythonSyntax(str) {
	const replacements = [
		["true", "True"],
		["false", "False"],
		["null", "None"]
	];
	let result = str;
	for (const [jsonVal, pythonVal] of replacements) {
		const patterns = [`(: )${jsonVal}(?=,|\\n)`, `^( +)${jsonVal}(?=,|\\n)`];
		for (const pattern of patterns) result = result.replace(new RegExp(pattern, "gm"), `$1${pythonVal}`);
	}
	return result;
}
function formatPythonValue(value, indentation = 4) {
	if (typeof value === "boolean") return value ? "True" : "False";
	return convertToPythonSyntax(JSON.stringify(value, null, 2).split("\n").map((line, index) => index === 0 ? line : " ".repeat(indentation) + line).join("\n"));
}
function requestsLikeGenerate(clientVar, request, configuration, library = "requests") {
	const normalizedRequest = {
		url: "https://example.com",
		method: "get",
		...request
	};
	const wireMethod = normalizeMethod(normalizedRequest.method);
	const method = wireMethod.toLowerCase();
	const options = {};
	if (normalizedRequest.headers?.length) options.headers = normalizedRequest.headers.reduce((acc, header) => {
		if (!(header.name in acc)) acc[header.name] = header.value;
		return acc;
	}, {});
	if (normalizedRequest.queryString?.length) options.params = reduceQueryParams(normalizedRequest.queryString);
	if (normalizedRequest.cookies?.length) options.cookies = Object.fromEntries(normalizedRequest.cookies.map((c) => [c.name, c.value]));
	if (configuration?.auth?.username && configuration?.auth?.password) options.auth = [configuration.auth.username, configuration.auth.password];
	if (normalizedRequest.postData) {
		const { mimeType, text, params } = normalizedRequest.postData;
		if (isJsonMediaType(mimeType) && text) try {
			options.json = JSON.parse(text);
		} catch {
			options.data = text;
		}
		else if (mimeType === "application/octet-stream" && text) options.data = text;
		else if (mimeType === "multipart/form-data" && params) {
			const files = [];
			const formData = {};
			const textFields = [];
			params.forEach((param) => {
				if (param.fileName !== void 0) {
					const name = JSON.stringify(param.name);
					const fileName = JSON.stringify(param.fileName);
					const file = `open(${fileName}, "rb")`;
					if (param.contentType) {
						const contentType = JSON.stringify(param.contentType);
						files.push(`(${name}, (${fileName}, ${file}, ${contentType}))`);
					} else files.push(`(${name}, ${file})`);
				} else if (param.value !== void 0) {
					if (param.contentType) {
						const name = JSON.stringify(param.name);
						const value = JSON.stringify(param.value);
						const contentType = JSON.stringify(param.contentType);
						files.push(`(${name}, (None, ${value}, ${contentType}))`);
					} else {
						accumulateRepeatedValue(formData, param.name, param.value);
						textFields.push(`(${JSON.stringify(param.name)}, (None, ${JSON.stringify(param.value)}))`);
					}
				}
			});
			if (!files.length) {
				if (textFields.length) options.files = textFields;
			} else {
				options.files = files;
				if (Object.keys(formData).length) options.data = formData;
			}
		} else if (mimeType === "application/x-www-form-urlencoded" && params) {
			const formData = {};
			params.forEach((param) => {
				accumulateRepeatedValue(formData, param.name, param.value ?? "");
			});
			options.data = formData;
		} else if (text) options.data = text;
	}
	if (library === "httpx" && typeof options.data === "string") {
		options.content = options.data;
		delete options.data;
	}
	const formattedParams = [];
	const urlParam = JSON.stringify(normalizedRequest.url);
	if (normalizedRequest.url.length > 40) formattedParams.push(urlParam);
	else formattedParams.push("");
	for (const [key, value] of Object.entries(options)) if (key === "auth") formattedParams.push(`${key}=(${convertToPythonSyntax(JSON.stringify(value[0]))}, ${convertToPythonSyntax(JSON.stringify(value[1]))})`);
	else if (key === "files") {
		const filesStr = "[\n" + value.map((tuple) => `      ${tuple}`).join(",\n") + "\n    ]";
		formattedParams.push(`${key}=${filesStr}`);
	} else if (key === "json") {
		const jsonString = formatPythonValue(value);
		formattedParams.push(`${key}=${jsonString}`);
	} else if ((key === "data" || key === "content") && normalizedRequest.postData?.mimeType === "application/octet-stream") formattedParams.push(`${key}=b"${value}"`);
	else {
		const str = formatPythonValue(value);
		formattedParams.push(`${key}=${str}`);
	}
	if (library === "httpx" && [
		"GET",
		"DELETE",
		"HEAD",
		"OPTIONS"
	].includes(wireMethod) && [
		"json",
		"data",
		"content",
		"files"
	].some((key) => key in options) || ![
		"GET",
		"POST",
		"PUT",
		"DELETE",
		"PATCH",
		"HEAD",
		"OPTIONS"
	].includes(wireMethod)) return `${clientVar}.request(${[
		JSON.stringify(wireMethod),
		urlParam,
		...formattedParams.slice(1)
	].join(", ")})`;
	if (normalizedRequest.url.length > 40) return `${clientVar}.${method}(\n    ${formattedParams.join(",\n    ")}\n)`;
	if (formattedParams.length <= 1) return `${clientVar}.${method}(${urlParam})`;
	return `${clientVar}.${method}(${urlParam}${formattedParams.length > 1 ? "," : ""}\n    ${formattedParams.slice(1).join(",\n    ")}\n)`;
}

// ../../../work/main/node_modules/@scalar/snippetz/dist/plugins/python/requests/requests.js
const pythonRequests = {
	target: "python",
	client: "requests",
	title: "Requests",
	generate(request, configuration) {
		return requestsLikeGenerate("requests", request, configuration);
	}
};

// ../../../work/main/node_modules/@scalar/helpers/dist/http/is-streaming-content-type.js
const getStreamFormat = (contentType) => {
	const { essence, subtype, type } = parseMimeType(contentType ?? "");
	if (essence === "text/event-stream") return "sse";
	if (essence === "application/json-seq" || subtype.endsWith("+json-seq")) return "json-seq";
	if ([
		"application/jsonl",
		"application/x-ndjson",
		"application/json-lines"
	].includes(essence)) return "json-lines";
	return type === "multipart" && (subtype === "mixed" || subtype === "x-mixed-replace") ? "multipart" : void 0;
};
const isStreamingContentType = (contentType) => getStreamFormat(contentType) !== void 0;

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/shell.js
const escapeSingleQuotes = (value) => value.replace(/'/g, "'\\''");

// ../../../work/main/node_modules/@scalar/snippetz/dist/libs/shell-body.js
const buildShellBody = (body, boundary) => {
	return [
		"{",
		...body.map((segment) => {
			if ("file" in segment) return `  cat -- '${escapeSingleQuotes(segment.file)}'`;
			return (boundary ? segment.text.split(boundary) : [segment.text]).map((chunk) => {
				const text = Array.from(chunk, (character) => {
					if (character === "\\") return "\\\\";
					const code = character.charCodeAt(0);
					return code < 32 ? `\\0${code.toString(8).padStart(3, "0")}` : character;
				}).join("");
				return `  printf '%b' '${escapeSingleQuotes(text)}'`;
			}).join(`\n  printf '%s' "$boundary"\n`);
		}),
		"}"
	].join("\n");
};
const shellBoundarySetup = `boundary=scalar-$(od -An -N16 -tx1 /dev/urandom | tr -d '[:space:]')\n`;
const quoteShellBoundary = (value, boundary) => (boundary ? value.split(boundary) : [value]).map((part) => `'${escapeSingleQuotes(part)}'`).join("\"$boundary\"");

// ../../../work/main/node_modules/@scalar/snippetz/dist/plugins/shell/curl/curl.js
const shellCurl = {
	target: "shell",
	client: "curl",
	title: "Curl",
	generate(request, configuration) {
		const normalizedRequest = {
			method: "GET",
			...request
		};
		normalizedRequest.method = normalizeMethod(normalizedRequest.method);
		const parts = ["curl"];
		const url = joinUrlAndQuery(normalizedRequest.url ?? "", normalizedRequest.queryString);
		parts[0] = `curl ${/^[A-Za-z0-9._~:/%@+,=-]*$/.test(url) ? url : `'${escapeSingleQuotes(url)}'`}`;
		const queryStart = url.indexOf("?");
		const queryPart = queryStart === -1 ? "" : url.slice(queryStart);
		if (/[[\]]/.test(url) || /[{}]/.test(queryPart)) parts.push("--globoff");
		if (normalizedRequest.method !== "GET") parts.push(`--request ${normalizedRequest.method}`);
		if (configuration?.auth?.username && configuration?.auth?.password) {
			const authValue = escapeSingleQuotes(`${configuration.auth.username}:${configuration.auth.password}`);
			parts.push(`--user '${authValue}'`);
		}
		const multipart = normalizedRequest.postData?.mimeType === "multipart/form-data" && normalizedRequest.postData.params?.some((param) => /[;=",\r\n]/.test(param.name) || (param.fileName !== void 0 ? /[;,"\\\r\n]/.test(param.fileName) : Boolean(param.contentType) && (/^[@<"]/.test(param.value ?? "") || /[;]/.test(param.value ?? "")))) ? prepareRequest(normalizedRequest) : void 0;
		const boundary = multipartFileBoundary(multipart);
		const headers = multipart?.headers ?? mergeCookieHeaders(normalizedRequest);
		if (headers?.length) {
			headers.forEach((header) => {
				if (header.name.toLowerCase() === "cookie" && normalizedRequest.cookies?.length) {
					parts.push(`--cookie '${escapeSingleQuotes(header.value)}'`);
					return;
				}
				const headerValue = quoteShellBoundary(`${header.name}: ${header.value}`, header.name.toLowerCase() === "content-type" ? boundary : void 0);
				parts.push(`--header ${headerValue}`);
			});
			const acceptEncoding = headers.find((header) => header.name.toLowerCase() === "accept-encoding");
			if (acceptEncoding && /gzip|deflate/.test(acceptEncoding.value)) parts.push("--compressed");
		}
		if (normalizedRequest.postData) {
			if (isJsonMediaType(normalizedRequest.postData.mimeType)) {
				if (normalizedRequest.postData.text) try {
					const jsonData = JSON.parse(normalizedRequest.postData.text);
					const prettyJson = JSON.stringify(jsonData, null, 2);
					const escapedJson = escapeSingleQuotes(prettyJson);
					parts.push(`--data '${escapedJson}'`);
				} catch {
					const escapedText = escapeSingleQuotes(normalizedRequest.postData.text ?? "");
					parts.push(`--data '${escapedText}'`);
				}
			} else if (isStreamingContentType(normalizedRequest.postData.mimeType ?? "")) {
				const escapedText = escapeSingleQuotes(normalizedRequest.postData.text ?? "");
				parts.push(`--data-binary '${escapedText}'`);
			} else if (normalizedRequest.postData.mimeType === "application/octet-stream") {
				const escapedText = escapeSingleQuotes(normalizedRequest.postData.text ?? "");
				parts.push(`--data-binary '${escapedText}'`);
			} else if (normalizedRequest.postData.mimeType === "application/x-www-form-urlencoded" && normalizedRequest.postData.params) normalizedRequest.postData.params.forEach((param) => {
				const escapedValue = escapeSingleQuotes(param.value ?? "");
				const encodedName = encodeURIComponent(param.name);
				const escapedName = escapeSingleQuotes(encodedName);
				parts.push(`--data-urlencode '${escapedName}=${escapedValue}'`);
			});
			else if (normalizedRequest.postData.mimeType === "multipart/form-data" && normalizedRequest.postData.params) {
				if (multipart) parts.push("--data-binary @-");
				else normalizedRequest.postData.params.forEach((param) => {
					const escapedName = escapeSingleQuotes(param.name);
					const multipartValueSuffix = param.contentType ? `;type=${param.contentType}` : "";
					if (param.fileName !== void 0) {
						const escapedFileName = escapeSingleQuotes(`${param.fileName}${multipartValueSuffix}`);
						parts.push(`--form '${escapedName}=@${escapedFileName}'`);
					} else {
						const rawValue = param.value ?? "";
						const isJsonPart = isJsonMediaType(param.contentType);
						let displayValue = rawValue;
						if (isJsonPart && rawValue) try {
							displayValue = JSON.stringify(JSON.parse(rawValue), null, 2);
						} catch {}
						const escapedValue = escapeSingleQuotes(`${displayValue}${multipartValueSuffix}`);
						if (!param.contentType && (displayValue.startsWith("@") || displayValue.startsWith("<") || displayValue.includes(";"))) parts.push(`--form-string '${escapedName}=${escapeSingleQuotes(displayValue)}'`);
						else parts.push(`--form '${escapedName}=${escapedValue}'`);
					}
				});
			} else try {
				const jsonData = JSON.parse(normalizedRequest.postData.text ?? "");
				const prettyJson = JSON.stringify(jsonData, null, 2);
				const escapedJson = escapeSingleQuotes(prettyJson);
				parts.push(`--data '${escapedJson}'`);
			} catch {
				const escapedText = escapeSingleQuotes(normalizedRequest.postData.text ?? "");
				parts.push(`--data '${escapedText}'`);
			}
		}
		const command = parts.join(" \\\n  ");
		return multipart?.body ? `${boundary ? shellBoundarySetup : ""}${buildShellBody(multipart.body, boundary)} | ${command}` : command;
	}
};

// src/api/openapi/samples.ts
const CLIENTS = [
	{
		label: "curl",
		language: "sh",
		plugin: shellCurl
	},
	{
		label: "JavaScript",
		language: "js",
		plugin: jsFetch
	},
	{
		label: "Python",
		language: "python",
		plugin: pythonRequests
	}
];
const textOf = (value) => typeof value === "string" ? value : JSON.stringify(value) ?? "";
function requestSamples(spec, writer, operation) {
	const own = listOf(operation.part["x-codeSamples"] ?? operation.part["x-code-samples"]).map((sample) => spec.resolve(sample)).map(({ lang, label, source }) => ({
		label: asText(label ?? lang) ?? "Sample",
		language: (asText(lang) ?? "txt").toLowerCase().replace(/^curl$/, "sh").replace(/[^\w#+-].*/, ""),
		source: textOf(source)
	}));
	const request = operation.keys[0] === "paths" ? requestOf(spec, writer, operation) : void 0;
	const ours = CLIENTS.filter(({ label }) => request && !own.some((sample) => sample.label.toLowerCase() === label.toLowerCase())).map(({ label, language, plugin }) => ({
		label,
		language,
		source: plugin.generate(request)
	}));
	const fences = [...own, ...ours].map(({ label, language, source }) => fence(`${language} [${label.replace(/["`[\]]/g, "")}]`, source.trimEnd()));
	return fences.length > 0 && blocks("::: code-group", ...fences, ":::");
}
function requestOf(spec, writer, { keys: [, path, method], part, parameters, servers }) {
	const required = (place) => parameters.filter((parameter) => parameter.in === place && (parameter.required === true || place === "path")).map((parameter) => ({
		name: String(parameter.name),
		value: textOf(writer.example("json", parameter) ?? parameter.name)
	}));
	const { url, variables } = asRecord(servers[0]);
	const server = (asText(url) ?? "").replace(/\{(\w+)\}/g, (written, name) => asText(asRecord(asRecord(variables)[name]).default) ?? written);
	const filled = required("path").reduce((text, { name, value }) => text.replaceAll(`{${name}}`, encodeURIComponent(value)), path);
	const [mimeType, media] = Object.entries(asRecord(spec.resolve(part.requestBody).content))[0] ?? [];
	const body = mimeType === void 0 ? void 0 : writer.example(mimeType, asRecord(media), true);
	const credentials = credentialsOf(spec, part.security ?? spec.root.security);
	const params = Object.entries(asRecord(body)).map(([name, value]) => ({
		name,
		value: textOf(value)
	}));
	return {
		method: method.toUpperCase(),
		url: (/^https?:/.test(server) ? "" : "https://api.example.com") + server.replace(/\/$/, "") + filled,
		headers: [
			...mimeType ? [{
				name: "Content-Type",
				value: mimeType
			}] : [],
			...credentials.header,
			...required("header")
		],
		queryString: [...credentials.query, ...required("query")],
		postData: mimeType && body !== void 0 ? {
			mimeType,
			...mimeType.includes("form") ? { params } : { text: textOf(body) }
		} : void 0
	};
}
function credentialsOf(spec, security) {
	const found = {
		header: [],
		query: []
	};
	for (const name of Object.keys(asRecord(listOf(security)[0]))) {
		const scheme = spec.resolve(asRecord(asRecord(spec.root.components).securitySchemes)[name]);
		const isBasic = asText(scheme.scheme)?.toLowerCase() === "basic";
		if (scheme.type !== "apiKey") found.header.push({
			name: "Authorization",
			value: isBasic ? "Basic YOUR_CREDENTIALS" : "Bearer YOUR_TOKEN"
		});
		else if (scheme.in === "header" || scheme.in === "query") found[scheme.in].push({
			name: String(scheme.name),
			value: "YOUR_KEY"
		});
	}
	return found;
}

// src/api/openapi/document-operation.ts
function documentOperation(spec, writer, operation) {
	const { keys, part, parameters, title, anchor } = operation;
	const bodies = (holder) => Object.entries(asRecord(holder.content)).map(([type, media], index) => index === 0 ? writer.body(type, asRecord(media)) : `Also ${code(type)}.`);
	const schemaOf = (parameter) => parameter.schema ?? asRecord(Object.values(asRecord(parameter.content))[0]).schema;
	const row = (name, parameter) => [
		code(name) + (parameter.required ? " (required)" : ""),
		asText(parameter.in) ?? "header",
		writer.type(schemaOf(parameter)),
		writer.notes(parameter, schemaOf(parameter))
	];
	const headers = [
		"Name",
		"In",
		"Type",
		"Description"
	];
	const request = spec.resolve(part.requestBody);
	const security = listOf(part.security ?? (keys[0] === "paths" ? spec.root.security : [])).map((option) => Object.keys(asRecord(option)).map(code).join(" and ") || "none");
	const responses = Object.entries(asRecord(part.responses)).filter(([status]) => !status.startsWith("x-")).flatMap(([status, value]) => {
		const response = spec.resolve(value);
		return [
			`**Response ${code(status)}** ${prose(response.description)}`,
			table(headers, Object.entries(asRecord(response.headers)).map(([name, header]) => row(name, spec.resolve(header)))),
			...bodies(response)
		];
	});
	return blocks(`## ${text(title)} {#${text(anchor)}}`, `${routeOf(keys)} · ${sourceLink(spec.locate(keys, keys.slice(0, 2)))}`, part.deprecated === true && "> [!WARNING]\n> This operation is deprecated.", prose(part.description), security.length > 0 && `**Authentication:** ${security.join(" or ")}`, parameters.length > 0 && "**Parameters**", table(headers, parameters.map((parameter) => row(String(parameter.name), parameter))), request.content !== void 0 && `**${keys[0] === "webhooks" ? "Payload" : "Request body"}**${request.required ? " (required)" : ""} ${prose(request.description)}`, ...bodies(request), requestSamples(spec, writer, operation), ...responses);
}

// ../../../work/main/node_modules/@scalar/openapi-upgrader/dist/3.1-to-3.2/upgrade-from-three-one-to-three-two.js
function migrateXmlObjects(obj) {
	if (obj === null || typeof obj !== "object") return;
	if (Array.isArray(obj)) {
		for (const item of obj) migrateXmlObjects(item);
		return;
	}
	if (obj.xml && typeof obj.xml === "object") {
		if (obj.xml.wrapped === true && obj.xml.attribute === true) throw new Error("Invalid XML configuration: wrapped and attribute cannot be true at the same time.");
		if (obj.xml.wrapped === true) {
			delete obj.xml.wrapped;
			obj.xml.nodeType = "element";
		}
		if (obj.xml.attribute === true) {
			delete obj.xml.attribute;
			obj.xml.nodeType = "attribute";
		}
	}
	for (const key in obj) if (Object.hasOwn(obj, key)) migrateXmlObjects(obj[key]);
}
function migrateTagGroups(document) {
	if (document["x-tagGroups"] && Array.isArray(document["x-tagGroups"])) {
		const tagGroups = document["x-tagGroups"];
		if (!document.tags) document.tags = [];
		const tagGroupMap = /* @__PURE__ */ new Map();
		for (const group of tagGroups) for (const tagName of group.tags) tagGroupMap.set(tagName, group.name);
		if (Array.isArray(document.tags)) {
			for (const tag of document.tags) if (typeof tag === "object" && tag !== null && "name" in tag) {
				const groupName = tagGroupMap.get(tag.name);
				if (groupName) {
					if (groupName.toLowerCase().includes("nav") || groupName.toLowerCase().includes("navigation")) tag.kind = "nav";
					else if (groupName.toLowerCase().includes("audience")) tag.kind = "audience";
					else if (groupName.toLowerCase().includes("badge")) tag.kind = "badge";
					else tag.kind = "nav";
				}
			}
		}
		delete document["x-tagGroups"];
	}
}
function upgradeFromThreeOneToThreeTwo(originalDocument) {
	const document = originalDocument;
	if (document !== null && typeof document === "object" && typeof document.openapi === "string" && document.openapi?.startsWith("3.1")) document.openapi = "3.2.0";
	else return document;
	migrateTagGroups(document);
	migrateXmlObjects(document);
	return document;
}

// ../../../work/main/node_modules/@scalar/openapi-upgrader/dist/helpers/traverse.js
function traverse(content, transform, path = []) {
	const result = {};
	for (const [key, value] of Object.entries(content)) {
		const currentPath = [...path, key];
		if (Array.isArray(value)) {
			result[key] = value.map((item, index) => {
				if (typeof item === "object" && !Array.isArray(item) && item !== null) return traverse(item, transform, [...currentPath, index.toString()]);
				return item;
			});
			continue;
		}
		if (typeof value === "object" && value !== null) {
			result[key] = traverse(value, transform, currentPath);
			continue;
		}
		result[key] = value;
	}
	return transform(result, path);
}

// ../../../work/main/node_modules/@scalar/openapi-upgrader/dist/2.0-to-3.0/upgrade-from-two-to-three.js
const DEFAULT_MEDIA_TYPE = "application/json";
function extractXExampleExtensions(obj) {
	const xExample = obj["x-example"];
	const xExamples = obj["x-examples"];
	delete obj["x-example"];
	delete obj["x-examples"];
	return {
		xExample,
		xExamples
	};
}
function isNonEmptyObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value) && Object.keys(value).length > 0;
}
function isNamedExamplesCollection(value) {
	return isNonEmptyObject(value) && Object.values(value).every((v) => typeof v === "object" && v !== null && !Array.isArray(v));
}
const EXAMPLE_OBJECT_PROPERTIES = /* @__PURE__ */ new Set([
	"summary",
	"description",
	"value",
	"externalValue"
]);
function isExampleObject(value) {
	if (typeof value !== "object" || value === null) return false;
	const obj = value;
	const hasValueOrExternalValue = "value" in obj || "externalValue" in obj;
	const onlyHasAllowedProperties = Object.keys(obj).every((key) => EXAMPLE_OBJECT_PROPERTIES.has(key));
	return hasValueOrExternalValue && onlyHasAllowedProperties;
}
function wrapAsExampleObject(value) {
	if (isExampleObject(value)) return value;
	return { value };
}
const MEDIA_TYPE_KEY_PATTERN = /^[a-zA-Z0-9*+.-]+\/[a-zA-Z0-9*+.+-]+$/;
function isMediaTypeKey(key) {
	return MEDIA_TYPE_KEY_PATTERN.test(key);
}
function transformXExampleToExamples(xExample) {
	return Object.entries(xExample).reduce((acc, [key, value]) => {
		acc[key] = { value };
		return acc;
	}, {});
}
const upgradeFlow = (flow) => {
	switch (flow) {
		case "application": return "clientCredentials";
		case "accessCode": return "authorizationCode";
		case "implicit": return "implicit";
		case "password": return "password";
		default: return flow;
	}
};
function upgradeFromTwoToThree(originalSpecification) {
	let document = originalSpecification;
	if (document !== null && typeof document === "object" && typeof document.swagger === "string" && document.swagger?.startsWith("2.0")) {
		document.openapi = "3.0.4";
		delete document.swagger;
	} else return document;
	if (document.host) {
		const schemes = Array.isArray(document.schemes) && document.schemes?.length ? document.schemes : ["http"];
		document.servers = schemes.map((scheme) => ({ url: `${scheme}://${document.host}${document.basePath ?? ""}` }));
		delete document.basePath;
		delete document.schemes;
		delete document.host;
	} else if (document.basePath) {
		document.servers = [{ url: document.basePath }];
		delete document.basePath;
	}
	if (document.definitions) {
		document.components = Object.assign({}, document.components, { schemas: document.definitions });
		delete document.definitions;
		document = traverse(document, (schema) => {
			if (typeof schema.$ref === "string" && schema.$ref.startsWith("#/definitions/")) schema.$ref = schema.$ref.replace(/^#\/definitions\//, "#/components/schemas/");
			return schema;
		});
	}
	document = traverse(document, (schema) => {
		if (schema.type === "file") {
			schema.type = "string";
			schema.format = "binary";
		}
		return schema;
	});
	if (Object.hasOwn(document, "parameters")) {
		document = traverse(document, (schema) => {
			if (typeof schema.$ref === "string" && schema.$ref.startsWith("#/parameters/")) {
				const schemaName = schema.$ref.split("/")[2];
				if (!schemaName) return schema;
				const param = document.parameters && typeof document.parameters === "object" && schemaName in document.parameters ? document.parameters[schemaName] : void 0;
				if (param && typeof param === "object" && "in" in param && (param.in === "body" || param.in === "formData")) schema.$ref = schema.$ref.replace(/^#\/parameters\//, "#/components/requestBodies/");
				else schema.$ref = schema.$ref.replace(/^#\/parameters\//, "#/components/parameters/");
			}
			return schema;
		});
		document.components ??= {};
		const params = {};
		const bodyParams = {};
		const parameters = document.parameters && typeof document.parameters === "object" ? document.parameters : {};
		for (const [name, param] of Object.entries(parameters)) if (param && typeof param === "object") {
			if ("$ref" in param) params[name] = transformParameterObject(param);
			else if ("in" in param) {
				if (param.in === "body") bodyParams[name] = migrateBodyParameter(param, document.consumes ?? [DEFAULT_MEDIA_TYPE]);
				else if (param.in === "formData") bodyParams[name] = migrateFormDataParameter([param], document.consumes);
				else params[name] = transformParameterObject(param);
			}
		}
		if (Object.keys(params).length > 0) document.components.parameters = params;
		if (Object.keys(bodyParams).length > 0) document.components.requestBodies = bodyParams;
		delete document.parameters;
	}
	if (Object.hasOwn(document, "responses") && typeof document.responses === "object" && document.responses !== null) {
		document = traverse(document, (schema) => {
			if (typeof schema.$ref === "string" && schema.$ref.startsWith("#/responses/")) schema.$ref = schema.$ref.replace(/^#\/responses\//, "#/components/responses/");
			return schema;
		});
		document.components ??= {};
		const migratedResponses = {};
		const responses = document.responses;
		for (const [name, response] of Object.entries(responses)) if (response && typeof response === "object") {
			if ("$ref" in response) migratedResponses[name] = response;
			else {
				const responseObj = response;
				const produces = document.produces ?? [DEFAULT_MEDIA_TYPE];
				if (responseObj.schema) {
					if (typeof responseObj.content !== "object") responseObj.content = {};
					for (const type of produces) responseObj.content[type] = { schema: responseObj.schema };
					delete responseObj.schema;
				}
				if (responseObj.examples && typeof responseObj.examples === "object") {
					if (typeof responseObj.content !== "object") responseObj.content = {};
					const defaultMediaType = produces[0] ?? DEFAULT_MEDIA_TYPE;
					for (const [key, exampleValue] of Object.entries(responseObj.examples)) if (isMediaTypeKey(key)) {
						if (typeof responseObj.content[key] !== "object") responseObj.content[key] = {};
						responseObj.content[key].example = exampleValue;
					} else {
						if (typeof responseObj.content[defaultMediaType] !== "object") responseObj.content[defaultMediaType] = {};
						const mediaEntry = responseObj.content[defaultMediaType];
						if (typeof mediaEntry.examples !== "object") mediaEntry.examples = {};
						mediaEntry.examples[key] = wrapAsExampleObject(exampleValue);
					}
					delete responseObj.examples;
				}
				if (responseObj.headers && typeof responseObj.headers === "object") responseObj.headers = Object.entries(responseObj.headers).reduce((acc, [headerName, header]) => {
					if (header && typeof header === "object") return {
						[headerName]: transformResponseHeader(header),
						...acc
					};
					return acc;
				}, {});
				migratedResponses[name] = responseObj;
			}
		}
		if (Object.keys(migratedResponses).length > 0) document.components.responses = migratedResponses;
		delete document.responses;
	}
	if (typeof document.paths === "object") {
		for (const path in document.paths) if (Object.hasOwn(document.paths, path)) {
			const pathItem = document.paths && typeof document.paths === "object" && path in document.paths ? document.paths[path] : void 0;
			if (!pathItem || typeof pathItem !== "object") continue;
			let requestBodyObject;
			for (const methodOrParameters in pathItem) if (methodOrParameters === "parameters" && Object.hasOwn(pathItem, methodOrParameters)) {
				const pathItemParameters = migrateParameters(pathItem.parameters, document.consumes ?? [DEFAULT_MEDIA_TYPE]);
				pathItem.parameters = pathItemParameters.parameters;
				requestBodyObject = pathItemParameters.requestBody;
			} else if (Object.hasOwn(pathItem, methodOrParameters)) {
				const operationItem = pathItem[methodOrParameters];
				if (requestBodyObject) operationItem.requestBody = requestBodyObject;
				if (operationItem.parameters) {
					const migrationResult = migrateParameters(operationItem.parameters, operationItem.consumes ?? document.consumes ?? [DEFAULT_MEDIA_TYPE]);
					operationItem.parameters = migrationResult.parameters;
					if (migrationResult.requestBody) operationItem.requestBody = migrationResult.requestBody;
				}
				delete operationItem.consumes;
				if (operationItem.responses) {
					for (const response in operationItem.responses) if (Object.hasOwn(operationItem.responses, response)) {
						const responseItem = operationItem.responses[response];
						if (responseItem.headers && typeof responseItem.headers === "object") responseItem.headers = Object.entries(responseItem.headers).reduce((acc, [name, header]) => {
							if (header && typeof header === "object") return {
								[name]: transformResponseHeader(header),
								...acc
							};
							return acc;
						}, {});
						if (responseItem.schema) {
							const produces = document.produces ?? operationItem.produces ?? [DEFAULT_MEDIA_TYPE];
							if (typeof responseItem.content !== "object") responseItem.content = {};
							for (const type of produces) responseItem.content[type] = { schema: responseItem.schema };
							delete responseItem.schema;
						}
						if (responseItem.examples && typeof responseItem.examples === "object") {
							if (typeof responseItem.content !== "object") responseItem.content = {};
							const defaultMediaType = (document.produces ?? operationItem.produces ?? [DEFAULT_MEDIA_TYPE])[0] ?? DEFAULT_MEDIA_TYPE;
							for (const [key, exampleValue] of Object.entries(responseItem.examples)) if (isMediaTypeKey(key)) {
								if (typeof responseItem.content[key] !== "object") responseItem.content[key] = {};
								responseItem.content[key].example = exampleValue;
							} else {
								if (typeof responseItem.content[defaultMediaType] !== "object") responseItem.content[defaultMediaType] = {};
								const mediaEntry = responseItem.content[defaultMediaType];
								if (typeof mediaEntry.examples !== "object") mediaEntry.examples = {};
								mediaEntry.examples[key] = wrapAsExampleObject(exampleValue);
							}
							delete responseItem.examples;
						}
					}
				}
				delete operationItem.produces;
				if (operationItem.parameters?.length === 0) delete operationItem.parameters;
			}
		}
	}
	if (document.securityDefinitions) {
		if (typeof document.components !== "object" || document.components === null) document.components = {};
		if (document.components && typeof document.components === "object") Object.assign(document.components, { securitySchemes: {} });
		for (const [key, securityScheme] of Object.entries(document.securityDefinitions)) if (typeof securityScheme === "object") {
			if ("type" in securityScheme && securityScheme.type === "oauth2") {
				const { flow, authorizationUrl, tokenUrl, scopes } = securityScheme;
				if (document.components && typeof document.components === "object" && "securitySchemes" in document.components && document.components.securitySchemes) Object.assign(document.components.securitySchemes, { [key]: {
					type: "oauth2",
					flows: { [upgradeFlow(flow || "implicit")]: Object.assign({}, authorizationUrl && { authorizationUrl }, tokenUrl && { tokenUrl }, scopes && { scopes }) }
				} });
			} else if ("type" in securityScheme && securityScheme.type === "basic") {
				if (document.components && typeof document.components === "object" && "securitySchemes" in document.components && document.components.securitySchemes) Object.assign(document.components.securitySchemes, { [key]: {
					type: "http",
					scheme: "basic"
				} });
			} else if (document.components && typeof document.components === "object" && "securitySchemes" in document.components && document.components.securitySchemes) Object.assign(document.components.securitySchemes, { [key]: securityScheme });
		}
		delete document.securityDefinitions;
	}
	delete document.consumes;
	delete document.produces;
	return document;
}
function transformItemsObject(obj) {
	return [
		"type",
		"format",
		"default",
		"items",
		"maximum",
		"exclusiveMaximum",
		"minimum",
		"exclusiveMinimum",
		"maxLength",
		"minLength",
		"pattern",
		"maxItems",
		"minItems",
		"uniqueItems",
		"enum",
		"multipleOf"
	].reduce((acc, property) => {
		if (Object.hasOwn(obj, property)) {
			acc[property] = obj[property];
			delete obj[property];
		}
		return acc;
	}, {});
}
function getParameterLocation(location) {
	if (location === "formData") throw new Error("Encountered a formData parameter which should have been filtered out by the caller");
	if (location === "body") throw new Error("Encountered a body parameter which should have been filtered out by the caller");
	return location;
}
function transformParameterObject(parameter) {
	if (Object.hasOwn(parameter, "$ref") && typeof parameter.$ref === "string") return { $ref: parameter.$ref };
	const serializationStyle = getParameterSerializationStyle(parameter);
	const schema = transformItemsObject(parameter);
	const { xExample, xExamples } = extractXExampleExtensions(parameter);
	if (isNonEmptyObject(xExample)) parameter.examples = transformXExampleToExamples(xExample);
	else if (isNonEmptyObject(xExamples)) parameter.examples = Object.entries(xExamples).reduce((acc, [key, exampleValue]) => {
		acc[key] = wrapAsExampleObject(exampleValue);
		return acc;
	}, {});
	delete parameter.collectionFormat;
	delete parameter.default;
	if (!parameter.in) throw new Error("Parameter object must have an \"in\" property");
	return {
		schema,
		...serializationStyle,
		...parameter,
		in: getParameterLocation(parameter.in)
	};
}
function transformResponseHeader(header) {
	if (Object.hasOwn(header, "$ref") && typeof header.$ref === "string") return { $ref: header.$ref };
	const schema = transformItemsObject(header);
	return {
		...header,
		schema
	};
}
const querySerialization = {
	ssv: {
		style: "spaceDelimited",
		explode: false
	},
	pipes: {
		style: "pipeDelimited",
		explode: false
	},
	multi: {
		style: "form",
		explode: true
	},
	csv: {
		style: "form",
		explode: false
	},
	tsv: {}
};
const pathAndHeaderSerialization = {
	ssv: {},
	pipes: {},
	multi: {},
	csv: {
		style: "simple",
		explode: false
	},
	tsv: {}
};
const serializationStyles = {
	header: pathAndHeaderSerialization,
	query: querySerialization,
	path: pathAndHeaderSerialization
};
function getParameterSerializationStyle(parameter) {
	if (parameter.type !== "array" || !(parameter.in === "query" || parameter.in === "path" || parameter.in === "header")) return {};
	const collectionFormat = parameter.collectionFormat ?? "csv";
	if (parameter.in in serializationStyles && collectionFormat in serializationStyles[parameter.in]) return serializationStyles[parameter.in][collectionFormat];
	return {};
}
function migrateBodyParameter(bodyParameter, consumes) {
	const { xExample, xExamples } = extractXExampleExtensions(bodyParameter);
	delete bodyParameter.name;
	delete bodyParameter.in;
	const { schema, ...requestBody } = bodyParameter;
	const requestBodyObject = {
		content: {},
		...requestBody
	};
	if (requestBodyObject.content) for (const type of consumes) {
		requestBodyObject.content[type] = { schema };
		if (isNonEmptyObject(xExample) && type in xExample) requestBodyObject.content[type].example = xExample[type];
		if (isNonEmptyObject(xExamples) && type in xExamples) {
			const examples = xExamples[type];
			if (isNonEmptyObject(examples) && Object.values(examples).every((example) => isExampleObject(example))) requestBodyObject.content[type].examples = examples;
			else if (isNamedExamplesCollection(examples)) requestBodyObject.content[type].examples = Object.entries(examples).reduce((acc, [key, exampleValue]) => {
				acc[key] = wrapAsExampleObject(exampleValue);
				return acc;
			}, {});
			else requestBodyObject.content[type].examples = { default: wrapAsExampleObject(examples) };
		} else if (isNonEmptyObject(xExamples) && !Object.keys(xExamples).some(isMediaTypeKey)) {
			if (isNamedExamplesCollection(xExamples)) requestBodyObject.content[type].examples = Object.entries(xExamples).reduce((acc, [key, exampleValue]) => {
				acc[key] = wrapAsExampleObject(exampleValue);
				return acc;
			}, {});
			else requestBodyObject.content[type].examples = { default: wrapAsExampleObject(xExamples) };
		}
	}
	return requestBodyObject;
}
function migrateFormDataParameter(parameters, consumes = ["multipart/form-data"]) {
	const requestBodyObject = { content: {} };
	const filtered = consumes.filter((type) => type === "multipart/form-data" || type === "application/x-www-form-urlencoded");
	const contentTypes = filtered.length > 0 ? filtered : ["multipart/form-data"];
	if (requestBodyObject.content) for (const contentType of contentTypes) {
		requestBodyObject.content[contentType] = { schema: {
			type: "object",
			properties: {},
			required: []
		} };
		const formContent = requestBodyObject.content?.[contentType];
		if (formContent?.schema && typeof formContent.schema === "object" && "properties" in formContent.schema) {
			for (const param of parameters) if (param.name && formContent.schema.properties) {
				formContent.schema.properties[param.name] = {
					type: param.type,
					description: param.description,
					...param.format ? { format: param.format } : {}
				};
				if (param.required && Array.isArray(formContent.schema.required)) formContent.schema.required.push(param.name);
			}
		}
	}
	return requestBodyObject;
}
function migrateParameters(parameters, consumes) {
	const result = { parameters: parameters.filter((parameter) => !(parameter.in === "body" || parameter.in === "formData")).map((parameter) => transformParameterObject(parameter)) };
	const bodyParameter = structuredClone(parameters.find((parameter) => parameter.in === "body") ?? {});
	if (bodyParameter && Object.keys(bodyParameter).length) result.requestBody = migrateBodyParameter(bodyParameter, consumes);
	const formDataParameters = parameters.filter((parameter) => parameter.in === "formData");
	if (formDataParameters.length > 0) {
		const requestBodyObject = migrateFormDataParameter(formDataParameters, consumes);
		if (typeof result.requestBody !== "object") result.requestBody = requestBodyObject;
		else result.requestBody = {
			...result.requestBody,
			content: {
				...result.requestBody.content,
				...requestBodyObject.content
			}
		};
		if (typeof result.requestBody !== "object") result.requestBody = { content: {} };
	}
	return result;
}

// ../../../work/main/node_modules/@scalar/openapi-upgrader/dist/3.0-to-3.1/upgrade-from-three-to-three-one.js
const SCHEMA_SEGMENTS = /* @__PURE__ */ new Set([
	"properties",
	"items",
	"allOf",
	"anyOf",
	"oneOf",
	"not",
	"additionalProperties",
	"schema"
]);
function isSchemaPath(path) {
	if (!path) return false;
	if (path.some((segment) => SCHEMA_SEGMENTS.has(segment))) return true;
	if (path.some((segment) => segment.endsWith("Schema"))) return true;
	if (path.length >= 2 && path[0] === "components" && path[1] === "schemas") return true;
	return false;
}
function upgradeFromThreeToThreeOne(originalContent) {
	let content = originalContent;
	if (content === null || typeof content.openapi !== "string" || !content.openapi.startsWith("3.0")) return content;
	content.openapi = "3.1.1";
	content = traverse(content, applyChangesToDocument);
	return content;
}
const applyChangesToDocument = (schema, path) => {
	if (schema.type !== void 0 && schema.nullable === true) {
		schema.type = [schema.type, "null"];
		delete schema.nullable;
	}
	if (schema.exclusiveMinimum === true) {
		schema.exclusiveMinimum = schema.minimum;
		delete schema.minimum;
	} else if (schema.exclusiveMinimum === false) delete schema.exclusiveMinimum;
	if (schema.exclusiveMaximum === true) {
		schema.exclusiveMaximum = schema.maximum;
		delete schema.maximum;
	} else if (schema.exclusiveMaximum === false) delete schema.exclusiveMaximum;
	const isInsideExamplesMap = path?.some((segment, index) => {
		if (segment === "examples" && index > 0) return path[index - 1] !== "properties";
		return false;
	});
	if (schema.example !== void 0 && !isInsideExamplesMap) {
		if (isSchemaPath(path)) schema.examples = [schema.example];
		else schema.examples = { default: { value: schema.example } };
		delete schema.example;
	}
	if (schema.type === "object" && schema.properties !== void 0) {
		if ((path?.slice(0, -1))?.some((segment, index) => {
			return segment === "content" && path?.[index + 1] === "multipart/form-data";
		}) && schema.properties !== null) {
			for (const value of Object.values(schema.properties)) if (typeof value === "object" && value !== null && "type" in value && "format" in value && value.type === "string" && value.format === "binary") {
				value.contentMediaType = "application/octet-stream";
				delete value.format;
			}
		}
	}
	if (path?.includes("content") && path?.includes("application/octet-stream")) return {};
	const { format: _, ...rest } = schema;
	if (schema.type === "string") {
		if (schema.format === "binary") return {
			...rest,
			type: "string",
			contentMediaType: "application/octet-stream"
		};
		if (schema.format === "base64") return {
			...rest,
			type: "string",
			contentEncoding: "base64"
		};
		if (schema.format === "byte") {
			const contentMediaType = (path?.slice(0, -1))?.find((_2, index) => path?.[index - 1] === "content");
			return {
				...rest,
				type: "string",
				contentEncoding: "base64",
				contentMediaType
			};
		}
	}
	if (schema["x-webhooks"] !== void 0) {
		schema.webhooks = schema["x-webhooks"];
		delete schema["x-webhooks"];
	}
	return schema;
};

// ../../../work/main/node_modules/@scalar/openapi-upgrader/dist/upgrade.js
function upgrade(value, targetVersion) {
	const openapi30 = upgradeFromTwoToThree(value);
	if (targetVersion === "3.0") return openapi30;
	const openapi31 = upgradeFromThreeToThreeOne(openapi30);
	if (targetVersion === "3.1") return openapi31;
	const openapi32 = upgradeFromThreeOneToThreeTwo(openapi31);
	if (targetVersion === "3.2") return openapi32;
	return openapi32;
}

// src/api/openapi/spec.ts
var import_dist = require_dist();
const SCHEMAS = "#/components/schemas/";
const MAX_HOPS = 20;
var Spec = class {
	root;
	file;
	problems = [];
	#repo;
	#documents = /* @__PURE__ */ new Map();
	#fileOf = /* @__PURE__ */ new WeakMap();
	#lineOf;
	constructor(repo, file, written) {
		this.#repo = repo;
		this.file = file;
		const versioned = "swagger" in written ? {
			...written,
			swagger: "2.0"
		} : {
			...written,
			openapi: String(written.openapi).replace(/^3$/, "3.0")
		};
		this.root = upgrade(versioned, "3.1");
		this.#documents.set(file, this.root);
		this.#lineOf = lineFinder(repo.text(file) ?? "");
	}
	resolve(value) {
		let part = asRecord(value);
		for (let hops = 0; typeof part.$ref === "string" && hops < MAX_HOPS; hops++) {
			const from = this.#fileOf.get(part) ?? this.file;
			const { path, fragment } = splitUrl(part.$ref);
			const document = isExternal(part.$ref) ? void 0 : this.#load(path ? joinPath(parentOf(from), path) : from);
			const keys = fragment.split("/").slice(1).map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
			const target = keys.reduce((node, key) => Object(node)[key], document);
			if (target === void 0) {
				const text = this.#repo.text(from) ?? "";
				const line = lineAt(text, Math.max(0, text.indexOf(keys.at(-1) ?? path)));
				this.problems.push({
					code: "api",
					file: from,
					line,
					message: `The reference "${part.$ref}" is not in the repository, so it is left out.`
				});
			}
			part = asRecord(target);
		}
		return part;
	}
	schemaName(value) {
		const { $ref } = asRecord(value);
		const name = typeof $ref === "string" && $ref.startsWith(SCHEMAS) && !this.#fileOf.has(value) ? splitUrl($ref).fragment.slice(20) : "";
		return Object.hasOwn(this.schemas, name) ? name : void 0;
	}
	get schemas() {
		return asRecord(asRecord(this.root.components).schemas);
	}
	locate(...paths) {
		return {
			file: this.file,
			line: paths.map(this.#lineOf).find(Boolean) ?? 1
		};
	}
	#load(file) {
		if (!this.#documents.has(file) && /\.(json|ya?ml)$/i.test(file)) {
			const document = readDataFile(this.#repo, file, this.problems);
			const mark = (node) => {
				if (!isRecord(node) && !Array.isArray(node) || this.#fileOf.has(node)) return;
				this.#fileOf.set(node, file);
				Object.values(node).forEach(mark);
			};
			mark(document);
			if (document) this.#documents.set(file, document);
		}
		return this.#documents.get(file);
	}
};
function lineFinder(text) {
	const lineCounter = new import_dist.LineCounter();
	const document = (0, import_dist.parseDocument)(text, {
		lineCounter,
		uniqueKeys: false
	});
	return (path) => {
		const parent = document.getIn(path.slice(0, -1));
		const key = (0, import_dist.isMap)(parent) ? parent.items.find((pair) => (0, import_dist.isScalar)(pair.key) && pair.key.value === path.at(-1))?.key : void 0;
		return (0, import_dist.isScalar)(key) ? lineCounter.linePos(key.range?.[0] ?? 0).line : 0;
	};
}

// src/api/openapi/document.ts
function documentOpenApi(repo, file, folder) {
	const problems = [];
	const written = readDataFile(repo, file, problems);
	if (!written) return failedDocs(file, problems[0]?.line ?? 1, `This spec is left out. ${problems[0]?.message.replace(" The defaults apply.", "")}`);
	if (!/^[23]/.test(String(written.openapi ?? written.swagger))) return failedDocs(file, 1, "This is not an OpenAPI 2 or 3 spec: it has no \"openapi\" or \"swagger\" version.");
	try {
		return documentSpec(new Spec(repo, file, written), folder);
	} catch (error) {
		return failedDocs(file, 1, `This spec is left out, since it does not have the shape of one: ${messageOf(error)}.`);
	}
}
function documentSpec(spec, folder) {
	const schemasPage = joinPath(folder, "schemas.md");
	const writer = new SchemaWriter(spec, schemasPage);
	const operations = operationsOf(spec);
	const declared = listOf(spec.root.tags).map(asRecord);
	const byTag = new Map(declared.map((tag) => [asText(tag.name) ?? "", []]));
	for (const operation of operations) {
		const [tag = operation.keys[0] === "webhooks" ? "Webhooks" : "Operations"] = asList(operation.part.tags);
		byTag.set(tag, [...byTag.get(tag) ?? [], operation]);
	}
	const names = new BananaSlug();
	for (const taken of [
		"index",
		"readme",
		"schemas"
	]) names.slug(taken);
	const tags = [...byTag].filter(([, list]) => list.length > 0).map(([name, list]) => ({
		name,
		list,
		file: joinPath(folder, `${names.slug(name) || names.slug("tag")}.md`)
	}));
	const pages = tags.map(({ name, list, file }, order) => {
		const intro = prose(declared.find((tag) => tag.name === name)?.description);
		return {
			file,
			sections: list.map(({ keys, title, anchor }) => ({
				label: title,
				anchor,
				badge: badgeOf(keys)
			})),
			markdown: blocks(`---\norder: ${order}\n---`, `# ${text(humanize(name))}`, intro, ...list.map((operation) => documentOperation(spec, writer, operation)))
		};
	});
	const listing = (section, title, headers) => {
		const rows = tags.flatMap(({ list, file }) => list.filter(({ keys }) => keys[0] === section).map((operation) => [link(text(operation.title), file, operation.anchor), routeOf(operation.keys)]));
		return blocks(rows.length > 0 && `## ${title}`, table(headers, rows));
	};
	pages.push({
		file: joinPath(folder, "index.md"),
		markdown: blocks(overview(spec), listing("paths", "Operations", ["Operation", "Route"]), listing("webhooks", "Webhooks", ["Webhook", "Event"]))
	});
	const schemas = Object.entries(spec.schemas).map(([name, schema]) => blocks(`## ${text(name)} {#${text(schemaAnchor(name))}}`, sourceLink(spec.locate([
		"components",
		"schemas",
		name
	], ["definitions", name])), writer.notes(asRecord(schema)), `Type: ${writer.type(schema)}`, writer.fields(schema)));
	if (schemas.length > 0) pages.push({
		file: schemasPage,
		markdown: blocks("# Schemas", ...schemas)
	});
	const documented = operations.filter(({ part }) => part.summary ?? part.description).length;
	return {
		pages: pages.map((page) => ({
			...page,
			source: spec.file
		})),
		coverage: [{
			module: spec.file,
			documented,
			total: operations.length
		}],
		problems: spec.problems
	};
}
function overview(spec) {
	const { title, version, summary, description } = asRecord(spec.root.info);
	const servers = listOf(spec.root.servers).map(asRecord).map((server) => [code(asText(server.url) ?? ""), prose(server.description)]);
	const schemes = Object.entries(asRecord(asRecord(spec.root.components).securitySchemes)).map(([name, value]) => {
		const scheme = spec.resolve(value);
		return [
			code(name),
			text(asList([
				scheme.type,
				scheme.scheme,
				scheme.in,
				scheme.name
			]).join(", ")),
			prose(scheme.description)
		];
	});
	return blocks(`# ${text(asText(title) ?? "API")}`, prose(summary), prose(description), `${asText(version) ? `Version ${text(asText(version) ?? "")}. ` : ""}${sourceLink(spec.locate(["info"]))}`, servers.length > 0 && "## Servers", table(["URL", "Description"], servers), schemes.length > 0 && "## Authentication", table([
		"Scheme",
		"Kind",
		"Description"
	], schemes));
}

// src/api/python/rest.ts
const INDENTED = String.raw`((?:\n(?:[ \t]+.*|(?=\n)))*)`;
const BLOCK = new RegExp(String.raw`^(?:(\x60{3,}|~{3,})[^]*?^\1$|[ \t]*>>> .*(?:\n.*\S.*)*|\.\. +([\w-]+):: *(.*)${INDENTED}|(?![ \t])(.*)::\n${INDENTED})`, "gm");
function inline(prose) {
	return prose.replace(/:math:`([^`]+)`/g, (_, formula) => `$\`${formula.replace(/\s+/g, " ")}\`$`).replace(/(?::\w+)+:`([~!]?)([^`<]+?)(?:\s*<[^`>]+>)?`/g, (_, short, name) => code(short === "~" ? name.split(".").at(-1) ?? name : name)).replace(/`([^`<]+?)\s*<(https?:[^`>\s]+)>`__?/g, "[$1]($2)").replace(/^(?:[=~^-]{3,}\n)?(.+)\n([=~^-])\2{2,}$/gm, "**$1**\n").replace(/(`+)[^]*?\1|\b__\w+__\b|(?<![\w*])\*\*?(?:args|kwargs)\b(?!\*)/g, (match, ticks) => ticks ? match : code(match));
}
function directive(name, argument, body) {
	const content = dedent(body).replace(/^(:[\w-]+:.*\n)+/, "").trim();
	if (/^(code|code-block|sourcecode)$/.test(name)) return fence(argument || "python", content);
	if (name === "math") return fence("math", `${argument}\n${content}`.trim());
	const label = {
		versionadded: "Added in",
		versionchanged: "Changed in",
		deprecated: "Deprecated since"
	}[name];
	if (!label && !/^(note|tip|hint|important|seealso|warning|caution|danger)$/.test(name)) return content && fence("txt", content);
	return `[!${/^(warning|caution|danger|deprecated)$/.test(name) ? "WARNING" : "NOTE"}]\n${restToMarkdown(`${label ? `${label} ${argument}.` : argument}\n${content}`.trim())}`.replace(/^/gm, "> ");
}
function restToMarkdown(text) {
	let result = "";
	let done = 0;
	for (const { 0: whole, 1: fenced, 2: name, 3: argument = "", 4: body = "", 5: lead, 6: literal = "", index } of text.matchAll(BLOCK)) {
		const leadIn = lead === void 0 ? "" : inline(lead.endsWith(" ") || lead === "" ? lead : `${lead}:`);
		const converted = name ? directive(name, argument, body.slice(1)) : fence("python", dedent(lead === void 0 ? whole : literal).trim());
		const block = fenced ? whole : converted;
		result += `${inline(text.slice(done, index))}${leadIn}\n\n${lead !== void 0 && literal.trim() === "" ? "" : block}\n\n`;
		done = index + whole.length;
	}
	return (result + inline(text.slice(done))).trim();
}

// src/api/python/docstring.ts
const TITLES = [
	[/^(args?|arguments?|params?|parameters?|key|keyword|keyword arg(ument)?s|other parameters)$/i, "Parameters"],
	[/^(attributes|[ci]?var)$/i, "Attributes"],
	[/^returns?$/i, "Returns"],
	[/^yields?$/i, "Yields"],
	[/^(raises?|except(ion)?)$/i, "Raises"],
	[/^warns$/i, "Warns"]
];
const PROSE_TITLES = /^(examples?|notes?|warnings?|see also|references|todo|usage)$/i;
const fieldTitle = (written) => TITLES.find(([pattern]) => pattern.test(written))?.[1];
function items(text) {
	return text.split(/\n(?=\S)/).filter((item) => item.trim()).map((item) => {
		const [head = "", ...rest] = item.trim().split("\n");
		return [head, dedent(rest.join("\n")).trimEnd()];
	});
}
function googleFields(title, text) {
	if (/^(Returns|Yields)$/.test(title)) {
		const [, type, rest = text] = /^([\w.]+(?:\[.*?\])?(?: \| [\w.]+)*): +([^]*)/.exec(text) ?? [];
		return [{
			type,
			text: rest.replace(/\n +/g, "\n")
		}];
	}
	return items(text).map(([head, body]) => {
		const [, name, type, rest = head] = /^(\*{0,2}[\w.]+) *(?:\((.*?)\))? *: *(.*)/.exec(head) ?? [];
		return {
			name,
			type,
			text: `${rest}\n${body}`
		};
	});
}
function numpyFields(text) {
	return items(text).map(([head, body]) => {
		const [name, type] = head.split(/ +: *| *: +/);
		return {
			name,
			type,
			text: body
		};
	});
}
function sphinxSections(fields) {
	const parsed = fields.map(([head, body]) => {
		const [, kind = "", words = "", text = ""] = /^:(\w+) *([^:]*):(.*)/.exec(head) ?? [];
		return {
			kind,
			words: words.trim().replaceAll("\\", ""),
			text: `${text.trim()}\n${body}`.trim()
		};
	});
	const typeOf = (kind, name = "") => parsed.find((field) => field.kind === kind && field.words === name)?.text.replace(/:\w+:|`/g, "");
	if (typeOf("rtype") && !parsed.some(({ kind }) => kind.startsWith("return"))) parsed.push({
		kind: "returns",
		words: "",
		text: ""
	});
	const sections = /* @__PURE__ */ new Map();
	for (const { kind, words, text } of parsed.filter((field) => !/^(r|var)?type$/.test(field.kind))) {
		const title = fieldTitle(kind) ?? kind;
		const [, inlineType, name] = /^(?:(.*) )?(\S+)$/.exec(words) ?? [];
		const type = title === "Returns" ? typeOf("rtype") : inlineType ?? typeOf("type", name) ?? typeOf("vartype", name);
		sections.set(title, [...sections.get(title) ?? [], {
			name,
			type,
			text
		}]);
	}
	return [...sections].map(([title, list]) => ({
		title,
		fields: list
	}));
}
function googleAndSphinxSections(text) {
	const sections = [];
	const fields = [];
	const endFields = () => void sections.push(...sphinxSections(fields.splice(0)));
	for (const item of text.split(/\n(?=\S)/)) {
		const [head = "", body = ""] = items(item)[0] ?? [];
		const written = /^([A-Za-z ]+):$/.exec(head)?.[1] ?? "";
		const title = fieldTitle(written);
		if (/^:\w+( [^:`]+)?:(?!`)/.test(head)) {
			fields.push([head, body]);
			continue;
		}
		endFields();
		const last = sections.at(-1);
		if (title && body) sections.push({
			title,
			fields: googleFields(title, body.trim())
		});
		else if (PROSE_TITLES.test(written) && body) sections.push({
			title: written,
			text: body
		});
		else if (last && !last.title) last.text += `\n${item}`;
		else sections.push({ text: item });
	}
	endFields();
	return sections;
}
function renderField({ name, text, ...field }, parameters) {
	const type = field.type ?? parameters?.typeOf(name ?? "");
	const anchor = parameters?.anchorOf(name ?? "");
	const label = name && type ? `${code(name)} (${code(type)})` : code(name ?? type ?? "");
	return `- ${[(anchor ? anchorTag(anchor) : "") + label, restToMarkdown(closeBlocks(text.trim()))].filter(Boolean).join(": ")}`.replace(/\n(?=.)/g, "\n  ");
}
function summaryOf(docstring) {
	const [first = ""] = docstring.trim().split(/\n\s*\n|\n\s*(?=```|~~~|>>>|:\w)/);
	return /^(```|~~~|>>>)/.test(first) ? "" : restToMarkdown(first).replace(/\s+/g, " ");
}
function docstringToMarkdown(docstring, parameters) {
	const [first = "", ...others] = docstring.split("\n");
	const [lead = "", ...titled] = `${first.trim()}\n${dedent(others.join("\n"))}`.split(/^([A-Z][A-Za-z ]+)\n-{3,} *$/m);
	const sections = googleAndSphinxSections(lead);
	for (let index = 0; index < titled.length; index += 2) {
		const [written = "", text = ""] = titled.slice(index, index + 2);
		const title = fieldTitle(written);
		sections.push(title ? {
			title,
			fields: numpyFields(text)
		} : {
			title: written,
			text
		});
	}
	return blocks(...sections.flatMap(({ title, text, fields }) => [title && `**${title}**`, fields?.map((field) => renderField(field, title === "Parameters" ? parameters : void 0)).join("\n") ?? restToMarkdown(closeBlocks(text ?? ""))]));
}

// src/api/python/modules.ts
function isPublic(dotted) {
	return !/(^|\.)_/.test(dotted);
}
function isWorthListing({ name, kind, doc }) {
	return isPublic(name) && (kind !== "variable" || doc !== "" || /^[A-Z][A-Z\d_]+$/.test(name));
}
function exportsOf(module, modules) {
	const visible = namesIn(module, modules);
	if (module.all) return [...new Set(module.all)].flatMap((name) => visible.get(name) ?? []);
	return [...visible.values()].filter(({ symbol, home }) => isWorthListing(symbol) && (home === module || module.isPackage));
}
const resolved = /* @__PURE__ */ new WeakMap();
function namesIn(module, modules) {
	const names = resolved.get(module) ?? /* @__PURE__ */ new Map();
	if (resolved.has(module)) return names;
	resolved.set(module, names);
	for (const symbol of module.symbols) names.set(symbol.name, {
		symbol,
		home: module
	});
	for (const { level, module: written, name, alias } of module.imports) {
		const source = modules.get(importedModule(module, level, written));
		if (!source) continue;
		for (const [own, found] of new Map(namesIn(source, modules))) {
			const isTaken = name === "*" ? source.all?.includes(own) ?? isPublic(own) : own === name;
			const as = name === "*" ? own : alias;
			if (isTaken && !names.has(as)) names.set(as, {
				...found,
				symbol: {
					...found.symbol,
					name: as
				}
			});
		}
	}
	return names;
}
function importedModule({ name, isPackage }, level, written) {
	const parts = name.split(".");
	return [...level === 0 ? [] : parts.slice(0, parts.length - level + Number(isPackage)), written].filter(Boolean).join(".");
}
function lookUp(dotted, module, modules) {
	const [first = "", ...rest] = dotted.split(".");
	const last = rest.pop();
	if (last === void 0) return namesIn(module, modules).get(first);
	const imported = module.imports.find(({ alias }) => alias === first);
	const start = imported ? `${importedModule(module, imported.level, imported.module)}.${imported.name}` : first;
	const owner = modules.get([start, ...rest].join("."));
	return owner && namesIn(owner, modules).get(last);
}
function membersOf({ symbol, home }, modules, inherits, seen = /* @__PURE__ */ new Set()) {
	const own = symbol.members.map((member) => ({
		symbol: member,
		home
	}));
	const inherited = symbol.bases.flatMap((written) => {
		const base = lookUp(written.replace(/\[.*/s, ""), home, modules);
		if (!base || seen.has(keyOf$1(base)) || !inherits(base)) return [];
		return membersOf(base, modules, inherits, seen.add(keyOf$1(base)));
	});
	const all = [...own, ...inherited];
	return all.filter((member, index) => all.findIndex((other) => other.symbol.name === member.symbol.name) === index);
}
function keyOf$1({ symbol, home }) {
	return `${home.file}:${symbol.line}:${symbol.kind === "variable" ? symbol.name : ""}`;
}
function roleOf(symbol) {
	return symbol.kind === "variable" || isProperty(symbol) ? "attribute" : symbol.kind;
}
function isProperty({ decorators }) {
	return decorators.some((decorator) => /(^|\.)(cached_)?property$/.test(decorator));
}

// src/api/python/layout.ts
const PAGE_ENTRIES = 60;
function anchorOf(dotted) {
	return dotted.split(".").map((name) => slug(name, true)).join(".");
}
function flatten$1(entries) {
	return entries.flatMap((entry) => [entry, ...flatten$1(entry.members)]);
}
function layOut(modules, folder) {
	const listed = [...modules.values()].filter((module) => isPublic(module.name) && (module.isPackage || module.doc || exportsOf(module, modules).length > 0));
	const described = new Set(listed.flatMap((module) => exportsOf(module, modules).map(keyOf$1)));
	const entryOf = (item, owner, file) => {
		const dotted = owner + item.symbol.name;
		const members = membersOf(item, modules, (base) => !described.has(keyOf$1(base))).filter(({ symbol: { name, doc } }) => isPublic(name) || name === "__init__" || name.endsWith("__") && doc).map((member) => entryOf(member, `${dotted}.`, file));
		return {
			...item,
			dotted,
			anchor: anchorOf(dotted),
			file,
			members
		};
	};
	return listed.map((module) => {
		const path = joinPath(folder, module.name.replaceAll(".", "/"));
		const file = module.isPackage ? `${path}/index.md` : `${path}.md`;
		const isElsewhere = ({ symbol, home }) => home !== module && listed.includes(home) && exportsOf(home, modules).some((other) => other.symbol.name === symbol.name);
		const exported = exportsOf(module, modules);
		const own = exported.filter((item) => !isElsewhere(item));
		const isLarge = flatten$1(own.map((item) => entryOf(item, "", file))).length > PAGE_ENTRIES;
		const hasManyFunctions = own.filter(({ symbol }) => symbol.kind === "function").length > PAGE_ENTRIES;
		const names = new BananaSlug();
		const submodules = listed.filter(({ name }) => name.startsWith(`${module.name}.`)).map(({ name }) => name.slice(module.name.length + 1));
		for (const taken of [
			"index",
			"readme",
			...submodules
		]) names.slug(taken);
		const fileOf = ({ symbol }) => isLarge && (symbol.kind === "class" ? symbol.members.length > 0 : symbol.kind === "function" && hasManyFunctions) ? `${path}/${names.slug(symbol.name)}.md` : file;
		return {
			module,
			file,
			entries: own.map((item) => entryOf(item, "", fileOf(item))),
			elsewhere: exported.filter(isElsewhere)
		};
	});
}

// src/api/python/read-modules.ts
async function readModules(tools, repo, target, top = topOf(repo, target)) {
	const isStubOfSource = (file) => file !== target && file.endsWith(".pyi") && repo.isFile(file.slice(0, -1));
	const files = sourceFiles(repo, target, repo.isFile(target) ? /./ : /\.pyi?$/).filter((file) => !/(^|\/)(tests?\/|test_|conftest\.)/.test(within(target, file) ?? "") && !isStubOfSource(file));
	const results = await extract(tools, files.map((file) => repo.text(file) ?? ""));
	const modules = /* @__PURE__ */ new Map();
	return {
		modules,
		problems: results.flatMap((result, index) => {
			const file = files[index] ?? "";
			if ("error" in result) return [{
				code: "api",
				file,
				line: result.line,
				message: `This module is left out, since Python cannot read it: ${result.error}.`
			}];
			const name = (within(top, file) ?? file).replace(/(\/__init__)?\.pyi?$/, "").replaceAll("/", ".");
			modules.set(name, {
				...result,
				name,
				file,
				isPackage: /__init__\.pyi?$/.test(file)
			});
			return [];
		})
	};
}
function topOf(repo, target) {
	let top = parentOf(target);
	while (top !== "" && repo.isFile(joinPath(top, "__init__.py"))) top = parentOf(top);
	return top;
}
function extract({ machine, store }, sources) {
	return store.remember(`python:${hash(sources)}`, () => withScratch(machine.tempDir, async (cwd) => {
		writeTree(cwd, [["sources.json", JSON.stringify(sources)]]);
		const result = await run(process.platform === "win32" ? "python" : "python3", [
			"-I",
			"-S",
			path.join(machine.distDir, "extract.py")
		], { cwd });
		if (result.ok) return JSON.parse(result.stdout);
		throw new UserError(`api: reading Python needs python3, 3.9 or later, on PATH. In a workflow, add actions/setup-python before this step.\n${lastLines(result.output, 3)}`);
	}));
}

// src/api/python/signature.ts
const WIDTH = 72;
function signatureOf(symbol, name, linkTo, parameters = symbol.parameters) {
	const type = (written) => written.split(/([A-Za-z_][\w.]*)/).map((part, index) => {
		const url = index % 2 === 1 && !/Literal\[/.test(written) ? linkTo(part) : void 0;
		return url ? `<a href="${escapeHtml(url)}">${part}</a>` : escapeHtml(part);
	}).join("");
	const keyword = (word) => `<span class="da-keyword">${word}</span> `;
	const bold = `<b>${escapeHtml(name)}</b>`;
	const typed = (written) => written ? `: ${type(written)}` : "";
	const parameter = (item) => {
		const equals = item.type ? " = " : "=";
		return escapeHtml(item.name) + typed(item.type) + (item.default && equals + escapeHtml(item.default));
	};
	const list = (items, end) => {
		return (name + items.join(", ") + end).replace(/<[^>]*>/g, "").length <= WIDTH ? `(${items.join(", ")})${end}` : `(${items.map((item) => `\n    ${item},`).join("")}\n)${end}`;
	};
	const decorators = symbol.decorators.map((decorator) => `@${escapeHtml(decorator)}\n`).join("");
	const line = () => {
		if (symbol.kind === "variable" || isProperty(symbol)) return bold + typed(symbol.type) + (symbol.value && ` = ${escapeHtml(symbol.value)}`);
		if (symbol.kind === "function") return keyword(symbol.isAsync ? "async def" : "def") + bold + list(parameters.map(parameter), symbol.type && ` -&gt; ${type(symbol.type)}`);
		const items = parameters.length > 0 ? parameters.map(parameter) : symbol.bases.map(type);
		return keyword("class") + bold + (items.length > 0 ? list(items, "") : "");
	};
	return `<pre class="da-signature"><code>${decorators}${line()}</code></pre>`;
}

// src/api/python/document.ts
async function documentPython(tools, repo, target, folder) {
	const { modules, problems } = await readModules(tools, repo, target);
	const layouts = layOut(modules, folder);
	const entries = new Map(layouts.flatMap((layout) => layout.entries).map((entry) => [keyOf$1(entry), entry]));
	const find = (name, from) => {
		const found = lookUp(name, from.home, modules);
		return found && entries.get(keyOf$1(found));
	};
	return mergeDocs([{
		pages: [],
		coverage: [],
		problems
	}, ...layouts.map((layout) => documentModule(layout, layouts, find))]);
}
function documentModule({ module, file, entries, elsewhere }, all, find) {
	const list = (title, items) => items.length > 0 && `## ${title}\n\n${items.map((item) => `- ${item}`).join("\n")}`;
	const children = all.filter((other) => other.module.name.split(".").slice(0, -1).join(".") === module.name);
	const markdown = blocks(`# ${text(module.name)}`, docstringToMarkdown(module.doc), sourceLink({
		file: module.file,
		line: 1
	}), list("Modules", children.map((child) => link(code(child.module.name), child.file))), list("From other modules", elsewhere.flatMap((item) => {
		const entry = find(item.symbol.name, item);
		return entry ? link(code(item.symbol.name), entry.file, entry.anchor) : [];
	})), ...entries.map((entry) => entry.file === file ? documentEntry(entry, 2, find) : pointTo(entry)));
	const ownPages = entries.filter((entry) => entry.file !== file).map((entry) => ({
		file: entry.file,
		markdown: documentEntry(entry, 1, find),
		source: entry.home.file
	}));
	const counted = entries.flatMap((entry) => [Boolean(entry.symbol.doc), ...flatten$1(entry.members).flatMap((member) => member.symbol.name.startsWith("_") ? [] : isDescribed(member, entry))]);
	return {
		pages: [{
			file,
			markdown,
			source: module.file
		}, ...ownPages],
		coverage: counted.length > 0 ? [{
			module: module.name,
			documented: counted.filter(Boolean).length,
			total: counted.length
		}] : [],
		inventory: [{
			name: module.name,
			role: "module",
			file,
			anchor: ""
		}, ...flatten$1(entries).map((entry) => ({
			name: `${module.name}.${entry.dotted}`,
			role: roleOf(entry.symbol),
			file: entry.file,
			anchor: entry.anchor
		}))],
		problems: []
	};
}
function isDescribed({ symbol }, owner) {
	const isListed = () => new RegExp(`^\\s*(:i?var )?${symbol.name}\\b.*:`, "m").test(owner.symbol.doc);
	return symbol.doc !== "" || symbol.kind === "variable" && isListed();
}
function pointTo(entry) {
	const members = flatten$1(entry.members).map(({ symbol, file, anchor }) => anchorTag(anchor) + link(code(symbol.name), file, anchor));
	return blocks(heading(2, link(code(entry.symbol.name), entry.file), entry.anchor), summaryOf(entry.symbol.doc), members.join(", "));
}
function documentEntry(entry, level, find) {
	const { symbol, home, anchor, members } = entry;
	const linkTo = (name) => {
		const found = find(name, entry);
		return found && `/${encodePath(found.file)}#${found.anchor}`;
	};
	return blocks(heading(level, code(symbol.name), anchor), signatureOf(symbol, symbol.name, linkTo), sourceLink({
		file: home.file,
		line: symbol.line
	}), docstringToMarkdown(symbol.doc), ...members.map((member) => documentEntry(member, level + 1, find)));
}

// src/api/typescript/aliases.ts
function readAliases(repo, root) {
	const chain = (file, seen) => {
		const config = seen.includes(file) ? void 0 : readDataFile(repo, file, repo.problems);
		const named = [config?.extends, ...seen.length === 0 ? [config?.references].flat().map((item) => asRecord(item).path) : []];
		const bases = asList(named.flat()).filter((path) => path.startsWith(".")).map((path) => joinPath(parentOf(file), path.endsWith(".json") ? path : `${path}.json`));
		return config ? [{
			folder: parentOf(file),
			options: asRecord(config.compilerOptions)
		}, ...bases.flatMap((base) => chain(base, [...seen, file]))] : [];
	};
	const configs = ["tsconfig.json", "jsconfig.json"].flatMap((name) => chain(joinPath(root, name), []));
	const withPaths = configs.find(({ options }) => options.paths);
	const withBase = configs.find(({ options }) => options.baseUrl !== void 0);
	const start = withBase ? joinPath(withBase.folder, asText(withBase.options.baseUrl) ?? "") : withPaths?.folder ?? root;
	const written = {
		...withBase && { "*": ["*"] },
		...asRecord(withPaths?.options.paths)
	};
	return Object.fromEntries(Object.entries(written).map(([alias, paths]) => [alias, asList(paths).map((path) => joinPath(start, path)).filter((path) => !isAboveRoot(path))]));
}

// src/api/typescript/document.ts
const COMPILER_OPTIONS = {
	target: "esnext",
	module: "preserve",
	jsx: "preserve",
	strict: true,
	allowJs: true,
	allowImportingTsExtensions: true,
	experimentalDecorators: true,
	noEmit: true,
	types: []
};
function documentTypeScript({ machine, store, toolchain }, repo, target, folder) {
	const aliases = Object.entries(readAliases(repo, target.root));
	const outside = aliases.flatMap(([alias, paths]) => alias === "*" ? [] : paths.map((path) => parentOf(path.replace(/\*.*/, "_"))));
	const paths = Object.fromEntries(aliases.map(([alias, list]) => [alias, list.map((path) => `./repo/${path}`)]));
	const sources = new Set([target.root, ...outside].flatMap((home) => sourceFiles(repo, home, SCRIPT)));
	const textOf = (file) => repo.text(file)?.replace(/[\u2028\u2029]/g, " ") ?? "";
	const files = [...sources].map((file) => [`repo/${file}`, textOf(file)]);
	const key = `typedoc:${hash(toolchain.keyOf(TYPEDOC_SET), target, folder, paths, files.map((file) => hash(...file)))}`;
	return store.remember(key, () => toolchain.use(TYPEDOC_SET, ({ modules }) => withScratch(machine.tempDir, async (scratch) => {
		machine.log.info(`TypeDoc reads ${target.name}.`);
		const entryPoints = target.entries.map((file) => `./repo/${file}`);
		symlinkSync(modules, path.join(scratch, "node_modules"), "junction");
		writeTree(scratch, [
			...files,
			["run.mjs", readFileSync(path.join(machine.distDir, "run-typedoc.mjs"))],
			["package.json", JSON.stringify({
				name: target.name,
				type: "module"
			})],
			["tsconfig.json", JSON.stringify({
				compilerOptions: {
					...COMPILER_OPTIONS,
					paths
				},
				files: entryPoints
			})],
			["options.json", JSON.stringify(typedocOptions(target.name, entryPoints, folder))]
		]);
		const limits = [
			"--permission",
			"--allow-child-process",
			"--no-warnings",
			"--preserve-symlinks",
			`--allow-fs-read=${scratch}`,
			`--allow-fs-write=${scratch}`
		];
		const result = await run(await toolchain.node(), [...limits, "run.mjs"], {
			cwd: scratch,
			env: { PATH: scratch }
		});
		if (!result.ok) throw new UserError(`TypeDoc could not read ${target.name}. Check "api".\n${lastLines(result.output, 8).replaceAll(path.join(scratch, "repo") + path.sep, "")}`);
		return collect(scratch, target, folder);
	})));
}
function typedocOptions(name, entryPoints, folder) {
	return {
		name,
		entryPoints: entryPoints.map((file) => file.replace(/[[\]{}()*?]/g, "\\$&")),
		tsconfig: "tsconfig.json",
		out: "out",
		readme: "none",
		logLevel: "Error",
		skipErrorChecking: true,
		excludeInternal: true,
		excludeExternals: true,
		disableGit: true,
		displayBasePath: "repo",
		sourceLinkTemplate: "/{path}#L{line}",
		publicPath: `/${encodePath(folder)}`,
		entryFileName: "index",
		hidePageHeader: true,
		hideBreadcrumbs: true,
		useCodeBlocks: true,
		useHTMLAnchors: false,
		parametersFormat: "table",
		pageTitleTemplates: { member: "{name}" }
	};
}
function collect(scratch, { name, entries }, folder) {
	const coverage = JSON.parse(readFileSync(path.join(scratch, "coverage.json"), "utf8"));
	const source = entries[0] ?? "";
	if (coverage.every(({ total }) => total === 0)) return failedDocs(source, 1, `TypeDoc found no exports in ${name}.`);
	return {
		pages: [...readTree(path.join(scratch, "out"))].filter(([file]) => file.endsWith(".md")).map(([file, markdown]) => ({
			file: joinPath(folder, file),
			markdown: markdown.toString(),
			source
		})),
		coverage,
		problems: []
	};
}

// src/api/document-api.ts
async function documentApi(tools, repo, docs, api) {
	const top = joinPath(docs, "api");
	const taken = /* @__PURE__ */ new Set();
	const folderFor = (name) => {
		let segment = urlSegment(name);
		for (let suffix = 2; taken.has(segment); suffix++) segment = `${urlSegment(name)}-${suffix}`;
		taken.add(segment);
		return joinPath(top, segment);
	};
	const all = [];
	for (const target of api) if (target.kind === "python") all.push(await documentPython(tools, repo, target.path, top));
	else if (target.kind === "typescript") all.push(await documentTypeScript(tools, repo, target, folderFor(target.name.replace("/", "-"))));
	else {
		const folder = nameOf$1(parentOf(within(docs, target.path) ?? ""));
		const stem = nameOf$1(target.path).replace(/(\.(openapi|swagger))?\.\w+$/i, "");
		all.push(documentOpenApi(repo, target.path, folderFor(/^(openapi|swagger)$/i.test(stem) && folder && folder !== "api" ? folder : stem)));
	}
	return mergeDocs(all);
}

// src/api/python/find-package.ts
const MANIFESTS = [
	"pyproject.toml",
	"setup.py",
	"setup.cfg"
];
const PROJECT_DEPTH = 4;
function findPackage(repo, name, roots) {
	const placesIn = (folders) => folders.flatMap((root) => [
		name,
		`${name}.py`,
		`${name}.pyi`
	].map((file) => ({
		root,
		target: joinPath(root, file)
	})));
	const isModule = ({ target }) => [
		target,
		`${target}/__init__.py`,
		`${target}/__init__.pyi`
	].some((file) => repo.isFile(file));
	const given = placesIn(roots);
	const found = given.find(isModule);
	if (found) return found;
	const others = placesIn(projectRoots(repo));
	return others.find(isModule) ?? [...given, ...others].find(({ target }) => repo.kind(target) === "folder");
}
function projectRoots(repo) {
	return foldersBelow(repo, "", PROJECT_DEPTH, (name) => !/^(\.|(node_modules|site-packages|tests?)$)/.test(name)).filter((folder) => MANIFESTS.some((name) => repo.isFile(joinPath(folder, name)))).flatMap((folder) => [
		"",
		"src",
		"python",
		"lib"
	].map((name) => joinPath(folder, name)));
}

// src/api/python/select.ts
const GROUPS = [
	"attribute",
	"class",
	"function",
	"module"
];
function groupOf({ symbol }) {
	return symbol ? roleOf(symbol) : "module";
}
function docOf({ symbol, home }) {
	return symbol?.doc ?? home.doc;
}
function nameOf({ path }) {
	return path.slice(path.lastIndexOf(".") + 1);
}
function childrenOf({ path, home, symbol }, modules, inherits) {
	const node = (item) => ({
		...item,
		path: `${path}.${item.symbol.name}`,
		members: []
	});
	if (symbol) return membersOf({
		symbol,
		home
	}, modules, () => inherits).map(node);
	const submodules = [...modules.values()].filter(({ name }) => name.split(".").slice(0, -1).join(".") === home.name);
	return [...[...namesIn(home, modules).values()].map(node), ...submodules.map((module) => ({
		path: module.name,
		home: module,
		members: []
	}))];
}
function findNode(dotted, modules) {
	const home = modules.get(dotted);
	if (home) return {
		path: dotted,
		home,
		members: []
	};
	const owner = dotted.includes(".") ? findNode(dotted.replace(/\.[^.]*$/, ""), modules) : void 0;
	return owner && childrenOf(owner, modules, true).find(({ path }) => path === dotted);
}
function passes(name, filters) {
	const last = filters.findLast((filter) => new RegExp(filter.replace(/^!/, "")).test(name));
	return last === void 0 ? filters.length === 0 || filters.some((filter) => filter.startsWith("!")) : !last.startsWith("!");
}
function isDocumented(node) {
	return docOf(node) !== "" || node.members.some(isDocumented);
}
function select(node, modules, options) {
	const { members: named, inherited, filters } = options;
	const own = new Set(childrenOf(node, modules, false).map(nameOf));
	const isListed = (child) => Array.isArray(named) && named.includes(nameOf(child));
	const isShown = (child) => {
		const name = nameOf(child);
		if (name === "__init__" && options.mergesInit) return false;
		if (Array.isArray(named)) return isListed(child) || Array.isArray(inherited) && inherited.includes(name);
		if (named === false || !(named === true || passes(name, filters))) return false;
		if (!child.symbol) return options.showsSubmodules;
		if (!node.symbol) return child.home === node.home || (node.home.all?.includes(name) ?? false);
		return own.has(name) || inherited === true || Array.isArray(inherited) && inherited.includes(name);
	};
	const rank = (child) => Array.isArray(named) ? named.indexOf(nameOf(child)) : 0;
	const byName = (a, b) => options.isInSourceOrder ? 0 : Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b));
	const members = childrenOf(node, modules, true).filter(isShown).map((child) => select(child, modules, {
		...options,
		members: options.hasMemberHeadings ? void 0 : false
	})).filter((child) => isListed(child) || options.showsUndocumented || isDocumented(child) || options.mergesInit && initOf(child, modules)?.doc).sort((a, b) => (options.hasMemberHeadings ? GROUPS.indexOf(groupOf(a)) - GROUPS.indexOf(groupOf(b)) : 0) || rank(a) - rank(b) || byName(a, b));
	return {
		...node,
		members
	};
}
function initOf(node, modules) {
	return node.symbol?.kind === "class" ? childrenOf(node, modules, true).find((child) => nameOf(child) === "__init__")?.symbol : void 0;
}

// src/api/python/write-embed.ts
const SUMMARIES = {
	module: "Modules",
	class: "Classes",
	function: "Functions",
	attribute: "Attributes"
};
function writeEmbed(node, writing, level = writing.options.level, isTop = true) {
	const { options, modules } = writing;
	const { path, symbol, home, members } = node;
	const hasHeading = options.hasMemberHeadings && (options.hasHeading || !isTop);
	const name = isTop && options.hasFullPath ? path : nameOf(node);
	const init = options.mergesInit ? initOf(node, modules) : void 0;
	const takes = init ? init.parameters.slice(1) : symbol?.parameters ?? [];
	const parameters = describe$1(path, takes);
	const linkTo = (type) => writing.linkTo(type, home);
	const bases = init ? (symbol?.bases ?? []).map((base) => linkTo(base) ? `[${code(base)}](${linkTo(base)})` : code(base)) : [];
	const at = {
		file: home.file,
		line: symbol?.line ?? 1
	};
	return [...[
		blocks(hasHeading ? heading(level, code(name), path) : anchorTag(path), symbol && signatureOf(symbol, name, linkTo, takes.filter((item, index) => index > 0 || !/^(self|cls)$/.test(item.name))), bases.length > 0 && `Bases: ${bases.join(", ")}`),
		...(options.hasDocstring ? [docOf(node), init?.doc ?? ""] : []).map((doc) => docstringToMarkdown(doc, parameters)),
		blocks(options.showsSummary && summarise(members), options.showsSource && sourceOf(node, writing))
	].filter(Boolean).map((text) => ({
		markdown: text,
		at
	})), ...members.flatMap((member) => writeEmbed(member, writing, level + Number(hasHeading), false))];
}
function describe$1(path, parameters) {
	const bare = (name) => name.replace(/^\*+/, "");
	const find = (name) => parameters.find((item) => bare(item.name) === bare(name));
	return {
		typeOf: (name) => find(name)?.type || void 0,
		anchorOf: (name) => `${path}(${find(name)?.name ?? name})`
	};
}
function summarise(members) {
	return blocks(...Object.entries(SUMMARIES).map(([group, title]) => {
		const items = members.filter((member) => groupOf(member) === group).map((member) => [`- [${code(nameOf(member))}](#${member.path})`, summaryOf(docOf(member))].filter(Boolean).join(": "));
		return items.length > 0 && `**${title}**\n\n${items.join("\n")}`;
	}));
}
function sourceOf(node, { repo, options }) {
	const { symbol, home } = node;
	const shown = options.mergesInit && symbol?.kind === "class" ? symbol.members.find(({ name }) => name === "__init__") : symbol;
	if (!shown || groupOf(node) === "attribute") return false;
	const lines = (repo.text(home.file) ?? "").split("\n").slice(shown.span[0] - 1, shown.span[1]);
	return blocks(`<details><summary>Source code in <code>${escapeHtml(home.file)}</code></summary>`, fence("python", dedent(lines.join("\n"))), "</details>");
}

// src/api/python/embed.ts
async function embedPython(tools, repo, wanted) {
	const modules = /* @__PURE__ */ new Map();
	const problems = [];
	const failures = /* @__PURE__ */ new Map();
	for (const { name, roots } of [...wanted.values()].flat()) {
		const [top = ""] = name.split(".");
		if (!failures.has(top)) failures.set(top, await addPackage(tools, repo, top, roots, modules, problems));
	}
	const nodeOf = ({ name, options, at }) => {
		const found = findNode(name, modules);
		const why = failures.get(name.split(".")[0] ?? "") ?? "its package does not define it, unless by running code";
		if (!found) problems.push({
			code: "api",
			...at,
			message: `"${name}" is shown as text, since ${why}.`,
			cause: why
		});
		return found && select(found, modules, options);
	};
	const nodes = [...wanted].map(([file, requests]) => ({
		file,
		requests,
		tops: requests.map(nodeOf)
	}));
	const flatten = (node) => node ? [node, ...node.members.flatMap(flatten)] : [];
	const shown = nodes.flatMap(({ file, tops }) => tops.flatMap(flatten).map((node) => ({
		file,
		node
	})));
	const urls = new Map(shown.toReversed().flatMap(({ file, node: { symbol, home, path } }) => symbol ? [[keyOf$1({
		symbol,
		home
	}), `/${encodePath(file)}#${path}`]] : []));
	const linkTo = (name, from) => {
		const found = lookUp(name, from, modules);
		return found && urls.get(keyOf$1(found));
	};
	return {
		answers: new Map(nodes.map(({ file, requests, tops }) => [file, requests.map(({ options }, index) => tops[index] && writeEmbed(tops[index], {
			repo,
			modules,
			options,
			linkTo
		}))])),
		inventory: shown.map(({ file, node }) => ({
			name: node.path,
			role: groupOf(node),
			file,
			anchor: node.path
		})),
		problems
	};
}
async function addPackage(tools, repo, name, roots, modules, problems) {
	const place = findPackage(repo, name, roots);
	if (!place) return `the package "${name}" is not in the repository`;
	try {
		const read = await readModules(tools, repo, place.target, place.root);
		for (const [key, module] of read.modules) modules.set(key, module);
		problems.push(...read.problems);
		return;
	} catch (error) {
		if (!(error instanceof UserError)) throw error;
		return messageOf(error).replace(/^api: |\.?\n[^]*$/g, "");
	}
}

// src/pages/site-page.ts
var import_picomatch = /* @__PURE__ */ __toESM(require_picomatch(), 1);
function toSitePage(page) {
	const { file, url, title, hints, locale, version, parsed } = page;
	const { frontMatter, headings, anchors, facts } = parsed;
	return {
		file,
		path: innerPath(page),
		locale: locale.folder,
		version: version?.folder,
		url,
		title,
		hasTitle: parsed.title !== void 0,
		frontMatter,
		hints,
		headings,
		anchors,
		facts
	};
}

// src/pages/url-claims.ts
function holderOf(map, file) {
	const page = map.at(file) ?? map.redirects.get(file);
	return page ? { page } : map.forwards.get(file);
}
function claim(map, file, to, standing) {
	const page = map.at(file);
	const isRedirected = map.redirects.has(file) || map.forwards.has(file);
	if (!isServable(file) || file === "404.html" || page && !isOwnTwin(page, file, to)) return false;
	if (isRedirected && (standing === "inferred" || map.asked.has(file))) return false;
	map.release(file);
	if (standing === "asked") map.asked.add(file);
	if ("page" in to && !to.fragment) map.redirects.set(file, to.page);
	else map.forwards.set(file, to);
	return true;
}
function isOwnTwin(page, file, to) {
	return "page" in to && to.page === page && servedFile(page.url) !== file;
}

// src/pages/redirects.ts
const LONGEST_CHAIN$1 = 10;
function fileFor(url) {
	if (isAboveRoot(url) || /(^|\/)\.|[\\:*?"<>|\p{Cc}]/u.test(url) || Buffer.byteLength(url) > 200) return void 0;
	return /\.html?$/i.test(url) ? url : htmlPath(withoutPageExtension(url));
}
function redirectTable(map, { existing }, problems) {
	return existing.redirects?.(map.pages.filter(({ generated }) => !generated).map(toSitePage), problems) ?? [];
}
function withAskedRedirects(mapped, base, table) {
	const map = new SiteMapDraft(mapped);
	addFrontMatter(map, base);
	addTable(map, table, "asked");
	return new SiteMapDraft({
		...map,
		problems: mapped.problems
	});
}
function withRedirects(mapped, base, sources, table) {
	const map = new SiteMapDraft(mapped);
	addFrontMatter(map, base);
	addTable(map, table, "asked");
	addTable(map, table, "inferred");
	for (const page of map.pages) for (const file of otherUrls(page, sources).map(fileFor)) if (file !== void 0) claim(map, file, { page }, "inferred");
	return map;
}
function addFrontMatter(map, base) {
	for (const page of map.pages.filter(({ generated, fallbackFor }) => !generated && !fallbackFor)) for (const { from, line } of page.parsed.meta.redirects ?? []) {
		const { path } = splitUrl(from);
		const url = path.startsWith(".") ? joinPath(parentOf(page.id), path) : joinPath(path);
		addAsked(map, from, within(base.slice(1), url) || url, { page }, {
			file: page.file,
			line
		});
	}
}
function otherUrls(page, { docs, home }) {
	const path = within(docs, page.file);
	if (page.version?.folder) return [];
	if (path === void 0 || page.generated || page.fallbackFor || page.file === home) return [page.id];
	const named = [page.hints.slug ?? stockId(path), ...path === page.path ? [] : [naturalId(path)]];
	return [page.id, ...named.map((url) => joinPath(url)).filter(Boolean)];
}
function addAsked(map, written, url, to, at) {
	const file = fileFor(url.normalize());
	if (file === void 0) {
		const message = `"${written}" is not a path of the site, so it makes no redirect.`;
		map.problems.push({
			code: "front-matter",
			...at,
			message
		});
		return;
	}
	const holder = claim(map, file, to, "asked") ? void 0 : holderOf(map, file);
	if (holder && "page" in holder && !("page" in to && holder.page === to.page)) {
		const message = `"${written}" already leads to ${holder.page.file}, so it makes no redirect.`;
		map.problems.push({
			code: "url-collision",
			...at,
			message
		});
	}
}
function addTable(map, table, standing) {
	const next = new Map(table.map(({ from, to }) => [joinPath(from), to]));
	const destinationOf = (to, steps) => {
		if (isExternal(to)) return runsCode(to) ? void 0 : { href: to };
		const { path, fragment } = splitUrl(to);
		const url = joinPath(path);
		const page = map.byFile.get(path) ?? pageAtUrl(map, path);
		if (page) return {
			page,
			fragment
		};
		const onward = steps < LONGEST_CHAIN$1 ? next.get(url) : void 0;
		return onward === void 0 ? void 0 : destinationOf(onward, steps + 1);
	};
	for (const { from, to, isImplied, file, line } of table) {
		if ((isImplied ? "inferred" : "asked") !== standing) continue;
		const destination = destinationOf(to, 0);
		if (isImplied) {
			const served = fileFor(joinPath(from).normalize());
			if (destination && served !== void 0) claim(map, served, destination, standing);
		} else if (destination) addAsked(map, from, joinPath(from), destination, {
			file,
			line
		});
		else {
			const message = `"${to}" does not exist, so "${from}" does not redirect to it.`;
			map.problems.push({
				code: "broken-link",
				file,
				line,
				message,
				cause: to
			});
		}
	}
}
function pageAtUrl(map, url) {
	const bare = joinPath(url);
	return (url.endsWith("/") || bare === "" ? [bare && `${bare}/`, bare] : [bare, `${bare}/`]).map((form) => map.at(form)).find(Boolean);
}

// src/pages/targets.ts
function candidatesFor({ sources, base }, from, path) {
	const fromTop = !path.startsWith(".") && sources.existing.linksFromTop ? [sources.docs] : [];
	if (!path.startsWith("/")) return [...new Set([...from.map(parentOf), ...fromTop].map((folder) => joinPath(folder, path)))];
	const belowBase = base ? within(base, path.replace(/\/$/, "")) : void 0;
	return [...new Set((belowBase === void 0 ? [path] : [path, belowBase]).flatMap((item) => [
		"",
		sources.docs,
		...sources.staticFolders
	].map((folder) => joinPath(folder, item))))];
}
function findTarget(context, fromPage, from, path, ignoreCase) {
	const { repo, map } = context;
	const candidates = candidatesFor(context, from, path);
	const real = (file) => isAboveRoot(file) ? void 0 : repo.find(file, ignoreCase);
	const pageAt = (file) => map.byFile.get(file) ?? map.byFile.get(real(file) ?? "");
	const asPage = (found) => found && {
		kind: "page",
		page: found
	};
	const exact = (file) => {
		const found = real(file);
		const published = pageAt(file);
		return asPage(published) ?? (found !== void 0 && repo.isFile(found) ? {
			kind: "file",
			file: found
		} : void 0);
	};
	const implied = (file) => {
		const stem = file.replace(/\.html?$/i, "");
		const named = () => firstOf(PAGE_EXTENSIONS, (extension) => pageAt(`${stem}.${extension}`));
		const folder = stem === file ? file : stem.replace(/(^|\/)index$/, "");
		const landing = () => map.landings.get(real(folder) ?? folder);
		return asPage(path.endsWith("/") ? landing() ?? named() : named() ?? landing());
	};
	const unpublished = (file) => {
		const found = real(file) ?? firstOf([...PAGE_EXTENSIONS, ...UNRENDERED_EXTENSIONS], (extension) => real(`${file.replace(/\.html?$/i, "")}.${extension}`));
		const kind = found === void 0 ? void 0 : repo.kind(found);
		return kind && found !== void 0 ? {
			kind,
			file: found
		} : void 0;
	};
	const asUrl = () => asPage(pageByOwnUrl(context, fromPage.url, path));
	const asId = () => asPage(pageByUrl(context, fromPage.id, path));
	if (path === "/") return asPage(map.at("") ?? map.byFile.get(context.sources.existing.homeFile ?? "") ?? map.byId.get("") ?? map.byId.get(map.locales[0].key));
	return (path.startsWith("/") ? asUrl() : void 0) ?? firstOf(candidates, (file) => exact(file) ?? implied(file)) ?? asUrl() ?? (path.startsWith("/") ? asId() : void 0) ?? firstOf(candidates, unpublished) ?? asId() ?? firstOf(filesByUrl(context, fromPage.url, path), exact) ?? firstOf(candidates, (file) => isAboveRoot(file) ? {
		kind: "above",
		file
	} : void 0);
}
function urlsFor({ base }, fromUrl, path) {
	const end = path.endsWith("/") ? "/" : "";
	return (path.startsWith("/") ? [path, ...base && path.startsWith(`${base}/`) ? [path.slice(base.length)] : []].map((url) => joinPath(url)) : [joinPath(fromUrl.replace(/[^/]*$/, ""), path)]).filter((url) => !isAboveRoot(url)).map((url) => url && url + end);
}
function pageByOwnUrl(context, fromUrl, path) {
	if (!context.sources.existing.urlOf) return void 0;
	return firstOf(urlsFor(context, fromUrl, path), (url) => {
		const page = pageAtUrl(context.map, url);
		const stem = (text) => joinPath(text).replace(/(^|\/)index\.html$|\.html$/, "");
		return page && stem(page.url) === stem(url) ? page : void 0;
	});
}
function filesByUrl(context, fromUrl, path) {
	const { existing, docs, staticFolders } = context.sources;
	if (!existing.urlOf) return [];
	return urlsFor(context, fromUrl, path).flatMap((url) => [docs, ...staticFolders].map((folder) => joinPath(folder, url)));
}
function pageByUrl({ map, sources, base }, fromId, path) {
	if (/\.(?!html?$)[a-z]+$/i.test(path)) return void 0;
	const urls = path.startsWith("/") ? [
		path,
		within(base, path),
		within(`/${sources.docs}`, path)
	].flatMap((url) => url === void 0 ? [] : joinPath(url)) : [joinPath(fromId, path), joinPath(parentOf(fromId), path)];
	const isExact = path === path.toLowerCase();
	return firstOf(urls.filter((url) => !isAboveRoot(url)), (url) => {
		const id = folderId(url.replace(/(\/index)?\.html?$/, ""));
		const named = map.byDocId.get(id);
		const byOwnId = named?.parsed.meta.docId ? named : void 0;
		return (isExact ? map.byId.get(id) ?? named : byOwnId) ?? map.redirects.get(url) ?? map.redirects.get(`${url}/index.html`);
	});
}
function firstOf(items, attempt) {
	for (const item of items) {
		const result = attempt(item);
		if (result !== void 0) return result;
	}
}

// src/links/suggest-path.ts
const namesakes = /* @__PURE__ */ new WeakMap();
function suggestPath(context, from, written) {
	const { repo, sources } = context;
	if (!namesakes.has(sources)) namesakes.set(sources, new Map([...sources.files, ...sources.pages].map((file) => [stemOf(file).toLowerCase(), file])));
	const misspelt = (file) => {
		if (repo.kind(file)) return repo.kind(file) === "forbidden" ? void 0 : file;
		const folder = misspelt(parentOf(file));
		if (folder === void 0) return void 0;
		const names = new Map([...repo.list(folder).keys()].map((name) => [withoutExtension(name), name]));
		const name = names.get(nearest(withoutExtension(nameOf$1(file)), names.keys()) ?? "");
		return name === void 0 ? void 0 : joinPath(folder, name);
	};
	const found = namesakes.get(sources)?.get(stemOf(written).toLowerCase()) ?? candidatesFor(context, [from], written).map(misspelt).find(Boolean);
	return found && linkFrom(from, found);
}
function linkFrom(from, file) {
	return path.posix.relative(`/${parentOf(from)}`, `/${file}`) || ".";
}

// src/links/corrections.ts
const fold = (name) => name.normalize().toLowerCase();
const indexes$2 = /* @__PURE__ */ new WeakMap();
function inRightCase(repo, path, file) {
	const hasTwin = (entry) => [...repo.list(parentOf(entry)).keys()].filter((name) => fold(name) === fold(nameOf$1(entry))).length > 1;
	if ([...foldersAbove(file), file].some(hasTwin)) return void 0;
	const names = file.split("/");
	const respell = (segment) => {
		const [stem, extension] = [withoutExtension(segment), segment.slice(withoutExtension(segment).length)];
		for (let name = names.at(-1); name !== void 0 && !/^\.*$/.test(segment); name = names.at(-1)) {
			names.pop();
			if (fold(name) === fold(segment)) return name;
			if (fold(withoutExtension(name)) === fold(segment)) return withoutExtension(name);
			if (fold(withoutExtension(name)) === fold(stem)) return withoutExtension(name) + extension;
		}
		return segment;
	};
	return path.split("/").reverse().map(respell).reverse().join("/");
}
function afterMoves(context, from, path) {
	const { repo, renames } = context;
	const { byFrom, byTo } = indexOf$1(renames);
	const namesNow = (file) => byFrom.get(file)?.map(({ to }) => to) ?? [];
	const formerNames = byTo.get(from)?.map((rename) => rename.from) ?? [];
	const meantFrom = (file) => candidatesFor(context, [file], path).flatMap((candidate) => [candidate, ...PAGE_EXTENSIONS.map((extension) => `${candidate}.${extension}`)]).flatMap((candidate) => repo.isFile(candidate) ? [candidate] : namesNow(candidate));
	const [found, ...others] = new Set([from, ...formerNames].flatMap(meantFrom));
	if (found === void 0 || others.length > 0) return void 0;
	const link = linkFrom(from, found);
	return path.startsWith("./") && !link.startsWith(".") ? `./${link}` : link;
}
function correctionOf(url, rightPath) {
	const from = url.replace(/[?#].*/s, "");
	const escape = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
	const escaped = rightPath.replace(/[\p{Cc}%#?()<>"'&\\]/gu, (character) => character !== "%" && from.includes(character) ? character : escape(character));
	const spaced = from.includes(" ") ? escaped : escaped.replaceAll(" ", "%20");
	return {
		from,
		to: /%[c-f][\da-f]/i.test(from) ? spaced.replace(/\P{ASCII}+/gu, encodeURIComponent) : spaced
	};
}
function indexOf$1(renames) {
	const index = indexes$2.get(renames) ?? {
		byFrom: groupBy(renames, ({ from }) => from),
		byTo: groupBy(renames, ({ to }) => to)
	};
	indexes$2.set(renames, index);
	return index;
}

// src/links/anchors.ts
const indexes$1 = /* @__PURE__ */ new WeakMap();
const caseless = (anchor) => anchor.normalize().toLowerCase();
const loose = (anchor) => caseless(anchor).replace(/[^\p{L}\p{N}]/gu, "");
function indexOf(page) {
	let index = indexes$1.get(page);
	if (!index) {
		const by = (fold) => new Map(page.anchors.toReversed().map((anchor) => [fold(anchor), anchor]));
		indexes$1.set(page, index = {
			exact: new Set(page.anchors),
			caseless: by(caseless),
			loose: by(loose)
		});
	}
	return index;
}
function findAnchor(page, fragment) {
	const index = indexOf(page);
	if (index.exact.has(fragment)) return fragment;
	const bare = caseless(fragment).replace(/^user-content-/, "");
	return index.caseless.get(bare) ?? index.caseless.get(`user-content-${bare}`) ?? (/^(_?top|readme)$/.test(bare) ? "" : void 0);
}
function findSimilarAnchor(page, fragment) {
	return loose(fragment) ? indexOf(page).loose.get(loose(fragment)) : void 0;
}

// src/links/to-target.ts
const FORGE_MEDIA = /^(\.\.\/)+(blob|raw|actions|workflows|assets|wiki|releases)\//;
function toTarget(context, target, parts, reference) {
	const { embed, url } = reference;
	const withSuffix = (href) => ({ href: href && href + parts.suffix });
	const onForge = (view, file) => withSuffix(sourceUrl(context.origin, context.sources.submodules, view, file));
	if (target.kind === "page") {
		if (/^L\d+(-L\d+)?$/.test(parts.fragment) && !target.page.generated && findAnchor(target.page.parsed, parts.fragment) === void 0 && context.origin.url) return onForge("blob", target.page.file);
		return toPage(context, target.page, parts, pageHref(context.base, target.page) + parts.query);
	}
	const { kind, file } = target;
	if (kind === "forbidden" || kind === "above" && embed && !FORGE_MEDIA.test(file)) return { fault: ["unsafe-path", `"${url}" is outside the repository, or is a secret, so it is not published.`] };
	if (kind === "above") return withSuffix(climbedUrl(context.origin, file));
	if (kind === "folder") {
		const index = `${file}/index.html`;
		return context.assets.has(index) ? toTarget(context, {
			kind: "file",
			file: index
		}, parts, reference) : onForge("tree", file);
	}
	const staticPath = context.sources.staticFolders.map((folder) => within(folder, file)).find(Boolean);
	if (staticPath && url.startsWith("/") && !context.sources.isExcluded(file)) return withSuffix(`${context.base}/${encodePath(context.assets.publishAt(file, staticPath))}`);
	const wantsForge = (/^L\d/.test(parts.fragment) || isUnrendered(file)) && context.origin.url !== void 0;
	const withheld = context.sources.withheldBy(file);
	if (context.assets.has(file) && !wantsForge || isMedia(file) && !context.sources.isExcluded(file)) return withSuffix(`${context.base}/${encodePath(context.assets.publish(file))}`);
	if (!embed || !withheld?.withholdsUsedFiles) return onForge(embed ? "raw" : "blob", file);
	const message = `"${url}" is not published, since ${withheld.configFile ?? "the site"} leaves it out. Only those who can read the repository see it. Move it, or stop leaving it out.`;
	return {
		...onForge("raw", file),
		fault: [
			"missing-image",
			message,
			file
		]
	};
}
function toPage({ sources }, page, { path, fragment }, href) {
	const at = (anchor) => ({
		href: `${href}#${anchor.replaceAll("%", "%25")}`,
		page
	});
	if (fragment === "") return {
		href,
		page
	};
	const anchor = fragment.startsWith(":~:") ? fragment : findAnchor(page.parsed, fragment);
	if (anchor !== void 0) return at(anchor || "_top");
	const similar = findSimilarAnchor(page.parsed, fragment);
	if (similar && sources.existing.hasOwnAnchors) return at(similar);
	const suggestion = similar ?? nearest(fragment, page.parsed.anchors);
	const message = `"#${fragment}" is not an anchor of ${path ? page.file : "this page"}.${didYouMean(suggestion && `#${suggestion}`)}`;
	return {
		...at(similar ?? fragment),
		fault: [
			"broken-anchor",
			message,
			`${page.file}#${fragment}`
		]
	};
}

// src/links/resolve.ts
const EXEMPT = /^\?(?![^/#]*=)(?=[^#]*[./]|#)/;
function ignoreMatcher(globs) {
	const trim = (text) => text.replace(/^(\.{0,2}\/)+/, "");
	const matches = (0, import_picomatch.default)(globs.map(trim).filter(Boolean), { dot: true });
	return (url) => globs.length > 0 && matches(trim(url));
}
function resolveReference(context, page, reference) {
	const url = reference.url.replace(EXEMPT, "");
	const { fault, href = url, page: target } = follow(context, page, {
		...reference,
		url
	});
	const resolution = {
		href: makeInert(href),
		page: target
	};
	if (!fault || reference.unchecked || url !== reference.url) return resolution;
	const { path } = splitUrl(url);
	if ([
		url,
		path,
		...path ? candidatesFor(context, [page.file], path) : []
	].some((form) => context.isIgnored(form))) return resolution;
	const [code, message, cause, rightPath] = fault;
	const problem = {
		code,
		file: reference.file,
		line: reference.line,
		message,
		cause
	};
	return {
		...resolution,
		problem: rightPath ? {
			...problem,
			correction: correctionOf(url, rightPath)
		} : problem
	};
}
function inReadersLanguage({ map, sources }, from, to, fragment) {
	const translation = map.translation(to, from.locale);
	if (from.fallbackFor) return fragment ? to : translation;
	return sources.places.has(from.file) && to.locale === map.locales[0] && translation !== from ? translation : to;
}
function followName(context, page, reference) {
	const named = context.findNamed?.(reference.url, toSitePage(page));
	if (!named) return void 0;
	if ("fault" in named) return {
		href: "",
		fault: named.fault === void 0 ? void 0 : ["broken-link", named.fault]
	};
	const { file, fragment } = named;
	const parts = {
		...splitUrl(fragment ? `#${encodeURIComponent(fragment)}` : ""),
		path: file
	};
	const found = context.map.byFile.get(file);
	if (found) return toTarget(context, {
		kind: "page",
		page: inReadersLanguage(context, page, found, fragment)
	}, parts, reference);
	return context.repo.isFile(file) ? toTarget(context, {
		kind: "file",
		file
	}, parts, reference) : void 0;
}
function follow(context, page, reference) {
	const named = followName(context, page, reference);
	if (named) return named;
	const parts = splitUrl(reference.url);
	if (parts.path === "") return toPage(context, page, parts, parts.query);
	const from = [
		page.file,
		reference.file,
		context.repo.isFile(page.file) ? context.repo.real(page.file) : page.file
	];
	if (context.sources.places.has(page.file)) from.push(context.map.translation(page, context.map.locales[0]).file);
	const find = (path, ignoreCase = false) => findTarget(context, page.fallbackFor ?? page, from, path, ignoreCase);
	const literal = [decodeLeniently(reference.url), reference.url].find((name) => name !== parts.path && context.repo.isFile(candidatesFor(context, [page.file], name)[0] ?? ""));
	const target = find(literal ?? parts.path);
	if (target?.kind === "page") target.page = inReadersLanguage(context, page, target.page, parts.fragment);
	if (target) return toTarget(context, target, literal ? splitUrl("") : parts, reference);
	const lookalike = find(parts.path, true);
	if (lookalike) {
		const file = lookalike.kind === "page" ? lookalike.page.file : lookalike.file;
		const message = `"${parts.path}" differs in letter case from "${linkFrom(reference.file, file)}", and is broken on github.com.`;
		const respelt = inRightCase(context.repo, parts.path, file);
		return {
			fault: [
				"letter-case",
				message,
				void 0,
				respelt && find(respelt) ? respelt : void 0
			],
			...toTarget(context, lookalike, parts, reference)
		};
	}
	return { fault: missing(context, reference, parts.path) };
}
function missing(context, { file, embed }, path) {
	const candidates = candidatesFor(context, [file], path);
	const submodule = candidates.map((candidate) => submoduleOf(context.sources.submodules, candidate)).find((found) => found?.isCheckedOut === false);
	if (submodule) return [
		"submodule",
		`"${path}" is in the submodule ${submodule.path}, which is not checked out. ${CHECK_OUT_SUBMODULES}.`,
		submodule.path
	];
	const moved = afterMoves(context, file, path);
	const message = `"${path}" does not exist.${didYouMean(moved ?? suggestPath(context, file, path))}`;
	return [
		embed ? "missing-image" : "broken-link",
		message,
		candidates[0],
		moved
	];
}

// src/links/wiki.ts
const indexes = /* @__PURE__ */ new WeakMap();
const keyOf = (name) => withoutPageExtension(name).normalize().toLowerCase().replace(/[\s_-]+/g, " ").trim();
function findWikiPage(map, written) {
	let index = indexes.get(map);
	if (!index) {
		index = new Map([
			({ title }) => title,
			({ path }) => isIndex(path) && nameOf$1(parentOf(path)) || stemOf(path),
			({ path }) => path
		].flatMap((nameFor) => [...map.byFile.values()].reverse().map((page) => [keyOf(nameFor(page)), page])));
		indexes.set(map, index);
	}
	const [left = "", right = left] = written.split("|").map((part) => part.trim());
	for (const [target, label] of [[right, left], [left, right]]) {
		const [name = "", heading] = target.split("#");
		const page = index.get(keyOf(name));
		if (page) return {
			page,
			label,
			anchor: heading && findAnchor(page.parsed, slug(heading))
		};
	}
}

// src/links/link-pages.ts
function linkPages(context) {
	const { pages } = context.map;
	const hasWiki = pages.some(({ parsed }) => parsed.references.some(({ wiki, url }) => wiki && findWikiPage(context.map, url)));
	return pages.map((page) => {
		const { parsed } = page;
		const links = parsed.references.map((reference) => {
			if (reference.wiki) return fillWikiLink(context, reference, hasWiki);
			const resolution = resolveReference(context, page, reference);
			if (reference.titled !== void 0) return fillTitledLink(context, resolution, reference.titled);
			return {
				...resolution,
				html: escapeHtml(resolution.href),
				markdown: absolute(context, resolution.href)
			};
		});
		const fill = (text, form) => fillSlots(text, parsed.slotPrefix, (index) => links[index]?.[form] ?? "");
		const unlinked = (html) => links.reduce((text, { href }, index) => href ? text : text.replaceAll(` href="${slotFor(parsed.slotPrefix, index)}"`, ""), html);
		const label = (html) => fillLabels(html, parsed.slotPrefix, page.locale.labels);
		return {
			page,
			html: fill(unlinked(label(parsed.html)), "html"),
			markdown: fill(parsed.markdown, "markdown"),
			targets: new Map([...links.flatMap((link) => targetOf$1(link, context.base)), ...parsed.externalLinks.filter(({ embed }) => !embed).map(({ url }) => [url, "external"])]),
			native: parsed.native && fill(label(parsed.native.source), "href"),
			data: JSON.parse(fill(JSON.stringify(parsed.data), "href")),
			problems: [...parsed.problems, ...links.flatMap(({ problem }) => problem ?? [])]
		};
	});
}
function targetOf$1({ href, page, problem }, base) {
	if (page) return [[pageHref(base, page), "page"]];
	if (problem?.code === "broken-link" && href) return [[href.replace(/#.*/, ""), "missing"]];
	return isExternal(href) ? [[href, "external"]] : [];
}
function absolute({ site = "", base }, href) {
	return href.startsWith(`${base}/`) ? site + href : href;
}
function wholeLink(context, href, label) {
	return {
		html: `<a href="${escapeHtml(href)}">${escapeHtml(label)}</a>`,
		markdown: `[${text(label)}](${absolute(context, href)})`
	};
}
function fillTitledLink(context, resolution, fallback) {
	const { href, page, problem } = resolution;
	if (problem && !page) return {
		...resolution,
		html: escapeHtml(fallback),
		markdown: text(fallback)
	};
	const heading = page?.parsed.headings.find(({ slug }) => slug === splitUrl(href).fragment);
	return {
		...resolution,
		...wholeLink(context, href, heading?.text ?? page?.title ?? fallback)
	};
}
function fillWikiLink(context, { url, file, line }, hasWiki) {
	const { map, base, isIgnored } = context;
	const target = findWikiPage(map, url);
	if (target) {
		const href = makeInert(pageHref(base, target.page) + (target.anchor ? `#${target.anchor}` : ""));
		return {
			href,
			page: target.page,
			...wholeLink(context, href, target.label)
		};
	}
	const problem = {
		code: "broken-link",
		file,
		line,
		message: `"[[${url}]]" names no page.`,
		cause: url
	};
	return {
		href: "",
		html: escapeHtml(`[[${url}]]`),
		markdown: `[[${url}]]`,
		problem: hasWiki && !isIgnored(url) ? problem : void 0
	};
}

// src/navigation/configured.ts
function configuredTree(context, file, sidebar, folders) {
	const { repo, sources, map, locale, base } = context;
	const byStockId = new Map(map.pages.map((page) => [stockId(page.path), page]));
	const pageAt = (slug) => map.byId.get(idFromSlug(joinPath(locale.key, slug))) ?? byStockId.get(stockId(joinPath(locale.folder, slug)));
	const missing = (written) => {
		const text = repo.text(file) ?? "";
		const line = lineAt(text, Math.max(0, text.indexOf(`"${written}"`)));
		if (!(repo.find(joinPath(sources.docs, `${written}.md`)) !== void 0)) map.problems.push({
			code: "broken-link",
			file,
			line,
			message: `"${written}" does not exist, so it is left out of the sidebar.`
		});
		return [];
	};
	const convert = (item) => {
		const label = item.translations?.[locale.lang] ?? item.label;
		const { badge, attrs, autogenerate, collapsed = false } = item;
		if (item.items ?? autogenerate) {
			const generated = autogenerate ? folders.folder(autogenerate.directory) ?? missing(autogenerate.directory) : [];
			const children = [...(item.items ?? []).flatMap(convert), ...generated.map((node) => withSettings(node, item))];
			return label === void 0 || children.length === 0 ? children : [{
				label,
				badge,
				collapsed,
				children
			}];
		}
		const written = item.link ?? item.slug ?? "";
		if (isExternal(written)) return [{
			...urlLink(label ?? written, written, attrs),
			badge
		}];
		const { path, suffix } = splitUrl(written);
		const page = pageAt(path) ?? pageAt(within(base, path) ?? path);
		if (page && isNotFound(page)) return [];
		if (page && !suffix) return [{
			...pageLink(page, label),
			badge: badge ?? page.hints.badge,
			attrs: {
				...page.hints.attrs,
				...attrs
			}
		}];
		return item.link === void 0 ? missing(written) : [{
			label: label ?? written,
			target: makeInert(`${base}/${written.replace(/^\//, "")}`),
			badge,
			attrs
		}];
	};
	return sidebar.flatMap(convert);
}
function withSettings(node, item) {
	if (!isGroup(node)) return {
		...node,
		attrs: {
			...item.autogenerate?.attrs,
			...node.attrs
		}
	};
	const collapsed = item.autogenerate?.collapsed ?? item.collapsed ?? node.collapsed;
	return {
		...node,
		collapsed,
		children: node.children.map((child) => withSettings(child, item))
	};
}

// src/navigation/contents.ts
function anchor(link, label, base) {
	return h("a", { href: hrefOf(link, base) }, label);
}
function withoutUnlisted(nodes) {
	const isShown = (link) => isListed(pageOf(link)?.hints ?? {});
	return nodes.flatMap((node) => {
		if (!isGroup(node)) return isShown(node) ? [node] : [];
		const landing = isShown(node.landing) ? node.landing : void 0;
		const children = withoutUnlisted(node.children);
		return landing || children.length > 0 ? [{
			...node,
			landing,
			children
		}] : [];
	});
}
function listContents(nodes, base) {
	const list = (level) => h("ul.da-contents", level.map((node) => {
		const link = isGroup(node) ? node.landing : node;
		if (!link) return h("li", h("strong", node.label), list(node.children));
		const description = pageOf(link)?.parsed.description;
		return h("li", anchor(link, node.label, base), description ? h("span", description) : void 0);
	}));
	return toHtml(list(withoutUnlisted(nodes)));
}
function listEverything(nodes, base, idOf) {
	const list = (level) => h("ul", level.map((node) => {
		if (!isGroup(node)) return h("li", anchor(node, node.label, base));
		return h("li", { id: idOf(node) }, h("strong", node.landing ? anchor(node.landing, node.label, base) : node.label), list(node.children));
	}));
	return toHtml(list(withoutUnlisted(nodes)));
}

// src/navigation/context.ts
function belongs({ locale, version }, page) {
	return page.locale === locale && (page.version ? page.version === version : version?.isDefault !== false);
}
function urlOfPath(locale, path) {
	return urlIn(locale, {
		url: urlOfId(folderId(path)),
		locale: {
			...locale,
			prefix: locale.key
		}
	});
}
function askedAt({ map, locale }, path) {
	const file = servedFile(urlOfPath(locale, path));
	return map.asked.has(file) ? holderOf(map, file) : void 0;
}
function addGeneratedPage({ map, sources, locale, version }, path, title, html, data = {}, url = urlOfPath(locale, path)) {
	const parsed = {
		meta: {},
		frontMatter: {},
		facts: {},
		data,
		html,
		markdown: "",
		externalLinks: [],
		headings: [],
		anchors: [],
		blocks: [],
		figures: [],
		features: [],
		partials: [],
		reads: [],
		slotPrefix: "no-slots-",
		references: [],
		problems: []
	};
	return map.add({
		file: joinPath(sources.docs, path),
		path,
		id: folderId(path),
		url,
		title,
		locale,
		version,
		hints: { visibility: "unsearched" },
		parsed,
		generated: true
	});
}

// src/navigation/counterparts.ts
function versionLinks(map, versions, base, firstOf) {
	if (versions.length < 2) return () => void 0;
	const keyOf = (page, version = page.version) => [
		page.locale.key,
		version?.folder,
		withoutPageExtension(innerPath(page))
	].join("\0");
	const byKey = new Map(map.pages.filter(({ version }) => version).map((page) => [keyOf(page), page]));
	return (page) => versions.map((version) => {
		const isCurrent = page.version ? page.version === version : version.isDefault;
		const counterpart = isCurrent ? page : byKey.get(keyOf(page, version)) ?? firstOf(page.locale, version);
		return {
			label: version.label,
			href: pageHref(base, counterpart ?? page),
			isCurrent,
			isDefault: version.isDefault
		};
	});
}
function translationLinks(map, base, homeOf) {
	return (page) => map.locales.map((locale) => {
		const translation = map.translation(page, locale);
		return {
			lang: locale.lang,
			href: pageHref(base, translation.locale === locale ? translation : homeOf(locale))
		};
	});
}

// src/navigation/order.ts
const FIRST = [
	/^(intro|introduction|welcome)$/,
	/^overview$/,
	/^(get(ting)?started|quickstart)(guide)?$/,
	/^install(ation|ing)?$/
];
const LAST = [
	/^(contributing|codeofconduct|licen[cs]e|sidebar|toc)$/,
	/^(change(log|s)|history|release(s|notes)|news)$/,
	/^(archived?|historical|deprecated|legacy|obsolete)$/
];
const natural = new Intl.Collator("en", { numeric: true });
function rankOf({ name, node }) {
	const names = [name, node.label].map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ""));
	const matches = (pattern) => names.some((text) => pattern.test(text));
	const first = FIRST.findIndex(matches);
	return first >= 0 ? first : FIRST.length + 1 + LAST.findIndex(matches);
}
function isOpening(entry) {
	return rankOf(entry) < FIRST.length;
}
function isAlphabetical(labels) {
	const slips = labels.filter((label, index) => natural.compare(labels[index - 1] ?? "", label) > 0);
	return labels.length >= 10 && slips.length <= labels.length / 10;
}
function sortEntries(entries) {
	return entries.map((entry) => ({
		...entry,
		order: entry.order ?? Number.MAX_VALUE,
		rank: rankOf(entry)
	})).sort((a, b) => a.order - b.order || a.rank - b.rank || natural.compare(a.name, b.name)).map(({ node }) => node);
}

// src/navigation/outline.ts
const CAPTION_LENGTH = 40;
const CAPTION_DEPTH = 7;
const SHORTCODE = /:[a-z_+-][\w+-]*:/g;
const parser = unified().use(remarkParse).use(remarkGfm).freeze();
function readOutline(markdown) {
	const tree = parser.parse(markdown);
	const urls = /* @__PURE__ */ new Map();
	visit(tree, "definition", ({ identifier, url }) => void (urls.has(identifier) || urls.set(identifier, url)));
	const items = [];
	let open = [];
	let balance = 0;
	for (const [index, block] of tree.children.entries()) {
		const isCaptioning = isCaption(block, tree.children[index + 1]);
		if (block.type === "heading" || isCaptioning) {
			const depth = block.type === "heading" ? block.depth : CAPTION_DEPTH;
			const item = openingLink(block, urls) ?? {
				label: labelOf(block),
				children: []
			};
			open = open.filter((outer) => outer.depth < depth);
			(open.at(-1)?.item.children ?? items).push(item);
			open.push({
				depth,
				item
			});
		} else {
			const entries = entriesOf$1(block, urls);
			for (const entry of entries) (open.at(-1)?.item.children ?? items).push(entry);
			balance += entries.length > 0 ? (block.position?.end.offset ?? 0) - (block.position?.start.offset ?? 0) : -toString(block).length;
		}
	}
	return {
		items,
		isMostlyList: balance > 0
	};
}
function labelOf(node) {
	return toString(node, {
		includeHtml: false,
		includeImageAlt: false
	}).replace(SHORTCODE, "").replace(/\s+/g, " ").trim().replace(/\s*[:：]$/, "");
}
function isCaption(block, next) {
	if (block.type !== "paragraph" || !/^(list|table)$/.test(next?.type ?? "")) return false;
	const label = labelOf(block);
	return label !== "" && label.length <= CAPTION_LENGTH && !/[.!?。]$|\b(see|read|are|is|following|these|below)\b/i.test(label);
}
function entriesOf$1(block, urls) {
	if (block.type === "list") return listEntries(block, urls);
	if (block.type === "table") return block.children.flatMap((row) => row.children.flatMap((cell) => openingLink(cell, urls) ?? []).slice(0, 1));
	if (block.type !== "paragraph") return [];
	const links = linksOf(block).map((link) => toItem(link, urls));
	const around = links.reduce((text, { label }) => text.replace(label, ""), labelOf(block));
	if (!/\p{L}/u.test(around)) return links;
	return /^\P{L}*[-–—:]\s/u.test(around) ? links.slice(0, 1) : [];
}
function listEntries(list, urls) {
	return list.children.flatMap(({ children: blocks }) => {
		const own = blocks.find(({ type }) => type !== "list");
		const children = blocks.flatMap((block) => block.type === "list" ? listEntries(block, urls) : []);
		const link = own && openingLink(own, urls);
		if (link) return [{
			...link,
			children
		}];
		const label = own ? labelOf(own) : "";
		return children.length > 0 && label.length <= CAPTION_LENGTH ? [{
			label,
			children
		}] : children;
	});
}
function linksOf(node) {
	if (node.type === "link" || node.type === "linkReference") return labelOf(node) ? [node] : [];
	return "children" in node ? node.children.flatMap(linksOf) : [];
}
function toItem(link, urls) {
	return {
		label: labelOf(link),
		url: link.type === "link" ? link.url : urls.get(link.identifier),
		children: []
	};
}
function openingLink(block, urls) {
	const [link] = linksOf(block);
	if (!link) return void 0;
	const item = toItem(link, urls);
	const text = labelOf(block);
	return /\p{L}/u.test(text.slice(0, text.indexOf(item.label)).replaceAll("ℹ", "")) ? void 0 : item;
}

// src/navigation/page-lists.ts
const FEWEST_IN_PROSE = 3;
function listsEnough({ isMostlyList }, links) {
	return new Set(links.flatMap(({ file }) => file ?? [])).size >= (isMostlyList ? 2 : FEWEST_IN_PROSE);
}
const FORGE_URL = /^https:\/\/github\.com\/[^/]+\/[^/]+\/(?:blob|tree)\/[^/]+(?=\/)/;
const ARROW = /\s*[\u2190-\u21ff»]\ufe0f?$/u;
function flatten(items) {
	return items.flatMap((item) => [item, ...flatten(item.children ?? [])]);
}
var PageLists = class {
	#context;
	#store;
	#byFolder = /* @__PURE__ */ new Map();
	#readme;
	constructor(context, store) {
		this.#store = store;
		this.#context = context;
		const { repo, map, locale } = context;
		const own = map.pages.filter((page) => page.locale === locale && !page.generated);
		const tables = own.filter(({ path }) => /^_?(sidebar|toc|contents|table-of-contents)$/i.test(stemOf(path)));
		for (const page of [...tables, ...own.filter(({ path }) => isIndex(path))]) {
			const folder = parentOf(page.path);
			this.#byFolder.set(folder, [...this.#byFolder.get(folder) ?? [], ...this.#ofPage(page)]);
		}
		const readme = [...repo.list("").keys()].find((name) => isPage(name) && /^readme$/i.test(stemOf(name)));
		const isUnread = readme !== void 0 && !map.byFile.has(readme) && repo.isFile(readme);
		this.#readme = isUnread ? [this.#read(readme, "", repo.text(readme) ?? "", (url) => url)] : [];
	}
	all() {
		return [...[...this.#byFolder].sort(([a], [b]) => b.length - a.length).flatMap(([, lists]) => lists), ...this.#readme].filter((list) => listsEnough(list, flatten(list.items)));
	}
	around(folder, landing) {
		const beside = landing && !isIndex(landing.path) ? this.#ofPage(landing) : [];
		const above = folder === "" ? this.#readme : this.around(parentOf(folder)).map((list) => ({
			...list,
			isFromAbove: true
		}));
		return [
			...this.#byFolder.get(folder) ?? [],
			...beside,
			...above
		];
	}
	#ofPage({ file, id, parsed }) {
		if (parsed.references.length === 0 && parsed.externalLinks.every(({ embed }) => embed)) return [];
		const written = (url) => fillSlots(url, parsed.slotPrefix, (index) => parsed.references[index]?.url ?? "");
		return [this.#read(file, id, parsed.markdown, written)];
	}
	#read(from, id, markdown, written) {
		const resolve = ({ label, url = "", children }) => {
			const local = written(url).replace(FORGE_URL, "");
			const { path, fragment } = splitUrl(local);
			const file = path && !isExternal(local) ? this.#fileAt(from, id, path) : void 0;
			const inner = children.flatMap(resolve);
			if (file !== void 0 && file !== from) return [{
				label: label.replace(ARROW, ""),
				file,
				isPart: Boolean(fragment),
				children: inner
			}];
			return inner.length > 0 ? [{
				label,
				children: inner
			}] : [];
		};
		const { items, isMostlyList } = this.#store.rememberNow(`outline:${hash(markdown)}`, () => readOutline(markdown));
		return {
			items: items.flatMap(resolve),
			isMostlyList
		};
	}
	#fileAt(from, id, path) {
		const target = findTarget(this.#context, {
			id,
			url: urlOfId(id)
		}, [from], path, true);
		if (target?.kind === "folder") return target.file;
		if (target?.kind !== "page") return void 0;
		const { map, locale } = this.#context;
		return map.translation(target.page, locale).file;
	}
};

// src/navigation/follow-lists.ts
const OWN_SHARE = 1 / 3;
const SHARE_FROM_ABOVE = 2 / 3;
function followLists(entries, lists) {
	const free = entries.filter(({ order }) => order === void 0);
	if (free.length < 2 || lists.length === 0) return void 0;
	const byFile = entriesByFile(free);
	const orderedByFile = entriesByFile(entries.filter(({ order }) => order !== void 0));
	for (const list of lists) {
		const mentions = unwrap(mentionsOf(list.items, byFile));
		const links = flatten(mentions).filter(({ entry }) => entry);
		const named = entriesOf(mentions);
		const share = list.isFromAbove ? SHARE_FROM_ABOVE : OWN_SHARE;
		if (!listsEnough(list, links) || named.size < Math.max(2, free.length * share)) continue;
		const listed = arrange(mentions, !(entriesOf(mentionsOf(list.items, orderedByFile)).size * 2 > named.size) && hasSections(mentions));
		if (listed.length === named.size && isAlphabetical(links.map(({ label }) => label))) return void 0;
		const rest = entries.filter((entry) => !named.has(entry));
		const comesFirst = (entry) => entry.order !== void 0 || isOpening(entry);
		return [
			...sortEntries(rest.filter(comesFirst)),
			...listed,
			...sortEntries(rest.filter((entry) => !comesFirst(entry)))
		];
	}
}
function entriesByFile(entries) {
	const byFile = /* @__PURE__ */ new Map();
	for (const entry of entries) {
		const files = linksOf$1([entry.node]).flatMap((link) => pageOf(link)?.file ?? []);
		const folders = files.map(parentOf).filter((folder) => folder.endsWith(entry.name));
		for (const file of [...files, ...folders]) byFile.set(file, entry);
	}
	return byFile;
}
function mentionsOf(items, byFile) {
	return items.flatMap((item) => {
		const entry = item.file === void 0 ? void 0 : byFile.get(item.file);
		const children = mentionsOf(item.children, byFile);
		return entry || children.length > 0 ? [{
			...item,
			entry,
			children
		}] : [];
	});
}
function entriesOf(mentions) {
	return new Set(flatten(mentions).flatMap(({ entry }) => entry ?? []));
}
function unwrap(mentions) {
	const { size } = entriesOf(mentions);
	const whole = mentions.find((mention) => !mention.entry && entriesOf(mention.children).size === size);
	if (!whole) return mentions;
	const inner = unwrap(whole.children);
	return inner.every(({ children }) => children.length === 0) && isAlphabetical(inner.map(({ label }) => label)) ? flatten(mentions).flatMap((mention) => mention.entry ? [{
		...mention,
		children: []
	}] : []) : inner;
}
function arrange(mentions, hasGroups) {
	const named = new Set(flatten(mentions).flatMap(({ entry, isPart }) => isPart ? [] : entry ?? []));
	const placed = /* @__PURE__ */ new Set();
	const convert = (level) => level.flatMap(({ entry, label, isPart, children: inner }) => {
		const isHere = entry && !placed.has(entry) && !(isPart && named.has(entry));
		if (isHere) placed.add(entry);
		const node = isHere ? entry.node : void 0;
		const children = convert(inner);
		if (node && !isGroup(node) && children.length > 0) return [{
			label: node.label,
			landing: node,
			children
		}];
		if (node) return [node, ...children];
		const isWorthAGroup = children.length > 1 || !children.every(isGroup);
		return hasGroups && !entry && label !== "" && isWorthAGroup ? [{
			label,
			children
		}] : children;
	});
	return convert(mentions);
}
function hasSections(mentions) {
	const sections = flatten(mentions).filter(({ entry }) => !entry);
	return sections.filter(({ children }) => entriesOf(children).size > 1).length * 2 >= sections.length;
}

// src/navigation/gather.ts
function gatherFolders(context) {
	const { sources, map, locale, version } = context;
	const root = {
		path: joinPath(locale.folder, version?.folder ?? ""),
		hints: {},
		pages: [],
		links: [],
		folders: []
	};
	const folders = /* @__PURE__ */ new Map([
		["", root],
		[locale.folder, root],
		[root.path, root]
	]);
	const folderAt = (path) => {
		let folder = folders.get(path);
		if (!folder) {
			folder = {
				path,
				hints: sources.hints.forFolder(joinPath(sources.docs, path)),
				pages: [],
				links: [],
				folders: []
			};
			folders.set(path, folder);
			folderAt(parentOf(path)).folders.push(folder);
		}
		return folder;
	};
	for (const page of map.pages) if (belongs(context, page) && !page.generated && !isNotFound(page)) folderAt(parentOf(page.path)).pages.push(page);
	for (const path of sources.navigation.map((file) => within(sources.docs, file) ?? file)) {
		if ((map.locales.find(({ folder }) => folder && within(folder, path)) ?? map.locales[0]) !== locale || version?.folder) continue;
		const folder = folderAt(parentOf(path));
		if (path.endsWith(".link")) folder.links.push(path);
	}
	for (const folder of new Set(folders.values())) {
		const { directory } = folder.hints;
		if (directory === void 0) continue;
		const lender = folders.get(joinPath(locale.folder, directory)) ?? folders.get(joinPath(folder.path, directory));
		if (!lender) {
			const file = sources.navigation.find((name) => parentOf(name) === joinPath(sources.docs, folder.path)) ?? folder.path;
			map.problems.push({
				code: "metadata",
				file,
				line: 1,
				message: `"autogenerate.directory" names "${directory}", which holds no pages.`
			});
		} else if (!contains(lender, folder)) {
			folder.pages.push(...lender.pages.splice(0));
			folder.links.push(...lender.links.splice(0));
			folder.folders.push(...lender.folders.splice(0));
		}
	}
	return root;
}
function contains(outer, inner) {
	return outer === inner || outer.folders.some((folder) => contains(folder, inner));
}

// src/navigation/link-files.ts
function linkEntry(context, path, replaced) {
	const { repo, sources, map } = context;
	const file = joinPath(sources.docs, path);
	const url = /^\s*(?:URL=)?((?:https?:\/\/|mailto:)\S+)\s*$/im.exec(repo.text(file) ?? "")?.[1];
	if (!url || !URL.canParse(url)) {
		map.problems.push({
			code: "metadata",
			file,
			line: 1,
			message: "This file must hold one URL, such as https://example.com. It is left out."
		});
		return;
	}
	const stem = path.replace(/\.link$/, "");
	const hints = sources.hints.forFile(file);
	const label = hints.label ?? (replaced ? pageLink(replaced).label : humanize(splitPrefix(nameOf$1(stem)).name));
	if (hints.open !== "embed") return urlLink(label, url, hints.open === "new" ? {
		target: "_blank",
		rel: "noopener noreferrer"
	} : {});
	const frame = h("iframe.da-embed", {
		src: url,
		title: label,
		sandbox: [
			"allow-scripts",
			"allow-same-origin",
			"allow-forms",
			"allow-popups"
		]
	});
	const html = toHtml([h("p", h("a", { href: url }, url)), frame]);
	return pageLink(addGeneratedPage(context, stem, label, html, { tableOfContents: false }));
}

// src/navigation/sections.ts
function withSections(page, base) {
	const landing = pageLink(page);
	const children = (page.parsed.generated?.sections ?? []).map(({ label, anchor, badge }) => ({
		label,
		badge,
		target: pageHref(base, page) + makeInert(`#${anchor}`)
	}));
	return children.length > 0 ? {
		label: landing.label,
		landing,
		children,
		isLinked: true,
		collapsed: true
	} : landing;
}

// src/navigation/serials.ts
const SERIAL = /^\d{3,}(?=[-_ ]\D)/;
function withSerials(entries) {
	const serialOf = ({ name }) => SERIAL.exec(name)?.[0];
	const series = entries.filter(serialOf);
	const lacking = new Set(series.filter((entry) => !entry.node.label.startsWith(serialOf(entry) ?? "")));
	if (lacking.size * 2 >= series.length) return entries;
	return entries.map((entry) => {
		const { node } = entry;
		if (!lacking.has(entry) || isGroup(node) || pageOf(node)?.hints.label !== void 0) return entry;
		return {
			...entry,
			node: {
				...node,
				label: `${serialOf(entry)} ${node.label}`
			}
		};
	});
}

// src/navigation/folders.ts
function isShown(page) {
	return !page.hints.hidden && isListed(page.hints);
}
var FolderTree = class {
	nodes;
	#context;
	#lists;
	#byFolder = /* @__PURE__ */ new Map();
	constructor(context, lists) {
		this.#lists = lists;
		this.#context = context;
		const root = gatherFolders(context);
		this.nodes = this.#entries(root, void 0);
		this.#byFolder.set("", this.nodes);
	}
	folder(path) {
		return this.#byFolder.get(folderId(path));
	}
	#entries(folder, landing) {
		const { sources } = this.#context;
		const remaining = new Set(folder.pages.filter((page) => page !== landing));
		const byName = new Map([...remaining].map((page) => [folderId(stemOf(page.path)), page]));
		const take = (name) => {
			const page = byName.get(folderId(name));
			return page && remaining.delete(page) ? page : void 0;
		};
		const entries = folder.folders.flatMap((child) => this.#group(child, child.pages.find(({ path }) => isIndex(path)) ?? take(nameOf$1(child.path))));
		for (const path of folder.links) {
			const name = nameOf$1(path).replace(/\.link$/, "");
			const node = linkEntry(this.#context, path, byName.get(folderId(name)));
			const replaced = node && take(name);
			if (node) entries.push(sortable(node, name, replaced?.hints.order ?? sources.hints.forFile(joinPath(sources.docs, path)).order));
		}
		for (const page of [...remaining].filter(isShown)) {
			const order = page.id === "" || page.id === page.locale.key ? -Number.MAX_VALUE : page.hints.order ?? (isIndex(page.path) ? Number.MIN_SAFE_INTEGER : void 0);
			entries.push(sortable(withSections(page, this.#context.base), stemOf(page.path), order));
		}
		const labelled = withSerials(entries);
		return followLists(labelled, this.#lists.around(folder.path, landing)) ?? sortEntries(labelled);
	}
	#group(folder, written) {
		const { locale, version, map } = this.#context;
		const name = nameOf$1(folder.path);
		const { order = written?.hints.order, collapsed } = folder.hints;
		const label = folder.hints.label ?? (written && isListed(written.hints) ? groupLabel(written) : void 0) ?? humanize(splitPrefix(name).name);
		const children = this.#entries(folder, written);
		const own = written && isShown(written) ? [pageLink(written)] : [];
		this.#byFolder.set(folderId(within(joinPath(locale.folder, version?.folder ?? ""), folder.path) ?? folder.path), [...own, ...children]);
		if (written) this.#standFor(folder, written);
		const [first] = children;
		if (!first) return own.map((link) => sortable({
			...link,
			label
		}, name, order));
		if (children.length === 1 && !isGroup(first) && !written && folder.hints.label === void 0) {
			const page = pageOf(first);
			if (page) this.#standFor(folder, page);
			return [sortable(first, name, order ?? splitPrefix(name).order ?? page?.hints.order)];
		}
		if (written || version?.folder || map.byId.has(folderId(folder.path))) return [sortable({
			label,
			children,
			collapsed,
			landing: own[0]
		}, name, order)];
		const asked = askedAt(this.#context, folder.path);
		if (asked) {
			if ("page" in asked) this.#standFor(folder, asked.page);
			return [sortable({
				label,
				children,
				collapsed
			}, name, order)];
		}
		const contents = addGeneratedPage(this.#context, folder.path, label, listContents(children, this.#context.base));
		this.#standFor(folder, contents);
		return [sortable({
			label,
			children,
			collapsed,
			landing: pageLink(contents)
		}, name, order)];
	}
	#standFor(folder, page) {
		const { map, sources } = this.#context;
		const inRepository = joinPath(sources.docs, folder.path);
		if (!map.landings.has(inRepository)) map.landings.set(inRepository, page);
		const id = folderId(folder.path);
		if (!map.byId.has(id) && !page.version?.folder) claim(map, htmlPath(id), { page }, "inferred");
	}
};
function groupLabel(landing) {
	const { label } = pageLink(landing);
	const subject = subjectOf(label);
	if (subject !== void 0) return landing.hints.label ?? subject;
	return isIndex(landing.path) ? void 0 : landing.hints.label;
}
function sortable(node, written, order) {
	const prefixed = splitPrefix(written);
	return {
		node,
		name: prefixed.name,
		order: order ?? prefixed.order
	};
}

// src/navigation/toc-links.ts
function targetOf(context, toc, { file, link, docId }) {
	const { map, version } = context;
	const own = file === void 0 ? void 0 : map.byFile.get(file);
	if (file !== void 0) return own && {
		kind: "page",
		page: own
	};
	const written = link ?? docId;
	if (written === void 0 || isExternal(written)) return void 0;
	const page = docId === void 0 ? void 0 : map.byDocId.get(folderId(joinPath(map.locales[0].folder, version?.folder ?? "", docId))) ?? map.byDocId.get(folderId(docId));
	if (page) return {
		kind: "page",
		page
	};
	return findTarget(context, {
		id: "",
		url: ""
	}, [joinPath(toc.folder, "index")], splitUrl(written).path, true);
}
function linkOf(context, toc, item) {
	const link = findLink(context, toc, item);
	return link && {
		...link,
		badge: item.badge ?? link.badge
	};
}
function findLink(context, toc, item) {
	const { repo, sources, map, locale, base } = context;
	const { label, file, link, docId } = item;
	const written = file ?? link ?? docId;
	if (written === void 0 || runsCode(written)) return void 0;
	if (isExternal(written)) return urlLink(label ?? written, written);
	const { path, fragment } = splitUrl(link ?? docId ?? "");
	const target = targetOf(context, toc, item);
	if (target?.kind === "page") {
		const page = map.translation(target.page, locale);
		if (isNotFound(page)) return void 0;
		const isForeign = page !== target.page && !page.fallbackFor;
		if (fragment) return urlLink(label ?? page.title, makeInert(`${pageHref(base, page)}#${fragment}`));
		return pageLink(page, isForeign ? void 0 : label);
	}
	const asset = target && (sources.files.includes(target.file) ? within(sources.docs, target.file) : new Map(sources.staticFiles).get(target.file));
	if (asset) return urlLink(label ?? written, `${base}/${encodePath(asset)}`);
	const names = file === void 0 ? PAGE_EXTENSIONS.map((extension) => joinPath(toc.folder, `${path}.${extension}`)) : [file];
	if (!target && !names.some((name) => repo.isFile(name))) {
		const text = repo.text(toc.file) ?? "";
		const at = item.at ?? {
			file: toc.file,
			line: lineAt(text, Math.max(0, text.indexOf(written)))
		};
		const message = `"${written}" does not exist, so it is left out of the sidebar.`;
		map.problems.push({
			code: "broken-link",
			...at,
			message
		});
	}
}

// src/navigation/labels.ts
const POINTER = /^((click |see )?here|link|(read|learn) more|more|docs?|documentation|read|view|open|\P{L}*)$/iu;
function namesFromLabels(context, toc, lists) {
	const { map, locale } = context;
	const labels = /* @__PURE__ */ new Map();
	const note = (page, label) => {
		if (page && label && !labels.has(page)) labels.set(page, label);
	};
	for (const item of flatten(toc?.items ?? [])) {
		const target = toc && !item.link?.includes("#") ? targetOf(context, toc, item) : void 0;
		if (target?.kind === "page") note(target.page, item.label);
	}
	for (const { file, label, isPart } of lists.all().flatMap(({ items }) => flatten(items))) if (file && !isPart && !isIndex(file) && !isPage(label) && !label.endsWith("/") && !POINTER.test(label)) note(map.byFile.get(file), label);
	const names = /* @__PURE__ */ new Map();
	for (const [page, label] of labels) {
		const { title, hints, parsed } = page;
		if (page.locale !== locale || page.id === "" || page.id === locale.key) continue;
		if (parsed.title === void 0) {
			if (!sameWords(label, parsed.headings[0]?.text ?? "")) names.set(page, {
				title: label,
				hints
			});
		} else if (isTitledBySection(page) && sameWords(label, stemOf(page.path)) && !includesWords(title, label)) names.set(page, {
			title,
			hints: {
				...hints,
				label: hints.label ?? label
			}
		});
	}
	return names;
}
function isTitledBySection({ title, parsed }) {
	return parsed.headings.some(({ depth }) => depth === 2) && `\n${parsed.markdown}`.includes(`\n## ${title}\n`);
}

// src/navigation/layouts.ts
const MOST_LOOSE_TABS = 5;
function limitDepth(nodes, depth) {
	return nodes.flatMap((node) => {
		if (!isGroup(node)) return [node];
		if (depth > 0) return [{
			...node,
			children: limitDepth(node.children, depth - 1)
		}];
		return [...node.landing ? [{
			...node.landing,
			label: node.label
		}] : [], ...limitDepth(node.children, 0)];
	});
}
function asTabs(nodes, looseLabel) {
	const loose = nodes.filter((node) => !isGroup(node));
	return [...loose.length > 0 ? [{
		label: looseLabel,
		children: loose
	}] : [], ...nodes.filter(isGroup)];
}
function asOwnTabs(nodes, looseLabel) {
	if (nodes.filter((node) => !isGroup(node)).length > MOST_LOOSE_TABS) return asTabs(nodes, looseLabel);
	return nodes.map((node) => isGroup(node) ? node : {
		label: node.label,
		children: [node]
	});
}
function entranceOf(group) {
	const [first] = membersOf$1(group);
	const link = first && (isGroup(first) ? entranceOf(first) : first);
	return link && (pageOf(link) ? link : linksOf$1(group.children).find(pageOf));
}
function landingsOnly(nodes) {
	return nodes.filter(isGroup).flatMap((group) => {
		const landing = entranceOf(group);
		const children = landingsOnly(group.children);
		const [only] = children;
		const hasOwnText = group.landing && !pageOf(group.landing)?.generated;
		if (only && group.children.length === 1 && !hasOwnText) return [{
			...only,
			label: `${group.label} / ${only.label}`
		}];
		if (children.length === 0) return landing ? [{
			...landing,
			label: group.label,
			badge: group.badge
		}] : [];
		return [{
			...group,
			landing: isGroup(membersOf$1(group)[0] ?? group) ? void 0 : landing,
			children
		}];
	});
}

// src/navigation/page-listings.ts
function listOnLandings(context, page, nodes) {
	const others = nodes.filter((node) => isGroup(node) || pageOf(node) !== page);
	if (page && !page.generated && others.length > 0) context.appendices.set(page, `<nav aria-label="${escapeHtml(context.locale.labels.inThisSection)}" data-pagefind-ignore><hr>${listContents(others, context.base)}</nav>`);
	for (const group of nodes.filter(isGroup)) listOnLandings(context, pageOf(entranceOf(group)), group.children);
}
function addFullList(context, tree) {
	const slugger = new BananaSlug();
	const ids = /* @__PURE__ */ new Map();
	const keyOf = (group) => `${group.label}\0${pageOf(entranceOf(group))?.id}`;
	const html = listEverything(tree, context.base, (group) => ids.set(keyOf(group), slugger.slug(group.label) || slugger.slug("group")).get(keyOf(group)) ?? "");
	const page = addGeneratedPage(context, joinPath(context.locale.folder, context.version?.folder ?? "", "all-pages"), context.locale.labels.allPages, html);
	return (group) => {
		const id = group && ids.get(keyOf(group));
		return pageHref(context.base, page) + (id ? makeInert(`#${id}`) : "");
	};
}

// src/navigation/sidebar.ts
const OPEN_LIMIT = 40;
const OWN_WINDOW = 60;
const OUTER_WINDOW = 30;
function toSidebarLink(link, base, isCurrent = false) {
	return {
		type: "link",
		label: link.label,
		href: hrefOf(link, base),
		isCurrent,
		badge: link.badge,
		attrs: link.attrs ?? {}
	};
}
function withLinkAsLabel(group) {
	const [landing, ...entries] = group.entries;
	if (landing?.type !== "link") return [group];
	return [{
		...landing,
		label: group.label,
		badge: group.badge ?? landing.badge,
		attrs: {
			...landing.attrs,
			"data-landing": ""
		}
	}, {
		...group,
		entries,
		badge: void 0,
		collapsed: group.collapsed && !landing.isCurrent
	}];
}
function sidebarMaker(tree, { base, labels, tabs, restOf }) {
	const startsClosed = linksOf$1(tree).length > OPEN_LIMIT;
	const members = /* @__PURE__ */ new Map();
	const trails = /* @__PURE__ */ new Map();
	const survey = (nodes, trail) => nodes.forEach((node, index) => {
		if (isGroup(node)) {
			const isRepeated = node.landing?.label === node.label && (!node.isLinked || tabs && trail.length === 0);
			const landing = node.landing && isRepeated ? {
				...node.landing,
				label: labels.overview
			} : node.landing;
			members.set(node, membersOf$1({
				...node,
				landing
			}));
			survey(members.get(node) ?? [], [...trail, index]);
		} else if (pageOf(node) && !trails.has(pageOf(node))) trails.set(pageOf(node), [...trail, index]);
	});
	survey(tree, []);
	const links = /* @__PURE__ */ new Map();
	const shared = (node, make) => {
		if (!links.has(node)) links.set(node, make());
		return links.get(node);
	};
	const show = (parent, trail) => {
		const nodes = parent ? members.get(parent) ?? [] : tree;
		const areTabs = tabs && !parent;
		const [position, ...deeper] = trail;
		const window = trail.length === 1 ? OWN_WINDOW : OUTER_WINDOW;
		const size = !restOf || areTabs ? nodes.length : window;
		const start = Math.max(0, Math.min((position ?? 0) - Math.floor(size / 2), nodes.length - size));
		const entries = nodes.slice(start, start + size).flatMap((node, offset) => {
			const isOnTrail = start + offset === position;
			if (!isGroup(node)) return [isOnTrail ? toSidebarLink(node, base, true) : shared(node, () => toSidebarLink(node, base))];
			const group = {
				type: "group",
				label: node.label,
				collapsed: node.collapsed ?? startsClosed,
				badge: node.badge
			};
			if (!restOf || isOnTrail) {
				const whole = {
					...group,
					entries: show(node, isOnTrail ? deeper : [])
				};
				return node.isLinked && !areTabs ? withLinkAsLabel(whole) : [whole];
			}
			const entrance = entranceOf(node);
			if (!entrance) return [];
			const link = shared(node, () => toSidebarLink({
				...entrance,
				label: node.label,
				badge: node.badge,
				attrs: { "data-group": "" }
			}, base));
			return [areTabs ? {
				...group,
				entries: [link]
			} : link];
		});
		if (!restOf || nodes.length <= size) return entries;
		const rest = toSidebarLink({
			label: `${labels.allPages}…`,
			target: restOf(parent),
			attrs: { "data-rest": "" }
		}, base);
		const [first] = nodes;
		return [
			...start > 0 && first && !isGroup(first) && (parent ? parent.landing : pageOf(first)?.id === pageOf(first)?.locale.key) ? [toSidebarLink(first, base)] : [],
			...start > 0 ? [rest] : [],
			...entries,
			...start + size < nodes.length ? [rest] : []
		];
	};
	return (page) => show(void 0, trails.get(page) ?? []);
}

// src/navigation/reading-order.ts
function readingOrder(tree, base) {
	const positions = /* @__PURE__ */ new Map();
	const order = [];
	for (const link of linksOf$1(limitDepth(tree, 0))) if (pageOf(link) && !positions.has(pageOf(link))) positions.set(pageOf(link), order.push(link) - 1);
	return (page) => {
		const position = positions.get(page) ?? NaN;
		const [prev, next] = [order[position - 1], order[position + 1]].map((link) => link && toSidebarLink(link, base));
		return {
			prev,
			next
		};
	};
}
function breadcrumbs(tree, base) {
	const crumbs = /* @__PURE__ */ new Map();
	const visit = (nodes, above) => {
		for (const node of nodes) {
			const entrance = isGroup(node) ? entranceOf(node) : void 0;
			if (isGroup(node)) visit(membersOf$1(node), entrance ? [...above, {
				label: node.label,
				href: hrefOf(entrance, base)
			}] : above);
			else if (pageOf(node) && !crumbs.has(pageOf(node))) crumbs.set(pageOf(node), above);
		}
	};
	visit(tree, []);
	return crumbs;
}

// src/navigation/toc.ts
function findToc(context) {
	const { repo, sources, map, locale, version } = context;
	const { docs, existing, navigation: files } = sources;
	const { problems } = map;
	const own = existing.navigation?.({
		locale: locale.folder,
		version: version?.folder ?? "",
		pages: map.pages.filter((page) => belongs(context, page) && !page.generated && !isNotFound(page)).map(toSitePage),
		problems
	});
	const search = {
		repo,
		docs,
		folders: [
			locale.folder,
			map.locales[0].folder,
			""
		].map((folder) => joinPath(docs, folder)),
		files,
		problems
	};
	return CONVENTIONS.reduce((toc, conventions) => toc ?? conventions.findToc?.(search), own);
}
function addIndexPages(context, items) {
	const { map, locale } = context;
	return new Map(items.flatMap((item) => {
		const below = [...addIndexPages(context, item.children ?? [])];
		const url = item.index?.url.replace(/^\/+/, "");
		if (url === void 0 || !isServable(url)) return below;
		const path = joinPath(locale.folder, within(locale.prefix, joinPath(url)) ?? url);
		const title = item.index?.title ?? item.label ?? "";
		return [[item, map.at(url) ?? addGeneratedPage(context, path, title, "", { tableOfContents: false }, url)], ...below];
	}));
}
function convertItems(context, toc, items, folders, indexes) {
	const convert = (item) => {
		const index = indexes.get(item);
		const own = item.docId && item.children ? {
			docId: item.docId,
			at: item.at
		} : item;
		const link = index ? pageLink(index, item.label) : linkOf(context, toc, own);
		const target = pageOf(link);
		const directory = item.directory ?? (target?.generated && !item.children?.length ? target.path : void 0);
		const children = [...(item.children ?? []).flatMap(convert), ...directory === void 0 ? [] : folders.folder(directory) ?? []];
		if (index?.generated) {
			const { description } = item.index ?? {};
			context.appendices.set(index, (description ? `<p>${escapeHtml(description)}</p>` : "") + listContents(children, context.base));
		}
		if (children.length === 0) return link ? [link] : [];
		const label = item.label ?? link?.label;
		const isLinked = link !== void 0 && !(target?.generated && !index) && context.sources.existing.urlOf !== void 0;
		return label ? [{
			label,
			landing: link,
			children,
			collapsed: item.collapsed,
			badge: item.badge,
			isLinked
		}] : children;
	};
	return items.flatMap(convert);
}
function withOmitted({ locale }, toc, listed, folders) {
	if (listed.length === 0) return folders.nodes;
	const seen = new Set(linksOf$1(listed).map(pageOf));
	const omitted = without(folders.nodes, (page) => seen.has(page) || toc.omits?.(page.file) === true);
	const isHome = (node) => !isGroup(node) && ["", locale.key].includes(pageOf(node)?.id ?? "/");
	const more = omitted.filter((node) => !isHome(node));
	return [
		...toc.isTabbed ? [] : omitted.filter(isHome),
		...listed,
		...more.length > 0 ? [{
			label: locale.labels.more,
			children: more
		}] : []
	];
}
function without(nodes, isListed) {
	return nodes.flatMap((node) => {
		const page = pageOf(isGroup(node) ? node.landing : node);
		const isGone = page !== void 0 && (isListed(page) || page.generated === true && isGroup(node));
		if (!isGroup(node)) return isGone ? [] : [node];
		const landing = isGone ? void 0 : node.landing;
		const children = without(node.children, isListed);
		if (children.length + Number(Boolean(landing)) > 1) return [{
			...node,
			landing,
			children
		}];
		return landing ? [{
			...landing,
			label: page && isIndex(page.path) ? node.label : landing.label
		}] : children;
	});
}

// src/navigation/navigate.ts
const HAS_CONTENT = /[^\s>]\s*<\/|<(img|video|iframe|table|ul|pre)\b/;
function navigate(docs, settings) {
	const map = new SiteMapDraft(docs.map);
	const appendices = /* @__PURE__ */ new Map();
	const { versions = [], urlOf } = docs.sources.existing;
	const main = versions.find(({ isDefault }) => isDefault);
	const navigateVersion = (version) => new Map(map.locales.map((locale) => [locale, navigateLocale({
		...docs,
		map,
		locale,
		version,
		appendices
	}, settings)]));
	const byVersion = new Map([.../* @__PURE__ */ new Set([main, ...versions])].map((version) => [version, navigateVersion(version)]));
	const find = (locale, version = main) => byVersion.get(version)?.get(locale);
	claim(map, "index.html", { page: find(map.locales[0]).home }, "inferred");
	const versionsOf = versionLinks(map, versions, docs.base, (locale, version) => linksOf$1(find(locale, version).tree).map(pageOf).find((page) => page?.version === version));
	const translationsOf = urlOf && map.locales.length > 1 ? translationLinks(map, docs.base, (locale) => find(locale).home) : void 0;
	return {
		map,
		navigations: byVersion.get(main),
		navigationOf: (page) => ({
			...find(page.locale, page.version).of(page),
			versions: versionsOf(page),
			translations: translationsOf?.(page)
		}),
		treeOf: (page) => find(page.locale, page.version).tree,
		appendices
	};
}
function outlineOf$1(context, { configured, store }) {
	const toc = configured ? void 0 : findToc(context);
	const lists = new PageLists(context, store);
	context.map.rename(namesFromLabels(context, toc, lists));
	const indexes = addIndexPages(context, toc?.items ?? []);
	const folders = new FolderTree(context, lists);
	if (configured) return { tree: configuredTree(context, configured.file, configured.items, folders) };
	if (!toc) return { tree: folders.nodes };
	const listed = convertItems(context, toc, toc.items, folders, indexes);
	return {
		tree: withOmitted(context, toc, listed, folders),
		isTabbed: toc.isTabbed && listed.length > 1,
		header: toc.header && convertItems(context, toc, toc.header, folders, indexes)
	};
}
function homeOf(context, tree, siteTitle) {
	const { map, locale, version, base, sources, appendices } = context;
	const first = map.byFile.get(sources.existing.homeFile ?? "");
	const url = locale.prefix && `${locale.prefix}/`;
	const home = map.at(url) ?? (map.asked.has(servedFile(url)) ? map.redirects.get(servedFile(url)) : void 0) ?? (first && map.translation(first, locale)) ?? map.byId.get(locale.key) ?? addGeneratedPage({
		...context,
		version: void 0
	}, locale.folder, locale.title ?? siteTitle, listContents(tree, base));
	if (version?.isDefault !== false && !home.parsed.native && !home.parsed.data.hero && !HAS_CONTENT.test(home.parsed.html)) {
		const others = tree.filter((node) => isGroup(node) || pageOf(node) !== home);
		appendices.set(home, listContents(others, base));
	}
	if (!map.landings.has(joinPath(sources.docs, locale.folder))) map.landings.set(joinPath(sources.docs, locale.folder), home);
	return home;
}
function navigateLocale(context, settings) {
	const { siteTitle, layout, depth } = settings;
	const { locale: { labels }, base } = context;
	const { tree, isTabbed, header } = outlineOf$1(context, settings);
	const home = homeOf(context, tree, siteTitle);
	let shown = tree;
	if (layout === "index") {
		listOnLandings(context, home, tree);
		shown = [...tree.filter((node) => !isGroup(node) && (pageOf(node) === home || !pageOf(node))), ...landingsOnly(tree)];
	}
	shown = limitDepth(shown, depth ?? 1e400);
	const tabs = (layout === "tabs" || layout === "tree" && isTabbed === true) && shown.some(isGroup);
	const restOf = linksOf$1(shown).length > 200 ? addFullList(context, tree) : void 0;
	const arrange = (nodes) => tabs ? (isTabbed ? asOwnTabs : asTabs)(nodes, labels.overview) : nodes;
	const sidebarOf = sidebarMaker(arrange(shown), {
		base,
		labels,
		tabs,
		restOf
	});
	const neighboursOf = readingOrder(arrange(tree), base);
	const crumbs = breadcrumbs(tree, base);
	const shared = {
		tabs,
		header: header?.map((node) => toHeaderEntry(node, base)),
		homeUrl: pageHref(base, home)
	};
	const entrances = (tabs ? shown.filter(isGroup) : []).flatMap((group) => {
		const entrance = entranceOf(group);
		return entrance ? toSidebarLink({
			...entrance,
			label: group.label
		}, base) : [];
	});
	const withoutSidebar = entrances.length > 0 && { header: [...entrances, ...shared.header ?? []] };
	return {
		tree,
		home,
		of: (page) => ({
			...shared,
			...page?.parsed.data.template === "splash" && withoutSidebar,
			sidebar: sidebarOf(page),
			crumbs: crumbs.get(page) ?? [],
			...neighboursOf(page)
		})
	};
}
function toHeaderEntry(node, base) {
	if (!isGroup(node)) return toSidebarLink(node, base);
	return {
		label: node.label,
		links: linksOf$1(membersOf$1(node)).map((link) => toSidebarLink(link, base))
	};
}

// src/navigation/section-cards.ts
const PLACE$1 = "<nav class=\"da-section-cards\"></nav>";
function sectionOf(nodes, page) {
	const others = nodes.filter((node) => isGroup(node) || pageOf(node) !== page);
	if (others.length < nodes.length) return others;
	return nodes.filter(isGroup).map((group) => sectionOf(membersOf$1(group), page)).find(Boolean);
}
function fillSectionCards(html, page, tree, base) {
	if (!html.includes(PLACE$1)) return html;
	return html.replaceAll(PLACE$1, () => `<nav class="da-section-cards">${listContents(sectionOf(tree, page) ?? [], base)}</nav>`);
}

// src/pages/assets.ts
var Assets = class {
	#pathOf = /* @__PURE__ */ new Map();
	#fileAt = /* @__PURE__ */ new Map();
	#borrowed = /* @__PURE__ */ new Map();
	#repo;
	#taken;
	constructor(repo, sources, pages) {
		this.#repo = repo;
		const served = [...pages, { url: "404.html" }].map(({ url }) => servedFile(url));
		this.#taken = new Set(served.flatMap((file) => [file, ...foldersAbove(file)]));
		for (const [file, path] of sources.staticFiles) this.publishAt(file, path);
		for (const file of sources.files.filter((name) => !this.has(name))) {
			const path = (within(sources.docs, file) ?? file).normalize();
			if (!this.#taken.has(path) && !this.#fileAt.has(path)) this.#add(file, path);
		}
	}
	publish(file, repo = this.#repo) {
		if (repo !== this.#repo) {
			this.#borrowed.set(`_assets/_latest/${nameOf$1(file)}`, { copyOf: repo.absolute(file) });
			return `_assets/_latest/${nameOf$1(file)}`;
		}
		const known = this.#pathOf.get(file);
		if (known !== void 0) return known;
		let path = `_assets/${file.normalize().replace(/(^|\/)\./g, "$1_")}`;
		while (this.#fileAt.has(path)) path = path.replace("/", "/_");
		return this.#add(file, path);
	}
	publishAt(file, path) {
		const holder = this.#fileAt.get(path);
		if (holder === file) return path;
		return holder !== void 0 || this.#taken.has(path) || /(^|\/)\.(?!well-known\/)/.test(path) ? this.publish(file) : this.#add(file, path);
	}
	has(file) {
		return this.#pathOf.has(file);
	}
	originals() {
		return [...this.#pathOf.keys()];
	}
	files() {
		return [...[...this.#fileAt].map(([path, file]) => [path, { copyOf: this.#repo.absolute(file) }]), ...this.#borrowed];
	}
	#add(file, path) {
		if (!this.#pathOf.has(file)) this.#pathOf.set(file, path);
		this.#fileAt.set(path, file);
		return path;
	}
};

// src/pages/former-urls.ts
function withFormerUrls(from, { passedOver }) {
	if (passedOver === void 0) return from;
	const map = new SiteMapDraft(from);
	for (const page of map.pages.filter(({ generated, fallbackFor }) => !generated && !fallbackFor)) {
		const path = within(passedOver, page.file);
		const id = path && naturalId(path);
		if (id) claim(map, htmlPath(id), { page }, "inferred");
	}
	return map;
}

// src/pages/describe-page.ts
function docsPath(sources, file) {
	return file === sources.home ? nameOf$1(file) : sources.places.get(file) ?? within(sources.docs, file) ?? file;
}
function describePage(sources, file, parsed, locales, siteTitle) {
	const path = docsPath(sources, file);
	const hints = {
		...mergeHints(parsed.meta, sources.hints.forFile(file)),
		draft: parsed.meta.draft === true || sources.isPreview(file),
		visibility: sources.visibilityOf(file, parsed)
	};
	const name = pageName(path);
	const locale = locales.find(({ folder }) => folder && within(folder, path)) ?? locales.find(({ key }) => key === "") ?? locales[0];
	const version = versionOf$1(sources, file, within(locale.folder, path) ?? path);
	const id = idOf(sources, {
		file,
		path,
		locale,
		version,
		hints
	});
	const title = tidyTitle(parsed.title) ?? (name && name !== locale.folder ? humanize(name) : siteTitle);
	const page = {
		file,
		path,
		id,
		url: urlOfId(id),
		title,
		locale,
		version,
		hints,
		parsed
	};
	return {
		...page,
		url: existingUrl(sources, page) ?? page.url
	};
}
function versionOf$1({ existing, home }, file, path) {
	const { versions = [] } = existing;
	if (file === home || existing.isUnversioned?.(file)) return void 0;
	return versions.find(({ folder }) => folder && within(folder, path)) ?? versions.find(({ folder }) => !folder);
}
function idOf({ existing, home }, page) {
	const { file, path, locale, version, hints } = page;
	const wantedAt = (inDocs) => {
		const slug = file === home ? "" : existing.slugOf(inDocs, hints);
		return slug === void 0 ? naturalId(inDocs) : idFromSlug(slug);
	};
	if (version?.folder) return joinPath(locale.key, folderId(version.folder), wantedAt(innerPath(page)));
	const wanted = wantedAt(path);
	return within(locale.key, wanted) !== void 0 || /^(404)?$/.test(wanted) && !path.includes("/") ? wanted : joinPath(locale.key, wanted);
}
function existingUrl({ existing, home, isHomeOptional }, page) {
	const tidy = (page.id === "404" || page.parsed.generated?.isAlone || page.file === home && isHomeOptional ? void 0 : existing.urlOf?.(toSitePage(page)))?.normalize().replace(/^\/+/, "").replace(/(^|\/)index(\.html)?$/, "$1");
	return tidy !== void 0 && isServable(tidy) ? tidy : void 0;
}

// src/pages/map-site.ts
function mapSite(sources, parsedPages, locales, siteTitle) {
	const all = [...parsedPages].map(([file, parsed]) => describePage(sources, file, parsed, locales, siteTitle));
	const { existing, home, isHomeOptional } = sources;
	const isAtRoot = ({ file, url }) => file !== home && (url === "" || file === existing.homeFile);
	const ownHome = existing.urlOf && isHomeOptional && all.find(isAtRoot);
	const pages = ownHome ? all.filter(({ file }) => file !== sources.home) : all;
	const rank = ({ file, path, id, hints }) => [
		file === sources.home,
		hints.slug !== void 0,
		/(^|\/)_?index\.\w+$/i.test(path),
		withoutPageExtension(path) === id,
		true
	].indexOf(true);
	const map = new SiteMapDraft({ locales });
	const displaced = [];
	for (const page of pages.sort((a, b) => rank(a) - rank(b))) {
		if (map.byId.has(page.id) || map.at(page.url)) displaced.push(page);
		else map.add(page);
		const file = sources.places.has(page.file) ? joinPath(sources.docs, page.path) : page.file;
		if (!parsedPages.has(file)) map.byFile.set(file, page);
		for (const name of /* @__PURE__ */ new Set([file, page.file])) if (isIndex(name) && !map.landings.has(parentOf(name))) map.landings.set(parentOf(name), page);
	}
	for (const page of displaced) placeElsewhere(map, page, sources.home);
	if (ownHome && ownHome.id === "") claim(map, htmlPath("home-2"), { page: ownHome }, "inferred");
	addFallbacks(map);
	return map;
}
function placeElsewhere(map, page, home) {
	const holder = map.at(page.url);
	const yieldsToReadme = (holder ?? map.byId.get(page.id))?.file === home;
	if (isIndex(page.path) && map.byId.has(page.id)) {
		const name = /readme/i.test(stemOf(page.path)) && !yieldsToReadme ? urlSegment(stemOf(page.path)) : "overview";
		page.id = joinPath(page.id || page.locale.key, name);
	}
	map.add(page);
	if (!holder || yieldsToReadme) return;
	const shown = ({ id, url }) => url === urlOfId(id) ? id : url;
	const message = `${page.file} and ${holder.file} both want the URL /${shown(holder)}. This page is published at /${shown(page)}. Rename one, or set "slug".`;
	map.problems.push({
		code: "url-collision",
		file: page.file,
		line: 1,
		message
	});
}
function addFallbacks(map) {
	const [main, ...others] = map.locales;
	for (const page of map.pages.filter((item) => item.locale === main && !isNotFound(item) && within(main.key, item.id) !== void 0)) for (const locale of others) {
		const id = joinPath(locale.key, within(main.key, page.id) ?? "");
		const path = joinPath(locale.folder, within(main.folder, page.path) ?? page.path);
		const url = urlIn(locale, page);
		if (!map.byId.has(id) && !map.at(url)) map.add({
			...page,
			id,
			url,
			path,
			locale,
			fallbackFor: page
		});
	}
}

// src/pages/notebook-urls.ts
function withoutPairedNotebooks(files) {
	const written = new Set(files.filter((file) => !isNotebook(file)).map(withoutPageExtension));
	return files.filter((file) => !isNotebook(file) || !written.has(withoutPageExtension(file)));
}
function moveNotebooksAside(pages, idOf) {
	const taken = new Set([...pages].flatMap(([file, { meta }]) => isNotebook(file) ? [] : idOf(file, meta.slug)));
	return new Map([...pages].map(([file, page]) => {
		if (!isNotebook(file) || page.meta.slug !== void 0 || !taken.has(idOf(file))) return [file, page];
		return [file, {
			...page,
			meta: {
				...page.meta,
				slug: `/${idOf(file)}/notebook`.replace("//", "/")
			}
		}];
	}));
}

// src/pages/placeholders.ts
function readPlaceholders(repo, docs, problems) {
	return Object.entries(readDataFile(repo, joinPath(docs, "placeholders.json"), problems) ?? {}).filter(([token]) => token.trim() !== "" && token !== "$schema").map(([token, entry]) => {
		const { label, default: value, description } = isRecord(entry) ? entry : { label: entry };
		return {
			token,
			label: asText(label) ?? token,
			value: asText(value),
			description: asText(description)
		};
	});
}

// src/pages/read-pages.ts
const BANNER_PAGES = 3;
async function readPages({ repo, sources, drafts, headingLinks, packages }, generated, store, parse, embed) {
	const { docs, generators } = sources;
	const problems = [];
	const shared = {
		docs,
		generators,
		placeholders: readPlaceholders(repo, docs, problems),
		headingLinks
	};
	const request = (file) => ({
		file,
		...shared,
		settings: sources.existing.settingsFor?.(file),
		packages: /\.mdx$/i.test(file) ? packages : []
	});
	const pages = await parseChanged(repo, withoutPairedNotebooks(sources.pages).map(request), store, parse);
	for (const partial of [...pages.values()].flatMap(({ partials }) => partials)) if (/(^|\/)_/.test(within(docs, partial) ?? "")) pages.delete(partial);
	for (const [file, page] of pages) {
		if ((drafts || !page.meta.draft) && sources.visibilityOf(file, page) !== "withheld") continue;
		pages.delete(file);
		problems.push(...page.problems.filter(({ code }) => code === "front-matter"));
	}
	const again = new Map(findBannered(pages).filter((file) => file !== sources.home).map((file) => [file, {
		...request(file),
		hasBanner: true
	}]));
	const wanted = [...pages].flatMap(([file, { embeds = [] }]) => embeds.length > 0 ? [[file, embeds]] : []);
	const { answers, inventory, ...embedded } = await embed(new Map(wanted));
	problems.push(...embedded.problems);
	for (const [file, answer] of answers) again.set(file, {
		...again.get(file) ?? request(file),
		embedded: answer
	});
	const idOf = (file, slug) => slug === void 0 ? naturalId(within(docs, file) ?? file) : idFromSlug(slug);
	const writtenAt = new Map(generated.length > 0 ? [...pages].map(([file, { meta }]) => [idOf(file, meta.slug), file]) : []);
	for (const reference of generated) {
		const written = writtenAt.get(idOf(reference.file));
		const file = written ?? reference.file;
		writtenAt.delete(idOf(reference.file));
		again.set(file, {
			...again.get(file) ?? request(file),
			generated: {
				...reference,
				isAlone: written === void 0
			}
		});
	}
	const all = new Map([...pages, ...await parseChanged(repo, [...again.values()], store, parse)]);
	return {
		pages: moveNotebooksAside(all, idOf),
		inventory,
		problems
	};
}
async function parseChanged(repo, requests, store, parse) {
	const jobs = requests.map((request) => {
		const key = `page:${hash(request, repo.bytes(request.file))}`;
		const stored = store.get(key);
		return {
			request,
			key,
			page: stored?.reads.every(([file, state]) => stateOf(repo, file) === state) ? stored : void 0
		};
	});
	const stale = jobs.filter(({ page }) => !page);
	const fresh = await parse(repo, stale.map(({ request }) => request));
	stale.forEach((job, index) => store.set(job.key, job.page = fresh[index]));
	for (const [file] of fresh.flatMap(({ reads }) => reads)) repo.markUsed(file);
	return new Map(jobs.map(({ request, page }) => [request.file, page]));
}
function findBannered(pages) {
	const titled = [...pages].filter(([, page]) => page.isTitledByHeading);
	const counts = /* @__PURE__ */ new Map();
	const banners = /* @__PURE__ */ new Set();
	for (const [file, { title }] of titled) {
		const key = `${parentOf(file)}\0${title}`;
		counts.set(key, (counts.get(key) ?? 0) + 1);
		if (counts.get(key) === BANNER_PAGES) banners.add(title);
	}
	return titled.filter(([, { title }]) => banners.has(title)).map(([file]) => file);
}

// src/pages/renamed-pages.ts
const NEVER_A_PAGE = /(^|\/)(\.|node_modules\/|_(?!index\.)[^/]*$)/;
function withRenames(from, repo, sources, renames) {
	if (renames.length === 0) return from;
	const map = new SiteMapDraft(from);
	const add = (url, page) => claim(map, servedFile(url), { page }, "inferred");
	const isFlat = sources.docs === "" && sources.pages.every((file) => parentOf(file) === "");
	for (const rename of renames) {
		const page = map.byFile.get(rename.to);
		if (!page || rename.wasDraft || page.hints.draft || isNotFound(page) || sources.places.has(page.file)) continue;
		const file = inTodaysDocs(repo, sources.docs, rename.from);
		if (file === void 0 || isFlat && parentOf(file) !== "" || !wasPublished(sources, file, page)) continue;
		const former = describePage(sources, file, page.parsed, map.locales, page.title);
		for (const url of /* @__PURE__ */ new Set([
			former.url,
			urlOfId(former.id),
			urlOfId(naturalId(docsPath(sources, file)))
		])) {
			add(url, page);
			if (former.locale !== map.locales[0]) continue;
			for (const locale of map.locales.slice(1)) add(urlIn(locale, {
				url,
				locale: former.locale
			}), map.translation(page, locale));
		}
	}
	return map;
}
function inTodaysDocs(repo, docs, file) {
	const root = [...USUAL_FOLDERS.filter((folder) => !repo.kind(folder)), docs].find((folder) => within(folder, file));
	return root === void 0 ? void 0 : joinPath(docs, within(root, file) ?? "");
}
function wasPublished({ docs, isExcluded, withheldBy }, file, page) {
	if (!isPage(file) || NEVER_A_PAGE.test(within(docs, file) ?? file)) return false;
	const goesByList = withheldBy(joinPath(parentOf(page.file), "a-name-in-no-list.md")) !== void 0;
	return !isExcluded(file) && (goesByList || !withheldBy(file));
}

// src/repository/renames.ts
const DRAFT = "^[ \"]*((draft|devOnly)[ \"]*[:=][ \"]*(true|yes)|published[ \"]*[:=][ \"]*(false|no))";
const RENAMES = [
	"--raw",
	"--no-abbrev",
	"-l5000",
	"-z"
];
const RAW_RENAME = /:\d+ \d+ (\w+) \w+ (?:R\d+\0([^\0]+)|A)\0([^\0]+)/g;
const SIMILAR = ["-M", "--diff-filter=R"];
const DETECTIONS = [
	[...SIMILAR, "--diff-merges=first-parent"],
	SIMILAR,
	["-M100%", "--diff-filter=RA"]
];
const IDS_AT_ONCE = 400;
async function pageRenames(root, store) {
	const head = await headWithHistory(root);
	if (!head) return [];
	return store.remember(`renames:${hash(head)}`, async () => {
		const commits = await logRenames(root, PAGE_EXTENSIONS.map((extension) => `:(icase)*.${extension}`));
		const drafts = await draftsAmong(root, [...new Set(commits.flat().flatMap(({ from, blob }) => from ? blob : []))]);
		return commits.map((renames) => renames.map(({ from, to, blob }) => ({
			from,
			to,
			wasDraft: drafts.has(blob)
		})));
	});
}
async function allRenames(root) {
	return [parseRenames(await git(root, "diff-index", "--relative", ...SIMILAR, ...RENAMES, "HEAD") ?? ""), ...await logRenames(root, [])];
}
async function renamesBetween(gone, added, tempDir) {
	if (gone.size === 0 || added.size === 0) return [];
	return withScratch(tempDir, async (folder) => {
		writeTree(`${folder}/a`, gone);
		writeTree(`${folder}/b`, added);
		const { stdout } = await runGit(folder, [
			"diff",
			"--no-index",
			...SIMILAR,
			...RENAMES,
			"a",
			"b"
		]);
		return parseRenames(stdout).map(({ from, to }) => ({
			from: from.slice(2),
			to: to.slice(2)
		}));
	});
}
function followRenames(history, exists) {
	const became = /* @__PURE__ */ new Map();
	return history.flatMap((commit) => {
		const followed = commit.flatMap((rename) => {
			const to = became.get(rename.to) ?? rename.to;
			return rename.from && to && exists(to) ? [{
				...rename,
				to
			}] : [];
		});
		for (const { from, to } of commit) if (!from) became.set(to, "");
		for (const { from, to } of followed) became.set(from, to);
		return followed.filter(({ from, to }) => from !== to);
	});
}
function parseRenames(raw) {
	return [...raw.matchAll(RAW_RENAME)].map(([, blob = "", from = "", to = ""]) => ({
		from,
		to,
		blob
	}));
}
async function logRenames(root, pathspecs) {
	const log = [
		...OFFLINE,
		"log",
		"--relative",
		"--format=%x01",
		"--date-order",
		"--no-show-signature",
		...RENAMES
	];
	for (const detection of DETECTIONS) {
		const output = await git(root, ...log, ...detection, "--", ...pathspecs);
		if (output !== void 0) return output.split("").map(parseRenames).filter((renames) => renames.length > 0);
	}
	return [];
}
async function draftsAmong(root, blobs) {
	const drafts = /* @__PURE__ */ new Set();
	for (let start = 0; start < blobs.length; start += IDS_AT_ONCE) {
		const found = await git(root, ...OFFLINE, "grep", "-liE", "--no-color", DRAFT, ...blobs.slice(start, start + IDS_AT_ONCE));
		for (const blob of found?.split("\n") ?? []) drafts.add(blob);
	}
	return drafts;
}

// src/plan/recognised.ts
function describeTakeover({ generators: [generator], existing }, map) {
	if (generator === void 0) return [];
	const { configFile, urlOf, navigation, versions = [], notCarried = [] } = existing;
	const kept = [
		urlOf && "its URLs",
		(navigation ?? urlOf) && "its navigation",
		map.locales.length > 1 && count(map.locales.length, "language"),
		versions.length > 1 && count(versions.length, "version")
	].filter((item) => typeof item === "string");
	return [`Recognised ${generator}${configFile ? ` in ${configFile}` : ""}${kept.length > 0 ? `, and followed ${new Intl.ListFormat("en").format(kept)}` : ""}.`, ...new Set(notCarried.map(({ what, file, line }) => `Not carried over: ${what} (${file}:${line}).`))];
}

// src/plan/social-links.ts
const HOSTS = [
	[
		/^github\./,
		"github",
		"GitHub"
	],
	[
		/^gitlab\./,
		"gitlab",
		"GitLab"
	],
	[
		/^bitbucket\./,
		"bitbucket",
		"Bitbucket"
	],
	[
		/^codeberg\./,
		"codeberg",
		"Codeberg"
	],
	[
		/discord/,
		"discord",
		"Discord"
	],
	[
		/^(x|twitter)\.com$/,
		"x.com",
		"X"
	],
	[
		/mastodon|fosstodon|hachyderm/,
		"mastodon",
		"Mastodon"
	],
	[
		/^bsky\./,
		"blueSky",
		"Bluesky"
	],
	[
		/^youtu\.?be/,
		"youtube",
		"YouTube"
	],
	[
		/^linkedin\./,
		"linkedin",
		"LinkedIn"
	],
	[
		/slack/,
		"slack",
		"Slack"
	],
	[
		/gitter\./,
		"gitter",
		"Gitter"
	],
	[
		/^matrix\./,
		"matrix",
		"Matrix"
	],
	[
		/^t\.me$/,
		"telegram",
		"Telegram"
	],
	[
		/^reddit\./,
		"reddit",
		"Reddit"
	],
	[
		/^npmjs\./,
		"npm",
		"npm"
	],
	[
		/^pypi\./,
		"seti:python",
		"PyPI"
	],
	[
		/^stackoverflow\./,
		"stackOverflow",
		"Stack Overflow"
	],
	[
		/^opencollective\./,
		"openCollective",
		"Open Collective"
	],
	[
		/^facebook\./,
		"facebook",
		"Facebook"
	],
	[
		/^instagram\./,
		"instagram",
		"Instagram"
	],
	[
		/zulipchat\./,
		"zulip",
		"Zulip"
	]
];
function describeLink(href, label) {
	if (!/^(https?:\/\/|mailto:)/i.test(href) || !URL.canParse(href)) return void 0;
	const { hostname, pathname, protocol } = new URL(href);
	if (protocol === "mailto:") return {
		icon: "email",
		label: label ?? pathname,
		href
	};
	if (pathname.startsWith("/sponsors/")) return {
		icon: "heart",
		label: label ?? "Sponsor",
		href
	};
	const host = hostname.replace(/^www\./, "");
	const [, icon = "external", name = host] = HOSTS.find(([pattern]) => pattern.test(host)) ?? [];
	return {
		icon,
		label: label ?? name,
		href
	};
}
function socialOption({ config, sources }, { url }) {
	const theirs = sources.existing.identity.social?.flatMap(({ href, label }) => describeLink(href, label) ?? []);
	const social = config.social ?? (theirs && [...new Map(theirs.map((link) => [link.href, link])).values()]);
	const found = url === void 0 ? void 0 : describeLink(url);
	if (!found || config.social?.length === 0) return social;
	const repository = found.icon === "external" ? {
		...found,
		icon: "github",
		label: "GitHub"
	} : found;
	return social?.some(({ icon }) => icon === repository.icon) ? social : [repository, ...social ?? []];
}

// src/plan/settings.ts
const KEEP_EVERY_LINE = {
	frames: {
		extractFileNameFromCode: false,
		removeCommentsWhenCopyingTerminalFrames: false
	},
	shiki: { langAlias: { patch: "diff" } }
};
function identityOf({ options, config, sources }, origin) {
	return {
		title: (typeof config.title === "object" ? Object.values(config.title)[0] : config.title) ?? options.title ?? sources.existing.identity.title ?? origin.name,
		description: config.description ?? options.description ?? sources.existing.identity.description ?? origin.description
	};
}
function createSettings(request, locales, assets, staging) {
	const { origin, address } = request;
	const inputs = request.past?.current ?? request.inputs;
	const { $schema: _schema, sidebar: _sidebar, editLink: _editLink, lastUpdated: _lastUpdated, logo: _logo, plugins: _plugins, labels, ...config } = inputs.config;
	const stage = (module) => isLocalModule(module) ? staging.add(module.slice(2)) : module;
	const identity = identityOf(inputs, origin);
	const ours = {
		...identity,
		title: titleOption(inputs, identity, locales),
		expressiveCode: KEEP_EVERY_LINE
	};
	const theirs = {
		...config,
		expressiveCode: config.expressiveCode === true ? void 0 : config.expressiveCode,
		...localeOptions(locales),
		logo: logoOption(inputs, address, assets, staging),
		favicon: faviconOption(inputs, assets),
		social: socialOption(inputs, origin),
		customCss: config.customCss?.map(stage),
		routeMiddleware: config.routeMiddleware?.map(stage),
		components: Object.fromEntries(Object.entries(config.components ?? {}).map(([name, module]) => [name, stage(module)]))
	};
	const stageNamed = (_, value) => typeof value === "string" && isLocalModule(value) && inputs.repo.isFile(joinPath(value)) ? staging.add(joinPath(value)) : value;
	const plugins = inputs.plugins.map(({ module, exportName, options, ...plugin }) => {
		stage(module);
		const values = plugin.arguments ?? (options === void 0 ? [] : [options]);
		return {
			module,
			exportName,
			arguments: JSON.parse(JSON.stringify(values), stageNamed)
		};
	});
	const translations = Object.fromEntries(locales.map(({ lang }) => [lang, translationsFor(lang, labels)]));
	return {
		...address,
		starlight: deepMerge(ours, theirs),
		plugins,
		translations
	};
}
function deepMerge(ours, theirs) {
	const merged = { ...ours };
	for (const [key, value] of Object.entries(theirs)) {
		const own = merged[key];
		if (value !== void 0) merged[key] = isRecord(own) && isRecord(value) ? deepMerge(own, value) : value;
	}
	return merged;
}
function logoOption({ repo, logo, config }, { base }, assets, staging) {
	if (!logo) return void 0;
	const reference = (theme) => {
		staging.files.set(`logo-${theme}.json`, JSON.stringify({ src: `${base}/${encodePath(assets.publish(logo[theme], repo))}` }));
		return `./logo-${theme}.json`;
	};
	return {
		...logo.light === logo.dark ? { src: reference("light") } : {
			light: reference("light"),
			dark: reference("dark")
		},
		alt: config.logo?.alt,
		replacesTitle: config.logo?.replacesTitle
	};
}
function titleOption({ options, config }, { title }, locales) {
	if ((options.title ?? config.title) !== void 0 || locales.every((locale) => (locale.title ?? title) === title)) return title;
	return Object.fromEntries(locales.map((locale) => [locale.lang, locale.title ?? title]));
}
function localeOptions(locales) {
	return {
		locales: Object.fromEntries(locales.map(({ key, label, lang, dir }) => [key || "root", {
			label,
			lang,
			dir
		}])),
		defaultLocale: locales[0].key || "root"
	};
}
function faviconOption({ repo, favicon, logo }, assets) {
	if (favicon && isExternal(favicon)) return favicon;
	const file = favicon ?? (logo && canBeFavicon(logo.light) ? logo.light : void 0);
	return file ? `/${encodePath(assets.publish(file, repo))}` : "/favicon.svg";
}
function previewImage({ inputs, past, address: { site, base } }, assets) {
	const { logo, repo } = past?.current ?? inputs;
	return site && logo && /\.(png|jpe?g|webp|gif)$/i.test(logo.light) ? `${site}${base}/${encodePath(assets.publish(logo.light, repo))}` : void 0;
}

// ../../../work/main/node_modules/n-gram/index.js
const bigram = nGram(2);
const trigram = nGram(3);
function nGram(n) {
	if (typeof n !== "number" || Number.isNaN(n) || n < 1 || n === Number.POSITIVE_INFINITY) throw new Error("`" + n + "` is not a valid argument for `n-gram`");
	return grams;
	function grams(value) {
		const nGrams = [];
		if (value === null || value === void 0) return nGrams;
		const source = typeof value.slice === "function" ? value : String(value);
		let index = source.length - n + 1;
		if (index < 1) return nGrams;
		while (index--) nGrams[index] = source.slice(index, index + n);
		return nGrams;
	}
}

// ../../../work/main/node_modules/collapse-white-space/index.js
const js = /\s+/g;
const html = /[\t\n\v\f\r ]+/g;
function collapseWhiteSpace(value, options) {
	if (!options) options = {};
	else if (typeof options === "string") options = { style: options };
	const replace = options.preserveLineEndings ? replaceLineEnding : replaceSpace;
	return String(value).replace(options.style === "html" ? html : js, options.trim ? trimFactory(replace) : replace);
}
function replaceLineEnding(value) {
	const match = /\r?\n|\r/.exec(value);
	return match ? match[0] : " ";
}
function replaceSpace() {
	return " ";
}
function trimFactory(replace) {
	return dropOrReplace;
	function dropOrReplace(value, index, all) {
		return index === 0 || index + value.length === all.length ? "" : replace(value);
	}
}

// ../../../work/main/node_modules/trigram-utils/index.js
const own$1 = {}.hasOwnProperty;
function clean(value) {
	if (value === null || value === void 0) return "";
	return collapseWhiteSpace(String(value).replace(/[\u0021-\u0040]+/g, " ")).trim().toLowerCase();
}
function trigrams(value) {
	return trigram(" " + clean(value) + " ");
}
function asDictionary(value) {
	const values = trigrams(value);
	const dictionary = {};
	let index = -1;
	while (++index < values.length) if (own$1.call(dictionary, values[index])) dictionary[values[index]]++;
	else dictionary[values[index]] = 1;
	return dictionary;
}
function asTuples(value) {
	const dictionary = asDictionary(value);
	const tuples = [];
	let trigram;
	for (trigram in dictionary) if (own$1.call(dictionary, trigram)) tuples.push([trigram, dictionary[trigram]]);
	tuples.sort(sort$1);
	return tuples;
}
function sort$1(a, b) {
	return a[1] - b[1];
}

// ../../../work/main/node_modules/franc-min/expressions.js
const expressions = {
	cmn: /[\u2E80-\u2E99\u2E9B-\u2EF3\u2F00-\u2FD5\u3005\u3007\u3021-\u3029\u3038-\u303B\u3400-\u4DBF\u4E00-\u9FFF\uF900-\uFA6D\uFA70-\uFAD9]|\uD81B[\uDFE2\uDFE3\uDFF0\uDFF1]|[\uD840-\uD868\uD86A-\uD86C\uD86F-\uD872\uD874-\uD879\uD880-\uD883\uD885-\uD887][\uDC00-\uDFFF]|\uD869[\uDC00-\uDEDF\uDF00-\uDFFF]|\uD86D[\uDC00-\uDF39\uDF40-\uDFFF]|\uD86E[\uDC00-\uDC1D\uDC20-\uDFFF]|\uD873[\uDC00-\uDEA1\uDEB0-\uDFFF]|\uD87A[\uDC00-\uDFE0]|\uD87E[\uDC00-\uDE1D]|\uD884[\uDC00-\uDF4A\uDF50-\uDFFF]|\uD888[\uDC00-\uDFAF]/g,
	Latin: /[A-Za-z\u00AA\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02B8\u02E0-\u02E4\u1D00-\u1D25\u1D2C-\u1D5C\u1D62-\u1D65\u1D6B-\u1D77\u1D79-\u1DBE\u1E00-\u1EFF\u2071\u207F\u2090-\u209C\u212A\u212B\u2132\u214E\u2160-\u2188\u2C60-\u2C7F\uA722-\uA787\uA78B-\uA7CA\uA7D0\uA7D1\uA7D3\uA7D5-\uA7D9\uA7F2-\uA7FF\uAB30-\uAB5A\uAB5C-\uAB64\uAB66-\uAB69\uFB00-\uFB06\uFF21-\uFF3A\uFF41-\uFF5A]|\uD801[\uDF80-\uDF85\uDF87-\uDFB0\uDFB2-\uDFBA]|\uD837[\uDF00-\uDF1E\uDF25-\uDF2A]/g,
	Cyrillic: /[\u0400-\u0484\u0487-\u052F\u1C80-\u1C88\u1D2B\u1D78\u2DE0-\u2DFF\uA640-\uA69F\uFE2E\uFE2F]|\uD838[\uDC30-\uDC6D\uDC8F]/g,
	Arabic: /[\u0600-\u0604\u0606-\u060B\u060D-\u061A\u061C-\u061E\u0620-\u063F\u0641-\u064A\u0656-\u066F\u0671-\u06DC\u06DE-\u06FF\u0750-\u077F\u0870-\u088E\u0890\u0891\u0898-\u08E1\u08E3-\u08FF\uFB50-\uFBC2\uFBD3-\uFD3D\uFD40-\uFD8F\uFD92-\uFDC7\uFDCF\uFDF0-\uFDFF\uFE70-\uFE74\uFE76-\uFEFC]|\uD803[\uDE60-\uDE7E\uDEFD-\uDEFF]|\uD83B[\uDE00-\uDE03\uDE05-\uDE1F\uDE21\uDE22\uDE24\uDE27\uDE29-\uDE32\uDE34-\uDE37\uDE39\uDE3B\uDE42\uDE47\uDE49\uDE4B\uDE4D-\uDE4F\uDE51\uDE52\uDE54\uDE57\uDE59\uDE5B\uDE5D\uDE5F\uDE61\uDE62\uDE64\uDE67-\uDE6A\uDE6C-\uDE72\uDE74-\uDE77\uDE79-\uDE7C\uDE7E\uDE80-\uDE89\uDE8B-\uDE9B\uDEA1-\uDEA3\uDEA5-\uDEA9\uDEAB-\uDEBB\uDEF0\uDEF1]/g,
	ben: /[\u0980-\u0983\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BC-\u09C4\u09C7\u09C8\u09CB-\u09CE\u09D7\u09DC\u09DD\u09DF-\u09E3\u09E6-\u09FE]/g,
	Devanagari: /[\u0900-\u0950\u0955-\u0963\u0966-\u097F\uA8E0-\uA8FF]|\uD806[\uDF00-\uDF09]/g,
	jpn: /[\u3041-\u3096\u309D-\u309F]|\uD82C[\uDC01-\uDD1F\uDD32\uDD50-\uDD52]|\uD83C\uDE00|[\u30A1-\u30FA\u30FD-\u30FF\u31F0-\u31FF\u32D0-\u32FE\u3300-\u3357\uFF66-\uFF6F\uFF71-\uFF9D]|\uD82B[\uDFF0-\uDFF3\uDFF5-\uDFFB\uDFFD\uDFFE]|\uD82C[\uDC00\uDD20-\uDD22\uDD55\uDD64-\uDD67]|[\u3400-\u4DB5\u4E00-\u9FAF]/g,
	jav: /[\uA980-\uA9CD\uA9D0-\uA9D9\uA9DE\uA9DF]/g,
	kor: /[\u1100-\u11FF\u302E\u302F\u3131-\u318E\u3200-\u321E\u3260-\u327E\uA960-\uA97C\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uFFA0-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC]/g,
	tel: /[\u0C00-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3C-\u0C44\u0C46-\u0C48\u0C4A-\u0C4D\u0C55\u0C56\u0C58-\u0C5A\u0C5D\u0C60-\u0C63\u0C66-\u0C6F\u0C77-\u0C7F]/g,
	tam: /[\u0B82\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BBE-\u0BC2\u0BC6-\u0BC8\u0BCA-\u0BCD\u0BD0\u0BD7\u0BE6-\u0BFA]|\uD807[\uDFC0-\uDFF1\uDFFF]/g,
	guj: /[\u0A81-\u0A83\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABC-\u0AC5\u0AC7-\u0AC9\u0ACB-\u0ACD\u0AD0\u0AE0-\u0AE3\u0AE6-\u0AF1\u0AF9-\u0AFF]/g,
	kan: /[\u0C80-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBC-\u0CC4\u0CC6-\u0CC8\u0CCA-\u0CCD\u0CD5\u0CD6\u0CDD\u0CDE\u0CE0-\u0CE3\u0CE6-\u0CEF\u0CF1-\u0CF3]/g,
	mal: /[\u0D00-\u0D0C\u0D0E-\u0D10\u0D12-\u0D44\u0D46-\u0D48\u0D4A-\u0D4F\u0D54-\u0D63\u0D66-\u0D7F]/g,
	mya: /[\u1000-\u109F\uA9E0-\uA9FE\uAA60-\uAA7F]/g,
	pan: /[\u0A01-\u0A03\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A3C\u0A3E-\u0A42\u0A47\u0A48\u0A4B-\u0A4D\u0A51\u0A59-\u0A5C\u0A5E\u0A66-\u0A76]/g,
	amh: /[\u1200-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u135D-\u137C\u1380-\u1399\u2D80-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E]|\uD839[\uDFE0-\uDFE6\uDFE8-\uDFEB\uDFED\uDFEE\uDFF0-\uDFFE]/g,
	tha: /[\u0E01-\u0E3A\u0E40-\u0E5B]/g,
	sin: /[\u0D81-\u0D83\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0DCA\u0DCF-\u0DD4\u0DD6\u0DD8-\u0DDF\u0DE6-\u0DEF\u0DF2-\u0DF4]|\uD804[\uDDE1-\uDDF4]/g,
	ell: /[\u0370-\u0373\u0375-\u0377\u037A-\u037D\u037F\u0384\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03E1\u03F0-\u03FF\u1D26-\u1D2A\u1D5D-\u1D61\u1D66-\u1D6A\u1DBF\u1F00-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FC4\u1FC6-\u1FD3\u1FD6-\u1FDB\u1FDD-\u1FEF\u1FF2-\u1FF4\u1FF6-\u1FFE\u2126\uAB65]|\uD800[\uDD40-\uDD8E\uDDA0]|\uD834[\uDE00-\uDE45]/g
};

// ../../../work/main/node_modules/franc-min/data.js
const data = {
	Latin: {
		spa: " de|de |os | la| a |la | y |ón |ión|es |ere|rec|ien|o a|der|ció|cho|ech|en |a p|ent|a l|aci|el |na |ona|e d| co|as |da | to|al |ene| en|tod| pe|e l| el|ho |nte| su|per|a t|ad | ti|ers|tie| se|rso|son|e s| pr|o d|oda|te |cia|n d| es|dad|ida| in|ne |est|ion|cio|s d|con|a e| po|men| li|n e|nci|res|su |to |tra| re| lo|tad| na|los|a s| o |ia |que| pa|rá |pro| un|s y|ual|s e|lib|nac|do |ra |er |a d|ue | qu|e e|sta|nal|ar |nes|ica|a c|ser|or |ter|se |por|cci|io |del|l d|des|ado|les|one|a a|ndi| so| cu|s p|ale|s n|ame|par|ici|oci|una|ber|s t|rta|com| di|dos|e a|imi|o s|e c|ert|las|o p|ant|dic|nto| al|ara|ibe|enc|o e|s l|cas| as|e p|ten|ali|o t|soc|y l|n c|nta|so |tos|y a|ria|n t|die|a u| fu|no |l p|ial|qui|dis|s o|hos|gua|igu| ig| ca|sar|l t| ma|l e|pre| ac|tiv|s a|re |nad|vid|era| tr|ier|cua|n p|ta |cla|ade|bre|s s|esa|ntr|ecc|a i| le|lid|das|d d|ido|ari|ind|ada|nda|fun|mie|ca |tic|eli|y d|nid|e i|odo|ios|o y|esp|iva|y e|mat|bli|r a|drá|tri|cti|tal|rim|ont|erá|us |sus|end|pen|tor|ito|ond|ori|uie|lig|n a|ist|rac|lar|rse|tar|mo |omo|ibr|n l|edi|med| me|nio|a y|eda|isf|lo |aso|l m|ias|ico|lic|ple|ste|act|tec|ote|rot|ele|ura| ni|ie |adi|u p|seg|s i|un |und|a n|lqu|alq|o i|inc|sti| si|n s|ern",
		eng: "the| th| an|he |nd |ion|and| to|to |tio| of|on |of | in|al |ati|or |ght|igh|rig| ri|ne |ent|one|ll |is |as |ver|ed | be|e r|in |t t|all|eve|ht | or|ery|s t|ty | ev|e h|yon| ha|ryo|e a|be |his| fr|ng |d t|has| sh|ing| hi|sha| pr| co| re|hal|nal|y a|s a|n t|ce |men|ree|fre|e s|l b|nat|for|ts |nt |n a|ity|ry |her|nce|ect|d i| pe|pro|n o|cti| fo|e e|ly |es | no|ona|ny |any|er |re |f t|e o| de|s o| wi|ter|nte|e i|ons| en| ar|res|ers|y t|per|d f| a | on|ith|l a|e t|oci|soc|lit| as| se|dom|edo|eed|nti|s e|t o|oth|wit| di|equ|t a|ted|st |y o|int|e p| ma| so| na|l o|e c|ch |d a|enc|th |are|ns |ic | un| fu|tat|ial|cia| ac|hts|nit|qua| eq| al|om |e w|d o|f h|ali|ote|n e| wh|r t|sta|ge |thi|o a|tit|ual|an |te |ess| ch|le |ary|e f|by | by|y i|tec|uni|o t|o o| li|no | la|s r| su|inc|led|rot|con| pu| he|ere|imi|r a|ntr| st| ot|eli|age|dis|s d|tle|itl|hou|son|duc|edu| wo|ate|ble|ces|at | at| fa|com|ive|o s|eme|o e|aw |law|tra|und|pen|nde|unt|oun|n s|s f|f a|tho|ms | is|act|cie|cat|uca| ed|anc|wor|ral|t i| me|o f|ily|pri|ren|ose|s c|en |d n|l c|ful|rar|nta|nst| ag|l p|min|din|sec|y e| tr|rso|ich|hic|whi|cou|ern|uri|r o|tic|iti|igi|lig|rat|rth|t f|oms|rit|d r|ee |e b|era|rou|se |ay |rs | ho|abl|e u",
		por: "de | de| se|ão |os |to |em | e |do |o d| di|er |ito|eit|ser|ent|ção| a |dir|ire|rei|o s|ade|dad|uma|as |no |e d| to|nte| co|o t|tod| ou|men|que|s e|man| pr| in| qu|es | te|hum|odo|e a|da | hu|ano|te |al |tem|o e|s d|ida|m d| pe| re|o a|ou |r h|e s|cia|a e| li|o p| es|res| do| da| à |ual| em| su|açã|dos|a p|tra|est|ia |con|pro|ar |e p|is | na|rá |qua|a d| pa|com|ais|o c|ame|erá| po|uer|sta|ber|ter| o |ess|ra |e e|das|o à|nto|nal|o o|a c|ido|rda|erd| as|nci|sua|ona|des|ibe|lib|e t|ado|s n|ua |s t|ue | so|ica|ma |lqu|alq|tos|m s|a l|per|ada|oci|soc|cio|a n|par|aci|s a|pre|ont|m o|ura|a s| um|ion|e o|or |e r|pel|nta|ntr|a i|io |nac|ênc|str|ali|ria|nst| tr|a q|int|o n|a o|ca |ela|uçã|lid|e l| at|sen|ese|r d|s p|egu|seg|vid|pri|sso|ém |ime|tic|dis|raç|eci|ara| ca|nid|tru|ões|ass|seu|por|a a|m p| ex|so |r i|eçã|teç|ote|rot| le| ma|ing|a t|ran|era|rio|l d|eli|ça |sti| ne|cid|ern|utr|out|r e|e c|tad|gua|igu| ig| os|s o|ruç|ins|çõe|ios| fa|e n|sse| no|re |art|r p|rar|u p|inc|lei|cas|ico|uém|gué|ngu|nin| ni|gur|la |pen|nça|na |içã|ião|cie|ist|sem|ta |ele|e f|om |tro| ao|rel|m a|s s|tar|eda|ied|uni|e m|s i|a f|ias| cu| ac|r a|á a|rem|ei |omo|rec|for|s f|esc|ant|à s| vi|o q|ver|a u|nda|und|fun",
		ind: "an |ang|ng | da|ak | pe|ata| se| ke| me|dan| di| be|ber|kan|ran|hak|per|yan| ya|nga|nya|gan| at|ara| ha|eng|asa|ora|men|n p|n k|erh|rha|n d|ya |ap |at |as |tan|n b|ala|a d| or|a s|san|tas|eti|uk |pen|g b|set|ntu|n y|tia|iap|k m|eba|aan| un|n s|tuk|k a|p o|am |lam| ma|unt| de|ter|bas|beb|dak|end|i d|pun|mem|tau|dal|ama|keb|aka|ika|n m| ba|di |ma | sa|den|au |nda|n h|eri| ti|ela|k d|un |n a|ebe|ana|ah |ra |ida|uka| te|al |ada|ri |ole|tid|ngg|lak|leh|dap|a p|dil|g d|ena|eh |gar|na |ert|apa|um |tu |atu|a m|sam|ila|har|n t|asi|ban|erl|t d|bat|uat|ta |lan|adi|h d|neg| ne|kum|mas|nan|pat|aha| in|l d|emp|sem|rus|sua|ser|uan|era|ari|erb|kat|man|a b|g s|rta|ai |nny|n u|ung|ndi|han|uku|huk| hu|sa |ers|in | la|ka | su|ann|car|kes|aku|dip|i s|a a|erk|n i|lai|rga|aru|k h|i m|rka|a u|us |nak|emb|gga|nta|iba| pu|ind|s p|ent|mel|ina|min|ian|dar|ni |rma|lua|rik|ndu|lin|sia|rbu|g p|k s|da |aya|ese|u d|ega|nas|ar |ipe|yar|sya|ik |aga| ta|ain|ua |arg|uar|iny|pem|ut |si |dun|eor|seo|rak|ngs|ami|kel|ini|g t|dik|mer|emu|aks|rat|uru|ewa|il |enu|any|kep|pel|asu|rli|ia |dir|jam|mba|mat|pan|g m|ses|sar|das|kuk|bol|ili|u k|gsa|u p|a k|ern|ant|raa|t p|ema|mua|idi|did|t s|i k|rin|erm|esu|ger|elu|nja|enj|ga |dit",
		fra: " de|es |de |ion|nt |tio|et |ne |on | et|ent|le |oit|e d| la|e p|la |it | à |t d|roi|dro| dr| le|té |e s|ati|te |re | to|s d|men|tou|e l|ns | pe| co|son|que| au| so|e a|onn|out| un| qu| sa| pr|ute|eme| l’|t à| a |e e|con|des| pa|ue |ers|e c| li|a d|per|ont|s e|t l|les|ts |tre|s l|ant| ou|cti|rso|ou |ce |ux |à l|nne|ons|ité|en |un | en|er |une|n d|sa |lle| in|nte|e t| se|lib|res|a l|ire| d’| re|é d|nat|iqu|ur |r l|t a|s s|aux|par|nal|a p|ans|dan|qui|t p| dé|pro|s p|air| ne| fo|ert|s a|nce|au |ui |ect|du |ond|ale|lit| po|san| ch|és | na|us |com|our|ali|tra| ce|al |e o|e n|rté|ber|ibe|tes|r d|e r|its| di|êtr|pou|été|s c|à u|ell|int|fon|oci|soc|ut |ter| da|aut|ien|rai| do|iss|s n| ma|bli|ge |est|s o| du|ona|n p|pri|rs |éga| êt|ous|ens|ar |age|s t| su|cia|u d|cun|rat| es|ir |n c|e m| ét|t ê|a c| ac|ote|n t|ein| tr|a s|ndi|e q|sur|ée |ser|l n| pl|anc|lig|t s|n e|s i|t e| ég|ain|omm|act|ntr|tec|gal|ul | nu| vi|me |nda|ind|soi|st | te|pay|tat|era|il |rel|n a|dis|n s|pré|peu|rit|é e|t é|bre|sen|ill|l’a|d’a| mo|ass|lic|art| pu|abl|nta|t c|rot| on| lo|ure|l’e|ava|ten|nul|ivi|t i|ess|ys |ays| fa|ine|eur|rés|cla|tés|oir|eut|e f|utr|doi|ibr|ais|ins|éra|’en|iét|l e|s é|nté| ré|ssi| as|nse|ces|é a",
		deu: "en |er |der|ein| un|nd |und|ung|cht|ich| de|sch|ng | ge|ine|ech|gen|rec|che|ie | re|eit| au|ht |die| di| ha|ch | da|ver| zu|lic|t d|in |auf| ei| in| be|hen|nde|n d|uf |ede| ve|it |ten|n s|sei|at |jed| je| se|and|rei|s r|den|ter|ne |hat|t a|r h|zu |das|ode| od|as |es | an|fre|nge| we|n u|run| fr|ere|e u|lle|ner|nte|hei|ese| so|rde|wer|ige| al|ers|n g|hte|d d| st|n j|lei|all|n a|nen|ege|ent|bei|g d|erd|t u|ren|nsc|chu| gr|kei|ens|le |ben|aft|haf|cha|tli|ges|e s| si|men| vo|lun|em |r s|ion|te |len|gru|gun|tig|unt|uch|spr|n e|ft |ei |e f| wi| sc|r d|n n|geh|r g|dar|sta|erk| er|r e|sen|eic|gle| gl|lie|e e|tz |fen|n i|nie|f g|t w|des|chl|ite|ihe|eih|ies|ruc|st |ist|n w|h a|n z|e a| ni|ang|rf |arf|gem|ale|ati|on |he |t s|ach| na|end|n o|pru|ans|sse|ern|aat|taa|ehe|e d|hli|hre|int|tio|her|nsp|de |mei| ar|r a|ffe|e b|wie|erf|abe|hab|ndl|n v|sic|t i|han|ema|nat|ber|ied|geg|d s|nun|d f|ind| me|gke|igk|ieß| fa|igu|hul|r v|dig|rch|urc|dur| du|utz|hut|tra|aus|alt|bes|str|ell|ste|ger|r o|esc|e g|rbe|arb|ohn|r b|mit|d g|r w|ntl|sow|n h|nne|etz|raf|dlu| ih|lte|man|iem|erh|eru| is|dem|lan|rt |son|isc|eli|rel|n r|e i|rli|r i| mi|e m|ild|bil| bi|eme| en|ins|für| fü|gel|öff| öf|owi|ill|wil|e v|ric|f e",
		jav: "ng |an | ka|ang|ing|kan| sa|ak |lan| la|hak| pa| ha|ara|ne |abe| in|n k|ngg|ong|ane|nga|ant|won|uwo| an| uw|nin|ata|n u|en |ra |tan| da|ran|ana| ma|nth|ake|ben|beb|hi |ke |sab|nda| ng|adi|thi|nan|a k| ba|san|asa|ni |e h|e k|g k| ut|pan|awa| be|eba|gan|g p|dan| wa|bas|aka|dha|yan|sa |arb|man| di|wa |g d| na|g n|ban| tu|n s|ung|wen|g s|rbe|dar|dak|di |g u|ora|aya|be |ah |a s|eni| or|han|as | pr|a n|na |iya|a a|kar|at |a l|mar|uwe|duw|uta|und|n p|asi|pa | si|ala|n n| un|kab|oni|ya |i h|gar|g b|yat|tum|ta |n m|i k|apa|taw| li|ani| ke|al |ka |kal|ngk|ega| ne|nal|n i|g a|ggo|ina|we |ena|dad|iba|awi|aga|a p| ta|sar|adh|awe|and|uju|ind|min|sin|ndu|uwa|gge|n l|ggu|ngs|n b|a b|pra|iji|n a|ha | bi|kat|go | ku|e p|ron|kak|ngu|a u|gsa|war|nya|g t|pad|bis|k b|i w|ae |wae| nd|ali|a m|er |sak|e s|ku |liy|ama|i l|eh |isa|arg|n t|a d|kap|i s|ayo|gay| pe|ndh|bad|pri|neg|tow|uto|eda|bed|il |ih | ik|ur |k k|rta|art|i p|rga|lak|ami|ro |aro|yom|r k|e d|a w|kon|rib|eng|ger|g l|ras|dil| ti|k l|rap|mra|uma| pi|k h|n d|gaw|wat|ga |k n|ar |per| we|oma|k p|jro|ajr|saj|ase|ini|ken|saw|ona|nas|kas|h k|i t| um|tin|wo | me|aba|rak|pag|yar|sya|t k| te| mu|ngl| ni|i b|men|ate|a i|aku|ebu|a t| du|g m|owo|mat| lu|amp",
		vie: "ng |̣c |́c | qu|à | th|nh | ng|̣i |̀n |và| va| nh|uyê| ph|quy| ca|ền|yề|̀nh|̀i |̣t | ch|ó | tr|ngư|i n| gi|gươ|ời|ườ|́t | co|ượ| cu|ác|ự |ợc| kh| đư|đươ| tư|có| ha|ông|c t| đê|n t|i đ|ìn|̀u |cá|gia|́i |ọi|mọ| mo|ều|iệ|đề|u c|như|pha| ba| bi|ất|̉a |ủa|củ|hôn| đô|g t|́ q|̃ng| ti|tự|t c|̣n | la|n đ|n c|n n|hiê|ch |ay |hay| vi|ân | đi| na|bả| ho|do | do| tô| hi|ội|há|ị |nà|̀ t|ới|hân| mô|́p |àn|̣ d|́ch|̣p |̀o |ào|khô|́n |ột|mộ| hô|ia |ốc|c h|hữ|i v|g n|́ng|uố|quô|h t|ôn |ên |n v|nhâ|̣ t| bâ|i c|g v|̉ng|iế|c c|ật|thư|hư |ướ|̉n | vơ| cô|c đ| đo| sư|t t|ộc|ữn|vớ| vê|ả |̣ng|g đ|̉o |ảo|uậ| đa|bị|là|sự|bấ|hà|hộ|i t|ản|hươ|̀ng|tro|̉m |o v| mi|ể |ục|i h|ức|áp|g c|̃ h|iá|n b|̉i |a m|h c|côn|ện|ớc|hạ|độ| du| cư|a c|n h|tha|ã | xa|́o |áo|ín|̀y |g b| hư|g h|ong|ron|̀ c|cho|̀ n|mì|ực|h v|c b| lu|i b|ệ |ai |ế |̣ c|xã|kha|c q|iể|tộ|ối|đố|á |hoa|o h|h đ|cả|n l|họ|tiê|y t|̉ c|ại|án|̀ đ|oà|y đ|chi|̉ n|phâ|ề |thu|iên|dụ|o c|i m|luâ|c p|ốn|c l|́ c|ũn|cũ|c g|c n|qua|n g|c m|o n|ải|hả|́ t|ho |về| tâ| hơ|o t|ở |hứ|hì|viê|̀m |̉ t|đó|thô|ứ |cứ|hí|́nh|ày|ởn|ưở| bă|tri| ta|m v|c v|ợp|hợ|h m| nư|ết|thi|ặc|ngh|uy ",
		ita: " di|to | in|ion|la | de|di |re |e d|ne | e |zio|rit|a d|one|o d|ni |le |lla|itt|ess| al|iri|dir|tto|ent|ell|i i|del|ndi|ere|ind|o a| co|te |tà |ti |a s|uo |e e|gni|azi| pr|idu|ivi|duo|vid|div|ogn| og| es|i e| ha|all|ale|nte|e a|men|ser| su| ne|e l|za |i d|per|a p|ha | pe| un|con|no |sse|li |e i| o | so| li| la|pro|ia |o i|e p|o s|i s|in |ato|o h|na |e s|a l|e o|nza|ali|tti|o p|ta |so |ber|ibe|lib|o e|un | a | ri|ua |il | il|nto|pri|el | po|una|are|ame| qu|a c|ro |oni|nel|e n| ad|ual|gli|sua|ond| re|a a|i c|ri |o o|sta|ita|i o| le|ad |i a|ers|enz|ssi|à e|ità|gua|i p|e c|io | pa|ter|soc|nal|ona|naz|ist|cia|rso|ver|a e|i r|tat|lle|sia| si|rio|tra|che| se|rtà|ert|anz|eri|tut|à d|he | da|al |ant|qua|on |ari|o c| st|oci|er |dis|tri|si |ed | ed|ono| tu|ei |dei|uzi|com|att|a n|opr|rop|par|nes|i l|zza|ese|res|ien|son| eg|n c|ont|nti|pos|int|ico|rà |sun|ial|lit|sen|pre|tta|dev|nit|era|eve|ll |l i| l |nda|ina|non| no|o n|ria|str|d a|art|se |ssu|ica|raz|ett|sci|gio|ati|egu| na|i u|utt|ve | ma|do |e r|ssa|sa |a f|n p|fon| ch|d u|rim| fo|a t| sc|trà|otr|pot|n i| cu|l p|ra |ezz|a o|ini|sso|dic|ltr|uni|cie| ra|i n|ruz|tru|ste| is|der|l m|a r|pie|lia|est|dal|nta| at|tal|ntr| pu|nno|ann|ten|vit|a v",
		tur: " ve| ha|ve |ir |ler|hak| he|her|in |lar|r h|bir|ya |er |ak |kkı|akk|eti| ka| bi|eya|an |eri|iye|yet|ara|ek | ol|de |vey|ın |ır |nda|arı|esi|ını|dır| ta|tle|e h|ası|etl|e k| va|ı v|sın|ile|ne |rke|erk|ard|ine| sa|ınd|ini|k h|kın|ama|le |tin|rdı|var|a v| me|e m|na |sin|ere|k v| şa| bu|lan|kes|dir|rin|dan| ma|kı |mak|şah|da | te|mek| ge|nı | hi|nin|en |n h| se|lik|rle|ana|lma|e a|ı h|r ş|ill|si | de|aya|zdi|izd|aiz|hai|ret|hiç|ına| iş|e b| ba|kla|et | hü|rın|n k|ola|nma|e t| ya|eme|riy|n v|e i|a h|li |mil|eli|ket|ik |kar|irl|hür|im |evl|mes|e d|ahs|ma |rak|ala|let|lle|un | ed|rri|ürr|bu | mi|i v|dil| il| eş|n i|la |el |mal| mü| ko|e g|se | ki|mas|lek|mle|mem|n b|ili|e e|ser| iç|n s|din| di|es |mel|eke|tir|şit|eşi|r b|akl|yla|n m|len| ke|edi|oru|nde|re |ele|ni |tür|a k|eye|ık |ken|uğu| uy|eml|erd|ede|ame| gö|e s|i m|tim|i b|rde|rşı|arş|a s|it |t v|siy|ar |rme|est|bes|rbe|erb|te |alı| an|ndi|end|hsı|unm|rı |kor|nın| ce|maz|mse|ims|kim|iç | ay|a m|lam|ri |sız|a b|ade|n t|nam|lme|ilm|k g|il |tme|etm|r v|e v|n e|ğre|öğr| öğ|al |ıyl|olm|vle|şma|i s|ger|me | da|ind|lem|i o|may|cak|çin|içi|nun|kan|ye |e y|r t|az |ç k|ece|sı |eni| mu|ulu|und|den|lun| fa|şı |ahi|l v|r a|san|kat| so|enm| ev|iş ",
		pol: " pr|nie|pra| i |nia|ie |go |ani|raw|ia | po|ego| do|wie|iek|awo| ni|owi|ch |ek |do | ma|wo |a p|ści|ci |ej | cz| za| w |ych|ośc|rze|prz| ka|wa |eni| na| je|ażd|każ|ma |zło|czł|noś|o d|łow|y c|dy |żdy|i p|wol| lu|ny |oln| wy|stw| wo|ub |lub|lno|rod|k m|twa|dzi|na | sw|rzy|ają|ecz|czn|sta| sp|owa|o p|spo|i w|kie|a w|zys|obo|est|neg|ać |mi |cze|e w|nyc|nic|jak| ja|wsz| z |jeg|wan|ńst|o s|a i|awa|e p|yst|pos|pow| ró|o o|jąc|ony|nej|owo|dow|ów | ko|kol|aki|bez|rac|sze|iej| in|zen|pod|i i|ni | ro|cy |o w|zan|eńs|no |zne|a s|lwi|olw|ez |odn|rów|odz|o u|ne |i n|i k|czy| be|acj|wob|inn| ob|ówn|zie| ws|aln|orz|nik|o n|icz|zyn|łec|ołe|poł|aro|nar|a j|i z|tęp|stę|ien|cza|o z|ym |zec|ron|i l|ami| os|kra| kr|owe| od|ji |cji|mie|a z|bod|swo|dni|zes|ełn|peł|iu |edn|iko|a n|raj| st|odo|zna|wyc|em |lni|szy|wia|nym|ą p|ją |zeń|iec|pie|st |jes| to|sob|któ|ale|y w|ieg|och|du |ini|war|zaw|nny|roz|i o|wej|ię |się| si|nau| or|o r|kor|e s|pop|zas|niu|z p|owy|w k|ywa| ta|ymi|hro|chr| oc|jed|ki |o t|ogo|oby|ran|any|oso|a o|tór| kt|w z|dne|to |tan|h i|nan|ejs|ada|a k|iem|aw |h p|wni|ucz|ora|a d| wł|ian| dz| mo|e m|awi|ć s|gan|zez|mu |taw|dst|wią|w c|y p|kow|o j|i m|y s|bow|kog|by |j o|ier|mow|sza|b o|ju |yna",
		swh: "a k| ya|na |wa |ya | ku|a m| na| ha|i y| wa|a h|a n|ana|aki|ki |la |hak| ka|kwa|tu | kw| ma|li |a a|ila|i k| ki|ni |a w|ali|a u| an| mt|ke |mtu|a y|ake|ati|kil|ka |ika|kat|ili|te |ote|we |a s|e k|ia |zi |u a|za |azi|ifa|ma |yak|yo |i n|ama| yo|au | au|e a|kut|amb|o y|ha |asi|fa |u w|hal|ara|sha|ish|ata|ayo| as|tik|u k| za|i z|ina|u n|mba|uhu|hi |hur|cha|yot|ru |uru|wat| ch|eri|ngi|e y|u y|i a|aif|tai| sh|nay|chi|ra |ani| bi| uh|sa | hi|i h|awa|iwa|a j|ti |mu |o k|ja |kan|uli|iwe|any|i w| am|e n|end|atu|kaz|o h|ria|her|she|shi|nch| nc|uta|ye |wak|ii |ele|ami|adh|eza| wo|iki|oja|moj|jam| ja|aka|bu |kam|kul|mat|fan|a l|agu|ind|ne |iri|lim|wen|da |kup|uto|i m|a b|ini|wan|bil| ta|sta|dha| sa| ni|ao | hu|e w|wot| zi|rik|kuf|aji|ta |wez|nya|har| ye|e m|si |lin| ut|ine|gin|ing| la|a t|zim|imu|ima|tak|e b|uni|ibu|azo|kos|yan|nye|uba|ari|ahi|nde|asa|ri |ham|dhi|eli|hir|ush|pat| nd|kus|maa|di |nda|oa |bar|bo |mbo|oka|tok|ndw|ala|wal| si|uzi|hii|tah|i s|o n|liw| el|upa|zin|hag|a c|ndi|ais|mai|eny|mwe|aa |ewe| al|ndo|e h|lo |umi|kuh|jib|osa|mam|a z|ufu|dwa|u i| in|iyo|nyi| ny|u m|sil|ang|o w|guz|zwa|uwa|kuw|hil|saw|uch|ufa|laz|und|aha|ua | mw|bal| lo|o l|a i|del|nun|anu|nji| ba|lik|le |uku|i i",
		sun: "an |na |eun|ng | ka|ana| sa| di|ang|ung|un |nga|ak | ha|keu| ba|a b| an|nu |hak| bo|anu|ata|nan|a h|ina| je|aha|ga |ah |awa|jeu| na|ara|ing|oga|bog|gan| ng|asa|kan|a s|ha |ae |bae|n k|a k| pa|a p|sah|g s|sar| si|sin|a n|din|n s|ma | at|aga|a a|tan| ku| ma|n a|san|man|wa |lah|pan|taw|u d|ra |ari|eu | pi|gar| pe|kat| te|n p|sa |per|a d|a m|e b|aan|ban|ran|ala|ike|n n|kum| ti|ama|a j|pik|ima|n d|al |at | ja|ila|ta |nda|bas|rim|teu|n b|eba|beb|udu|aya|ika|ngg|nag|kab|rta|art| me|ola|k n|uma|atu|aba|g k|adi|aca| po|ngt|nar|una|ate|oh |boh|awe|di |tin|asi|uku|n h|dan|aka|iba|car|sac|gaw|are|ent|um |jen|abe|u s|dil|pol|ar |ku |kud|u m|upa|han| hu|ake|bar|ur |hna|aru|h s|a t|sak|wat|kaw| so|n t|pa |mpa|du |ngk|g d|ena|huk| mi|mas|ngs|ti |n j|ka |aku|ren|n m| ta|law|isa| tu|und|a u|h a|tay|ula|aja|ali|nte|gsa|en |gam| wa|ieu|ere|k h|jal|h b|il |dit|ngu|lan|asu|yun|ayu|gta|k d|a r|g n|mah|uda|dip|kas|rup|geu| be|ter|sej|min|ri |ern|u p|k k|amp|ura|kal|e a|k a|ut |g b|nak|bis| bi|k p|tes|end|we |h k|tun|uan| un| de|u n|h t|ksa|u k|ian|wil|u b|ona|nas|uka|rak|eje| se|ami| ke|war| ra| ie|k j|eh |ya |lma|alm|pen|tur|wan|lak|h j|g a|ean|up |rga|arg|r k|u t| ne|deu|gal|gke|e t|h p| ge|g t| da|i n",
		ron: " de|re | în|și |are|de | și|te |ul | sa|rep|e d|ea |ept|dre|tul|e a| dr|ie |în |ptu|le |ate|la |e p| la| pe|ori| pr|ce |e s| or|au |tat| ar|ice|ii |or |a s| fi| a |ric|ale|per| co|nă |ă a|rea|ers|i s| li|sau| ca|rso|ent|lor|ați|al |a d|e o|men|l l|ei |e c|pri|ană| ac| re|uri|ber|ibe|lib|a p|oan|soa| in|i l|ter| al| să|tea|lă |car|tăț|să |tur|i a|i d|nal| ni|ri |ita|e î|e ș|se |ilo|in |ia |ție|pre|fie|ții|ăți|con|ere|e f|a o|eni|nte| nu| se|ace|ire|ici| cu|i î|a c|i n|a l|pen|ui |nu |ări|ală|ona|l d|ră |ert|ril| su|ntr|n c|rin| as|ni |i o|eri|tă |că |ile|ă d|i c|e n|ele|sa | mo|i p|fi |sal|tor|va |oci|soc|nic|pro| un| tr|est|inț|a î|uni|n m|a a| di|ecu|lui|sta|lit| po|tre|gal|ega|oat|ra |act|ă î|leg|u d|e l|nde|int|a f|n a| so|naț|ara|i f|uie|iun| to|tar|ste|ces|rar|at | ce|eme|i ș|rec|dep| că| o | îm|bui|ebu|reb| eg| na|mân|ntu|ili|văț|ând|iei|r ș|bil|pli|od |mod|res|din|e e|cți| au|ali|ă p|ă f|împ|ial|cia|ion|ă c|dec|nta| om|ită| fa|ță |cu |tra|ăță|nvă|înv|ât |ite|i i|lic| pu| ex|riv|tri|rot|ța |ți |l c|rta|imi|ulu|țio|ică|lig|rel|ta |cla|t î|nt |nit|e m|ânt|ămâ|țăm|ger|nța|ru |tru|gur|u c|bli|abi|ată|art|par|ar |rim|iva|l ș| sc|ime|nim|era|sup|ind|u a|dic|ic | st| va|ini|igi|e r",
		hau: "da | da|in |a k|ya |a d| ya|an |a a| ko| wa|na | a |sa | ha|kin|wan|ta | ba|a s| ta|a y|a h|wa |ko | na|n d|a t|ba |ma |n a| ma|iya|hak|asa| sa|ar |ata|yan| za|akk|a w|ama| ka|i d|iki|a m|owa|a b| ci| mu| sh|anc|nci|kow|a z|ai |nsa|a c|shi| ƙa|cik|ne |ana|i k|ci |kki|e d|a ƙ| ku|su |n y|uma|ka |uwa|kum|hi |a n|utu| yi|ani| ga| ra|aka|ali|mut|‘ya|tar| do|ɗan|ars| ‘y|sam|ƙas|nda|ane|man|tum|i a|yi |ni | du|ada| su|and|a g|cin| ad|a i|ke | ɗa|n k|yin|um |e m| ab|ins|nan|ki |mi |ami|yar|min|oka|re |i b|kam|mas|i y|mat|za |ann|en |aɗa| ja|m n|li |duk|dai|e s|n s|ra |n w|n h|aik| ai|ida|ga |san|rsa|aba|sar|ce |nin| la|o n|ban|nna|kan|abi|una|dam|me |ara|i m|hal|a r|add|are|n j|abu| ne|zai|a ɗ|wat|ari| ƙu|on |ans|waɗ|ame|ake|kar|din|zam| fa|a l|ƙun|buw|r d| hu|oki|kok|a ‘|u d|n t|abb|aur| id|rin|yak|dok|kiy|ray|jam|n b|ubu|bub|n m|i s| an|am |ili|bba|omi|dan|gam|ayu|ash|nce|tsa|ayi|har|yya|ika|bin|han|kko|rsu|aif|imi|fa | am|i i|dom| ki|yuw|dun|o a|fan|n ƙ|aya|fi |n r|she|uni|bay|riy|n ‘|sab| iy|bat|tab|aga| ir|mar|o w|i w|sha|awa| ak|uns|unc|tun|u k| il|ɗin|mfa|amf|aci|ewa|kas|lin|n n|don|n i|ure|ifi|lai|dda| ts|iri|aye|un |tan|wad|gwa|afi| ay|ace|mba|amb|aid|nta|ant|war|lim|kya| al|aɗi",
		fuv: "de | e |e n| ha|nde|la | wa|ina| ka|akk| nd|ɗo |na | in|e e|hak|al |di |i h|kke|ii |um |ko |ala|ndi| mu| ne|lla| jo|wal|eɗɗ|neɗ|all|mum| fo|kal|jog|ke |aaw|taa| ko|eed|ɗɗo|aa | le|ji |ade|aad|laa|o k| ng|e h| ta|re |ogi|a j|e w|e m|nnd|gii|e l|ley|awa|aag|ede|waa|e k|gu |e d| go|gal|ɓe |ti |fot|aan|eyd|ydi|ɗe |ee | re|ol |oto|i e|oti|m e|taw|nga|a i|kee|to |ann|eji|am |ni | wo|een|goo|eej|e f| he|enn|gol|agu|pot| po|dee|ay | fa|ka |a k|ond|oot| de|a f|o f|a n|wa |maa|ota|le |hay|i k|o n|ngo|e j|o t| ja|ñaa|hee|nka|i w|awi|a w|ngu|der| to|e t|dim|i n|fof|i f|e g|tee|naa|aak| do|too|a e|ndo|ren|dii|oor|er |o e|i m|of | sa| so|gaa|ani|kam| ma| ña|o w|i l|u m|kaa|ima|dir| ba|igg|lig| li|aar| ɓe|o i|e s| o |e r|so |ooj| nj| la|won|awo|dow|woo|faw|and|e i|ore|nge|nan|are|a t|tin|aam| mo|ɗee|ita|ira|aaɗ|e p|nng|ma |ank|yan|nda|oo |e ɓ|njo|ude|nee|e y|e a|je | ya|en |ine|iin| di|ral| na|ɗi |und| hu|inn|ŋde|aŋd|jaŋ|a d|den| fe| te|go | su|a h|haa|tal|eɗe|e b|y g|baa|tde| yi|ɗɗa|o h|iiɗ|ow | da|do |l n|alt| ho|l e|aga|mii| aa|a a|ama|nna|m t| ke|edd|oga|m w|l m|o j|aɗe|ree|oje|yee| no|ele|ne |ago| pa| al|guu|wi |ge |aaɓ|daa|ind|dew|i j|jey| je|ent|tan|o ɗ|geɗ| ge|ñee|a l| ɗu|kko|mak|a s| ga",
		bos: " pr| i |je |rav|na |ma |pra| na|ima| sv|a s|da |a p|vo |nje|ko |ako|anj|o i| po|avo|ja |e s|a i|ti | im| da| u |sva|no |ju | za|o n|va |i p|ili|vak|li | ko|ne | il|koj| ne|nja| dr|ost| sl|van|im |i s|u s|i i|a n|ava|ije|a u| bi|stv|se |a d|om |jed|bod|obo|lob|slo| se| ra|ih |sti| ob| je|pri|enj|dru|u i|o d|iti|voj|raz|ova|dje| os|e i|lo |e p| nj|uje|i d|bra|tre| tr| su|jeg|i n|u z|a k|og |u p|oje|cij|reb|a o|a b|lju|i u|ran|mij|ni |nos|jen|ba |edn|svo| iz|jel|pro|e d|žav|bit| ni|i o|sta|a z|avn|vje| ka|bil|ovo|a j|aju|ist|nih|tu |red|gov| od|e o|oji| sm|lje|o k|ilo|ji |aci|e u|e n|pre|o p|eba|u o|su |vim|ičn| sa|u n| dj|a t|ija|čno|jem|rža|drž|elj|stu|dna|odn|eni|za |iva|olj|šti|nom|em |du |vno|smi|jer|e b|de |pos|m i| do|u d|nak|a r|obr| mo|lja|nim|ego| kr|tit|kri|ve |nju|an |iko|nik|nu |i m|nog|eno|sno| st|e k|tup|rug|ka |oda|riv|vol|aln|m s|itu|ašt|zaš|ani|sam|akv|ovi|osn|rod|aro| mi|tva|dno|nst|jan|ak |ite|vič|rad|u m| ta|dst|tiv|nac|rim|kon|ku |odu|živ|amo|tvo|tel|pod|g p|nov|ina|nar| vj|o s|i b|oj | ov|ave|vu |ans|oja|zov|azo|ude|bud| bu|e t|i v|din|edi|nic|tan|nap|mje| is|jal|slu|pun|eds|o o|zak|jav|i k|m p|tno|ivo|ere|nič|m n|jim|kak|ada|vni|ugi| ro|mov|ven|pol|to |te | vr",
		hrv: " pr| i |ma |rav|ima|pra|je |na | sv|ti | na|a p|vo |vat|ko |a s|nje| po|anj|avo|o i|tko| im|a i|sva|no |i p|e s|ja |o n| za|ju |ili| u |va |li | bi|ne |i s|atk| il|iti|da | ne| ko| dr| sl|van|nja|koj|ije| ra|ova| os|u s|i i|ost|bod|obo|lob|slo|pri|a n|om |jed|ati|ih |im |voj|ava| ob|stv|se | mo|i u|bit|dru| je| se|dje|i o|enj| ka|i n|sti|lo |u i|svo|mij|ni |e i|raz|a o|e n|bra|o p| su|a b|u p|ran|a k|og |i d|bil|ako|e p|a d|edn|aju|mor|eni| nj|iva|jel|žav| ni|a z|avn|ovi|eno|ra |oje|a j| da|a u|ora|jeg| iz|nih|rža|drž|oji|sno|nit|jen|vje|ilo|cij|oda|nim| dj|pro|tit|u z|e d|red|nom|jem| od|nos|sta|nov|osn| sm|lje|o s|ji |ovo|stu|pos|vim| do|odn|rad|ist| sa|e o|tu |nju|em |gov|o d|rod|i m|jer|aci|oj |pre|m i|nak|dna|a r|lju|uje|e m|obr|za |olj|ve |o o|m s|an |nu |du |aro|vno|smi|aln|e k|o k|i b|e u|tva|u u|tup|rug|dno|u o|su |u d|ka |vol| ta|ija|itu|šti|ašt|zaš|itk|živ|ani|sam|elj| st|sob|oso|nar|akv|ada| mi|te |ona|nst|jan|lja|i v|ite|ego|elo|rim|ku |odu|amo|tvo|tel|jim|pod|nog|vi |ina| vj|to |e b|ans|zov|azo|ak | sk|edi|tan|oju|pun|pot|oti|kon|zak|i k|m p|tno|ivo|ere|nič|kak|vni|ugi| ro|mov|ven|štv| be|ara|kla|ave|u b|avi|oja|jal|u m|dni|mje|rak|din|ći |juč|klj|nic|u k|nap|obi|atn",
		nld: "en |an |de | de| he|ing|cht| en|der|van| va|ng |een|et |ech| ge| ee|n e|rec| re|n v|n d|nde|ver| be|er |ede|den| op|het|n i| te|lij|gen|zij| zi|ht |ijk|eli| in|t o| ve|op |and|ten|ke |ijn|e v|jn |ied| on|eft| ie|sch|n z|n o|aan|ft |eid|te |oor| we|ond|eef|ere|hee|id |in |rde|n w|t r|aar|rij|ord|wor|ens|of | of|hei|n g| vr| vo| aa|r h|hte| wo|n h|al |nd |vri|e o|ren|le |or |n a|jke|lle|eni|n b|ij |e e|g v| st|ige|die|e g|men|nge|t h|e b| za|e s|om |t e|ati|wel|erk|sta|ers| al| om|n t|zal|dig| me|ste|voo|ter|gin|re |ege|ge |g e|bes|nat| na|eke|che|ig |gel|nie|nst|e a|nig|est|e w|erw|r d|end|ona|d v|jhe|ijh|d e|ele| di|ie | do|del|n n|at |it | da|tie|e r|elk|ich|jk |vol|ijd|tel|min|len|str|lin|n s|per|t d|han| zo|hap|cha|wet| to|ven| ni|aat|ion|tio|taa|lke|eze|met|ard|waa|uit|sti|e n|doo|pen|eve|el |toe|ale|ien|ach|st |ns | wa|eme|nin|e d|bij| gr|n m|p v|esc|t w|ont|ite|man|ema| ma|nal|g o|rin|hed|t a|t v|beg|all|ijs|wij|rwi|e h| bi|gro|p d|rmi|erm|her|oon| pe|eit|kin|t z|iet|iem|e i|gem|igi| an|d o|r e|ete|e m|js | hu|oep|g z|edi|arb|zen|tin|ron|daa|teg|g t|raf|tra|eri|soo|nsc|t b| er|lan| la|ern|ar |lit|zon|d z|ze |dez|eho|d m|tig|loo|mee|ger|ali|gev|ije|ezi|gez|nli|l v|tij|eer| ar",
		srp: " pr| i |rav|na |pra| na|ma | sv|ima|da |ja |a p|vo |je |ko |ti |avo| po|a i|ako|a s| za| u |ju |o i| im|nje|i p|va |sva|anj|vak| da|o n|nja|e s|ost| ko|a n|li |ili|ne |om | ne|i s| sl| il| dr|no |koj|u s|ava| ra|og |slo|im |enj|sti|bod|obo|lob|iti|a o|stv|i u|a d|ni |jed|u p|pri|edn| bi|i i|a k|o d|sta|ih |dru|a u| je| os| ni|nos|pro|aju|i o|ran| de| su|u i|se |van|ova|i d|cij| ob|uje|red|žav|e i|i n|voj|e p|a j|dna| se| od|ve | ka|eni|rža|drž|a z|avn|aci|ovo|u u|m i|oja| iz|lja| nj|ija|u z|e o|rod|jen|lje|e b|raz|jan|lju|svo|za |gov|ičn| st|nov|sno|osn|du |ji |pre| tr|su |vu |odn|a b|jeg|nim|nih|tu |tit|šti|ku |nom|bit|e d|me |iko|čno|oji|lo |vno|nik|e n|đen|ika|bez|ara|de |u o|vim|nak| sa|u n|riv|ave|an |olj|vol| kr|o p|sme|e k|nog| ov|e u|tva|bra|rug|reb|tre|u d|oda| mo| vr|vlj|avl|ego|jav|del|m s|kri|o k|ašt|zaš|nju| sm|ani| li|dno|eđu|aln|la |akv|oj |šen|kom|stu|ugi|avi|a r|ka |rad|oju|tan|odi|vič|tav|itu|ude|bud| bu|pot|odu|živ|ere|m n|tvo|ilo|bil|aro|ovi|por|eno|štv|nac|ove|m p|tup|pos|rem|dni|ba |nst|a t|ast|iva|e m|vre|nu |beđ|ist|pun|en |te |dst|rot|zak|ao |kao|i k|juć|o s|st |sam|ter|nar| me|i m|kol|e r|ušt|ruš|ver|kak| be|i b|kla|ada|eba|ena|ona| on|tvu|ans| do|rak|slu",
		ckb: " he| û |ên | bi| ma|na |in |maf| di|an |xwe| xw|ku | ku|kes| de| ji|her|kir|iya|ya |rin|iri|ji |bi |es | ne|ye |yên|e b|er |afê|tin|ke | an|iyê|eye|rke|erk|we | be|e h|de | we|hey|fê |i b|yê |ina| bê| li|diy|ber|li |re |î û|nê |ê d| se| ci|eke|di |wî | na|î y|af |ete|hem| wî|sti| ki|rî |kî |î a|yek|n d|kar| te|ne |yî |i h|e k|tî |tê |a w|e d|î b|s m|ast|n b|be |yan|ser|tew|net| tu| ew|hev|aza|ara|û b|n k|adi|ev |zad| az|ras|est|anê| ya|n h|n û|wed| tê|wek|bat|bo | bo| yê|st |n n|ê k|dan|ê h|ema|ê b|iye|î h|din|bûn|r k|ekî| me|par|ûna|ta |wle|ewl|î m| ke|nav|ewe|man|ê t|dî |û m|mû |emû|a m|ika|e û|n w|a x|ê m|e n| ta|ela|n j|eyê|n x|civ|wey|ana| re|khe|ekh|bik|kê |jî |f h|erî| pa|îna|bin|erb|vak|iva|a s| ni|cih|vê |e j|ari| pê|î d|nên|ike|e t|a k|ê x| ye|n a|eyî|n e|ama|bê |ar |ewa|atê|bes|rbe|av |ibe|ist|mî |tem|awa|are|hî |geh|nge|ing|nek|nûn|anû|qan| qa|vî |rti|uke|tuk| şe|eza| da|u d|û a|f û|edi| ra|tu |tiy|tên| mi|xeb| ge|hîn| hî|etê|î j|stî|mal|bib|ra |i d|e m|mam|i a|nik|i m|î k| wi|ûn | ko|a ş|ê j|riy|lat|wel|e e|ine|ane|û h|în |a d|siy|end|aye| za|ija|a n|î n|ek |tek|yet|mbe|emb|û d|rov|iro|mir|eba| xe|mên| ên| hu|nîn|anî|t û|ten|n m|dem|ê û|enê|te |art|i r| jî|u j|ekê|dew",
		yor: " ní|ti |ọ́ |ní | lá| ẹ̀|àn |ẹ́ |kan|tí | tí|an |ẹ̀ |tọ́|ọ̀ | ẹn|ọn |wọn|í ẹ|bí |áti|lát|̀tọ|ẹ̀t| gb| àt| àw|n l|àti| a |lẹ̀|ẹnì| ó |kọ̀| ló|ì k|sí |ọ̀k| kọ|ra |ni |àbí|tàb| tà|nì | sí|̀ka|ọ̀ọ|n ẹ|àwọ|n t|ó n|̀ọ̀|ílẹ|orí|ló | wọ|tó |dè |ìyà|ún | tó| or|í ì|èdè|kò |‐èd|̀‐è|ẹ̀‐|ríl|í ó|rẹ̀|í à| sì|yàn|gbo|ṣe | kò|í a| rẹ| jẹ|sì | bá|ràn| ṣe|wọ́|nìy|fún| fú|n à|ba |n n|gbà|gbọ|jẹ́|un |ìí | kí|gba|ènì| èn|bá |́ l|a k| ka|dọ̀|kí | òm|in | fi|bò |fi |bẹ́|ọdọ|bọd|́ s|hun|nú |nín|wà |ira|nir|òmì|ìgb| ìg|́ t|ẹni|ínú|i l|ìni|mìn|bà |áà |i ì|ohu| oh|í i|ara| ti|bo |ò l| pé|rú |írà| ọ̀|í ò|ogb|kọ́|pọ̀|ó b|à t|i n|lọ́|ẹ́n| ìb|yìí|gbé|gẹ́|bog|óò |yóò| yó|n k|pé |dá |́wọ|ọ́w|à l|í k| wà|n o|jọ | ir|ọ̀r|ú ì|́ à|ó s|i t|ṣẹ́|̀kọ|í t|yé |lè | lè|fin|àbò| lọ|à n|ùjọ|wùj|irú|ó j| ar|í w|a w| ìm|ú à|̀ t|òfi| òf| àà|fẹ́|àwù|́ni|wù |ìír|mìí| mì|láì| yì|í g|ọ́n|n s|i ẹ|ẹ̀k|àgb|ígb|níg|a n| kú|láà|í o|náà| ná|kẹ́|ípa|níp|ìn | ìk|bé |i g|ọmọ| ọm|i à|iṣẹ|̀ à|ìmọ|n a|n f|jẹ |yí |́ ọ|ó d|́ ò| dá| mú|ààb|ábẹ|láb|ìbá|ò g|jú |i o|lú | èt|̀ ẹ|tọ̀|de |̀ n|i ò| ìy|kàn|́n | bí| iṣ|mọ̀|e ẹ|̀ l| fà|èyí| èy| ìd|mọ́|dé |̀ k|́ p|ò t|mú | fẹ| ìj|rí |ìkẹ|nìk|ìní|n ì|n è|sìn|è ẹ| i |rọ̀| àn|́ b|ùn |́gb|ọ́g|dọ́| dọ|í n|rin|̀ j",
		uzn: "ish|an |lar|ga |ir | bi|ar | va|da |iga| hu|va |bir|sh |uqu|quq|huq| ha|shi| bo|r b|gan|a e|ida| ta|ini|lis|adi|ng |dir|lik|iy |ili|oʻl|har|ari| oʻ|uqi|ins|lan|hi |ing|dan|nin|kin| yo|son|nso| in| mu|on |qig| ma|ega|r i|boʻ| eg|oʻz|ni |gad|ash|i b|ki |oki|ila|yok|a b|n b|osh|ala|at |in |r h|erk| er|lga| qa|rki|h h| sh|i h|ara|n m| ba|nis|ik |igi|lig|bos|ri |qil|a t|bil|las|eti| et|n o|ani|nli|kla|i v|a q|a h|a o|yat| qo|im |a s|i m|iya|atl|oli|osi|siy|qla|cha|til| ol|ati|a y|mas|qar|inl|lat| qi|taʼ|ham|gi |ib |ʻli|mla|h v|ʻz |hun|n e|mum| da| bu| to|un |mki|umk|sha|tla|ris|iro|ha |rch|bar|iri|oya|ali| be|i o|asi|aro| ke|i t|rla| te|arc|hda|shu|tis|n h|tga| sa| xa|rak|lin|ada|ola|imo|hqa|shq|li | tu|aml|lla|sid| as|nid|a i| ki|ch |n t|nda|k b|era|siz|or |hla|a m|r v|eng|ten|mat|mda|amd|lim|miy|y t|ayo|i a|ino|ilg|tni| is|ana|as |ema| em|ech|a a|tar|kat|aka|ak |rat| de|aza|ill| si| so|gʻi|uql|n q|oda|ʼli|aʼl|nik| ni|tda|uch|gin|a u|him|uni|sit|ay |qon| ja|atn|kim|h k|hec| he|ʻzi|lak|ker|ikl| ch|liy|lli|chi|ur |zar|shl|rig|irl|dam|koh|iko|a d|am |n v|rti|tib|yot|tal|chu| uc|sla|rin|sos|aso| un|na | ka|muh|dig|asl|lma|ra |bu |ush|xal|ʻlg|i k|ekl|r d|qat|aga|i q|oiy|mil| mi|qa |i s|jin",
		zlm: "an |ang| ke|ng | se| da|ada|ara|dan| pe|ran| be|ak |ber|hak|ata|ala|a s|ah |nya| me|da |per|n s|ya | di|kan|lah|n k|aan|gan|dal|pad|kep|a p|n d|erh|eba|nga|yan|rha| ya|nda|ora|tia|asa| ha|ama|epa| or|iap|ap |a b| at| ma|eti|ra |tau|n a|set|au | ba|pa | ad|n p|tan|p o|eng|a d|men|apa|h b|h d|dak|man|a a|ter| te|k k| sa|n b|ana|g a|end|leh|ole|a k|am |n y|aka|eh |lam|bas|beb|n m| un|pen|sa |keb|sam|n t| ti|ela|san|car|uan|ma |di |han|ega|ban|eri|at |sia|a m|ika|kes|ian|gar|seb|ta |mas|und|neg|nan|ngs|i d|erl|na |epe|emb|bar| la|atu|kla|pem|mem|emu|eca|sec|ngg|nny|any|bol|al |aha|gsa|ebe|ind|akl|n h|erk|ung|ena| bo|a t| ap|ers| de|in |tu |pun|as |agi|ann|g b|bag| ne|ain|hen| he|era|rat|sem| su|adi|lan|g s|dia|mat|ses|iad| ta|iha|g t|tin|k m|k h|i k|gi |i s|ing|uka|enu|den|lai|k d|ert|ti |rka|aja|rga|lua|ker|mel|dun|ndu|lin|rli|nak|ntu|esi|aya|un |uat|jua| in|rma|erm|ai |emp|kem|ri |dil|ua |uk |h m|l d|g m|mba|kat|ese|tik|ni |ini| an|mpu|ka |dar|mar|rja|erj|arg|u k|sua| ol|esa|dap|ar |g u|si |ent|g d| pu|awa|iri|dir|sal|gam|mbe|n i|har|a h|raa|ema|tar|i a|saa|ira|ari|pel|jar|laj|uju|tuj|rak|ura|uar|elu|t d|unt|il |wen|asi|gga|ipa|ksa|tuk|ula|sek|sas|ibu|rta|sep|rsa|nta|ati|ila|mua|yar",
		ibo: "a n|e n|ke | na| ọ |na | bụ|ọ b|nwe|nye|ere|re | n |ya |la | nk|ye | nw| ma|e ọ| ya| ik|a o|a ọ|ma |ụla|bụl|ike| on|nke|e i|a m|ony|ụ n|kik|iki|bụ | a |ka |wer|ta |i n|do |di | nd| ga|a a|e a|a i|he |kwa| ok| ob|e o|hi |any|ga‐|ha |dụ | mm|ndi|ọ n|wa |rụ |e m|che|a e|oke|wu |aka|ite|o n|a g|odo|bod|obo| dị| ez|ara|we | ih|a‐e|hị |ri |n o|zi |mma|chi|dị |ghi|ụta|iri|ihe| an| oh|a y|gba|ụ ọ| ọz| ak| iw|nya|te |iwu| nt|ro |oro|e ị|zọ |ezi|me |e e|u n|her|ohe| si|a‐a|i m|ala|ụ i| ka|akw| in|ghị|kpe|n e|pụt| e |i i|i o|ide|inw|ụ o|hụ |ahụ|weg|ra |o i|kpa|adụ|mad|si |sit|a s| me|sor|i ọ|gid|edo|u o|e y|n a| en|tar|ozu|toz|bi |be |ụ m|ụrụ|ọrụ| ọr|mak|uso|ama|de |ị o| ọn|ọzọ|chị|egh|enw|apụ|ru | to|i a|a ụ|osi|rị |wet|hed|nch| nc| eb| al|nọd|ọnọ|uru|sir| kw|yer|ji |eny| mk|ịrị|eta| us|tu |ọ d|u ọ| o |ba | mb|ọdụ|ịch| ch|a d|pa | ag|kwe| ha|a u|e s|mkp|n u|nta|ebe|n ọ|o m|kwu|nkw|nwa|obi| ịk|esi|i e|nha| nh|le |ile|nil| ni|eme| og|e k|n i|chọ|o y|asị|otu| ot|ram|u m|ịgh|dịg|zu |nọ |mba| gb|e g|ị m|ọch|ich|pe |agb|i ị|uch|zụz|uny|wun|ọrọ| nn|na‐| di|ge |oge|iji| ij|ọha| ọh|ikp|egi|meg|o o|ụhụ|hụh|mah|n ụ|ọ g|ọta|ekọ|ị n|kwụ|agh|ụmụ|ban|kpu|okp| ah|ịkp|a k|ime| im|zụ |ụzụ|ọzụ| ụz|lit|ali|nat",
		ceb: "sa | sa|ng |ang| ka| pa|an |ga |nga| ma|pag| ng|on |a p|od |kat|ay | an|g m|a k|ug |ana| ug|ung|ata|ngo|atu|n s|ala|san|d s|tun|ag |a m|god|g s|a a|a s|g k|g p|yon|n u|ong|tag|usa|pan|ing|una|mat|g u|mga| mg|y k| us|ali|syo| o |aga|tan|iya|kin|dun|nay|man|nan|a i| na|ina|nsa|isa|bis|a b|adu| ad|n n| bi|asy|asa|lay|awa|lan|non|a n|nas|o s|al |agp|lin|nal|wal| wa|ili|was|gaw|han| iy| ki|nah|ban|nag|yan|ahi|n k|gan| gi|him| di|a u| ba| un|ini|ama|ya |kas|asu|n a|g a|gka|agk|kan|ags|agt|l n|a g|kag| ta|imo|uns|sam| su|g n|n o|gal|kal|og |taw|aho|uka|gpa|ipo|ika|o p|a t| og| si|gsa|g t|aba|ano|gla|y s|o a|aki|hat|kau|sud|gpi|a w|g i|aha|ot |ran|i s|n m|bal|lip|gon|ud | ga|li |uba|ig |ara|g d|na |kab|aka|gba|ngl|ayo| la| hu|a h|ati|d a|d n| pu| in|uga|ok |ihi|d u|ma |may|awo|agb|ami|say|apa|pod|uha|t n|agh|buh|ins|ad | ub| bu|at |iin|a d|ip |uta|sal|hon|wo |ho |tra|lak|iko|as |aod|bah|mo |aug|ona|dil|gik|sos|lih|pin| pi|k s|nin|oon|abu|la |rab|hun| ti|mah|tar|t s|ngb|uma|hin|bat|lao|mak|it | at|s s|sno|asn|ni |aan|ahu| hi|agi|n p|inu|ulo|y p| ni|iha|mag|o n|duk|edu| ed|a e|til|ura|tin|kip|agl|gay|g h|g b|ato|ghi|nab|kon|in |ter|o u|o o|yal|sya|osy| so|tik| re| tr|hig|a o|ha |but|pak|aya",
		tgl: "ng |ang| pa|an |sa | ka| sa|at | ma| ng|apa|ala|ata|g p|pan|pag|ay | an| na|ara| at|tan|a p|pat|n a| ba|ga |awa|rap|kar|g k|aya|lan|g m|n n|g b|nga|mga| mg|a k|na |ama|n s|a a|gan|yan|gka| ta|may|tao|agk|asa|man|aka|ao |y m|ana|g a|nan|aha|kan|y k|baw|kal|a m|g n|ing|wat| y |t t|pam|a n|o y|ban| la|ali|san|wal|mag| o |g i|aga|lay|any|g s|in |nya|yon|kas|a s|isa|una|ong|aan|kat|t p| wa|ina|tay|ya |on |o m|ila|ag |nta|t n|aba|ili| ay|o a| ga|no |a i|gal|ant|han|t s|kap|kak|lah|ari|agt|agp|ran|g l|lin|as |lal|gaw|ans|to |ito| it|hay|wa |t m| is|pap|mam|nsa|ahi|nag|bat|lip|gta| di|gay|gpa|pin| si|ngk|ung|aki|y n|iti|tat|ano|yaa|y s|mal|hat|kai|sal|hin|uma|mak|di |agi|pun|ihi|a l|i a|ira|gga|nah|s n|ap | ha|usa|nin|o p|gin|ipu|ika|ngi|i n|lag|la |y p|ini|g t|uka|nap| tu|a g|tas|aru|ipa| ip|li |al |n o|a o|t k|alo| pi|sin|syo|asy|ita|aho|nar|par|o s|pak|t a|uha|sas|gsa|ags|kin|a h|iba|lit|ula|o n|nak|a t| bu|duk|kab|sam|g e|ain|ami|mas|lab|ani|kil|it | al|agb|buh|a b|g g|ba | ib|iyo|ri |yag|ad | da|edu| ed|anl|ma |ais|iga|mba|tun|ipi| ki|od |ayu| li|lih|sar|gi |g w|pah|wir|oob|loo|agg|nli|bay|map|git|mil|ok |hon|ngg|sah|iya|pas|g h|agl|tar|ngu|amb|uku|ayo|s a|p n|n m|rus|i m|l a|abu| aa",
		hun: "en | sz| va| a |és |min|ek | és| mi|jog| jo|an |ind|nek|sze|ság|nde|a v|den|oga|sza|val|ga |mél|ala|emé|gy |n a|van|zem|ele| me|egy|ély| eg|zab|tás| az|n s|bad|aba|ni |az |gye| el|ak | se|meg|sen|ény|ség|k j|yne|lyn| ne|ben|lam|tt |t a|et |agy|oz |hoz|vag|zet| te|n m|ez |nak|int|re |eté|tet|mel|tel|s a|em |ely|let|hez| al|s s| ki|ete|atá|z a| le|yen|es |ra |tés|ell|nt |sem|t s|len|nem|a s|ese|nki|enk|a m|ásá|i m|ban|kin|k m|szt| ál|ame|köz|k a|dsá|ads|ló | kö|ás |ly |on |ébe|tat|a t|n v|áll|mén| vé|nye|kül|lő |a n| cs|i é|ok |ész|ért|lla|lap|ágo|gok|nyi|tek| ke|nd |éte|ami|zés|yes|szo|t m|a a|het|fel|lat|lem|lle|el |z e|s e|k é|mbe|emb|elé|ot |lis|vet|kor|ág |olg| am|szá|ehe|leh|ogo|ott|ül |nte|éle|i v|ogy|hog| ho|kel|n k|tes|nlő|enl|ssá|áza|ház|ég |vel|ába|lek|ége| ha|a h|rés| fe|ány|del|elő|át |alá|art|tar|zto|zás|tő |yil|koz|tko|aló|s k|i e|árs|tár|mze|emz| ny|más|ett|ny |fej|ass|zas| há|d a|t é|is |ésé|ezé|téb| mu|áso|sít|lye|elm|éde|véd|ine|t k|os |it |izt|biz| bi|y a|m l|tot|a j|atk|nél|t n|ti | má|ai |lás|eve|nev|zte| bá|sel|ll |al |ere|n e|unk|mun|t e| ak|ife|kif|ako|s é| ér|ána| es|s t|got|sül| be|vál|csa|se |ése|ad |ges|tos|ja | gy|asz|ten|lmé| tá|eze|árm|bár|ess|l s|üle",
		azj: " və|və |ər |ir | hə| bi| hü| ol|üqu|hüq|quq|na |in |lar|hər|də | şə|bir|lər|lik|mal|r b|lma|r h| tə|əxs|şəx|ən |dir|uqu|una|an |ali|a m| ma|ikd|ini|r ş|dən|ar |ilə|qun|aq |ası| ya|mək|yət| mə| mü|kdi|əsi|ək |ilm|nin|ndə|olm|əti|ə y|sin|xs |nda|lmə|yyə|i v| qa| az|olu|iyy|ya |ind|zad|qla|ün |ni |lə |tin|n m|aza|arı|ət |n t|maq|lun|lıq|ə b|un |nun|q v|n h|dan|ın | et|tmə|ərə| öz|da |ə v| on|ə a|ına|ını|bil|a b|sı |il |əmi|ara|si | di|ə m|əri|rlə| va|ə h|etm|ığı|ama|dlı|adl|rin|bər|rın|n i|müd|nın| he|mas|ik |n a|dil|alı|irl|ələ|üda|sın|ınd|xsi|li |ə d|nə | bə|əya| in|ə i|lət| sə|nı | iş|anı|eç |heç|q h|eyn|ə e|dır| da|asi|rı |iş |ifa|lığ|i s|fiə|afi|daf| ed|məz|u v|kil| ha|ola|n v|əni|ır |uq |unm| bu| as|sia|osi|sos|ili|ıdı|lıd|nma|ıq |inə|əra|sil|xil|axi|dax|adə|man|a h|ə o|onu|a q|əz | ki|seç| se|ı h|min|lan|ədə|bu |raq|lı |ılı|al |ə q|r v|nla|hsi|əhs|təh|öz |ist| is|məs| əs|ina|ə t|ətl|a v|iə |n b|tər| ta| cə|edi|ala|kim|qu |i t|ulm|məh|n o|aya|ı o|ial| so|ill|siy| də|var|ins|mi |ğı |nik|r i|aql|k h|təm|tam|çün|üçü| üç|ğın|sas|əsa|z h|əmə|zam| za|sti|rəf|n e|r a|ild|həm|ıql|yan|may|n ə|mən|mil| mi|əqi|din|n d|tün| dö|miy|kah|ika| ni|fad|tif|l o|sər|yni| ey|ana|lən|am |ril|ayə|aşı",
		ces: " pr|ní | a | ne|prá|ráv|na |ost| po|ho | sv|o n| na|vo |neb|ávo|bo |ebo|nos|má | má|ažd|kaž| ka| ro|ch |dý |ždý|ti |ou |a s| př| za|ání|á p| je| v |svo|ého| st|ý m|sti|ně | by|obo|vob|ter|pro|ení|bod| zá| sp|í a|rod|kte|by |mu |u p|o p| ná|ván|jak| ja|a p|o v|í n|ová|oli|ví |spo|roz| kt|mi |í p|ny | ma|ím |i a|do | so|odn|áro|nár|li |né |tví|at |ých|a z| vy|byl|vol|en |ýt |být| bý|t s|tní|stn|o s|í b|to | do|své|vé |ran|ejn|zák|eho|jeh|nes|pří|mí |čin|kol|ají|sou| vš|ích|it |ným|ým |nu |hra|nou|u s|ému| k |du |žen|pod| ze|kla|a v|stv|pol|dní|eré|m p|stá|je |ci |ečn| ni|néh|a n|aké|áva|maj|em |rov|í m|ké |ole|nýc|ova| ve|ako| ta|i k|chr|och| oc|kon|i p|í v|smí|esm|kdo|st |i n|o z|ave|odu|bez| to|sta|ech|jí |o d|sob|se | se|í s|ými|i s| i |i v| vz|ním|pra|lně|při|tát|ste|a j|aby| ab| s |oln|a o|m n|čen|slu|řís| os|zem|mez| či|lní|áln|oci|jin| ji|y b|í z|y s|va |vše|t v|ovn|chn|děl|níc|leč| pl|vat| vo|vin|rav|vou|lad|inn|é v|anu|tej|u k|stu|est| tr|ky |ikd|nik|ivo|nit|zen|u o|ném|nez|iál|ího|len|ens|ože|oko|kéh|rac|ven|í k|e s|lán|ělá|zdě|vzd|t k|din|odi|tí | od|ré |tup|pov|pln|ště|ákl|nno|tak|erá|řed|o a|a t|res|jíc| mu|u z|rok| ob|čno|u a|y k|i j|é n|luš|ísl|oso|ciá|soc|níh|o j|cké",
		run: "ra |we |wa |e a| mu|a k|se | n | um| ku|ira|ash|tu |ntu|a i|mu |umu|mun|unt|ere|zwa|ege|ye |ora|teg|a n|a a|ing|ko | bi|sho|iri| ar| we|shi|aba|e n|ese|go |a m|o a|gu |uba|ngo|nga|hir| ca|ugu|obo|hob|za |ndi|ish|gih| at|ara|wes| kw|ger|ate|a b| ba| gu|e k|can|ama|ung|bor|u w|mwe|di | ab|nke|ke |kwi|ka |ank|yo |ezw|n u|na |iwe|e m|rez|ri |a g|gir| am|igi|e i|ro |a u|ngi|e b|ban| ak| in|ari|n i|hug|ihu|e u|riz|ang|nta| vy|ata| ub|and|aka|rwa| nt|kur|ta |iki|kan|iza|u b|ran|sha|o n|i n| ig|ivy| iv|ahi|bah|u n|ana| bu| as|aku|ga |uko|o u|ho | ka|ose|ubu|ako|guk|ite|o y|ba |i b|any|kir|o k|aho|iye|kub|amw|nye|aha| ng|o m|nya| it|re | im|o b|izw|kun|hin|e c|vyo|o i|vyi|ngu|uri|imi|imw|gin|ene|u m|zi |ha |kug|bur|uru|jwe| zi|u g|era|aga|ron|abi| y |e y| uk|gek|ani| gi|eye|ind|wo |u a|i a| ib|i i|ras|bat|gan|amb|n a|onk|rik|ne |ihe|agi|kor| ic|ze |tun|ibi|wub|nge|o z|tse|nka|he |rek|twa|gen|eko|mat|ber| ah|ni |ush|umw| bw|mak|bik|ury|yiw|bwo| nk|ma |no |kiz|uro|gis|aro|ika| ya|gus|y i|wir|ugi|uki| ki|a c|ryo|bir| ma| yi|iro|bwa|mur|eng|ukw|hat|tan|utu|wit|w i| mw|y a|mbe| ha|uza|ham|rah| is|irw|o v|umv|ura|eny|him|eka|bak|bun| ny|bo |yig|kuv|wab|key|eke|yer|vye|i y|ita|ya |a r| ko|kwa|o c",
		plt: "ny |na |ana| ny|a n|sy |y f|a a|aha|ra | ma|nan|n n|any|y n|a m|y m|y a| fi|an |tra|han|ara| fa| am|ka | ts| na|in |ami| mi|a t|olo|min|man|iza|lon| iz|fan| ol| ha| sy|aka|a i|reh|ay |ian|tsy|ina| ar|on |o a|etr|het|ona|y o|o h|zan|y t|a h|ala| hi|a f|y h|ehe|ira|a s|zo |y i|ndr|jo | jo|n j| an| az|ran|dia| dr|y s|fah|ena|ire|tan|dre| zo|mba| ka|m p|afa| di|n d|and|azo|zy |amp|ia |ren|iny|rah|y z|ry |ika|oan|ao |amb|lal|ho | ho|isy|ony|tsa|asa|a d|ha |fia|mis|ava|ray| pi|am |dra| to|rin| ta|ant|eo |zay|rai|tsi|itr|sa | fo| ra|van|ova|nen|azy| vo|mpi|ari|o f|tok|a k| ir|kan|oto|mah|ly |sia| la|n i|voa|haf|a r|ito|y k|oka|y r|y l|ano|ita|ene|its|ial|zon|aza|ain| re| as|fot|aro|fit|nat|nin|aly|har| ko|ham| no|fa |ary|atr|ila|ata|iha|nam|kon|oko| sa|elo|nja|anj|ive|isa|oa |dy |y d|o m|nto|ank|o n|otr|pan|fir|air|sir|ty |a v|sam|o s|tov|mit|rak|reo|o t|pia|tao| ao|no |y v|iar|a e|a z|hit|hoa| it|to |za |ton|eha|end|vy |idi|tin|ati|adi|lna|aln|rov|ban| za|nga|hah|oni|osi|sos|vah|ino|ity| at|hia|pir|ifa|omb|ame|era|vel|kar|va |tso|jak|fid|ifi|ais|o i|idy|la |ama|ba | pa|tot|ani|rar|mpa|haz|kam| eo| il|iva|aho|nao|n k|ato|lah|ovy| te|dro|lan|ela| mo| si|fin|miv|san|koa| he|aso| mb|sak|kav",
		qug: "ta | ka|ka |na |una|cha|ash|ari|a k|ana|pak|ish|ach|hka|shk|mi |kta|hay|man| ch|apa|ak |rin|ata|kun|har|akt|ita| ha|ami|lla| pa|ama|pas|shp| ma|tak|ayñ|yñi|in |sh |ina|uku|nka|chi|aka|a c|yta|kuy|all|tap|a h|kan| tu|ñit|tuk| ru|run|chu|an |pay|ayt|ris| ki|aku|hpa|ank|a p|kam| sh|nam|a s|uy |i k|ayp|nak|pi |nta|a m| li|ay |lia|hin|kaw|nap|ant|tam|a t|iri|nat| wa|y r|kay|aws| ya|n t|ypa|wsa|pa |lak|shi|a a|lli|iku|hu |n k|iak|yay|kis| al|shu|a w|ipa| sa| il|api|kas|yku|yac|kat|a r|huk|i c|wan|hik|a i|ill|ush| ti|ayk|hpi| ku|kac|say|hun|uya|ila|ika|yuy|pir|ich|mac|ima|a y|yll|ayl|i p|kin|a l| wi|kus| yu|lan|tan|llu|kpi| ta| pi|aya|la |yan|awa| ni|kak|lat|rik|war|ull|kll|li |ink|nch|un |akp|n s|may| ay|uch|i s|nac|sha|iki|kik|h m|ukt|pip|tin|n p|iya|nal|aki| ri|ura|tik|mak|ypi|i m|i w|n m|his|k i|riy|iwa|y h| hu|han|akl|k t|mas|pik|kap| ña|u t|nmi|nis|k a|i y|k l|kar| im|i i|wil|yma|aym|ksi|iks|uma| su|h k|has| ak|unk|huc|kir|anc|k m|pal|k k|ik |iñi| iñ|ma |n y|mun| mu|mam|tac|a n|i t|k r|sam|ian|asi|k h|was|ywa|iyt|llp|san|sum|ray|si |pan|nki|tar| ii|u k|ñik|uk |iña|kuk|wpa|awp|akk|a u|wat|uri| mi|yar|uyk|ayw|h c|ha |tay|rmi|arm|uta|las|yka|llk|kul|wiñ|ati|ska| ll|kit|n h|uti|kic|mat",
		mad: "an |eng|ng |ban| sa| ka|dha|ren| se| ba|ak | ha|adh|hak| dh|ang|se | pa|aba|a s|na |aga|ha | or|n s|ore|ara| ag|gad|are|ana|n o|ngg|ale|gan|a k|ala|dhu|tab|sar|ota|asa|eba| ot| ke|sab|ba |wi |uwi|abb|i h|huw|aan|n k|a b|bba| ta| ma|pan|hal|bas|ako|dhi|ra |kab|em |beb|ka |lak|gi |lem|g a|eka|n b|ama|nga|san|at |ong|ran|nge|a o|ggu|sa |a d|ane|n p|ken|par|aja|man|gar|ata|nek|apa| na|agi|abe| ga|e e|sal|a a|tan|g s|al |kal|gen|ta |i s|aka|e a|a p|a e| la| pe|nan| an|era|e d| e | be|n a| al|ena|uy |guy|n n|ate| bi|mas|e k|kat|uan|oan|kon|k k|a m|i d|g e|n t|g k|ada|koa|lan|ela| da|bad|ma |ne |as |lab|ega| mo|ar |car|one|i p|bi |kaa|bat|ri |on |pon| so|e b|le |ah |abi|ase|adi|epa| ep|k h|and|pam|te |ok |ste|aon|om |oko|aha|ari|ona|asi|ter| di|di |pad|e s|sad|yar|neg|ton|set|rga|ost|mos|gap|nda|a l|har|i k|ina| a | ng|kom|isa|si |a t|a h| kl|jan|daj|iga|hig|idh|hid|ndh|n m|ngs|tto|ett|arg|la |k b|ler|k d|nna| to|nao|n d|mat| ca|tad|bis|aya|epo|aen| po|bin|nya|kas|k s|n h|sya|nta|gsa|en |ant|n g|kar|i e|das|e t|e p|iba| pr|g p| ho| el|i a|hi |os |sao|uwa|tes| ja|nag|nas|lae|sia|t s|k o|nto|int|yat|arn|m p|duw|adu|eta| ko|i b|ni |g n|kla|rak|ame|mpo|jua|sok|aso|ggi|eja|pel|jam|ele| et|dil",
		nya: "ali|ndi|a m|a k| nd|wa |na | al|yen| ku|nth|ra |di |se |nse| mu|a n|thu|hu |nga| wa|la |mun|u a|unt|iye| ka|ce |ace| lo|a l|ang|e a| la| pa|liy|a u|ens| ma|idw|ons|dwa|e m|i n|ala|kha|lo |li |ira|era|ene|ga |ana|za |o m| mo|yo |o w| ci|we |dzi|ko |o l|and|dan|hal|zik|chi|oyo|pa |ner|ulu|ena|moy| um|a p| da|ape|kap|ka |iko| an|pen|a c|to |ito|hit|nch| nc|iri|lir|wac|umo|e k|lu |a a|aye| dz|kuk|a z|dwe|tha|mal| za|ing|ufu|mu |ro |ful| uf|o c|i d|lin|e l|zo |edw| zo|o a|mwa|u w|iro|o n|lan|amu|ere| mw|nzi|dza|alo|ri | li|fun|lid|gan|so | ca|kul|ofu|nso|o z|ulo|unz|o k|mul|lam|i c|san|a b|kwa| na|a d| a |una|u k|i l|nkh|ant|aku|ca |cit|oli|ipo|dip|ama|lac|wir|han|yan|osa|uli|tsa|i m|pon|kup|u d|ti |gwi|ukh|ung|hun|lon|ank|nda|iki|ina| ko|ao |diz|phu|ati|oma|i a|tsi|pat|iya|siy|kut| ya|zid|eze|ma |i k|mer|ome|mol|u n|u o|aph|ogw|izo|mba|sid|ku |sam|awi|adz| ad|izi|ula|say|e n|khu| kh|rez|vom|bvo|okh|lok|win|akh|o o| am| on|zir|map| zi|eza|ja |go |ngo|ika|its|ats|osi|gwe| co|isa|ya |haw|ani|o p|zi |ndu|kho|ezo|kir|uni|i u| ay|lal|gal|sa |bom| bo|ola|amb|wak|ha |ba |nja|anj|ban| ba|iza| bu|udz|ngw|bun|oye|o d|nal|kus|i p|i o|i y|wi | nt|e p| si|aka|ne |men|jir|nji|sed|ets|end|eka|uma|du ",
		zyb: "bou|iz |aeu|enz|eng|uz | bo|ih |oux|nz | di|ing|z g|ux |uq |dih|ngh| ca|ng |gen|ung|z c| mi|miz|ij |cae|z d| gi| de| ge|euq|you| ci|ngz|ouj|aen|uj | yi|ien|gya| gu|ngj|mbo| mb|zli|dae|gij|cin|ang|j d|nae| se| ba|z y|euz| cu|de |x m|oz |j g|ouz|x b|li |z b|h g| da| yo|nj |xna|oxn|rox| ro|h c|nzl|vei|yau|wz |z m|ix | si|i c|iq |gh |j b| cw|nda|yin| hi| nd|dan|vun|inh| ga|can|ei |cun|yie|q g|hoz|bau| li| gy|wyo|cwy|z h|gue|gz |gun|faz|unz|yen|uh |den|ciz| go|q c|gj | bi|ej |aej| fa|hin|zci| wn|j n|goz|gai|au |z s|q d| vu|h m|gva|hu |auj|ouq|az |h d|ya |uek|ci |nh |u d|ou |sou|jso|gjs|din|awz|enj| do|h s|eve|sev|z r|nq |sin|nhy|g g|g b|liz|kgy|ekg|sen|eix|wng|lij|ngq|bin|i d|ghc| ha|bae|hix|h y|j c|ghg|i b|ouh|en |n d|h f|j s|z v|j y|law|hci|anh|inz|q y|nei|anj|ozc|ez |enh|q s|aiq|uen|zsi|zda|hye|ujc|e c|siz|eiz|anz|g y|i g|q n|bie| ne| ae|giz|u c|hgy|g d|gda|ngd|cou| la|z l|auy|ai |in |iuz|zdi|jhu|ujh|yuz| du|j m| fu|cuz|eiq|g c|gzd| co|uyu|coz|zbi|biu| dw|i s|i n|aw |dun|yun|izy|daw| he|nho| ho|enq|x l|cie|q b|cij|uzl|x d|iuj|awj| ya|eij|dei|nde|sae|izc|wnq|wnh|sei|h b|aih|gzs|bwn|a d|u g|ngg|jca|e b|ran| ra|hcu| me|iet|van| bu|guh|hen|si |wnj| ve|u b|azl|inj|gak|gan|ozg|siu|yaw|i m",
		kin: "ra | ku|se | mu|a k|ntu|tu |nga|umu|ye | um|unt|mun|e n| gu|we |ira|a n| n |wa |ere|mu |ko |gom|a b|e a| ab|li |e k|mba|a a|e b|aba|ga |e u|ba |omb|o k| ba|a u|ose|u b|o a| cy|ash|eng| ag|kwi| bu|za |gih|ren|ndi| ub|ang|yo |aka|gu |igi| ib|a g|a m| nt|uli|o b|ama|ihu|e i|nta| ak|ago|ro |ora| ka|ugu|hug|di |iye|ban| am|cya|ku |ta | bw|and|sha|re | ig|gan|ubu|na | kw|obo| by| bi|a i|yan|ka |sho|kub|era|ese| we|kan|aga|hob|bor|ana|byo|ura|uru|ibi|rwa|wes|u w|no |uko|i m|mo |u a|ure|ili|uba|o n|uha|uga|n a| im|ish|bwa|bwo|wiy|ali|ber|ze |ne |ush|are|o i|u m|ger|bur|ran| ki| no|ane|bye| y |ege|teg|guh| uk|n i|rag|i a|ya |u g|e m|anz|bo |abo|gar|wo |y i|ho |age|ind|o m|eke|a s|ara|zir|ite|kug|kim|aci| as|u n|ani|kir|mbe| gi|yos|kur|ugo|gir|e c|iza|aho|i b|tur|ata|o u| se|u u|zo |i i|aha|nge|mwe|iro|akw|any|eza|uki|imi|o y|ate|u k|iki|atu|bat| in|go |tan|n u|bos| bo| na|hak|iby| at|ihe|ung|ha |bul|kar|eye|eko|gek|nya|o g|shy|e y|awe|ngo|bit|mul|nzi|rer|bag|ge |imw|bah|cir|gac|bak|je |gez|imu|eze|tse|ets|mat| ru|irw|he | ni| ur| yi|ako|ngi| ng|i n|rez|ubi|gus|fit|afi|ugi|uka|amb|o c|utu|ufa|ruk|mug|bas|bis|uku|hin|e g|ige|amo|ing| af|yem|ni | ry|a r|gaz|te |erw|bwe|ubw|hwa|iko| al|ant|zi ",
		zul: "nge|oku| ng|a n|lo |ung|nga|la |le | no|elo|lun| um|e n|wa |we |gel|e u|ele|nel|thi|ke |nom|ezi|ma |ntu|oma|hi |o n|ngo|tu |nke|onk|o l|uth|ni |a u|lek|unt| wo|o e| lo|mun|umu|pha| ku|ang|ho |kwe|ulu| ne|won|une|lul|elu| un|a i|gok|kul|ath|hla|lok|khe|eni|tho|ela|zwe|akh|kel|a k|enz|ana|ban|aka|u u|ing|ule|elw|kho|uku|ala|lwa|gen| uk|wen|ama|na |e k|ko |gan|a e|he |zin|enk|o y| ez|kat| kw|lan|eth|het|o o| ok|okw|i n|nzi|aba|e a|hak|lel|lwe|eko|ane|ka |so |yo |ayo|o a|uhl|nku|nye| na|thu|mph|do |ben|ise|kut|ike|kun| is| im|hol|obu|fan|i k|e w|nhl|nok|ini|and|kuh|ukh|kuk| ak|e i|isi|aph|zi |ile|eki|ekh| ba|eka|the|a a| le| ye|kwa|e e|fut| fu|za |mal| ab|ebe|isa| em|o w|kub|mth|i w|ndl|emp|any|olo|ga | ko|nen|nis|alu|ith|eli|ndo|seb|nda| ya|i i|eke|vik|ake|uba|abe|ezw|yok|ba |ale|zo |olu|ume|ye |esi|kil|khu|yen|emi|nez|hlo|a l|ase|ula|kek|a o|iph|o u|no |azw|kan|mel|uny|ne |ufa|ahl|lin|hul|ant|und|sa |enh|kus|kuv|lak| in|o i|din|kom|amb|zis|ind|ola|uph|wez|eng|yez|phe|phi|mba|nya|han|kuf|nem|isw|ani|iyo| iy|fun| yo|uvi|i a|ene|izi| el|cal|i e|eze|ano|nay|hwe|kup|lal|uyo|ubu|kol|oko|ulo| la|e l|tha|nan|mfu|hon|nza|hin| ey|omp|da |bo |ilu|wak|lon|iso|kug|nka|ink|i l|sek|eku| ek|thw|gez",
		swe: "ar |er |tt |ch |och| oc|ing|ätt|ill|rät|en | ti|til|för|ll | rä|nde| fö|var|et |and| en|ell| ha|om |het|lle|lig|de |nin| de|ng | in| fr|as |ler| el|gen|nva|und|att|env|r h| i |r r|ska|fri| so|har|der| at|ör |ter|all|t t| ut|den|ka |lla|som|av |sam|ghe|ga | sk| vi| av|ete|la |ens|t a| si|r s|iga|igh|tig| va|ig |a s| st|ion|ra |tti|a o| är|ten|ns |t e|na | be|han| un| an| sa|a f| la| gr| må|nge|n s|vis|lan|må |ati|nat| åt|an |nna| li| al|t f|ans|nsk|sni|gru|äll|tio|ad | me|isk|kli|s f|t i|stä|t s|ri |med|sta|h r|lik|da |dig|ta |r o|run|on | re|lag|tta|är |kap|a i|a r|änd|erv|n e|kte|n f|rvi|nom|itt|id | mo|sky|r e|ver|äns|vil|gt |igt| na|tan|uta|dra|t o|ro |isn| fa|kal|ihe|rih|erk|r u|e s|per|l v|vid|one|rel|ber|ran|ot |mot|ndl|d f|ed |ika|män|l s|bet|t b|dd |ydd|kyd|n o|s s|str|n m|tet|sin|r f| om|rna|int|r i|end|nad|l a|ap |ers|nda|t v|ent|rbe|arb| hä|ets|häl|amh|ckl|gar|nga|r m|je |rje|arj|n i|s e|lin|r t|i s|rän| pe|ilk|t l|ern|på | på|täl|d e|dom|ege|g e|tni|r a|lit|ras| så|lln|kil|ski|enn|i o|a d|erä|n a|ara| ge|äro|a m| ar|t d|ilj|els|yck| ve|g o|frå|nas|tra|ess|del|m s|liv|l l|in |v s|g a|ast|e e|val|son|rso|e t|age|nd | eg|ial|cia|oci|soc|upp|igi|eli|g s|rkl|gad|ndr|nte|öra",
		lin: "na | na| ya|ya |a m| mo|to | ko|li |a b| li|o n| bo|i n|a y|a n|ki |a l|kok|la | ma|zal|i y|oki| pe|ngo|ali|pe |so |nso|oto|ons| ba|ala|mot|a k|eng|nyo|eko|o e|nge|yon| ny|kol|lik|iko|a e|o y|ang|ye | ye|oko|ma |o a|go | ek|ko |e m|aza|te |olo|sal|ama|si | az|mak|e b|lo | te|ta |isa|ako|amb|sen|ong|e n|ela|oyo|i k|ani| es|o m|ni |osa| to|ban|bat|a t|mba|ing|yo | oy|eli|a p|mbo|o p|mi | mi| nd|ba |i m|bok|i p|isi|mok|lis|nga|ge |nde|koz|bo |gel|ato|o t|mos|aka|oba|ese|lam|kop| ez|lon|den|omb|o b|ota|sa |ga |e a|e y|eza|kos|lin|esa|e e|kob|e k|sam|kot|kan|bot|ika|ngi|kam|ka | po|gom|oli|ope|yan|elo| lo|ata| el|bon|oka|po |bik|ate| bi|a s|i t|i b|omi|pes|wa | se|oza|lok|bom|oke|som|zwa|mis|i e|bek|iki| at|ola|ti |ozw|lib|o l|osu|oso|e t|nda|ase|ele|kel|omo|bos|su |usu|sus|bal|i l|ami|o o|bak| nz|pon|tel|mob|mu | ep|nza|asi|mbi|ati|kat|le |gi |ana|oti|ndi|tan|a o|wan|obe|kum|nya|mab|bis|nis|opo|tal|mat| ka|bol|and|aye|baz|u y|eta| ta|ne |ene|emb|sem|e l|gis|ben| ak| en|mal|obo|gob|ike|se |ibo|’te| ’t|umb| so|mik|oku|be |mbe|bi |i a|eni|i o| mb|tey|san| et|abo|ebe|geb|eba|yeb|bu | as|ote|sik|ema|eya|ibe|mib|ai |pai|mwa|kes|da |may|boz|amu|a a|kom|mel|ona|ebi|ia |ina|tin| ti|bwa|sol|son",
		som: " ka|ka |ay |uu |an |yo |oo |aan|aha| wa|da | qo| in| u |sha| xa|a i|ada|iyo| iy|ma |ama| ah| la|qof|aa |hay|ga |a a|a w|ah | dh|a s| da|in |xaq| oo|a d|aad|yah|eey| le|isa|lee|u l|q u|aq | si|taa|eya|ast|la |of |iya|sa |y i|u x|sta|kas|xuu|uxu|wux| wu|iis|nuu|inu|ro | am| ma|a q|wax|dha|ala|kal|nay|f k|a k|le |ku | ku| sh|o i|a l|ta |maa|a u|dii|loo| lo|o a|ale|ara|ana|iga|o d| uu|ha |lo |o m|o x|doo|aro|kar|yaa|gu |si |ima|na | xo| fa|adk|do |a x|ad |aas| qa| so|a o| ba|lag| aa| he|dka|adi|soo|o k|aqa| is|ash|u d|had| ga|eed|san|u k|a m|iin|i k| ca|u s|n l|yad|rka|axa|elo|hel|aga|hii|o h|o q| ha|id |n k| mi|baa| xu|har|xor|aar|ax |mad|add|nta|mid|aal|waa|haa|ina|qaa|daa|agu|ark|o w|nka|u h|dad|ihi| bu| ho|naa|n a|ays|haq|a h|o l| gu|o s|aya|saa|lka| ee| sa|dda|ab |nim|quu|gga|ank|kii|rci|arc|n s|a g| ji|gel| ge|eli|ysa|a f|siy|int|laa|uuq|uqu|xuq| mu|i a|uur|mar|ra |iri|o u| ci|riy|ya |ado|alk|dal|ee |al |rri|ayn|asa| di|ooc|aam|ofk|oon|to |ayo|dar| xi|dhi|jee|a c| ay|yih|a j|ban|caa|lad|sho|d k|ida|uqd|agg|sag|ras|bar|ar | ko| ra|o f|gaa|gal|fal|u a| de| ya|o c|ii |xay|eel|aab|sig|aba|orr|hoo|u q|y d|ed |ho |sad|qda|h q|fka|n i|xag|n x|qay|lsh|uls|bul|u w|jin| do|raa| ug|ido|ood",
		hms: "ang|gd |ngd|ib | na|nan|ex | ji|eb |id |d n|b n|ud | li|nl |ad | le|jid|leb|l l| ga|ot | me|x n|anl|aot|mex|d g|b l|d d|ob |gs |ngs|jan| ne|ul | ni|nja| nj|lib|ong|nd | zh|jex| je|b j| sh|ngb| gh|gb | gu|gao|l n|han| ad|gan| da|t n| wu|il |x g|nb |b m| nh|she|is |l j|d l|nha|l g|d j|b g|el |end|wud|nex|gho|d s|d z|oul|hob|ub |nis| ch| ya|it |b y|eib| gi|s g|lie| yo| zi|oud|s j|d b|nx | de|es |d y| hu|uel|gue|ies|aob|you| ba|d m|chu|gia|dao|b d|s n|zib| go|zha|eit|hei|al |hud| do|nt |ol | fa|t g|hen|ut |gx |ngx|ab |fal|x j|b z|ian|d h|don|b w|t j|iad|nen| xi|gou|d c|b h|hao|x z|nib|anx|ant|gua| mi|s z|dan|ox |inl|hib|lil|uan|and| xa|b x| se|x m|uib|hui|d x|anb|enl| we|od |enb| du|at |ix |s m|bao| ho|hub| ng|zhi|jil|l s|yad|t m|t l|yan| ze| ju|heb|had|os |aos|t h|l d|nga| he|b a|xan|b s|sen|xin|dud|jul|d a|lou| lo|dei|d w| bi|b c| di|zhe|gt |ngt|x l|bad|x b| ja|hon|zho|blo| bl|d k| ma|deb|l z|wei| yi| qi|b b|x d|d p|eud| ge|x a|can| ca|t w|lol| si|hol|s w|aod|pao| pa|ren| re|x s|eut|pud| pu|aox|mis|gl |ngl|x w|zei|gon|enx|gha|s a|b f|l y|oub|eab|hea| to|did| ko|unb|ghu|t p|x c|geu|t s|x x|jao|ed |t c|l m|l h|jib|ax |l c|d f|nia| pi|eul|d r| no|min|l t|heu|ux |tou|ns |s y|iel|s l|hun",
		hnj: "it | zh| ni|ab |at |ang| sh|nit| do|uat|os |ax |ox |ol |nx |ob | nd|t d|zhi|nf |x n|if |uax| mu|d n|tab| ta| cu|mua|cua|as |ad |ef |uf |id |dos|gd |ngd|hit|ib |us |enx|f n|she|s d|t l|nb |ux |x z|ed |inf|b n|l n|t n|aob|b z| lo|ong|ix |dol| go|zhe|f g| ho| yi|t z|d z|b d| le|euf|d s|ut |yao| yo| zi|gb |ngb|ndo|enb|len| dr|zha|uab|dro|hox| ge|nen| ne|han| ja|das|x d|x c|x j|f z|shi|f h|il | da|oux|nda|s n|nd |s z|b g| ny|heu| de|gf |ngf| du|od |gox| na|uad| gu|inx|b c| ya|uef| xa| ji|ous| ua| hu|xan|hen|zhu|nil|jai|rou|t g|f d| la|enf|ged|ik | bu|nya|you|f y|lob|af |bua|uk |is |yin|out|of |l m|ud |hua| qi|ot |t s| ba|ait| kh|s s|nad| di|aib|x l|lol| id|dou|ex |aod|bao| re| ga|d d|b y|las|hed|b h|b s|f b|t y|jua| ju| dl|x s|hue|b l| xi|zif|dus|b b|x g|hif|x y|hai| nz|sha| li|x t| be|d j|und|hun|ren|d y|hef|xin| ib|b t|l d|aos|s l| ha|gai|nzh|gx |ngx| ao|s b|s x|el |gt |ngt|hik|aid|s t|x m|f l|f t| pi|aof|t r|eb | gh|s y|d l|gua| bi| za| fu|t h| zu|hou|deu|lb | lb|d g| mo|b k| bo|iao|ros|gon|eut|x h|al |uaf|hab|t t|k n|f x|hix|pin|yua| no|t b|ak | zo|s m| nb| we|d b|gha|f s|mol|euk|dax|l b|nof| ko|lou|guk|end|uas|t k|dis|dan|yol|uan|d t|x b|lan|t m| ch|jix|x x| hl|aox|zis|x i|et | ro",
		ilo: "ti |iti|an |nga|ga | ng| it| pa|en | ma| ka| a | ke| ti|ana|pan|ken|ang|a n|agi|a k|n a|gan|a m|a a|lin|ali|aya|man|int|teg|n t|i p|nte| na|awa|a p|na |kal|ng |dag|git|ega|sa |da |add|way|n i|n n|no |ysa|al |dda|n k|ada|aba|nag|nna|ngg|eys| me|a i|i a|mey|ann|pag|wen|i k|gal|gga| tu|enn| da| sa|nno| we|ung| ad|tun|mai| ba|l m| ag|ya |i s|i n|yan|nan|ata|nak| si|aka|kad|aan|kas|asa|wan|ami|aki|ay |li |i m|apa|yaw|a t|mak| an|i t|g k|a s|ina|eng|ala|ika|ama|ong|ara|ili|dad| aw|gpa|nai|et |yon|ani|aik|on |at |oma|sin|bal|ipa|n d|uma|g i|ket|ag |in |aen|n p|ram|sab|aga|nom|ino|lya|ily|syo|i b| ki|nia|agp|gim|kab|asi|kin|iam|ags|bab|oy |toy|n m|agt| ta|bag|sia|g a|gil|mil| um|o p|ngi|n w|i i|pad|pap|daa|iwa|naa|eg |ias|ed |nat|bae|o k|saa|san|pam|gsa|ta |kit|ma |dum|yto|tan|i e|t n|uka|t k|apu|lan|sta|sal| li|a b|ari|g n|den|mid|ad |o i|y a|ida|ar |aar|y n|dey| de| wa|a d|ak |bia|ao |tao|min|asy|mon|imo| gi|maa|sap|abi|i u|aib|kni|i l|gin|ged|o a| ar|kap|pul|eyt|abs|ibi| am|akn|i g|kip|isu|g t|bas|nay|ing|i d|kar|ban|iba|nib|t i|as |d n|y i|ura|a w|nal|aad|i w|lak|adu|kai|bsa|duk|edu| ed|may|agb|agk|tra|gge|sol|aso|agr|ngs|ian|ila|dde|edd|tal|aip|kua|umi|pay|sas|ita|pak|g d|ulo|inn|aw "
	},
	Cyrillic: {
		rus: " пр| и |рав| на|пра|ств|го |ени|во |ове| ка|на |ть | по|ия |о н| об|ет | в |сво| св|аво|ани|ост|ого|ый |ажд|лов|т п| им|ния| че| со|ело|име| не|льн|ли |чел|каж|ест|век|ать|ова|или| ра|ек |й ч|дый|жды| до|ие |еет|мее|но | ил|ии |ся |его|обо|и п|ние|к и| бы|и с|и и|ми |бод|воб|ван| за|ой |ых |ом |лен|аци|енн|о с|о п|ьно|тва|тво|при|ног|аль|ако|ва |и н|сти|ных|то |бра|олж|дол|сто|и в|ным|ое | ег|нов|их |ель|тел|ти |нос|не |пол|раз| вс|и о| ли|и р|ыть|быт|вле|ред|ию |тор| ос|ься|тьс|оди|щес|я и|как|про|жен|ым |пре|а с|сно|е д|нно|о и|ий | ко|о в| ни| де|сту|лжн|сов|е в|ном|оль|ран|оже|иче|ей |аст|нны| от|туп|м и|одн|зов|рес| мо|осу|ля |осн|а о|вен| то|о б|шен|тве|общ|а и|е м|ьны|обр|вер|чен|я н|жно|чес|ак |лич|нии|е и|все|бще|ват|есп|мож|й и|ное|о д|бес| во|я в|ду | ст|дно|она|нац|ден|ежд|х и| бе|и д|ны |дос|для| дл| та|льс|ате|ции|я п|ую |ите|е о|ной|под|ото|стр|ста| ме|ели| ре|я к|тоя|ами|ен |ь в|ю и|азо|гос|м п|ь п|т б|жет|уча|суд|ьст|дст|щит|ащи|защ|кон|нию|ам |оду|ере|гра|печ|о о|оро|кот|и к|тра|ник|уще|циа|оци|соц|нал|еск|о р|ког|дру| др|ни |ава|нст|ем |авн|ыми|едс|дин|дов| го| вы|в к|ые |обе|му |я е|слу|уда|так|кой|ту |иту|зак|ход|вол|раб|кто|икт|ичн|нич|от |ина| к |тер|род|нар",
		ukr: "на | пр|пра| і |рав| на| по|ня |ння| за|ого|ти |во |го | ко|аво| ма|люд|о н| не| лю|юди|ожн|кож|льн|жна|дин|ати|ає |их |ина|пов|сво| св|анн|є п|має|або|а л| бу|не |енн|бо | аб|а м|ови|ні | ви| ос|аці|вин| та|без|обо| ві| як|ере| до|і п|ува|о п|аль|них|ом |ми |іль|ног|та |ий |при|ою |ть |ста| об|ван|инн|ті |ост| у |ся |ват|бут|ист| мо|езп|ути|нов|пер|ії |и п|бод|воб|ств| в |о в|від| бе|ако|під|тис|кон|но |ва |нні|і с|а п|сті| сп|ний|ду |ьно|она| ін|дно|ним|ій |а з|ну |мож|її | її|ля |соб|му |ої |яко| пе| ра|ід | де|і в|и і|чин|вно|ому|ном|у п|і н|а с| су|а о|нен|ися|ово|нан|одн|у в|і д|ава|ідн|рів| рі|і р|ими|віл|им |ції|о д|а в|сту|оду|буд|ова| пі| ні|я н|е п|нац|и с|нна| од| ро|нос|ьни|ють|и з|ки |і з|а б|спр|чен|же |оже|е м|овн|рим|е б|то |ніх|осо|удь|ві | ре| ст|рац|до | со|роз|лен|вни|івн|род| вс|спі|ков|зпе|ів |для| дл|ї о|хис|ахи|зах|‐як|ь‐я|дь‐|я і|так|зна|заб|сть|ту |ною|а н|тор|сно|о с|жен|ціа|оці|соц|інш|і м|кла|и в|тер| ді|іст|ові|у с|я в|аро|сі |віт|сві|осв|роб|піл|рес|за |печ|абе|ку |лив|ерж|дер|в і|авн|тав|ав |ами|ком|вле|о б|ь п| що|їх |тво|хто|іхт|ког| кр|ано|тан|іал|нал|нь |х п|жно|леж|але|про|тва|рат|о о|х в|нар|льс|цій|кор|час|ржа|ї с|ину|дст|о з|раз|мін|а р|зак",
		bos: " пр| и |рав|на |ма |пра| на|има| св|а с|да |а п|во |је |ко |ако|о и| по|аво|е с|а и|ти | им| да| у |сва|но | за|о н|ва |и п|или|вак|ли | ко|не | ил|кој| не| др|ост| сл|ња |им |и с|у с|и и|ава|ије|а у| би|ств|се |вањ|а д|ом |јед|бод|обо|лоб|сло| се| ра|их |сти|а н|ње | об| је|при|дру|у и|ју |о д|ити|вој|раз|ање|ова|дје| ос|е и|ло |е п|ања|ује|и д|бра|тре| тр| су|у з|а к|ог |у п|оје|циј|реб|а о|а б| ње|и у|миј|ни |нос|ба |едн|сво|њег| из|про|е д|жав|бит| ни|и о|ста|а з|авн|вје| ка|бил|ово|а ј|ају|ист|и н|них|јел|ту |ред|гов| од|е о|оји| см|ја |о к|ило|аци|е у|пре|о п|еба|у о|су |вим|ичн| са| дј|а т|ија|шти|чно|ржа|држ|сту|дна|одн|ени|за |ива|ном|ем |ду |ран|вно|сми|јер|е б|е н|де |пос|м и| до|у д|нак|а р|обр| мо|ним|его| кр|тит|кри|ве |ан |ико|ник|ну |и м|ног|ено|сно|е к|туп|руг|ка |ода|рив|вољ|алн|м с|иту|ашт|заш|ани|сам| ст|акв|ови|осн|род|аро| ми|ји |тва|дно|нст|ак |ите|љу |вич|рад|у н|у м| та|дст|тив|нац|рим|кон|ку |њу |оду|жив|амо|тво|тељ|под|ећу|г п|нов|ина|нар| вј|и б|ој | ов|аве|ву |анс|оја|зов|азо|уде|буд| бу|е т|и в|ења|еди|ниц|нап|мје| ис|слу|едс|о о|зак|и к|м п|тно|иво|ере|нич|как|ада|вни|уги| ро|мов|вен|о с|то |те | вр| бе|ара|кла| бр|у б|у у|и т|она| он|ави|јал|дни| ск",
		srp: " пр| и |рав|на |пра| на|ма | св|има|да |а п|во |ко |ти |аво| по|а и|ако|а с| за| у |о и| им|и п|ва |сва|вак| да|о н|е с|ост| ко|ња |ли |или|не |ом | не|а н| сл| ил|је | др|и с|но |кој|у с|ава| ра|ог |сло|ју |им |сти|бод|обо|лоб|ити|а о|ств|и у|а д|ни |јед|у п|при|едн| би|и и|а к|о д|ста|их |дру|а у| је|ања| ос| ни|нос|про|ају|и о| де| су|у и|се |ње |ја |ова|и д|циј| об|ује|ред|жав|е и|е п|а ј|дна| се| од|ве | ка|ени|ржа|држ|а з|авн|ења|аци|вој|ово|у у|м и|оја|вањ| из|ија|у з|ање|ран|е о|род|и н|е б|раз|за | ње|гов|ичн| ст|нов|сно|осн|ду |пре| тр|су |ву |одн|а б|сво|њег|ним|них|ту |тит|шти|ку |ном|бит|е д|ме |ико|чно|оји|ло |вно|ник|ика|без|ара|де |у о|вим|нак| са|рив|аве|ан |вољ| кр|о п|сме|е к|ног|ји | ов|е у|тва|бра|руг|реб|тре|у д|ода| мо| вр|ављ|у н|его|дел|м с|кри|о к|ашт|заш|њу | см|ани| ли|дно|еђу|алн|ла |акв|ој |ком|сту|уги|ави|а р|ка |рад|оди|вич|тав|иту|уде|буд| бу|пот|оду|жив|ере|тво|ило|бил|аро|е н|ови|пор|ено|штв|нац|ове|м п|туп|пос|рем|дни|ба |нст|а т|оју|аст|ива|е м|вре|вља|ну |беђ|ист|ен |те |дст|рот|зак|ао |као|и к|јућ|о с|ст |сам|м н|тер|нар| ме|и м|кол|е р|ушт|руш|вер|как| бе|и б|кла|ада|еба|ена|она| он|тву|анс| до|рак|слу|и в|ниц|у к|мен|врш|еме|едс|иви|о о|јав",
		uzn: "ан |лар|га |ир | би|ар | ва|да |ига| ҳу|ва |бир|уқу|қуқ|ҳуқ| ҳа|р б|ган|иш |ида| та|а э|ини|ади|нг |дир|иши|лик|лиш|ий |или|ари|уқи|ҳар|лан|инг|ши |дан|нин|инс|кин|сон|нсо| ин| му|қиг| ма|он |р и| бў|эга| эг| ўз|ни |бўл|гад|и б|ки |ила|ёки| ёк|а б|н б|ин |р ҳ|ала|эрк| эр|лга| қа|рки|ш ҳ|и ҳ|н м| бо| ба|ик |ара|иги|лиг|ри |қил|а т|бил| эт|ниш|нли|кла|и в|бош|эти|ани|им |и м|оли|қла|а ҳ|лаш|атл|тил|а қ| ол|оси|мас|қар|инл|лат| қи|таъ|ҳам|ги |иб |мла|ўз |н э|мум| да| бу|ат |ш в|ун |ати|мки|умк|тла|иро|ўли|бар|ири|риш|ият|али| бе| қо|а ш|аро| ке|и т|рла| те|ча |рча|арч|а ў| шу|тиш|н ҳ|тга| са|аси| ха|рак|лин|ола|имо|шқа|ли | ту|амл|лла|сид|н ў| ас|нид|а и| ки|н т|нда|к б|ера|ошқ|сиз|ор |а м|р в|енг|тен|мат|мда|амд|лим|й т|ят |и а|ино|илг| то|тни|ана|ас |эма| эм|а ё| ша|аш |а а|тар|кат|ака|ак | де|аза|илл|сий| си| со|уқл|н қ|ода|ъли|аъл|ник|ада| ни|тда|гин|уни|сит|ай |қон|н о| жа|ким|еч |ҳеч| ҳе|ўзи|лак|кер|икл|лли|ур |зар|шла|риг|ирл|дам|коҳ|ико|а д|ам |н в|рти|тиб|тал| иш|чун|учу| уч|сла|а у|рин|сос|асо| ун|на | ка|муҳ|диг|ч к|асл|лма|ра |бу |хал|ўлг|и к|екл|р д|қат|ага|и қ|оий|мил| ми|қа |и с|жин| жи|син|рор|а в|лад|а о|тли|мия|н и|аб |тир|з м|дав|рга|аги|а к|нла|ақт|вақ|арт|аёт|лаб",
		azj: " вә|вә |әр |ир | һә| би| һү| ол|үгу|һүг|гуг|на |ин |лар|һәр|дә | шә|бир|ләр|лик|мал|р б|лма|р һ| тә|әхс|шәх|ән |дир|угу|уна|ан |али|а м| ма|икд|ини|р ш|дән|ар |илә|гун|аг |асы| ја|мәк|јәт| мә| мү|кди|әси|әк |илм|нин|ндә|олм|әти|ә ј|син|хс |нда|лмә|јјә|и в| га| аз|олу|ијј|ја |инд|зад|гла|үн |ни |лә |тин|н м|аза|ары|әт |н т|маг|лун|лыг|ә б|ун |нун|г в|н һ|дан|ын | ет|тмә|әрә| өз|да |ә в| он|ә а|ына|ыны|бил|а б|сы |ил |әми|ара|си | ди|ә м|әри|рлә| ва|ә һ|етм|ығы|ама|длы|адл|рин|бәр|рын|н и|мүд|нын| һе|мас|ик |н а|дил|алы|ирл|әлә|үда|сын|ынд|хси|ли |ә д|нә | бә|әја| ин|ә и|ләт| сә|ны | иш|аны|еч |һеч|г һ|ејн|ә е|дыр| да|аси|ры |иш |ифа|лығ|и с|фиә|афи|даф| ед|мәз|у в|кил| һа|ола|н в|әни|ыр |уг |унм| бу| ас|сиа|оси|сос|или|ыды|лыд|нма|ыг |инә|әра|сил|хил|ахи|дах|адә|ман|а һ|ә о|ону|а г|әз | ки|сеч| се|ы һ|мин|лан|әдә|бу |раг|лы |ылы|ал |ә г|р в|нла|һси|әһс|тәһ|өз |ист| ис|мәс| әс|ина|ә т|әтл|а в|иә |н б|тәр| та| ҹә|еди|ала|ким|гу |и т|улм|мәһ|н о|аја|ы о|иал| со|илл|сиј| дә|вар|инс|ми |ғы |ник|р и|агл|к һ|тәм|там|чүн|үчү| үч|ғын|сас|әса|з һ|әмә|зам| за|сти|рәф|н е|р а|илд|һәм|ыгл|јан|мај|н ә|мән|мил| ми|әги|дин|н д|түн| дө|миј|каһ|ика| ни|фад|тиф|л о|сәр|јни| еј|ана|лән|ам |рил|ајә|ашы",
		koi: "ны |ӧн | бы|да | пр|лӧн|рав| мо|пра| да|быд| ве|орт|лӧ |ӧй |мор|ӧм |аво| не|во |ыд |ыс |нӧй|ын |м п|д м|ыны|тны| ас|тӧм|льн| эм|вер|сь |ьнӧ|эм |н э|тлӧ| кы|сӧ | по|ерм|сьӧ|ртл|аль| кӧ|эз | ӧт|ӧ в|то |ето|нет|ылӧ| ко|тшӧ| от| и |ы с|бы |ӧ б|ств|кӧр| вӧ|шӧм|кыт|та |на |з в| се| до|вол|ӧс | сы|ы а|ола|рмӧ|ас |оз | оз| сі|а с|тво|с о| вы|ліс|ӧ к|ытш|ӧ д|ис |ісь|ӧтн|ась| ол| на|аци| эт|а в|злӧ|сет| во| чу|лас|лан|мӧ |тыс|рты|ӧрт|ы п|ӧтл|о с|эта|дз |кӧт|ӧдн|вны| мы|н н|удж| уд|выл|ӧ м|рті|орй|ись| со|воэ|ыдӧ|й о|кол| го|с с|сси|сыл|ысл|йын|кин|олӧ|тӧн| сь|ана|ӧр |ция|а д|ӧмӧ| ви|з к| эз|ы б|тӧг|ӧт |мӧд|ест|ост|ӧны|тир|оти|укӧ|чук|н п|онд|пон|слӧ|кер| ке| об|сис|суд|а н|дор|кон|нек|н б|лӧт|с в|ті |ьӧр|тра| ст|нал|она|нац|н к|кӧд|ӧг |скӧ|ть |етӧ|дӧс|быт|рны|ӧ н|тсӧ|рре|а б|нда|с д|асс|ы к|асл| ло|ьны|сьн|ы м|еки|ы д| мӧ|ь м|ы н|ытӧ| ме|рйӧ|иал|й д|итӧ|а к|ӧсь|мӧс|овн|зын|а п|отс| ли|оля|ӧ а|осу|ӧя |нӧя|езл|рез|мед|с м| сэ|ь к|рйы|ако|зак| за|ьын|ннё|мӧл|умӧ| ум|ы у|н в|м д|н с| дз|н о|ран|стр|озь|поз|з п|о д|циа|оци|соц|ион|а м|еск|чес|нӧ |з д|тсь|бӧр| бӧ| ов|вес|кыд|ӧ с|воы|код|тко|ӧтк|оль|дбы|едб|сьы|чын|тчы|ӧтч|тла|мӧн|сла|йӧз| йӧ|т в|ы и|ез |о в|оны|йӧ |анн|ӧль| пы|ан |нӧс|нит| су|м с",
		bel: " пр|пра| і |ава|на |рав| на| па|ны |ва |або|ць | аб|ае | ма|аве|анн|ацы|сва| св|е п|льн| ча|не |ння|ала|а н|ай |лав|чал| ко| ад| не|га |ожн|кож|век|ня | як|жны|ы ч|мае|а п|ага|бо |ек |а а|ца |цца| ў | за|ых |пав|а с|го |він|дна|бод|мі |ваб|ван|ам | вы| са| да|ста|аві|нне|асц|най|цыя|наг|ара|і н|к м|яго| яг|ьна|пры|аць|і п|одн|ств|ама|ных| бы|тва|дзе|аль| ра|ні |і с|і а|ыць|а б|енн|лен|ці |оўн|ым |рац|інн|іх | ас| та|то |нас|які| дз|чын|оль|і д|аво|ад | ні|сці|ымі|ным|быц|я п|ьны|ыя |аро|ана|іна|і і|рад| гр|ля |ўле|о п|а ў|рым|пад|ыі | ін|амі|дзя|рам|цыі|аба|а і|ду |жна|ўна|нал|нац|ры |эта|гэт| гэ|нен|да |ах |гра|кац|ука|а з|кі |адс|ў і|нст|энн|я а|нні|оду|а р|нна|ход|нан|пер|х п| у |адз|і р|мад|м п|е м|аду|дст|для| дл|оў |нае|і м|ако| ка|ы ў|бар|е а|ацц|ую |ыцц|сам|яўл|але|род|раб| пе|што| ўс|адн| су|роў| ро|дук|люб|ь с| шл|раз|нав|зна|вол|удз|ада|жыц|чна|ве |а т|асн|сац|ера| рэ|яко|кла|аны| шт|ь у|аюц|нар| ус|соб|асо|пам|я ў|авя|чэн|воў|так|ну |ю а|ь п|зак|кар|е і|ь а|бес|ія |кія|х і|заб|аса|ім |жав|і з|леж|тан|ахо|яль|ыял|о с|яна|кан|ака|інш|алі|вы | мо|нах|я я|м н|ога| бе|й д|о а| ст|ены|і ў|а д|есп|шлю|цця|ы і|ыст|рыс|люч|клю|тац|уль|ынс|ачы|спр| сп|аў |ыма|ары|кам|е ў|і к|кон",
		bul: " на|на | пр|то | и |рав|да | да|пра|ств|ва |а с|а п|во |но |ите|та |о и|ени| за|не | не|а н| вс|ван|аво|ото|е н|о н|а и|ки |ие |те |ни |има| им|ли |или|ия | по|ове|ане|чов|ма | чо|и ч|а д|ние|и д|ест| ил|ани|век|все| об|ек |еки|сек|ава|тво|сво| св|вот|а в|и с|ост| ра|ова|а о|е и|ват|и н|е п|к и|а б| в |и п|лно|о д| се|раз|ето|ъде|бъд| бъ|при|ата| ко| тр| ос| съ|бод|обо|воб|ат |за |тел| е |аци|о с|де |о п|ен |бра|и в| от|се |ния|алн| де|его|нег| из|от |ран|ята|как|оди|е с|и и|ден|пре|бва|ябв|ряб|тря|нит| ка|ява|про|ст |а з|гов|вен|тве|о о|а р|акв|о в|и з|ред|нос|ият|е д|щес|нов| ни|ция| до|йст|о т|е т|ржа|ърж|дър|ено|пол| с |обр|тва|нот|рес|ейс|и о|е в|кой|общ|лен|она|нац|иче|ез |без| бе|ежд|ува|вит|ри |зак|и к| ли|а е|под|ели|ник|си |е о|а т|авн|и р|т с|ка |оет|елн|нен|ой |гра|жен|дру| ре|а к|сно|осн|лич|зи | та|са |нст|вни|чки|ичк|сич|вси|люч|клю|дно| мо|еме|а у|изв|тви|дей|я н|кри|ато|о р|й н|ико|ичн|жав| дъ| то|бще|иал| со|лит|т н| си|т и|одн|жда|зов|азо|уча| гр|кое|тъп|стъ|вол|лни|сре| ср|ква|кон|тно|ака|и у|ко |ган|ода|чен|лст|елс|стр| къ|ста|род|нар|и м|нал|руг| др|чес|въз|ди | са| те|сто|дос|раж|рез|чре|гат|еоб|а м|о е|ине|аст|ово|чно|аве|му | му|ано|ита|ими|ако|нак|лаг|ови",
		kaz: "не | құ|ен |ұқы| ба| қа|құқ|ық |ға | жә|әне|жән| не| бо|де |дам|ада|а қ|тар|ына| ад|ылы| әр|ың |ан |ін |қыл|ар |еме|на |р а|лық|уға|ала|ықт| өз|мес|әр | жа|мен|ығы|лы | де|қта|ның|н қ|ған|іне|бас|ары| ме| қо|еке|ын |да |е қ|ды |асы|се |есе|ам |бол|анд|нем| бі|ара|ы б|ста|тан|нды|н б|ің |е б|ілі|тиі| ти|бар|ғы |нде|етт|иіс|қығ|іс |лар|ге |ы т|інд|ік |бір| бе| ке|алу|е а|алы|луы|а ж|ері|олы| те|қық|н к| та|н ж|ғын|тті|іні|тын| ер|нда|ім | са|е ж|аты| ар|рға|еті|ана|ы ә|уын|лға|өзі|ост|егі|тік|қа |сқа|рын|кін|луғ|ң қ|нің|уы |бос|асқ|қар|дық|нан|мыс|мны|амн|ы м|айд|ке | же|зін|рде|рін|е т|ген|ып |ры |ті |сын|қам|ден|і б|гіз|рал|е ө|лан|сы |ама|тта|тық|бер|ді |біл|ркі|өз |зде|кет|қор|дай|уге|ы е|ынд|нег|оны|ей |мет|аны|а т|жас|ауы|лге|аса|еге|дар|ру |ау |ерк|ы ж|рыл| то|н н|е н|тін|ір |сіз|тер|лма|і т|кім| ал|р м|лік| мү|е м|түр| тү|кел|лып|ең |тең|рлы|лім|рды|ард|атт|с б|ыры|сыз|ыс |елг|дал|йда|орғ|рқы|арқ| жү|тал|ылм|а б|ігі|лде|із |қты| еш|дей|ай |жағ|кті|ікт|гін| әл|тты|ұлт| ұл|е д|ыны|лін|р б|еле|кұқ| кұ|амд|м б| ет|оға|құр| кө|аға|тол|шін|айы| қы|қал|жек|і н|ес |ағы|е о|елі| ел|н е|зі |шкі|ешк|олу|ция|мас|ғда|ағд|лтт|імд|ным| да|а д|әсі|с ә|қат|ірі| со|ң б|аза|мда|айл| ас|ғам|қоғ"
	},
	Arabic: {
		arb: " ال|ية |في | في|الح| أو|أو | وا|وال|حق |ة ا|لحق|الت|كل |الم|لكل| لك|لى |ق ف|ته |و ا|ة و|شخص|ة ل|ات |الأ|ي أ|ون | شخ|م ا|أي | أي|ان |أن |مة |ي ا|الا|لا |ها |اء | أن| عل|خص |ن ا| لل|د ا|من |فرد|ما |الع|ت ا|حري|على|ل ف|رد |ل ش| لا|رية| إل|ة أ|ا ا|ن ي| ول|ا ل|ا ي| فر| من|ة م|الق|جتم|ن أ|ق ا|الإ| حر|له |ه ل|اية|لك |ه ا| دو|دة |اً |ين |ه و|لة |ي ح| عن|ماع|ي ت|ذا | حق|قوق|حقو|، و|ن ت|مع |ص ا|ام |د أ| كا|هذا|الو| إن|مل |امة|ع ا|إلى|ة ع|ماي|حما|ن و|لتع| وي|ير |نون|ي و|اسي|الج| هذ|نسا|وق |ترا|عية|ه أ| له|سية| يج| با|دول|انو|قان|لقا|ة ب|ة ت|تما|الد|يات|ع ب|سان|إنس|هم |علي| مت|لمج|ذلك|عمل|لأس|وز |جوز|يجو|بال|غير|ك ا|كان|ساس|أسا|دم |لاد|اعي|الر|تمي|دون|تمت|لتم| يع|ليه|ساو|اجت|ي م|لعا|لجم|تعل|ر و|تمع|مجت| مع|يه |ى أ|فيه|ى ا| كل|لات|ملا|ود |انت|الف|يها|ي إ|تي |الب|لي |قدم|ال |اد |ل ا|يز |ييز|ميي| تم|لحر|تع |متع|ا ب|عام|ا و|ق و|رام|ل ل|لاج|را |الش| وإ|يم |ليم|شتر|ا ح|واج|لزو|ول |ا ف|ولة|لحم|أسر| ذل|ه ف|اته|مسا|لمس| تع|عن |ه ع|وله|يته|ن ل|رة | وس|اة |يد | تح| مس|ي ي|لتي|عة |ولي|لدو| أس| وف|ل و|أية|ني |الس|لان|لإع|ة ف|ريا|ل إ|م ب|امل|كرا|تسا|ميع|جمي| جم|أول|بية|عيش|تحق|ادة|س ا| مم|معي|جما|عات|اعا|ارس|مار|مما|م و|راك|اشت|الط|اج |زوا|الز| وم|حدة|تحد|لمت|مم |لأم|ده |بلا| بل|ار |يار|تيا|ختي|اخت|ن م| مر",
		urd: "ور | او|اور|کے | کے| کی| کا|یں | حق|کی |کا | کو|ئے |ے ک|یا |سے |کو |شخص| شخ|نے | اس| ہے|میں|حق | ہو| می|خص |ے ا| جا|اس | سے| یا|ہر |ی ا| کر| ہر|ے۔ |سی |ہیں|ا ح|ص ک|وں |ے م| ان|ر ش|۔ ہ|ائے|زاد|آزا| آز|ام |ر ا|ق ہ|ادی|جائ|ں ک|ہے۔|م ک| کس|ا ج|ی ک|س ک|کسی| پر|ے گ|ہے |ار |ت ک|دی |پر |و ا| حا| جو| ہی|ان |ی ج|ری | نہ| مع|جو |ل ک|ی ت|ن ک|کرن|ئی |ل ہ|تی |ہو |ہ ا| ای|صل |اصل|حاص|رنے|ی ش|نہ |۔ ا|ں۔ |یں۔|ر ک|ر م| مل|وہ |معا|رے |ں ا|نہی|ے ہ|ے ب|ایس|ے ل| تع| گا|یت |ی ح|ا ا|ی م|اپن| اپ|کیا|می |ی س| جس|ہ ک|نی |اشر|عاش| دو|لئے| لئ|انہ|وق |قوق|حقو|مل | قا|کہ | گی|ر ب|ہ م| وہ| بن|ی ب|ملک|جس |ا۔ |ریق|ر ن|ے ج|اد |ات |گی |د ک|ے ح|دار|ر ہ|گا۔|قوم| قو|ے، |ا س|دوس|ر پ| و | شا|ی آ|ں م|ق ح| پو| با|خلا|انے|یم |لیم|و ت|ون | کہ|ی، |۔ ک|ا پ|ن ا|لک |علا|ا م|ق ک|ائی|وسر|ی ہ|وئی|یر |ا ہ|علی|و گ|وری|دگی|ندگ|و ک|یسے| من|ائد|رائ| مر|پور| طر|ومی|ے خ|سب |نون|انو|قان| سک|وام|ین | رک|تعل|لاق|غیر|دان|، ا| بی| مس|یوں|نا | بھ| بر|رتی|ادا|امل|یہ | یہ|ہ و| عا|ی پ| بچ|اف |لاف| خل|ی۔ |گی۔| دی|ھی |بھی|دہ |جا |پنی|قوا|اقو|رکھ|ے ی| عل|کوئ|، م| چا|ے س|ر ع| پی|برا|ر س|ر ح|سان|م ا|کام|شرت| را|شام|من |زند| زن|ب ک|ت م|اہ |اری|س م|ر ج| مح|ورا|ے پ|طری|ہوں|ال |ں س|ی ن|کرے| مق|ت س|تحف| تح|و۔ |ہو۔|بند| اق|د ہ| ام|امی|الا|لت |شرے|ے ع|ا ک|فری",
		pes: " و | حق| با|ند |رد |دار| دا|که |هر | در| که|در | هر|ر ک|حق |د ه|از |یت | از|یا |کس |ود |ارد| یا| کس|ای |د و| بر| خو|ق د|باش|شد |د ک|ار |د ب| را|ه ب|ان |آزا| آز|را |اشد|ی و|ه ا|ین |ید |زاد|س ح|خود|ی ب| اس|ده |دی |ور |اید|ه د|ری |و ا|تما|ات | نم|ی ک|ادی|نه |رای|د ا| آن|است|ر ا|ر م| اج|مای|ون |قوق|حقو|و م| ان|انه| هم|وق |ایت| شو|ی ا| مو| بی|با | تا|ورد|انو|ست |وان|برا|ام |شود|آن |جتم|ی ی| کن|ر ب|کند| مر|ت م|های|ت ا| مس|ی، |ماع|اجت|توا|یگر|و ب|دان|ت و|ا م| بد|عی |کار| من|مور| مق|ی د| زن|ی م|ن ب|ر خ|اه |ا ب|اری|د آ|مل | به|اعی|د، |دیگ|ت ب|بای|این| می|ن و|ق م| عم| کا|ن ا|و آ| حم|نون|ه و|و د|د ش| ای|شور|کشو| کش|لی |نی |ه م|بعی|ر ش|یه | مل|میت|ی ر|رند| شر|می |وی |ساو|قان| قا|مقا|او | او|د م|گی |نمی| اح| مح|مین|ئی |ادا| آم|خوا|گرد| گر|مند| شد|ائی| دی|ز ح|هیچ| هی|اده| مت|نما|ت ک|ران| بم|ن ح|ر ت|حما|ارن|مسا|دگی|ومی|ن ت|ملل|بر |هد |واه|بهر| اع|‌ها|ق و|، ا|عیت|یتو|ا ر|ن م| عق|همه|ا ه|زش |وزش|موز|آمو|انت|تی |جام|موم|عمو|تخا| فر|طور|د د|ه ح|ردا|اوی|نوا|انی|رار| مج|ی ن|حدی|احد|ندگ|زند|شخص| شخ|‌من|ه‌م|ره‌|هره|شده|ع ا|و ه|اسی|هٔ |یده|عقی|ا ا|مه | بش|اد |دیه|ا د|دوا|ی ح|ابع|ی ت|خاب|نتخ|رور|و ر|شرا| خا|ٔمی|أم|تأ|اً |امل|له |د ر|اسا|خور|بل |ابل|قاب|یک |سان|قرا|ا ن|خصی| ام| بو|یر |الم|بین|اهد|تبع| تب",
		zlm: " دا|ان |دان| بر| او|ن س|رڠ |دال| ڤر|له |كن | كڤ|ن ا|ن ك|ن د|يڠ | يڠ|ڤد |حق |ورڠ|تيا|ياڤ|ارا|كڤد|اور|رحق|برح|اله|أن |ولي| ات|اتا|ڠن |تاو|اڤ |ستي|ليه|او | ست|ڤ ا|يه |را |ه ب|ه د|عدا| عد|ن ڤ|ن ب|ين | تر|ق ك|ن ي|يبس|بيب| تي| سو| كب| سا|ن م|ن ت|لم |الم|د س|ڠ ع| من|چار|د ڤ|رن |سام| ما|ڽ س|ن، | بو| اي|ندق| حق|ڬار|نڬا|بول|سبا| سب|اتو|ا س|قله| ڤم| مم|وان|سچا| سچ| كس|ا ب|سن | سم|ڤرل|اون|نڽ |تن | با|هن |سيا|ا ڤ|ارڠ|بار|ڤا |بسن|كبي|ام |يند|ي د|اڬي|ڠ ب|باڬ|ي ا|مان| لا| د |دقل|هند| هن|ت د|ادي|وين|يكن| نڬ|، ك|ن٢ | ڤو|بڠس|ق٢ |ات |اول|اكن|اڽ | سس|ون |اد | كو|اين|دڠن| دڠ|ائن|تو |تي |ن ه|ڬي |سي |ق م|وڠن|دوڠ|ندو|لين|رلي|نتو|ڤون|وات|ياد|تيك|ڠسا|ڤمب|ترم|٢ د|حق٢|وا |لوا|ماس|وق |ه م|ل د| مل|وند| ڤڠ|ا، |، ت|لائ|اي |مڤو|يك |ي ك|رات|مرا| بي|سمو|و ك|، د|سوا|ڠ م|ڠ س|ڠ٢ |ڤري|يري|دير|ا ا|اسا|ڤ٢ |تا |سوس|، س|جوا|ڠ ت|رأن| ان|سأن|ريك|يأن|ري | در|امر|كرج| ڤل|ا د|جرن|اجر|ارك|لاج|د ك|وار|برس|ونت|منو|سال|ينڠ|دڠ٢|ندڠ| مڠ|اڤا|سسي|ساس|نن |ڤول|اڬا| بڠ| سڤ|مبي| اڤ|ڠ ا|ارأ|ڤرا|ي س|بس | دل|ا م|موا|ڤلا|ملا|ڤرك|كور|وبو| كأ|وكن|أنڽ|كسا|ڠڬو|ادڤ|هاد|رها|تره|كوم|توق|م س|ڠ د|دي | دي|٢ س|ندي|اس |ادا|بوا| دب|ڠ ڤ|ڽ، |اڤ٢|رتا|ال |يال|وسي| كت|أن،|نڤا|تنڤ| تن|م ڤ|رسا|ممڤ| مر|ن ح| كم|نسي|جأن|ؤي |لؤي|الؤ|لال|كڤر|كت |ركت|شار|مشا| مش|جاد|رڬا",
		skr: "تے |اں |دی |دے | ۔ |وں | تے| دا| کو|کوں| حق|دا | دی|یاں| دے|یں |ے ا|شخص| شخ|ہر |ے ۔|اصل| حا|حق |خص | ہر|صل |حاص|ہے | ہے|ال |ق ح|ل ہ| نا| کی| وچ|۔ ہ|یا |سی |ے م| او|وچ |اتے|کیت|ا ح|ادی|نال|ص ک| ات|ر ش|ہیں| یا|ں د| ای|یسی| مل|وند|کہی| کہ|ی ت|زاد|ازا| از|ندے|ں ک|ار | وی|ے ک|ئے | ان|ڻ د|نہ | کر|اون|ے و|دیا|ی د|ں ا|ے ب|ویس|وڻ |ی ن| ہو|تی |ی ۔| نہ|ی ا|یند|و ڄ|آپڻ| آپ|ا و|ے ج| کن|ے ن|ندی|ت د|ے ح|ی ک|ئی |ملک|یتے|ن ۔|تھی| تھ|ون |ں م| بچ|۔ ا|نوں|کنو|ڻے |اری|ا ا|ے ہ|ل ت| ڄئ|وق |قوق|حقو|ل ک|خلا| جی|لک |دار|یت |کرڻ|انہ|کو |ہکو| ہک|ن ا|مل | وس|ں و|پڻے| تع|ی م|اف |ے خ|نون|قنو| قن| لو|۔ ک|ری |لے |تا |یتا| قو| چا|ہاں|ڄئے|ق ت|ایہ|رڻ |ے د|ر ک| و |لاف| خل| جو|ی و|او |ہو |ئو |چئو|بچئ|یر |ہوو|ا م|ی ج|الا|ین | جا|می |نہا|ان |ات |سڱد| سڱ|یب |سیب|وسی| شا|ب د|یوڻ|ام |اوڻ|ے ت|ڻ ک| مط|ں ت| ون| کم|ن د|رکھ| رک|ڻی |ں آ|ریا|ی ہ|اد |یاد|علا|ر ہ|ں س|ی ح|جھی|ائد|ہی |لوک| ڋو| سم| سا| من| مع|بق |ابق|طاب|مطا|ھیو|ں ف|ہن | ہن|جو |و ک|ں ش|ر ت|کار|م د|ھیا| ٻا|غیر|و ل|وئی|جیا|وام|قوا|ی س| جھ|ل ا|قوم| سی|ذہب|مذہ| مذ|اے | اے|دن |ا ت|سان|نسا|انس|رے |لیم|علی|تعل|امل|ہ د|ے ر|د ا|کم |یہو|فائ|چ ا| کھ|م ت|را |ورا|پور|ں ب|ق د|ے ق|وکو|کھی|ا ک|و د|ے ذ|پڻی|بند| فر|کوئ|امی|ی ی|ائی|لاق|ایں|ہ ا| نظ|سما|ومی|ی، |ے س|ت و|ھین|ے ع|یم |سہو| سہ",
		pbu: " د | او|او |په | په|ي۔ | حق|چې | چې|ره |ي ا|ې د| هر|نه |هر |حق | څو|وک |څوک|و ا|ه د|ه ا|۔ ه|ه و| شي| لر|ي چ|و د|ري |لري|ق ل| کښ|وي |ښې |کښې|ه ک|غه |لو |ر څ|سره| سر|ه پ| ټو|و پ|له |يت |ټول|يا |کړي| کو|خه |ي، |دي | له| از|د م| هي| وا| يا| څخ|ازا|د ا|ولو|ه ت|څخه| کړ|ول |هغه|ه ش|ي د| هغ|کول|زاد|نو | وي|و ي|ه ب|شي۔|دې |يو | دي|ته |خپل| پر|اد |د د|ک ح| تو|ه م|ګه |ه ه|قوق|حقو|و م|ه ح|د ه| تر| مس|شي | نه|ړي۔|ني |د پ|واد|ې پ|ادي|ولن| يو|د ت|ونو|وګه|ي و|لي | دا|يد | با|تون| خپ|ي پ|توګ|ار |اند|يوا|ې و|دان| بر|ړي | عم|انه| ده|يڅ |هيڅ|امي|لني|بعي|ډول| ډو|ه ل|ايد|باي|اتو|ه ګ| تا|پل | مل|ايت|وم |ون | لا|هيو| شو| دغ|م د|ده |ې ا|ان | ته|کار|تو |مي |اره|اوي|ساو|مسا|نون|دهغ|و ت|ي ش|انو| مح|ين |اخل| ګټ|شوي|دغه|و ح|وي،|نيز|سي |اسي|وند|قو |وقو|و ک|ونه|ومي| وک|ي ت| ان|قان|ندې|و ر|ک د|ه ي|مين|پر |ټه |لام|غو |هغو|د ټ|و ه|ل ت|لے |ولے|وون|کي |رو |ن ک|موم|وکړ|پار|ن ش|من | نو| وړ| قا|ې چ| وس|څ څ|شخص| شخ|ژون| ژو|تر |ګټه|و څ|هم |عقي|رته| ور|بل | بل|و ب|ه س|ښوو| ښو| کا|ې ک|و س|اده|ونک| غو|دو |و ن|ت ک|مل |عمو|ل ه| پي|وسي|ړان|وړا|يز |خصي|ي م|ا ب|ادا|ه ن|خلي|واخ|ديو|، د|د ق| هم|ا د| بي|تبع| تب|ه چ| عق|پلو|و ل| را|د ب|راي| دخ|نې |نکي|ت د|ابع| مق|د خ|وره|شرا| شر|ر م|رسر|تام|ه ټ| من|طه |سطه|اسط|واس|لې | اس|۔ د|برخ|ې ن"
	},
	Devanagari: {
		hin: "के |प्र| प्| का| के| । |और | और|का | को|कार|ार |ति |या |को |ने |ों |िका|्रत| है| कि|ं क|है |धिक|व्य|अधि| अध|्ति| सम|्यक|ि क|क्त|ा अ|की |ा क| व्|ें | हो|यक्|सी |से |े क| या| की|में|न्त| मे|त्य|ै ।|ता |रत्|क्ष|ेक |येक|्ये|िक |र ह|भी |किस| जा| स्|क व|ा ज|िसी|मान| वि|र स|त्र|ी स|। प| कर|्रा|गा |ित | अप| पर|स्व|ी क| से|ा स|्य | अन|्त्|िया|ा ह| सा|ना |्त |प्त|समा|ान |र क|ाप्|तन्| भी| उस|राप|वतन|्वत|रों|वार|े स|था |हो |े अ|ा ।|न क| न |देश| रा|षा |अन्|त ह|्षा|्वा|जाए|ी प|करन|ा प|अपन|ष्ट| सं|े व|होग|िवा|ट्र|्ट्|ाष्|राष|सके| मा|ओं |ाओं|री |क स|े प| नि|ीय |रक्|ो स|ाएग|रने| इस|व क|पर |रता|र अ| सभ|तथा| तथ| ऐस|रा |पने|्री|िक्|किय|ा व|माज|ं औ|र उ|द्ध|सभी|श्य| जि|ाने|ार्|ारा|द्व| द्|एगा|सम्|ेश |िए |ाव |र प| दे|्तर|ा औ|ारो|यों|परा|पूर|चित|्ध |रूप| रू| सु| लि|त क|ो प|ं स|े ल|शिक| शि|वाह|े औ|जो |राध|जिस|ूर्|ी भ|ूप |ोगा|स्थ|रीय|तिक|्र |। इ|इस | उन|ले |े म|लिए|म क|कता|े य| जो|न म|अपर| पू|ो क|ा उ|ाह |नून|ानू|गी |दी |ारी|ं म|। क|तर्|ी र|श क|परि|स्त|ोई |कोई|र्य|ी अ|हित|भाव| भा|ताओ|ास |साम|विक|विव|म्म| सक|कर |ाना|ध क|निक|य क|उसक|कृत| क़ा|न स|जीव|्या|रका|्रक|ाज |न्य|्म |र्ण|क़ ह|हक़ | हक़|ी म|जिक|ाजि|ामा|क औ|मिल|ेने|लेन| ले|ये |ो अ|े ज|रिव|मय |समय|वश्|आवश| आव|ऐसी|ाध |र द|र्व|सार|प स|बन्| सह|िधा|विध|ी न|ून |क़ान",
		mar: "्या|या |त्य|याच|चा |ण्य|ाचा| व |कार|प्र| प्|िका|धिक|ार | अध|अधि|च्य|आहे| आह|ा अ|हे |ा क|ास |वा |्ये|्रत| स्|ता |ा स| अस| कर|स्व| का|ल्य|रत्|ाहि|कोण| को|िक |येक|्वा|ा व| त्|र आ|्य |त्र|ेका|क्ष|ा न| सं|ामा|ाच्|ंवा|िंव|किं| कि|ात |ष्ट|कास| या|यां|ांच|र्य|मिळ| मि| सा|व्य|ोणत|ने |े प|काम| सम|ंत्|ये | रा|समा|तंत|करण|ा आ|े क|हि |े स|ना |िळण|ून |ा प|ट्र|्ट्|ाष्|राष|ीय |व स|क्त|मान|र्व| आप|ळण्|्र्|ातं|वात|चे | वि|्षण|रण्| दे| व्|आपल|ही |ार्|नये| नय|मा |यास| जा|लेल| नि|े अ| पा|ा म|ले |ाही|बंध|े व|्यक| मा|शिक| शि|देश|ा द|माज|्री|ली |ान |ांन|पल्| हो|ा ह|षण |जे |िजे|हिज|पाह|ारा|यात|सर्| सर|रां|असल|ंबं|संब|िक्|ी प|ंच्|रक्|णत्| आण|ला |स्थ|रीय|ीत |ंना|त व|्व |क व|णे |ाचे|न क|त क|रता|्रा|याह|्त |ची |य क|द्ध|्वत|यक्|णि |आणि|स स|ंधा|क स|च्छ|य अ|त स|ीने|ोणा|करत|त्व|ील |ी अ|सार|र व|भाव|व त|थवा|अथव| अथ|े त|े ज|याय|ंचा|ेल्|ाने|ेण्|क आ|क्क|हक्| हक|ण म|ंरक|संर|न्य|ायद|ा त|त आ| उप|वस्|िवा|ेशा|साम|े य|े आ|ी व|व म|तीन|व आ|ध्य| अश|धात|कृत|्क |द्य|ित |सले|ेश |तो |ेल |ती |्ती|असे|इतर| इत|स्त|र्ण|ा ब|ेले| के|हीर|जाह|ा ज|ेत |ूर्|पूर|ेच | वा|ाजा|ी स|शा |य व| न्|याव|द्द|्ध |रून|यद्|काय|ा श|गण्|क क|राध| शा|यत्|ल अ|्यव|ी क|ाव |ा य|त्त|जिक|ाजि|रणा| धर|ा ध|भेद| बा|रका|्रक|केल|ि व|िष्|तील|योग|साध|ांत|विव|श्र| धे| मु|वतः",
		mai: "ाक |प्र|कार| प्|ार |िका|्यक|धिक|क अ|्रत|्ति|व्य| अध|ेँ |अधि|िक | व्|आʼ | आʼ|क्त|यक्|तिक|केँ|क व|बाक|क स|छैक| छै|त्य|मे |ेक | सम|क्ष|हि |रत्|र छ|येक|्ये|न्त|वा |िके|क। |ैक।|। प| अप| स्| वि| जा|ित |सँ | हो|कोन| को|त्र|स्व| वा|क आ|ष्ट| कर|अपन|मान| का| अन|ति |्त्|नो |नहि| पर|ट्र|्य | एह|ि क|्ट्|ाष्|राष| रा|समा|ोनो|ल ज| नह|ताक|ार्|पन |तन्|वतन|्वत|्षा| कए| सा|्री| नि|ा आ|िवा| सं| दे|जाए|ीय |करब|था |एबा|ा प|ना |्वा|देश|त। |रक |क ह|ँ अ| सभ| आ |त क|चित|्त |वार|ता |ारक|माज|ा स|रीय|न्य|रता|ान |्रा|्या|रक्|ारण|परि|एल |कएल|अन्|रबा|क प|ओर |आओर| आओ|अछि| अछ|िर्|ान्|नक |होए|कर |धार|स्थ|ा अ|िमे|र आ|एहि| एक|े स|तथा| तथ| मा|िक्|शिक| शि|प्त|र्व|निर|च्छ|र्य|ँ स|क क|हो |ाहि|एत।|र प|ामा|साम|षा |ʼ स|ँ ए|ैक |द्ध|र अ|क ज|स्त|ाप्|ँ क| सक|यक |कान|हन |एहन|ेल |ोएत|त आ|ा व|। क|्तर|ाएत|्रक|हु |क उ|पूर|विव|ʼ अ|छि | ले|न प|ास |राप|धक |पएब| पए|रा |यता|रूप|न व| के|षाक|य प|त ह|जाह| ओ |भाव|पर |थवा|अथव| अथ|सम्|जिक|ाजि|ूर्|रति| दो|सभक|। स| जन|सभ |बाध|अनु|िसँ| सह|ँ व|ए स|रिव|तु |ेतु|हेत| हे|ाध |ेबा|न स|िष्|राध| अव|ित्|वास|चार| उच|ारा|न क|वक |ा क|नून|ानू|एत |री |ेओ |केओ|रण |्रस|ि द|ओ व| भे|नहु|ोनह|्थि|पत्|म्प|राज| भा|हिम| हक|ामे|्ण |र्ण|हार|ि स|क द|न अ|त अ|लेब| अभ|िश्|जक |ाजक|न आ|वाह|काज|श्य|वस्|ओहि| ओह|योग|। ए|कए |े ओ|अपर",
		bho: " के|के |े क|ार |कार|िका|धिक|अधि| अध|ओर |आओर| आओ|े अ|े स|ा क| सं|िक |र ह|ा स| हो|र स|ें |में| मे| कर| से|नो |क्ष|से | का|। स|खे |ा। |रा | सम| सब|्रा| सक|र क|न क|वे |ौनो|कौन| कौ|चाह| चा| बा|प्र| प्|था |ि क|ति | जा| सा|े आ|पन |करे|ता |होख|त क|े। |े ब|तथा| तथ| आप|केल|सके| स्|रे |सबह|कर |आपन|े ओ|जा | पर|ष्ट| रा|ना |हवे| हव|ला |ेला|बहि| ओक|ोखे|र ब|ह। | ह।|न स|ाष्|राष|्त | और|े च|। क|संग|र आ|ट्र|्ट्|षा |मान|ा आ|ं क|ा प|्षा|रक्|हे |ाहे|ाति|ावे| जे|ही |ओकर|मिल|ित |ो स|ल ज|इखे|नइख| नइ|त्र|माज| बि|वे।|े ज|क स|िं |हिं|करा|और |े म|समा|हु | ओ |पर |े न|स्थ|रीय|्री|ला।|ाज |ान |कान|े त|िर |तिर|खात| खा|े उ|नून|ानू|ाम | सु| दे|ी क| मा|र म|प्त|िया|ाही|बा।|योग|ी स|ल ह|ून |व्य|ु क|ए क|े व|ंत्|स्व|केह|ीय |खल |साम|यता|तिक|े ह|ाप्|राप|र प|र अ| लो| सह|जे |ोग |म क|ले | नि|ेकर|ा ह|पूर|र न|ेहु|्य |या | या|देश|दी |ा म|ाव | दो|े द| पा|हि |िक्|शिक| शि|बा |िल | उप|्रत| वि| ही| ले|रो |े ख|ठन |गठन|ंगठ| मि|षण |्षण|ंरक|संर| आद| एक|ने | अप|तंत|वतं|्वत|्तर|्या|ेश |ादी|्ति|जिक|ाजि|क आ|्म |चार| उच| शा|री |ाह |याह|बिय|चित|क्त|पयो|उपय|रता|र व|न म|लोग|ह क|न प|काम| पू| इ |आदि|ईल | कई| व्|मी |ुरक|सुर| जी|धार|य स|तर्|भे |सभे| सभ|भाव|्थि|ामा|सर |र्म| को| बे|ोसर|दोस|ण क|ास |े प|जाद|आजा| आज|उचि|ग क|ारी| जर|गे |ज क|ी ब|सन |हो |ा त",
		npi: "को |ने | र |ार |क्त|कार|प्र| प्|्यक|व्य| गर|िका| व्|्रत|धिक|्ति|यक्|अधि| अध|ाई |मा |लाई|त्य|िक | । | सम|वा | वा|क व|्ने|र्न|गर्|न्त|छ ।|तिल|रत्|त्र|ेक |येक|्ये|िला|र स|ो स| स्|मान|क्ष| वि|हुन|ा स| हु| छ |र छ|्त्|समा|स्व|। प| सं|नेछ|ुने|हरु|तन्|वतन|े अ|िने|ो अ|्वत| का|े छ|गरि| रा|्र |ति |ाको| कु|ष्ट|ना |स्त|क स|ुनै|कुन|ट्र|ले | नि|ान |छैन| छै|्ट्|ाष्|राष|तिक|छ। |ार्|ता |ित |नै |ा अ| सा|ा व|रु | मा| अन|ा र|रता|र र|हरू|ेछ |ा प|रक्|्त | पर|था | ला|परि|देश|सको| यस|माज|ामा|्रा|िवा|ाहर|ो प|्य |वार|न स|। क|नि |्षा| त्|द्ध|र ह|तथा| तथ|यस्|्यस|री |र व|पनि|रिन|ंरक|संर|भाव|ै व|सबै| सब| शि| सह|ताक|े र|त र|लाग| सु|्षण|द्द| अप|ैन |ो व|िक्|ाव |धार|्या|्रि|ा भ|एको|र म|न अ|ो ल| उस|शिक|ात्|स्थ|वाह|ूर्|श्य|ित्|रको|ारक|ुद्|तो |्तो|ाउन|कान|िएक|ा न| पन|न। |ैन।|का |ेछ।| भे|र्य|सम्|त्प|साम|रिय|चार|निज|ुन |गि |ागि|उसक| मत| अभ|पूर|र त| सक|सार|राध|परा|अपर|ुक्|जको| उप|रा |ारा|्वा|विध|्न |ा त|न ग|णको| पा| दि|क र|र प|अन्|भेद|ारम|ो आ| अर|जिक|ाजि|िय |षा |ाट |बाट| बा|ि र| छ।|त्व|त स|रू |छ र|रका|विक|र उ|ोग |्दे|रिव|सकि|ै प|रति|अनु| आव|युक|ा ग|नमा|योग|ग ग|क अ|द्व|्ध |रुद| बि|। स|उने|ान्|ा म|िको|र्द|ारी|्तर|ो ह|हित| दे|रिक|ा क| आध|राज|र्म|्ण |र्ण|ि व|्यव|विच|बै |सहि|रोज|र्स|ई उ|्प |रात|निक|मिक|च्छ|्था|विव|कता|अभि|्धा",
		mag: " के|के |ार | हई|कार|ई। |हई।|िका|े अ|धिक|अधि| अध|र ह|े क|और | और|ा क|े स|सब | सब| कर|ें |था |में| मे|तथा| तथ|िक | हो| सम|क्ष|ना |ब क|र स| सं|ा स|कर | भी|। स| सा| से| का| अप|्रा|प्र| प्|से |भी | को|त क| पर|रा |क ह|पन |अपन| सक|या |ति |र क|ी क| या|करे| जा|रे | ओक|्त |सक |नो |ान |मान|ओकर|ा प|न क|ेल | ना|। क|रक्| स्|ही |होए| एक|पर |दी |ट्र|ता |व्य|हई | शा|े उ| दे|त्र|ादी| रा| ही|कान|ित |म क|ल ज|ाम |ी स|े भ|न स|माज|ष्ट|षा | ले|क स|बे |वे |ावे|मिल|र म|्य |ा ह|ला |प्त|नून|ानू|जा |ेकर|्षा|्रत|ंत्|र औ|ोई |कोई|्ट्|ाष्|राष| मा|रो | जे|करा|ोए |ाप्|राप|समा|ून |ो स|स्व|्ति|साम|ोनो|कोन| व्|र अ|्म | वि| सह|े म|क्त|योग|र व|काम|ल ह| नि|देश|पूर|वार| इ |ंरक|संर|ए क|र प| सु|तंत|वतं|्वत|ा म|व क|े व|ाथ |साथ| दो|होब| पा|ो क|े ब|ोग | उप|स्त|परि|न प|े त|्तर|लेल|े ओ|चाह| चा|य क|वा |ेश |य स|न ह|षण |ा ब|। त|एक |एल |ीय |केक|े ह|र आ|ि क|स्थ|जिक|ाजि|ामा|रीय|्री|तिक|ाति| बि|चार|े आ|ास | उच|ा त|यक्|्यक|िल |मय |समय|शाद|पयो|उपय|े ख|रिव| पू|े ल|े च|ौनो|कौन| कौ|ं क|संग|न द|ं स|ण प|्षण|र न|े न|ो भ|करो|ा औ|रता|ाव |भाव|क औ|र्म|ोसर|दोस|ण क|े प|न औ|ब ह|िक्|शिक| शि|ाबे|निय|चित|उचि|ित्|ग क|े। |त स|ी श|ं श|एकर|। ए|तन | ओ |री |्र |जे |क क| सी|सन |िवा| अन|ूरा| बच|ए। | बे|त ह| तक| मि|धार|थवा|अथव| अथ|िला|्वा|ि म| आद|ने |कएल| कए|्या"
	}
};

// ../../../work/main/node_modules/franc-min/index.js
const MAX_LENGTH = 2048;
const MIN_LENGTH = 10;
const MAX_DIFFERENCE = 300;
const own = {}.hasOwnProperty;
let script;
const numericData = {};
for (script in data) if (own.call(data, script)) {
	const languages = data[script];
	let name;
	numericData[script] = {};
	for (name in languages) if (own.call(languages, name)) {
		const model = languages[name].split("|");
		const trigrams = {};
		let weight = model.length;
		while (weight--) trigrams[model[weight]] = weight;
		numericData[script][name] = trigrams;
	}
}
function francAll(value, options = {}) {
	const only = [...options.whitelist || [], ...options.only || []];
	const ignore = [...options.blacklist || [], ...options.ignore || []];
	const minLength = options.minLength !== null && options.minLength !== void 0 ? options.minLength : MIN_LENGTH;
	if (!value || value.length < minLength) return und();
	value = value.slice(0, MAX_LENGTH);
	const script = getTopScript(value, expressions);
	if (!script[0] || !(script[0] in numericData)) {
		if (!script[0] || script[1] === 0 || !allow(script[0], only, ignore)) return und();
		return singleLanguageTuples(script[0]);
	}
	return normalize(value, getDistances(asTuples(value), numericData[script[0]], only, ignore));
}
function normalize(value, distances) {
	const min = distances[0][1];
	const max = value.length * MAX_DIFFERENCE - min;
	let index = -1;
	while (++index < distances.length) distances[index][1] = 1 - (distances[index][1] - min) / max || 0;
	return distances;
}
function getTopScript(value, scripts) {
	let topCount = -1;
	let topScript;
	let script;
	for (script in scripts) if (own.call(scripts, script)) {
		const count = getOccurrence(value, scripts[script]);
		if (count > topCount) {
			topCount = count;
			topScript = script;
		}
	}
	return [topScript, topCount];
}
function getOccurrence(value, expression) {
	const count = value.match(expression);
	return (count ? count.length : 0) / value.length || 0;
}
function getDistances(trigrams, languages, only, ignore) {
	languages = filterLanguages(languages, only, ignore);
	const distances = [];
	let language;
	if (languages) {
		for (language in languages) if (own.call(languages, language)) distances.push([language, getDistance(trigrams, languages[language])]);
	}
	return distances.length === 0 ? und() : distances.sort(sort);
}
function getDistance(trigrams, model) {
	let distance = 0;
	let index = -1;
	while (++index < trigrams.length) {
		const trigram = trigrams[index];
		let difference = MAX_DIFFERENCE;
		if (trigram[0] in model) {
			difference = trigram[1] - model[trigram[0]] - 1;
			if (difference < 0) difference = -difference;
		}
		distance += difference;
	}
	return distance;
}
function filterLanguages(languages, only, ignore) {
	if (only.length === 0 && ignore.length === 0) return languages;
	const filteredLanguages = {};
	let language;
	for (language in languages) if (allow(language, only, ignore)) filteredLanguages[language] = languages[language];
	return filteredLanguages;
}
function allow(language, only, ignore) {
	if (only.length === 0 && ignore.length === 0) return true;
	return (only.length === 0 || only.includes(language)) && !ignore.includes(language);
}
function und() {
	return singleLanguageTuples("und");
}
function singleLanguageTuples(language) {
	return [[language, 1]];
}
function sort(a, b) {
	return a[1] - b[1];
}

// src/pages/detect-language.ts
var import_lib$1 = /* @__PURE__ */ __toESM(require_lib$1(), 1);
const SAMPLE = {
	pages: 24,
	characters: 1500
};
const FEWEST_LATIN_LETTERS = 200;
const ENGLISH_MARGIN = .9;
const NOT_PROSE = /<(pre|code|svg|math)\b[^]*?<\/\1>|<[^>]*>|&#?\w+;|\b\w+:\/\/\S+/g;
const LATIN = /\p{sc=Latin}/gu;
const DENSE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
function detectLanguage(pages) {
	const step = Math.ceil(pages.length / SAMPLE.pages);
	const texts = pages.filter((_, index) => index % step === 0).map(({ title = "", html }) => `${title} ${html.replace(NOT_PROSE, " ")}`.replace(/\s+/g, " ").slice(0, SAMPLE.characters));
	const votes = /* @__PURE__ */ new Map();
	const isTerse = texts.every((text) => text.length < 400);
	for (const text of isTerse ? [texts.join(" ")] : texts) {
		const lang = languageOf(text);
		if (lang) votes.set(lang, (votes.get(lang) ?? 0) + weightOf(text));
	}
	const [winner] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
	return winner === "zh" ? chineseVariety(texts.join("")) : winner;
}
function weightOf(text) {
	return (text.match(/\p{L}/gu)?.length ?? 0) + 2 * (text.match(DENSE)?.length ?? 0);
}
function languageOf(text) {
	const latin = text.match(LATIN)?.length ?? 0;
	const rest = text.replace(LATIN, "");
	const isLatin = latin >= weightOf(rest);
	if (isLatin && latin < FEWEST_LATIN_LETTERS) return void 0;
	const ignore = /[ыэ]/.test(text) && !/[іїє]/.test(text) ? [
		"bul",
		"bos",
		"srp",
		"ukr"
	] : [];
	const scores = francAll(isLatin ? text : rest, {
		minLength: 4,
		ignore
	});
	const [best = "und"] = (scores.find(([code]) => code === "eng")?.[1] ?? 0) > ENGLISH_MARGIN ? ["eng"] : scores[0] ?? [];
	return best === "und" ? void 0 : languageTag(best);
}
function chineseVariety(text) {
	const characters = [...new Set(text.match(/\p{sc=Han}/gu))];
	const inGb2312 = characters.filter((character) => {
		const [lead = 0, trail = 0] = import_lib$1.default.encode(character, "gbk");
		return lead >= 176 && trail >= 161;
	});
	return characters.filter((character) => import_lib$1.default.encode(character, "cp950").length === 2).length > inGb2312.length ? "zh-TW" : "zh-CN";
}

// src/pages/locales.ts
function findLocales(pages, config, named, declared) {
	if (declared?.length && !config.locales) return declaredLocales(declared, config, named);
	const byFolder = namesByFolder([...pages.keys()], config);
	const folders = config.locales ? [...byFolder.keys()].filter(Boolean) : mirroringFolders(byFolder);
	const atRoot = [...pages].filter(([path]) => !folders.includes(path.split("/")[0] ?? "")).map(([, page]) => page);
	const detected = named ? void 0 : detectLanguage(atRoot);
	const rootLang = named?.lang ?? detected ?? "en";
	const languages = config.locales ? configured(config.locales, folders, rootLang) : withRoot(byFolder, folders, rootLang);
	const rank = ({ key, lang }) => [
		key === urlSegment(config.defaultLocale ?? "root").replace(/^root$/, ""),
		key === "",
		lang === named?.lang,
		/^en\b/.test(lang),
		true
	].indexOf(true);
	const [first = describe("", rootLang), ...others] = languages.sort((a, b) => rank(a) - rank(b));
	const reason = [
		[config.locales !== void 0 && (first.key !== "" || first.lang !== rootLang), "as \"config\" says"],
		[first.lang === named?.lang, `as ${named?.by} says`],
		[first.key !== "", "by the name of its folder"],
		[first.lang === detected, "as detected from the text. Set \"lang\" if that is wrong"]
	].find(([holds]) => holds)?.[1] ?? "by default. Set \"lang\" if that is wrong";
	return withLabels([first, ...others], config, reason);
}
function declaredLocales(declared, config, named) {
	return withLabels(declared.map(({ folder, prefix, lang, label, dir, title }, index) => {
		const found = describe(folder, index === 0 ? named?.lang ?? lang : lang);
		return {
			...found,
			prefix,
			title,
			label: label ?? found.label,
			dir: dir ?? found.dir
		};
	}), config, `as ${named?.by ?? "its configuration"} says`);
}
function withLabels(languages, { labels }, reason) {
	const locales = languages.map((language) => ({
		...language,
		labels: labelsFor(language.lang, labels)
	}));
	const [first, ...others] = locales.map(({ lang }) => lang);
	return {
		locales,
		note: `The site's language is ${first}, ${reason}.${others.length > 0 ? ` It has translations in ${others.join(", ")}.` : ""}`
	};
}
function describe(folder, name) {
	const lang = languageTag(name) ?? name;
	const label = lang === "und" ? "Original" : languageName(lang);
	const key = folder && urlSegment(folder);
	return {
		key,
		prefix: key,
		folder,
		label,
		lang,
		dir: directionOf(lang)
	};
}
function namesByFolder(paths, { locales }) {
	const keys = locales && Object.keys(locales).map(urlSegment);
	const byFolder = /* @__PURE__ */ new Map([["", /* @__PURE__ */ new Set()]]);
	for (const path of paths) {
		const [first = "", ...rest] = path.split("/");
		const [folder, inside] = rest.length > 0 && (keys ? keys.includes(urlSegment(first)) : namesLanguage(first)) ? [first, rest.join("/")] : ["", path];
		const name = isIndex(inside) ? inside.replace(/[^/]*$/, "") : withoutPageExtension(inside);
		byFolder.set(folder, (byFolder.get(folder) ?? /* @__PURE__ */ new Set()).add(name));
	}
	return byFolder;
}
function configured(locales, folders, rootLang) {
	return Object.entries(locales).map(([name, { label, lang, dir = "ltr" }]) => {
		const key = name === "root" ? "" : urlSegment(name);
		return {
			key,
			prefix: key,
			folder: folders.find((candidate) => urlSegment(candidate) === key) ?? key,
			label,
			lang: lang ?? (key ? name : rootLang),
			dir
		};
	});
}
function mirrors(byFolder, folder, other) {
	const own = [...byFolder.get(folder) ?? []];
	const telling = own.length > 1 || isAmbiguousLanguage(folder) ? own.filter(Boolean) : own;
	const shared = telling.filter((page) => byFolder.get(other)?.has(page));
	return folder !== other && shared.length > 0 && shared.length * 2 >= telling.length;
}
function mirroringFolders(byFolder) {
	const named = [...byFolder.keys()].filter(Boolean);
	return named.filter((folder) => mirrors(byFolder, folder, "") || named.some((other) => mirrors(byFolder, folder, other) || mirrors(byFolder, other, folder)));
}
function withRoot(byFolder, folders, rootLang) {
	const languages = folders.map((folder) => describe(folder, folder));
	if (!([...byFolder.get("") ?? []].some(Boolean) || !languages.some(({ lang }) => /^en\b/.test(lang))) || !folders.some((folder) => mirrors(byFolder, folder, ""))) return languages;
	return [describe("", [rootLang, "en"].find((guess) => !languages.some(({ lang }) => lang === guess)) ?? "und"), ...languages];
}

// src/plan/site-locales.ts
function localesOf({ sources, options, config }, pages) {
	const { identity, configFile = "its configuration" } = sources.existing;
	const configured = languageTag(identity.language ?? "");
	const named = [{
		lang: options.lang ?? "",
		by: "\"lang\""
	}, {
		lang: configured ?? "",
		by: configFile
	}].find(({ lang }) => lang);
	const inDocs = [...pages].filter(([file]) => file !== sources.home || pages.size === 1);
	return findLocales(new Map(inDocs.map(([file, page]) => [docsPath(sources, file), page])), config, named, sources.existing.locales);
}

// ../../../work/main/node_modules/postcss-value-parser/lib/parse.js
var require_parse = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var openParentheses = "(".charCodeAt(0);
	var closeParentheses = ")".charCodeAt(0);
	var singleQuote = "'".charCodeAt(0);
	var doubleQuote = "\"".charCodeAt(0);
	var backslash = "\\".charCodeAt(0);
	var slash = "/".charCodeAt(0);
	var comma = ",".charCodeAt(0);
	var colon = ":".charCodeAt(0);
	var star = "*".charCodeAt(0);
	var uLower = "u".charCodeAt(0);
	var uUpper = "U".charCodeAt(0);
	var plus = "+".charCodeAt(0);
	var isUnicodeRange = /^[a-f0-9?-]+$/i;
	module.exports = function(input) {
		var tokens = [];
		var value = input;
		var next, quote, prev, token, escape, escapePos, whitespacePos, parenthesesOpenPos;
		var pos = 0;
		var code = value.charCodeAt(pos);
		var max = value.length;
		var stack = [{ nodes: tokens }];
		var balanced = 0;
		var parent;
		var name = "";
		var before = "";
		var after = "";
		while (pos < max) if (code <= 32) {
			next = pos;
			do {
				next += 1;
				code = value.charCodeAt(next);
			} while (code <= 32);
			token = value.slice(pos, next);
			prev = tokens[tokens.length - 1];
			if (code === closeParentheses && balanced) after = token;
			else if (prev && prev.type === "div") {
				prev.after = token;
				prev.sourceEndIndex += token.length;
			} else if (code === comma || code === colon || code === slash && value.charCodeAt(next + 1) !== star && (!parent || parent && parent.type === "function" && parent.value !== "calc")) before = token;
			else tokens.push({
				type: "space",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			pos = next;
		} else if (code === singleQuote || code === doubleQuote) {
			next = pos;
			quote = code === singleQuote ? "'" : "\"";
			token = {
				type: "string",
				sourceIndex: pos,
				quote
			};
			do {
				escape = false;
				next = value.indexOf(quote, next + 1);
				if (~next) {
					escapePos = next;
					while (value.charCodeAt(escapePos - 1) === backslash) {
						escapePos -= 1;
						escape = !escape;
					}
				} else {
					value += quote;
					next = value.length - 1;
					token.unclosed = true;
				}
			} while (escape);
			token.value = value.slice(pos + 1, next);
			token.sourceEndIndex = token.unclosed ? next : next + 1;
			tokens.push(token);
			pos = next + 1;
			code = value.charCodeAt(pos);
		} else if (code === slash && value.charCodeAt(pos + 1) === star) {
			next = value.indexOf("*/", pos);
			token = {
				type: "comment",
				sourceIndex: pos,
				sourceEndIndex: next + 2
			};
			if (next === -1) {
				token.unclosed = true;
				next = value.length;
				token.sourceEndIndex = next;
			}
			token.value = value.slice(pos + 2, next);
			tokens.push(token);
			pos = next + 2;
			code = value.charCodeAt(pos);
		} else if ((code === slash || code === star) && parent && parent.type === "function" && parent.value === "calc") {
			token = value[pos];
			tokens.push({
				type: "word",
				sourceIndex: pos - before.length,
				sourceEndIndex: pos + token.length,
				value: token
			});
			pos += 1;
			code = value.charCodeAt(pos);
		} else if (code === slash || code === comma || code === colon) {
			token = value[pos];
			tokens.push({
				type: "div",
				sourceIndex: pos - before.length,
				sourceEndIndex: pos + token.length,
				value: token,
				before,
				after: ""
			});
			before = "";
			pos += 1;
			code = value.charCodeAt(pos);
		} else if (openParentheses === code) {
			next = pos;
			do {
				next += 1;
				code = value.charCodeAt(next);
			} while (code <= 32);
			parenthesesOpenPos = pos;
			token = {
				type: "function",
				sourceIndex: pos - name.length,
				value: name,
				before: value.slice(parenthesesOpenPos + 1, next)
			};
			pos = next;
			if (name === "url" && code !== singleQuote && code !== doubleQuote) {
				next -= 1;
				do {
					escape = false;
					next = value.indexOf(")", next + 1);
					if (~next) {
						escapePos = next;
						while (value.charCodeAt(escapePos - 1) === backslash) {
							escapePos -= 1;
							escape = !escape;
						}
					} else {
						value += ")";
						next = value.length - 1;
						token.unclosed = true;
					}
				} while (escape);
				whitespacePos = next;
				do {
					whitespacePos -= 1;
					code = value.charCodeAt(whitespacePos);
				} while (code <= 32);
				if (parenthesesOpenPos < whitespacePos) {
					if (pos !== whitespacePos + 1) token.nodes = [{
						type: "word",
						sourceIndex: pos,
						sourceEndIndex: whitespacePos + 1,
						value: value.slice(pos, whitespacePos + 1)
					}];
					else token.nodes = [];
					if (token.unclosed && whitespacePos + 1 !== next) {
						token.after = "";
						token.nodes.push({
							type: "space",
							sourceIndex: whitespacePos + 1,
							sourceEndIndex: next,
							value: value.slice(whitespacePos + 1, next)
						});
					} else {
						token.after = value.slice(whitespacePos + 1, next);
						token.sourceEndIndex = next;
					}
				} else {
					token.after = "";
					token.nodes = [];
				}
				pos = next + 1;
				token.sourceEndIndex = token.unclosed ? next : pos;
				code = value.charCodeAt(pos);
				tokens.push(token);
			} else {
				balanced += 1;
				token.after = "";
				token.sourceEndIndex = pos + 1;
				tokens.push(token);
				stack.push(token);
				tokens = token.nodes = [];
				parent = token;
			}
			name = "";
		} else if (closeParentheses === code && balanced) {
			pos += 1;
			code = value.charCodeAt(pos);
			parent.after = after;
			parent.sourceEndIndex += after.length;
			after = "";
			balanced -= 1;
			stack[stack.length - 1].sourceEndIndex = pos;
			stack.pop();
			parent = stack[balanced];
			tokens = parent.nodes;
		} else {
			next = pos;
			do {
				if (code === backslash) next += 1;
				next += 1;
				code = value.charCodeAt(next);
			} while (next < max && !(code <= 32 || code === singleQuote || code === doubleQuote || code === comma || code === colon || code === slash || code === openParentheses || code === star && parent && parent.type === "function" && parent.value === "calc" || code === slash && parent.type === "function" && parent.value === "calc" || code === closeParentheses && balanced));
			token = value.slice(pos, next);
			if (openParentheses === code) name = token;
			else if ((uLower === token.charCodeAt(0) || uUpper === token.charCodeAt(0)) && plus === token.charCodeAt(1) && isUnicodeRange.test(token.slice(2))) tokens.push({
				type: "unicode-range",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			else tokens.push({
				type: "word",
				sourceIndex: pos,
				sourceEndIndex: next,
				value: token
			});
			pos = next;
		}
		for (pos = stack.length - 1; pos; pos -= 1) {
			stack[pos].unclosed = true;
			stack[pos].sourceEndIndex = value.length;
		}
		return stack[0].nodes;
	};
}));

// ../../../work/main/node_modules/postcss-value-parser/lib/walk.js
var require_walk = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = function walk(nodes, cb, bubble) {
		var i = 0, max = nodes.length, node, result;
		for (; i < max; i += 1) {
			node = nodes[i];
			if (!bubble) result = cb(node, i, nodes);
			if (result !== false && node.type === "function" && Array.isArray(node.nodes)) walk(node.nodes, cb, bubble);
			if (bubble) cb(node, i, nodes);
		}
	};
}));

// ../../../work/main/node_modules/postcss-value-parser/lib/stringify.js
var require_stringify = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	function stringifyNode(node, custom) {
		var type = node.type;
		var value = node.value;
		var buf;
		var customResult;
		if (custom && (customResult = custom(node)) !== void 0) return customResult;
		else if (type === "word" || type === "space") return value;
		else if (type === "string") {
			buf = node.quote || "";
			return buf + value + (node.unclosed ? "" : buf);
		} else if (type === "comment") return "/*" + value + (node.unclosed ? "" : "*/");
		else if (type === "div") return (node.before || "") + value + (node.after || "");
		else if (Array.isArray(node.nodes)) {
			buf = stringify(node.nodes, custom);
			if (type !== "function") return buf;
			return value + "(" + (node.before || "") + buf + (node.after || "") + (node.unclosed ? "" : ")");
		}
		return value;
	}
	function stringify(nodes, custom) {
		var result, i;
		if (Array.isArray(nodes)) {
			result = "";
			for (i = nodes.length - 1; ~i; i -= 1) result = stringifyNode(nodes[i], custom) + result;
			return result;
		}
		return stringifyNode(nodes, custom);
	}
	module.exports = stringify;
}));

// ../../../work/main/node_modules/postcss-value-parser/lib/unit.js
var require_unit = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var minus = "-".charCodeAt(0);
	var plus = "+".charCodeAt(0);
	var dot = ".".charCodeAt(0);
	var exp = "e".charCodeAt(0);
	var EXP = "E".charCodeAt(0);
	function likeNumber(value) {
		var code = value.charCodeAt(0);
		var nextCode;
		if (code === plus || code === minus) {
			nextCode = value.charCodeAt(1);
			if (nextCode >= 48 && nextCode <= 57) return true;
			var nextNextCode = value.charCodeAt(2);
			if (nextCode === dot && nextNextCode >= 48 && nextNextCode <= 57) return true;
			return false;
		}
		if (code === dot) {
			nextCode = value.charCodeAt(1);
			if (nextCode >= 48 && nextCode <= 57) return true;
			return false;
		}
		if (code >= 48 && code <= 57) return true;
		return false;
	}
	module.exports = function(value) {
		var pos = 0;
		var length = value.length;
		var code;
		var nextCode;
		var nextNextCode;
		if (length === 0 || !likeNumber(value)) return false;
		code = value.charCodeAt(pos);
		if (code === plus || code === minus) pos++;
		while (pos < length) {
			code = value.charCodeAt(pos);
			if (code < 48 || code > 57) break;
			pos += 1;
		}
		code = value.charCodeAt(pos);
		nextCode = value.charCodeAt(pos + 1);
		if (code === dot && nextCode >= 48 && nextCode <= 57) {
			pos += 2;
			while (pos < length) {
				code = value.charCodeAt(pos);
				if (code < 48 || code > 57) break;
				pos += 1;
			}
		}
		code = value.charCodeAt(pos);
		nextCode = value.charCodeAt(pos + 1);
		nextNextCode = value.charCodeAt(pos + 2);
		if ((code === exp || code === EXP) && (nextCode >= 48 && nextCode <= 57 || (nextCode === plus || nextCode === minus) && nextNextCode >= 48 && nextNextCode <= 57)) {
			pos += nextCode === plus || nextCode === minus ? 3 : 2;
			while (pos < length) {
				code = value.charCodeAt(pos);
				if (code < 48 || code > 57) break;
				pos += 1;
			}
		}
		return {
			number: value.slice(0, pos),
			unit: value.slice(pos)
		};
	};
}));

// ../../../work/main/node_modules/postcss-value-parser/lib/index.js
var require_lib = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var parse = require_parse();
	var walk = require_walk();
	var stringify = require_stringify();
	function ValueParser(value) {
		if (this instanceof ValueParser) {
			this.nodes = parse(value);
			return this;
		}
		return new ValueParser(value);
	}
	ValueParser.prototype.toString = function() {
		return Array.isArray(this.nodes) ? stringify(this.nodes) : "";
	};
	ValueParser.prototype.walk = function(cb, bubble) {
		walk(this.nodes, cb, bubble);
		return this;
	};
	ValueParser.unit = require_unit();
	ValueParser.walk = walk;
	ValueParser.stringify = stringify;
	module.exports = ValueParser;
}));

// src/plan/stylesheet.ts
var import_lib = /* @__PURE__ */ __toESM(require_lib(), 1);
function rewriteStylesheet(css, locate) {
	const tree = (0, import_lib.default)(css);
	const replace = (node, isImport) => {
		if (!node.value || isExternal(node.value) && !/^(file|[a-z]):/i.test(node.value) || node.value.startsWith("#")) return;
		const { path, suffix } = splitUrl(node.value);
		const located = locate(path, lineAt(css, node.sourceIndex), isImport);
		const value = located === void 0 ? "data:," : located.replaceAll("\"", "%22") + suffix.replace(/["\\]/g, "");
		Object.assign(node, {
			type: "string",
			quote: "\"",
			value
		});
	};
	const visit = (nodes, inImageSet) => {
		let importing = false;
		for (const node of nodes) {
			if (node.type === "space" || node.type === "comment") continue;
			if (node.type === "string" && (importing || inImageSet)) replace(node, importing);
			if (node.type === "function") {
				if (/(^|[^\w-])url$/i.test(node.value) && node.nodes[0]) replace(node.nodes[0], importing);
				else visit(node.nodes, /image-set$/i.test(node.value));
			}
			importing = node.type === "word" && /@import$/i.test(node.value);
		}
	};
	visit(tree.nodes, false);
	return tree.toString();
}

// src/plan/staging.ts
const MODULE = /\.(astro|[cm]?[jt]sx?|mdx)$/i;
const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*(["'])(\.\.?\/[^"'\n]*)\1/g;
var Staging = class {
	files = /* @__PURE__ */ new Map();
	problems = [];
	#repo;
	#roots;
	constructor(repo, roots) {
		this.#repo = repo;
		this.#roots = roots;
	}
	add(file, repo = this.#repo) {
		const staged = stagedPath(file);
		if (!this.files.has(staged)) {
			this.files.set(staged, "");
			this.files.set(staged, this.#prepare(file, repo));
		}
		return `./${staged}`;
	}
	#prepare(file, repo) {
		if (/\.css$/i.test(file)) return this.#prepareStylesheet(file, repo);
		if (/\.json$/i.test(file)) return repo.text(file) ?? "";
		if (!MODULE.test(file)) return repo.bytes(file) ?? "";
		const text = repo.text(file) ?? "";
		for (const [, , specifier = ""] of text.matchAll(IMPORT)) {
			const imported = importCandidates(file, specifier).find((candidate) => repo.isFile(candidate));
			if (imported) this.add(imported, repo);
		}
		return text;
	}
	#prepareStylesheet(file, repo) {
		return rewriteStylesheet(repo.text(file) ?? "", (url, line, isImport) => {
			const target = (url.startsWith("/") ? this.#roots : [parentOf(file)]).map((root) => repo.find(joinPath(root, url))).find((found) => found !== void 0 && repo.isFile(found));
			if (target && ((isImport ? /\.css$/i : /\.(woff2?|[ot]tf|eot|cur)$/i).test(target) || !isImport && isMedia(target))) {
				this.add(target, repo);
				return `./${path.posix.relative(`/${parentOf(file)}`, `/${target}`)}`;
			}
			const message = `"${url}" is not ${isImport ? "a stylesheet" : "an image or font"} in the repository, so it is left out.`;
			this.problems.push({
				code: "stylesheet",
				file,
				line,
				message
			});
			if (!isImport) return void 0;
			this.files.set(stagedPath(joinPath(parentOf(file), ".empty.css")), "");
			return "./.empty.css";
		});
	}
};
function stagingFor({ inputs: { repo, sources }, past }) {
	return new Staging(past?.current.repo ?? repo, [
		sources.docs,
		"",
		...sources.staticFolders
	]);
}

// src/plan/plan-site.ts
async function planSite(request, tools, parse) {
	const { inputs, origin, address } = request;
	const { repo, sources, options } = inputs;
	const { base } = address;
	const identity = identityOf(inputs, origin);
	const api = await documentApi(tools, repo, sources.docs, inputs.api);
	const generated = api.pages.map((page) => ({
		...page,
		linksToSource: origin.url !== void 0
	}));
	const read = await readPages(readSettingsOf(inputs), generated, tools.store, parse, (wanted) => embedPython(tools, repo, wanted));
	const { locales, note } = localesOf(inputs, read.pages);
	const written = mapSite(sources, read.pages, locales, identity.title);
	const table = redirectTable(written, sources, read.problems);
	const { navigations, navigationOf, treeOf, appendices, ...navigated } = navigate({
		repo,
		sources,
		map: withAskedRedirects(written, base, table),
		base
	}, navSettingsOf(inputs, identity, tools.store));
	const map = withFormerUrls(withRedirects(navigated.map, base, sources, table), sources);
	const renames = followRenames(await request.renames ?? [], (file) => repo.isFile(file));
	const assets = new Assets(repo, sources, map.pages);
	const isIgnored = ignoreMatcher(options.ignoreLinks);
	const sitePages = map.pages.filter((page) => !page.generated).map(toSitePage);
	const findNamed = sources.existing.links?.(sitePages);
	const script = sources.existing.homeScript?.(sitePages, base);
	const homeScript = script ? `<script>${script}<\/script>` : "";
	const linked = linkPages({
		repo,
		sources,
		map,
		...address,
		origin,
		assets,
		isIgnored,
		findNamed,
		renames
	});
	const graph = linkGraph(linked, base);
	const articles = linked.map((item) => ({
		...item,
		html: fillSectionCards(item.html, item.page, treeOf(item.page), base),
		appendix: (item.page === map.at("") ? homeScript : "") + (appendices.get(item.page) ?? "") + linkSections(graph, item.page, base, options.graph)
	}));
	const staging = stagingFor(request);
	for (const page of map.pages) for (const file of page.parsed.native?.imports ?? []) staging.add(file, repo);
	const settings = createSettings(request, map.locales, assets, staging);
	const preview = previewImage(request, assets);
	const logos = inputs.logo ? [inputs.logo.light, inputs.logo.dark] : [];
	const checkout = { problems: lfsProblems(repo, [
		...assets.originals(),
		...logos,
		...read.pages.keys()
	]) };
	return {
		...request,
		identity,
		notes: [
			sources.choice,
			note,
			...describeTakeover(sources, map)
		],
		map: withRenames(map, repo, sources, renames),
		articles,
		graph,
		coverage: api.coverage,
		inventory: [...read.inventory, ...api.inventory ?? []],
		navigations,
		navigationOf,
		previewImage: preview,
		assets: new Map(assets.files()),
		settings,
		staged: staging.files,
		problems: sortProblems([
			repo,
			sources,
			sources.hints,
			api,
			read,
			map,
			staging,
			checkout,
			...articles
		].flatMap((stage) => stage.problems))
	};
}
function readSettingsOf({ repo, sources, options, config, plugins }) {
	const headingLinks = config.markdown?.headingLinks ?? true;
	return {
		repo,
		sources,
		drafts: options.drafts,
		headingLinks,
		packages: plugins.map(({ module }) => module)
	};
}
function navSettingsOf({ repo, options, config }, { title }, store) {
	const configured = config.sidebar && {
		file: repo.pathOf(options.config ?? ""),
		items: config.sidebar
	};
	return {
		siteTitle: title,
		layout: options.sidebar,
		depth: options.sidebarDepth,
		configured,
		store
	};
}

// src/plan/predict.ts
const SAMPLE_PAGES = 8;
function predictSettings(request) {
	const { inputs } = request;
	const { repo, sources, options, config } = inputs;
	if (config.plugins?.length || sources.pages.some((file) => /\.(mdx|mdoc)$/i.test(file))) return void 0;
	const step = Math.ceil(sources.pages.length / SAMPLE_PAGES);
	const samples = sources.pages.filter((_, index) => index % step === 0).map((file) => ({ html: (repo.bytes(file)?.toString("utf8", 0, 5e3) ?? "").replace(/```[^]*?```|\]\(.*?\)/g, " ") }));
	const lang = options.lang ?? (sources.existing.identity.language ? void 0 : detectLanguage(samples));
	const { locales } = localesOf({
		...inputs,
		options: {
			...options,
			lang
		}
	}, /* @__PURE__ */ new Map());
	const staging = stagingFor(request);
	return {
		settings: createSettings(request, locales, new Assets(repo, sources, []), staging),
		files: staging.files
	};
}

// src/render/head-start.ts
function getAhead(tools, request, hasCode) {
	const { store, toolchain } = tools;
	const last = store.get(LAST_USED);
	if (!last) return compileAhead(tools, request);
	const options = store.peek(last.codeOptions);
	if (hasCode && options?.kind === "data") highlighterThread(tools, options, 0);
	const renderer = store.peek(last.renderer);
	if (renderer && !renderer.has(FILES.needsToolchain)) rendererProcess(tools, { key: last.renderer }, 0).catch(() => {});
	else toolchain.prefetch(siteSetOf(request.inputs));
}
function compileAhead(tools, request) {
	const set = siteSetOf(request.inputs);
	tools.toolchain.prefetch(set);
	const predicted = predictSettings(request);
	if (!predicted) return;
	const project = {
		...predicted,
		entries: /* @__PURE__ */ new Map(),
		frames: /* @__PURE__ */ new Map(),
		sidebar: [],
		moved: [],
		hasPlugins: false
	};
	let done = Promise.resolve();
	const configured = new Promise((resolve) => {
		done = render(tools, set, project, [], resolve).then(() => {}, () => {}).finally(resolve);
	});
	tools.ahead = {
		key: compilationOf(project),
		configured,
		done
	};
}

// src/pipeline/read-docs.ts
const FENCE = /```|~~~/;
async function readDocs(tools, request) {
	const { machine, toolchain, helpers } = tools;
	const { config, refusals } = request.inputs;
	const parse = createParser(machine.distDir, helpers);
	let isAhead = false;
	const parseAndGetAhead = (repo, requests) => {
		const parsing = parse(repo, requests);
		if (requests.length === 0 || isAhead) return parsing;
		isAhead = true;
		if (config.pagefind !== false) toolchain.prefetch(SEARCH_SET);
		getAhead(tools, request, requests.some(({ file }) => FENCE.test(repo.bytes(file)?.toString() ?? "")));
		return parsing;
	};
	for (const refusal of refusals) machine.log.warn(refusal);
	const plan = await machine.log.stage("Read the docs", () => planSite(request, tools, parseAndGetAhead));
	for (const note of plan.notes) machine.log.info(note);
	return plan;
}

// src/cache/store.ts
const CHECKSUM_LENGTH = hash().length;
var Store = class {
	#earlier;
	#used = /* @__PURE__ */ new Map();
	#added = false;
	constructor(saved, version = "") {
		const payload = saved?.subarray(CHECKSUM_LENGTH);
		const intact = payload && saved?.toString("latin1", 0, CHECKSUM_LENGTH) === checksum(payload, version);
		this.#earlier = intact ? deserialize(payload) : /* @__PURE__ */ new Map();
	}
	getBytes(key) {
		const bytes = this.#used.get(key) ?? this.#earlier.get(key);
		if (bytes) this.#used.set(key, bytes);
		return bytes;
	}
	setBytes(key, bytes) {
		this.#added ||= !this.getBytes(key)?.equals(bytes);
		this.#used.set(key, bytes);
	}
	has(key) {
		return this.getBytes(key) !== void 0;
	}
	get(key) {
		const bytes = this.getBytes(key);
		return bytes && deserialize(bytes);
	}
	peek(key) {
		const bytes = this.#used.get(key) ?? this.#earlier.get(key);
		return bytes && deserialize(bytes);
	}
	set(key, value) {
		this.setBytes(key, serialize(value));
	}
	async remember(key, compute) {
		if (this.has(key)) return this.get(key);
		const value = await compute();
		this.set(key, value);
		return value;
	}
	rememberNow(key, compute) {
		if (!this.has(key)) this.set(key, compute());
		return this.get(key);
	}
	forgetUnused() {
		this.#earlier = this.#used;
		this.#used = /* @__PURE__ */ new Map();
		this.#added = false;
	}
	get hasChanged() {
		return this.#added;
	}
	save(version) {
		const payload = serialize(this.#used);
		return [checksum(payload, version), payload];
	}
};
function checksum(payload, version) {
	return hash(version, process.versions.v8.split(".")[0], payload);
}

// src/cache/store-file.ts
const versions = /* @__PURE__ */ new Map();
function versionOf(distDir) {
	if (!versions.has(distDir)) versions.set(distDir, hashFolder(distDir));
	return versions.get(distDir);
}
async function openStore(machine, identity, enabled) {
	if (!enabled) return {
		store: new Store(),
		save: async () => {}
	};
	const version = versionOf(machine.distDir);
	const site = hash(identity);
	const file = path.join(machine.cacheDir, "content", site);
	const prefix = `docs-action-content-${version}-${site}-`;
	if (!existsSync(file)) await machine.sharedCache?.restore(file, prefix);
	const store = new Store(await readFile(file).catch(() => void 0), version);
	const save = async () => {
		if (!store.hasChanged) return;
		const draft = `${file}.${randomUUID()}`;
		try {
			await mkdir(path.dirname(file), { recursive: true });
			await writeFile(draft, store.save(version));
			await rename(draft, file).catch(() => rm(file, { recursive: true }).then(() => rename(draft, file)));
			await machine.sharedCache?.save(file, prefix);
		} catch (error) {
			machine.log.info(`The build cache was not saved: ${messageOf(error)}`);
			await rm(draft, { force: true }).catch(() => {});
		}
	};
	return {
		store,
		save
	};
}

// ../../../work/main/node_modules/yocto-queue/index.js
var Node = class {
	value;
	next;
	constructor(value) {
		this.value = value;
	}
};
var Queue = class {
	#head;
	#tail;
	#size;
	constructor() {
		this.clear();
	}
	enqueue(value) {
		const node = new Node(value);
		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}
		this.#size++;
	}
	dequeue() {
		const current = this.#head;
		if (!current) return;
		this.#head = this.#head.next;
		this.#size--;
		if (!this.#head) this.#tail = void 0;
		return current.value;
	}
	peek() {
		if (!this.#head) return;
		return this.#head.value;
	}
	clear() {
		this.#head = void 0;
		this.#tail = void 0;
		this.#size = 0;
	}
	get size() {
		return this.#size;
	}
	*[Symbol.iterator]() {
		let current = this.#head;
		while (current) {
			yield current.value;
			current = current.next;
		}
	}
	*drain() {
		while (this.#head) yield this.dequeue();
	}
};

// ../../../work/main/node_modules/p-limit/index.js
function pLimit(concurrency) {
	let rejectOnClear = false;
	if (typeof concurrency === "object") ({concurrency, rejectOnClear = false} = concurrency);
	validateConcurrency(concurrency);
	if (typeof rejectOnClear !== "boolean") throw new TypeError("Expected `rejectOnClear` to be a boolean");
	const queue = new Queue();
	let activeCount = 0;
	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};
	const next = () => {
		activeCount--;
		resumeNext();
	};
	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();
		resolve(result);
		try {
			await result;
		} catch {}
		next();
	};
	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = { reject };
		new Promise((internalResolve) => {
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(void 0, function_, resolve, arguments_));
		if (activeCount < concurrency) resumeNext();
	};
	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});
	Object.defineProperties(generator, {
		activeCount: { get: () => activeCount },
		pendingCount: { get: () => queue.size },
		clearQueue: { value() {
			if (!rejectOnClear) {
				queue.clear();
				return;
			}
			const abortError = AbortSignal.abort().reason;
			while (queue.size > 0) queue.dequeue().reject(abortError);
		} },
		concurrency: {
			get: () => concurrency,
			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;
				queueMicrotask(() => {
					while (activeCount < concurrency && queue.size > 0) resumeNext();
				});
			}
		},
		map: { async value(iterable, function_) {
			const promises = [];
			try {
				Array.from(iterable, (value, index) => {
					const promise = generator(function_, value, index);
					promises.push(promise);
					return promise;
				});
			} catch (error) {
				for (const promise of promises) promise.catch(() => {});
				throw error;
			}
			return Promise.all(promises);
		} }
	});
	return generator;
}
function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) throw new TypeError("Expected `concurrency` to be a number from 1 and up");
}

// src/links/external/addresses.ts
const SPECIAL_V4 = `
  0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24
  192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 168.63.129.16/32`.trim().split(/\s+/);
const GLOBAL_V6 = ["2000::/3"];
const SPECIAL_V6 = [
	"2001::/23",
	"2002::/16",
	"2001:db8::/32",
	"3fff::/20"
];
const RESERVED_NAME = /(^|\.)(example(\.(com|net|org))?|test|invalid|localhost|local|internal|home\.arpa)\.?$|^[^.:]+\.?$/;
function rangesOf(subnets, family) {
	const list = new BlockList();
	for (const [network = "", bits] of subnets.map((subnet) => subnet.split("/"))) list.addSubnet(network, Number(bits), family);
	return (address) => list.check(address, family);
}
const isSpecialV4 = rangesOf(SPECIAL_V4, "ipv4");
const isGlobalV6 = rangesOf(GLOBAL_V6, "ipv6");
const isSpecialV6 = rangesOf(SPECIAL_V6, "ipv6");
function isPublicAddress(address) {
	if (isIP(address) === 4) return !isSpecialV4(address);
	return isIP(address) === 6 && isGlobalV6(address) && !isSpecialV6(address);
}
async function permittedAddresses(url, allowedHosts, lookup) {
	const isAllowed = allowedHosts.includes(url.hostname);
	const host = url.hostname.replace(/^\[|\]$/g, "");
	if (!/^https?:$/.test(url.protocol) || !isAllowed && RESERVED_NAME.test(host)) return [];
	const addresses = isIP(host) ? [{
		address: host,
		family: isIP(host)
	}] : await lookup(host);
	return isAllowed || addresses.every(({ address }) => isPublicAddress(address)) ? addresses : [];
}

// src/links/external/request.ts
const HEADERS = {
	"user-agent": "Mozilla/5.0 (compatible; docs-action link check)",
	accept: "text/html,*/*;q=0.8"
};
const requestHeaders = (url, addresses, timeoutMs) => new Promise((resolve) => {
	const options = {
		headers: HEADERS,
		agent: false,
		signal: AbortSignal.timeout(timeoutMs),
		lookup: (_host, { all }, done) => all ? done(null, addresses) : done(null, addresses[0]?.address ?? "", addresses[0]?.family)
	};
	const address = url.origin + url.pathname + url.search;
	(url.protocol === "https:" ? https : http).get(address, options, (response) => {
		const { location, "retry-after": retryAfter } = response.headers;
		resolve({
			status: response.statusCode ?? 0,
			location: location && Buffer.from(location, "latin1").toString(),
			retryAfter
		});
		response.destroy();
	}).on("error", () => resolve(void 0));
});

// src/links/external/prober.ts
const MANNERS = {
	atOnce: 16,
	perHost: 3,
	timeoutMs: 15e3,
	attempts: 3,
	pauseMs: 1e3,
	longestPauseMs: 6e4,
	totalMs: 3e5,
	lookup: (host) => lookup(host, { all: true }),
	request: requestHeaders
};
const LONGEST_CHAIN = 10;
var Prober = class {
	canResolve = false;
	#allowedHosts;
	#manners;
	#hosts = /* @__PURE__ */ new Map();
	#limit;
	#deadline;
	constructor(allowedHosts, manners = {}) {
		this.#allowedHosts = allowedHosts;
		this.#manners = {
			...MANNERS,
			...manners
		};
		this.#limit = pLimit(this.#manners.atOnce);
		this.#deadline = Date.now() + this.#manners.totalMs;
	}
	async probe(url, steps = 0) {
		const addresses = await this.resolve(url);
		if (typeof addresses === "string") return addresses;
		if (addresses.length === 0) return "private";
		const host = this.#hostOf(url);
		const { status = 0, location } = await host.limit(() => this.#ask(url, host, addresses)) ?? {};
		if (status === 404 || status === 410) return status;
		if (status >= 200 && status < 300) return "works";
		return status >= 300 && status < 400 && location && URL.canParse(location, url.href) && steps < LONGEST_CHAIN ? this.probe(new URL(location, url), steps + 1) : "unsure";
	}
	resolve(url) {
		return this.#hostOf(url).addresses;
	}
	#hostOf(url) {
		const key = `${url.protocol.replace(/^https?:$/, "")}${url.hostname}`;
		const host = this.#hosts.get(key) ?? {
			limit: pLimit(this.#manners.perHost),
			addresses: this.#limit(() => this.#lookUp(url)),
			quietUntil: 0
		};
		this.#hosts.set(key, host);
		return host;
	}
	async #lookUp(url, attempt = 1) {
		if (Date.now() > this.#deadline) return "unsure";
		const lookup = async (name) => {
			const addresses = await this.#manners.lookup(name);
			this.canResolve = true;
			return addresses;
		};
		try {
			return await permittedAddresses(url, this.#allowedHosts, lookup);
		} catch (error) {
			if (attempt < this.#manners.attempts) return this.#lookUp(url, attempt + 1);
			return codeOf(error) === "ENOTFOUND" ? "unknown-host" : "unsure";
		}
	}
	async #ask(url, host, addresses) {
		const { attempts, pauseMs, longestPauseMs, timeoutMs, request } = this.#manners;
		for (let attempt = 0; attempt < attempts; attempt++) {
			for (let wait = host.quietUntil - Date.now(); wait > 0; wait = host.quietUntil - Date.now()) {
				if (wait > longestPauseMs || host.quietUntil > this.#deadline) return void 0;
				await setTimeout$1(wait);
			}
			const answer = await this.#limit(() => Date.now() > this.#deadline ? void 0 : request(url, addresses, timeoutMs));
			if (!(!answer || answer.status === 408 || answer.status === 429 || answer.status >= 500) || Date.now() > this.#deadline) return answer;
			host.quietUntil = Math.max(host.quietUntil, timeOf(answer?.retryAfter) ?? Date.now() + pauseMs * 2 ** attempt);
		}
	}
};
function timeOf(retryAfter = "") {
	return /^\d+$/.test(retryAfter) ? Date.now() + Number(retryAfter) * 1e3 : Date.parse(retryAfter) || void 0;
}

// src/links/external/check-links.ts
const WEEK_MS = 6048e5;
const FAULTS = {
	404: "is not found (404)",
	410: "is gone (410)",
	"unknown-host": "leads to a host that does not exist"
};
async function checkExternalLinks(machine, site) {
	const { repo, options } = site.inputs;
	const { store, save } = await openStore(machine, ["links", repo.root], options.cache);
	const findings = await judgeLinks(site, new Prober(options.allowedHosts), store, Date.now());
	await save();
	return findings;
}
async function judgeLinks(site, prober, store, now) {
	const links = linksToCheck(site);
	const judge = async (url) => {
		if (now - (store.get(url) ?? -1e400) < WEEK_MS) return "works";
		const verdict = URL.canParse(url) ? await prober.probe(new URL(url)) : "unsure";
		if (verdict === "works") store.set(url, now);
		return verdict;
	};
	const urls = [...new Set(links.map(withoutFragment))];
	const verdicts = new Map(await Promise.all(urls.map(async (url) => [url, await judge(url)])));
	const having = (verdict) => urls.filter((url) => verdicts.get(url) === verdict);
	const known = having("works")[0] ?? site.origin.url;
	if (having("unknown-host").length > 0 && !prober.canResolve && known) await prober.resolve(new URL(known));
	if (!prober.canResolve) for (const url of having("unknown-host")) verdicts.set(url, "unsure");
	const problems = links.flatMap((link) => {
		const { file, line, url } = link;
		const fault = FAULTS[verdicts.get(withoutFragment(link)) ?? "unsure"];
		return fault ? [{
			code: "dead-link",
			file,
			line,
			message: `"${url}" ${fault}.`,
			cause: url
		}] : [];
	});
	const [unsure, skipped] = [having("unsure"), having("private")];
	return {
		problems,
		notes: [
			`Of ${count(urls.length, "link")} to other sites, ${having("works").length} worked.`,
			...unsure.length > 0 ? [`${count(unsure.length, "link")} got no clear answer, such as ${unsure[0]}.`] : [],
			...skipped.length > 0 ? [`${count(skipped.length, "link")} to private or example hosts went unchecked, such as ${skipped[0]}.`] : []
		]
	};
}
function withoutFragment({ url }) {
	return url.replace(/#.*/s, "");
}
function linksToCheck({ map, inputs, origin, address }) {
	const isIgnored = ignoreMatcher(inputs.options.ignoreLinks);
	const own = [origin.url, address.site && address.site + address.base].flatMap((url) => url?.toLowerCase() || []);
	const isOwn = (url) => own.some((start) => `${url.toLowerCase().replace(/[?#].*/s, "")}/`.startsWith(`${start}/`));
	return map.pages.flatMap(({ parsed }) => parsed.externalLinks).filter((link) => !link.unchecked && !isOwn(link.url) && ![link.url, withoutFragment(link)].some(isIgnored));
}

// src/pipeline/changes/compare.ts
const FOUND_BY_RENDERING = ["latex", "mdx"];
function compare(base, now, prefix) {
	const before = base.outline;
	const href = (url) => `${prefix}/${url}`;
	const shown = ({ title, url }) => ({
		title,
		url: href(url)
	});
	const written = now.pages.filter(({ isWritten }) => isWritten);
	const byFile = new Map(written.map((page) => [page.file, page]));
	const byUrl = new Map(written.map((page) => [page.url, page]));
	const fates = before.pages.filter(({ isWritten }) => isWritten).map((old) => ({
		old,
		page: byFile.get(base.renamed.get(old.file) ?? old.file) ?? byUrl.get(old.url)
	}));
	const kept = new Set(fates.map(({ page }) => page));
	const servedAt = ({ url }) => now.served.get(servedFile(url));
	return {
		since: base.name,
		added: written.filter((page) => !kept.has(page)).map(shown),
		moved: fates.flatMap(({ old, page }) => page && page.url !== old.url ? [{
			...shown(page),
			from: href(old.url),
			redirects: servedAt(old) === page
		}] : []),
		removed: fates.flatMap(({ old, page }) => page ? [] : shown(old)),
		brokenUrls: [...before.served.keys()].filter((file) => !now.served.has(file)).map((file) => href(file.replace(/(^|\/)index\.html$/, "$1"))).sort(),
		brokenAnchors: fates.flatMap(({ old }) => {
			const anchors = new Set(servedAt(old)?.anchors ?? old.sections);
			return old.sections.filter((anchor) => !anchors.has(anchor)).map((anchor) => `${href(old.url)}#${anchor}`);
		}),
		newProblems: newProblems(base, now)
	};
}
function newProblems({ outline, renamed }, now) {
	const current = (file) => renamed.get(file) ?? file;
	let old = outline.problems.map((problem) => ({
		...problem,
		file: current(problem.file),
		cause: problem.cause?.replace(/^[^#]+/, current)
	}));
	let fresh = now.problems;
	const likenesses = [
		({ cause, message, quote }) => [cause ?? message, quote],
		({ cause, message }) => cause ?? message,
		({ message }) => message.replace(/ Did you mean .*/, "").replace(/(?<=^|\s)\d+(?=\s)/g, "")
	];
	for (const likeness of likenesses) {
		const keyOf = (problem) => JSON.stringify([
			problem.file,
			problem.code,
			likeness(problem)
		]);
		const excuses = groupBy(old, keyOf);
		fresh = fresh.filter((problem) => !excuses.get(keyOf(problem))?.shift());
		old = [...excuses.values()].flat();
	}
	const unchecked = new Map([...outline.unchecked].map(([file, parts]) => [current(file), parts]));
	const wasUnseen = ({ code, file, cause = "" }) => {
		const had = unchecked.get(file);
		if (code === "dead-link") return had?.links.has(cause) ?? false;
		const rendered = [...now.unchecked.get(file)?.rendered ?? []];
		return FOUND_BY_RENDERING.includes(code) && rendered.length > 0 && rendered.every((part) => had?.rendered.has(part));
	};
	return fresh.filter((problem) => !wasUnseen(problem)).map(({ quote: _quote, ...problem }) => problem);
}

// src/pipeline/changes/outline.ts
const NO_DOCS = {
	pages: [],
	served: /* @__PURE__ */ new Map(),
	problems: [],
	unchecked: /* @__PURE__ */ new Map()
};
const FOOTNOTE_ANCHOR = /^(user-content-)?(fn(ref)?[-:]|footnote-label$)/;
function outlineOf({ map, assets, inputs }, problems) {
	const pages = new Map(map.pages.map((page) => [page, outlinePage(page)]));
	const files = [...assets.keys()].filter((file) => !file.startsWith("_assets/"));
	return {
		pages: [...pages.values()],
		served: new Map([
			...[...files, ...map.forwards.keys()].map((file) => [file, void 0]),
			...[...map.redirects].map(([file, page]) => [file, pages.get(page)]),
			...[...pages.values()].map((page) => [servedFile(page.url), page])
		]),
		problems: quote(inputs.repo, problems),
		unchecked: uncheckedParts(inputs.repo, map.pages)
	};
}
function uncheckedParts(repo, pages) {
	const parts = /* @__PURE__ */ new Map();
	const of = (file) => {
		const found = parts.get(file) ?? {
			links: /* @__PURE__ */ new Set(),
			rendered: /* @__PURE__ */ new Set()
		};
		parts.set(file, found);
		return found;
	};
	for (const { file, parsed } of pages) {
		const { externalLinks, figures, native } = parsed;
		for (const link of externalLinks) of(link.file).links.add(link.url);
		for (const figure of figures) of(figure.file).rendered.add(figure.key);
		const imported = native?.imports.map((name) => hash(repo.bytes(name)));
		if (native) of(file).rendered.add(hash(native.source, imported));
	}
	return parts;
}
function outlinePage({ file, title, url, generated, fallbackFor, parsed }) {
	const atTop = [...parsed.html.matchAll(TITLE_ANCHOR)].map(([, id]) => id);
	const sections = parsed.anchors.filter((anchor) => !atTop.includes(anchor) && !FOOTNOTE_ANCHOR.test(anchor));
	return {
		file,
		title,
		url,
		isWritten: !generated && !fallbackFor,
		anchors: parsed.anchors,
		sections
	};
}
function quote(repo, problems) {
	const lines = /* @__PURE__ */ new Map();
	return problems.map((problem) => {
		const { file, line } = problem;
		if (!lines.has(file)) lines.set(file, decode$1(repo.bytes(file) ?? Buffer.alloc(0)).text.split("\n"));
		return {
			...problem,
			quote: lines.get(file)?.[line - 1]?.trim() ?? ""
		};
	});
}

// src/text/shell-quote.ts
function shellQuote(word) {
	return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

// src/repository/git-settings.ts
const CARRIED = String.raw`^((http|credential|url|filter)\.|lfs\.url$|core\.(sshcommand|autocrlf|eol|symlinks)$)`;
async function settingsLike(root, { url, token }) {
	const carried = [...(await git(root, "config", "--local", "--includes", "--null", "--get-regexp", CARRIED) ?? "").matchAll(/([^\0\n]+)\n([^\0]*)/g)].map(([, key = "", value = ""]) => [key, value]);
	if (!url || !token) return carried;
	const key = `http.${new URL(url).origin}/.extraheader`;
	const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
	return [
		...carried.filter(([name]) => name !== key),
		[key, ""],
		[key, header]
	];
}
function asVariables(settings) {
	const quoted = settings.map(([key, value]) => shellQuote(`${key}=${value}`));
	return quoted.length > 0 ? { GIT_CONFIG_PARAMETERS: quoted.join(" ") } : {};
}

// src/repository/other-commits.ts
const SHA256_LENGTH = 64;
var OtherCommits = class {
	#root;
	#origin;
	#input;
	constructor(root, origin, input) {
		this.#root = root;
		this.#origin = origin;
		this.#input = input;
	}
	async remoteUrl() {
		const url = await git(this.#root, "remote", "get-url", "origin");
		return url?.startsWith(".") ? path.resolve(this.#root, url) : url;
	}
	async listRemote() {
		const url = await this.remoteUrl();
		if (!url) return "";
		const env = asVariables(await settingsLike(this.#root, this.#origin));
		const result = await runGit(this.#root, [
			"ls-remote",
			"--refs",
			"--tags",
			"--heads",
			"--",
			url
		], env);
		if (!result.ok) throw this.#remoteFailure(result);
		return result.stdout;
	}
	withFiles({ name, from }, tempDir, work) {
		return withScratch(tempDir, async (scratch) => {
			const [own, tree] = [path.join(scratch, "git"), path.join(scratch, "tree")];
			const url = await this.remoteUrl();
			const remote = url ? [["remote.origin.url", url]] : [];
			const settings = [...await settingsLike(this.#root, this.#origin), ...remote];
			const inOwn = (...args) => runGit(tree, args, {
				...asVariables(settings),
				GIT_DIR: own,
				GIT_WORK_TREE: tree
			});
			const format = "id" in from && from.id.length === SHA256_LENGTH ? ["--object-format=sha256"] : [];
			mkdirSync(tree);
			await git(scratch, "init", "--quiet", "--bare", ...format, own);
			if ("fetch" in from) {
				const fetched = await inOwn("fetch", "--quiet", "--depth=1", "--no-tags", "--", "origin", from.fetch);
				if (!fetched.ok) throw this.#remoteFailure(fetched);
			} else {
				await this.#borrowObjects(own);
				if (url) await inOwn("config", "extensions.partialClone", "origin");
			}
			const read = await inOwn(...[
				"core.sparseCheckout",
				"core.splitIndex",
				"core.fsmonitor"
			].flatMap((key) => ["-c", `${key}=false`]), "read-tree", "--reset", "-u", "id" in from ? from.id : "FETCH_HEAD");
			if (!read.ok) throw new UserError(`${this.#input}: "${name}" could not be read.\n${causeOf(read)}`);
			const folder = path.join(tree, this.#origin.folder ?? "");
			mkdirSync(folder, { recursive: true });
			return work(folder);
		});
	}
	async #borrowObjects(own) {
		const objects = path.resolve(this.#root, await git(this.#root, "rev-parse", "--git-path", "objects") ?? "");
		writeTree(own, [["objects/info/alternates", `${objects}\n`]]);
	}
	#remoteFailure(result) {
		const advice = /couldn't find remote ref|not our ref|invalid refspec/.test(result.output) ? "Name a branch, tag or commit that it has." : "The token needs \"contents: read\".";
		return new UserError(`${this.#input}: git could not read the remote "origin". ${advice}\n${causeOf(result)}`);
	}
};
function causeOf({ output }) {
	return lastLines(output, 3).replace(/\/\/[^/@\s]+@/g, "//");
}

// src/pipeline/changes/find-base.ts
async function findBase(root, ref, others) {
	const name = /^[\da-f]{40,}$/.test(ref) ? ref.slice(0, 7) : ref;
	const resolve = (revision) => git(root, ...OFFLINE, "rev-parse", "--verify", "--quiet", `${revision}^{commit}`);
	const id = await resolve(ref) ?? await resolve(`refs/remotes/origin/${ref}`);
	if (id) return {
		name,
		from: { id: await git(root, "merge-base", id, "HEAD") ?? id }
	};
	const fetch = /^HEAD(\^|~1?)$/.test(ref) ? (await parentsOfHead(root))[0] : ref.replace(/^origin\//, "");
	if (fetch && await others.remoteUrl()) return {
		name,
		from: { fetch }
	};
	throw new UserError(`since: "${ref}" is not a branch, tag or commit of the repository. Name one that is.`);
}

// src/pipeline/changes/read-base.ts
async function readBase(tools, request, ref) {
	const { repo, raw, sources } = request.inputs;
	const { tempDir, distDir } = tools.machine;
	const others = new OtherCommits(repo.root, request.origin, "since");
	const commit = await findBase(repo.root, ref, others);
	return others.withFiles(commit, tempDir, async (root) => {
		const inputs = inputsAt$1(new Repository(root), {
			...raw,
			output: void 0
		});
		if (!inputs) return {
			name: commit.name,
			outline: NO_DOCS,
			renamed: /* @__PURE__ */ new Map()
		};
		const plan = await planSite({
			...request,
			inputs
		}, tools, createParser(distDir, tools.helpers));
		const gone = onlyIn(inputs.repo, repo, inputs.sources.pages.filter((file) => plan.map.byFile.has(file)));
		const alike = await renamesBetween(gone, onlyIn(repo, inputs.repo, sources.pages), tempDir);
		const renames = [...followRenames(await request.renames ?? [], (file) => repo.isFile(file)).reverse().filter(({ from }) => gone.has(from)), ...alike];
		return {
			name: commit.name,
			outline: outlineOf(plan, plan.problems),
			renamed: new Map(renames.map(({ from, to }) => [from, to]))
		};
	});
}
function onlyIn(repo, other, files) {
	return new Map(files.filter((file) => !other.isFile(file)).map((file) => [file, repo.bytes(file) ?? Buffer.alloc(0)]));
}
function inputsAt$1(repo, raw) {
	const mistakes = new Mistakes();
	try {
		return readInputs(repo, raw, mistakes);
	} catch (error) {
		if (!(error instanceof UserError) || mistakes.names.size === 0) throw error;
		const unfit = [...mistakes.names].filter((name) => raw[name]);
		return unfit.length > 0 ? inputsAt$1(repo, {
			...raw,
			...Object.fromEntries(unfit.map((name) => [name, ""]))
		}) : void 0;
	}
}

// src/pipeline/review.ts
async function review(tools, asked, plan) {
	const renames = pageRenames(asked.inputs.repo.root, tools.store);
	const request = {
		...asked,
		renames
	};
	const base = await baseOf(tools, request);
	const sinceBase = [...base?.renamed ?? []].map(([from, to]) => ({
		from,
		to
	}));
	const planned = await plan({
		...request,
		renames: renames.then((history) => [sinceBase, ...history])
	});
	const external = planned.inputs.options.externalLinks ? await tools.machine.log.stage("Check links to other sites", () => checkExternalLinks(tools.machine, planned)) : {
		problems: [],
		notes: []
	};
	return {
		plan: planned,
		findings(rendered = []) {
			const problems = sortProblems([
				...planned.problems,
				...external.problems,
				...rendered
			]);
			const changes = base && compare(base, outlineOf(planned, problems), planned.address.base);
			return {
				problems,
				notes: [...planned.notes, ...external.notes],
				changes
			};
		}
	};
}
async function baseOf(tools, request) {
	const { since, strict } = request.inputs.options;
	const { log } = tools.machine;
	const ref = since ?? request.baseCommit;
	if (ref === void 0) return void 0;
	try {
		return await log.stage("Read the docs as they were", () => readBase(tools, request, ref));
	} catch (error) {
		if (since !== void 0 || strict === "new" || !(error instanceof UserError)) throw error;
		log.info(`The docs are not compared with the base commit. ${error.message}`);
		return;
	}
}

// ../../../work/main/node_modules/graceful-fs/polyfills.js
var require_polyfills = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var constants = (/* @__PURE__ */ __require())("constants");
	var origCwd = process.cwd;
	var cwd = null;
	var platform = process.env.GRACEFUL_FS_PLATFORM || process.platform;
	process.cwd = function() {
		if (!cwd) cwd = origCwd.call(process);
		return cwd;
	};
	try {
		process.cwd();
	} catch (er) {}
	if (typeof process.chdir === "function") {
		var chdir = process.chdir;
		process.chdir = function(d) {
			cwd = null;
			chdir.call(process, d);
		};
		if (Object.setPrototypeOf) Object.setPrototypeOf(process.chdir, chdir);
	}
	module.exports = patch;
	function patch(fs) {
		if (constants.hasOwnProperty("O_SYMLINK") && process.version.match(/^v0\.6\.[0-2]|^v0\.5\./)) patchLchmod(fs);
		if (!fs.lutimes) patchLutimes(fs);
		fs.chown = chownFix(fs.chown);
		fs.fchown = chownFix(fs.fchown);
		fs.lchown = chownFix(fs.lchown);
		fs.chmod = chmodFix(fs.chmod);
		fs.fchmod = chmodFix(fs.fchmod);
		fs.lchmod = chmodFix(fs.lchmod);
		fs.chownSync = chownFixSync(fs.chownSync);
		fs.fchownSync = chownFixSync(fs.fchownSync);
		fs.lchownSync = chownFixSync(fs.lchownSync);
		fs.chmodSync = chmodFixSync(fs.chmodSync);
		fs.fchmodSync = chmodFixSync(fs.fchmodSync);
		fs.lchmodSync = chmodFixSync(fs.lchmodSync);
		fs.stat = statFix(fs.stat);
		fs.fstat = statFix(fs.fstat);
		fs.lstat = statFix(fs.lstat);
		fs.statSync = statFixSync(fs.statSync);
		fs.fstatSync = statFixSync(fs.fstatSync);
		fs.lstatSync = statFixSync(fs.lstatSync);
		if (fs.chmod && !fs.lchmod) {
			fs.lchmod = function(path, mode, cb) {
				if (cb) process.nextTick(cb);
			};
			fs.lchmodSync = function() {};
		}
		if (fs.chown && !fs.lchown) {
			fs.lchown = function(path, uid, gid, cb) {
				if (cb) process.nextTick(cb);
			};
			fs.lchownSync = function() {};
		}
		if (platform === "win32") fs.rename = typeof fs.rename !== "function" ? fs.rename : (function(fs$rename) {
			function rename(from, to, cb) {
				var start = Date.now();
				var backoff = 0;
				fs$rename(from, to, function CB(er) {
					if (er && (er.code === "EACCES" || er.code === "EPERM" || er.code === "EBUSY") && Date.now() - start < 6e4) {
						setTimeout(function() {
							fs.stat(to, function(stater, st) {
								if (stater && stater.code === "ENOENT") fs$rename(from, to, CB);
								else cb(er);
							});
						}, backoff);
						if (backoff < 100) backoff += 10;
						return;
					}
					if (cb) cb(er);
				});
			}
			if (Object.setPrototypeOf) Object.setPrototypeOf(rename, fs$rename);
			return rename;
		})(fs.rename);
		fs.read = typeof fs.read !== "function" ? fs.read : (function(fs$read) {
			function read(fd, buffer, offset, length, position, callback_) {
				var callback;
				if (callback_ && typeof callback_ === "function") {
					var eagCounter = 0;
					callback = function(er, _, __) {
						if (er && er.code === "EAGAIN" && eagCounter < 10) {
							eagCounter++;
							return fs$read.call(fs, fd, buffer, offset, length, position, callback);
						}
						callback_.apply(this, arguments);
					};
				}
				return fs$read.call(fs, fd, buffer, offset, length, position, callback);
			}
			if (Object.setPrototypeOf) Object.setPrototypeOf(read, fs$read);
			return read;
		})(fs.read);
		fs.readSync = typeof fs.readSync !== "function" ? fs.readSync : (function(fs$readSync) {
			return function(fd, buffer, offset, length, position) {
				var eagCounter = 0;
				while (true) try {
					return fs$readSync.call(fs, fd, buffer, offset, length, position);
				} catch (er) {
					if (er.code === "EAGAIN" && eagCounter < 10) {
						eagCounter++;
						continue;
					}
					throw er;
				}
			};
		})(fs.readSync);
		function patchLchmod(fs) {
			fs.lchmod = function(path, mode, callback) {
				fs.open(path, constants.O_WRONLY | constants.O_SYMLINK, mode, function(err, fd) {
					if (err) {
						if (callback) callback(err);
						return;
					}
					fs.fchmod(fd, mode, function(err) {
						fs.close(fd, function(err2) {
							if (callback) callback(err || err2);
						});
					});
				});
			};
			fs.lchmodSync = function(path, mode) {
				var fd = fs.openSync(path, constants.O_WRONLY | constants.O_SYMLINK, mode);
				var threw = true;
				var ret;
				try {
					ret = fs.fchmodSync(fd, mode);
					threw = false;
				} finally {
					if (threw) try {
						fs.closeSync(fd);
					} catch (er) {}
					else fs.closeSync(fd);
				}
				return ret;
			};
		}
		function patchLutimes(fs) {
			if (constants.hasOwnProperty("O_SYMLINK") && fs.futimes) {
				fs.lutimes = function(path, at, mt, cb) {
					fs.open(path, constants.O_SYMLINK, function(er, fd) {
						if (er) {
							if (cb) cb(er);
							return;
						}
						fs.futimes(fd, at, mt, function(er) {
							fs.close(fd, function(er2) {
								if (cb) cb(er || er2);
							});
						});
					});
				};
				fs.lutimesSync = function(path, at, mt) {
					var fd = fs.openSync(path, constants.O_SYMLINK);
					var ret;
					var threw = true;
					try {
						ret = fs.futimesSync(fd, at, mt);
						threw = false;
					} finally {
						if (threw) try {
							fs.closeSync(fd);
						} catch (er) {}
						else fs.closeSync(fd);
					}
					return ret;
				};
			} else if (fs.futimes) {
				fs.lutimes = function(_a, _b, _c, cb) {
					if (cb) process.nextTick(cb);
				};
				fs.lutimesSync = function() {};
			}
		}
		function chmodFix(orig) {
			if (!orig) return orig;
			return function(target, mode, cb) {
				return orig.call(fs, target, mode, function(er) {
					if (chownErOk(er)) er = null;
					if (cb) cb.apply(this, arguments);
				});
			};
		}
		function chmodFixSync(orig) {
			if (!orig) return orig;
			return function(target, mode) {
				try {
					return orig.call(fs, target, mode);
				} catch (er) {
					if (!chownErOk(er)) throw er;
				}
			};
		}
		function chownFix(orig) {
			if (!orig) return orig;
			return function(target, uid, gid, cb) {
				return orig.call(fs, target, uid, gid, function(er) {
					if (chownErOk(er)) er = null;
					if (cb) cb.apply(this, arguments);
				});
			};
		}
		function chownFixSync(orig) {
			if (!orig) return orig;
			return function(target, uid, gid) {
				try {
					return orig.call(fs, target, uid, gid);
				} catch (er) {
					if (!chownErOk(er)) throw er;
				}
			};
		}
		function statFix(orig) {
			if (!orig) return orig;
			return function(target, options, cb) {
				if (typeof options === "function") {
					cb = options;
					options = null;
				}
				function callback(er, stats) {
					if (stats) {
						if (stats.uid < 0) stats.uid += 4294967296;
						if (stats.gid < 0) stats.gid += 4294967296;
					}
					if (cb) cb.apply(this, arguments);
				}
				return options ? orig.call(fs, target, options, callback) : orig.call(fs, target, callback);
			};
		}
		function statFixSync(orig) {
			if (!orig) return orig;
			return function(target, options) {
				var stats = options ? orig.call(fs, target, options) : orig.call(fs, target);
				if (stats) {
					if (stats.uid < 0) stats.uid += 4294967296;
					if (stats.gid < 0) stats.gid += 4294967296;
				}
				return stats;
			};
		}
		function chownErOk(er) {
			if (!er) return true;
			if (er.code === "ENOSYS") return true;
			if (!process.getuid || process.getuid() !== 0) {
				if (er.code === "EINVAL" || er.code === "EPERM") return true;
			}
			return false;
		}
	}
}));

// ../../../work/main/node_modules/graceful-fs/legacy-streams.js
var require_legacy_streams = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var Stream = (/* @__PURE__ */ __require())("stream").Stream;
	module.exports = legacy;
	function legacy(fs) {
		return {
			ReadStream,
			WriteStream
		};
		function ReadStream(path, options) {
			if (!(this instanceof ReadStream)) return new ReadStream(path, options);
			Stream.call(this);
			var self = this;
			this.path = path;
			this.fd = null;
			this.readable = true;
			this.paused = false;
			this.flags = "r";
			this.mode = 438;
			this.bufferSize = 65536;
			options = options || {};
			var keys = Object.keys(options);
			for (var index = 0, length = keys.length; index < length; index++) {
				var key = keys[index];
				this[key] = options[key];
			}
			if (this.encoding) this.setEncoding(this.encoding);
			if (this.start !== void 0) {
				if ("number" !== typeof this.start) throw TypeError("start must be a Number");
				if (this.end === void 0) this.end = 1e400;
				else if ("number" !== typeof this.end) throw TypeError("end must be a Number");
				if (this.start > this.end) throw new Error("start must be <= end");
				this.pos = this.start;
			}
			if (this.fd !== null) {
				process.nextTick(function() {
					self._read();
				});
				return;
			}
			fs.open(this.path, this.flags, this.mode, function(err, fd) {
				if (err) {
					self.emit("error", err);
					self.readable = false;
					return;
				}
				self.fd = fd;
				self.emit("open", fd);
				self._read();
			});
		}
		function WriteStream(path, options) {
			if (!(this instanceof WriteStream)) return new WriteStream(path, options);
			Stream.call(this);
			this.path = path;
			this.fd = null;
			this.writable = true;
			this.flags = "w";
			this.encoding = "binary";
			this.mode = 438;
			this.bytesWritten = 0;
			options = options || {};
			var keys = Object.keys(options);
			for (var index = 0, length = keys.length; index < length; index++) {
				var key = keys[index];
				this[key] = options[key];
			}
			if (this.start !== void 0) {
				if ("number" !== typeof this.start) throw TypeError("start must be a Number");
				if (this.start < 0) throw new Error("start must be >= zero");
				this.pos = this.start;
			}
			this.busy = false;
			this._queue = [];
			if (this.fd === null) {
				this._open = fs.open;
				this._queue.push([
					this._open,
					this.path,
					this.flags,
					this.mode,
					void 0
				]);
				this.flush();
			}
		}
	}
}));

// ../../../work/main/node_modules/graceful-fs/clone.js
var require_clone = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = clone;
	var getPrototypeOf = Object.getPrototypeOf || function(obj) {
		return obj.__proto__;
	};
	function clone(obj) {
		if (obj === null || typeof obj !== "object") return obj;
		if (obj instanceof Object) var copy = { __proto__: getPrototypeOf(obj) };
		else var copy = Object.create(null);
		Object.getOwnPropertyNames(obj).forEach(function(key) {
			Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(obj, key));
		});
		return copy;
	}
}));

// ../../../work/main/node_modules/graceful-fs/graceful-fs.js
var require_graceful_fs = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var fs = (/* @__PURE__ */ __require())("fs");
	var polyfills = require_polyfills();
	var legacy = require_legacy_streams();
	var clone = require_clone();
	var util = (/* @__PURE__ */ __require())("util");
	/* istanbul ignore next - node 0.x polyfill */
	var gracefulQueue;
	var previousSymbol;
	/* istanbul ignore else - node 0.x polyfill */
	if (typeof Symbol === "function" && typeof Symbol.for === "function") {
		gracefulQueue = Symbol.for("graceful-fs.queue");
		previousSymbol = Symbol.for("graceful-fs.previous");
	} else {
		gracefulQueue = "___graceful-fs.queue";
		previousSymbol = "___graceful-fs.previous";
	}
	function noop() {}
	function publishQueue(context, queue) {
		Object.defineProperty(context, gracefulQueue, { get: function() {
			return queue;
		} });
	}
	var debug = noop;
	if (util.debuglog) debug = util.debuglog("gfs4");
	else if (/\bgfs4\b/i.test(process.env.NODE_DEBUG || "")) debug = function() {
		var m = util.format.apply(util, arguments);
		m = "GFS4: " + m.split(/\n/).join("\nGFS4: ");
		console.error(m);
	};
	if (!fs[gracefulQueue]) {
		publishQueue(fs, global[gracefulQueue] || []);
		fs.close = (function(fs$close) {
			function close(fd, cb) {
				return fs$close.call(fs, fd, function(err) {
					if (!err) resetQueue();
					if (typeof cb === "function") cb.apply(this, arguments);
				});
			}
			Object.defineProperty(close, previousSymbol, { value: fs$close });
			return close;
		})(fs.close);
		fs.closeSync = (function(fs$closeSync) {
			function closeSync(fd) {
				fs$closeSync.apply(fs, arguments);
				resetQueue();
			}
			Object.defineProperty(closeSync, previousSymbol, { value: fs$closeSync });
			return closeSync;
		})(fs.closeSync);
		if (/\bgfs4\b/i.test(process.env.NODE_DEBUG || "")) process.on("exit", function() {
			debug(fs[gracefulQueue]);
			(/* @__PURE__ */ __require())("assert").equal(fs[gracefulQueue].length, 0);
		});
	}
	if (!global[gracefulQueue]) publishQueue(global, fs[gracefulQueue]);
	module.exports = patch(clone(fs));
	if (process.env.TEST_GRACEFUL_FS_GLOBAL_PATCH && !fs.__patched) {
		module.exports = patch(fs);
		fs.__patched = true;
	}
	function patch(fs) {
		polyfills(fs);
		fs.gracefulify = patch;
		fs.createReadStream = createReadStream;
		fs.createWriteStream = createWriteStream;
		var fs$readFile = fs.readFile;
		fs.readFile = readFile;
		function readFile(path, options, cb) {
			if (typeof options === "function") cb = options, options = null;
			return go$readFile(path, options, cb);
			function go$readFile(path, options, cb, startTime) {
				return fs$readFile(path, options, function(err) {
					if (err && (err.code === "EMFILE" || err.code === "ENFILE")) enqueue([
						go$readFile,
						[
							path,
							options,
							cb
						],
						err,
						startTime || Date.now(),
						Date.now()
					]);
					else if (typeof cb === "function") cb.apply(this, arguments);
				});
			}
		}
		var fs$writeFile = fs.writeFile;
		fs.writeFile = writeFile;
		function writeFile(path, data, options, cb) {
			if (typeof options === "function") cb = options, options = null;
			return go$writeFile(path, data, options, cb);
			function go$writeFile(path, data, options, cb, startTime) {
				return fs$writeFile(path, data, options, function(err) {
					if (err && (err.code === "EMFILE" || err.code === "ENFILE")) enqueue([
						go$writeFile,
						[
							path,
							data,
							options,
							cb
						],
						err,
						startTime || Date.now(),
						Date.now()
					]);
					else if (typeof cb === "function") cb.apply(this, arguments);
				});
			}
		}
		var fs$appendFile = fs.appendFile;
		if (fs$appendFile) fs.appendFile = appendFile;
		function appendFile(path, data, options, cb) {
			if (typeof options === "function") cb = options, options = null;
			return go$appendFile(path, data, options, cb);
			function go$appendFile(path, data, options, cb, startTime) {
				return fs$appendFile(path, data, options, function(err) {
					if (err && (err.code === "EMFILE" || err.code === "ENFILE")) enqueue([
						go$appendFile,
						[
							path,
							data,
							options,
							cb
						],
						err,
						startTime || Date.now(),
						Date.now()
					]);
					else if (typeof cb === "function") cb.apply(this, arguments);
				});
			}
		}
		var fs$copyFile = fs.copyFile;
		if (fs$copyFile) fs.copyFile = copyFile;
		function copyFile(src, dest, flags, cb) {
			if (typeof flags === "function") {
				cb = flags;
				flags = 0;
			}
			return go$copyFile(src, dest, flags, cb);
			function go$copyFile(src, dest, flags, cb, startTime) {
				return fs$copyFile(src, dest, flags, function(err) {
					if (err && (err.code === "EMFILE" || err.code === "ENFILE")) enqueue([
						go$copyFile,
						[
							src,
							dest,
							flags,
							cb
						],
						err,
						startTime || Date.now(),
						Date.now()
					]);
					else if (typeof cb === "function") cb.apply(this, arguments);
				});
			}
		}
		var fs$readdir = fs.readdir;
		fs.readdir = readdir;
		var noReaddirOptionVersions = /^v[0-5]\./;
		function readdir(path, options, cb) {
			if (typeof options === "function") cb = options, options = null;
			var go$readdir = noReaddirOptionVersions.test(process.version) ? function go$readdir(path, options, cb, startTime) {
				return fs$readdir(path, fs$readdirCallback(path, options, cb, startTime));
			} : function go$readdir(path, options, cb, startTime) {
				return fs$readdir(path, options, fs$readdirCallback(path, options, cb, startTime));
			};
			return go$readdir(path, options, cb);
			function fs$readdirCallback(path, options, cb, startTime) {
				return function(err, files) {
					if (err && (err.code === "EMFILE" || err.code === "ENFILE")) enqueue([
						go$readdir,
						[
							path,
							options,
							cb
						],
						err,
						startTime || Date.now(),
						Date.now()
					]);
					else {
						if (files && files.sort) files.sort();
						if (typeof cb === "function") cb.call(this, err, files);
					}
				};
			}
		}
		if (process.version.substr(0, 4) === "v0.8") {
			var legStreams = legacy(fs);
			ReadStream = legStreams.ReadStream;
			WriteStream = legStreams.WriteStream;
		}
		var fs$ReadStream = fs.ReadStream;
		if (fs$ReadStream) {
			ReadStream.prototype = Object.create(fs$ReadStream.prototype);
			ReadStream.prototype.open = ReadStream$open;
		}
		var fs$WriteStream = fs.WriteStream;
		if (fs$WriteStream) {
			WriteStream.prototype = Object.create(fs$WriteStream.prototype);
			WriteStream.prototype.open = WriteStream$open;
		}
		Object.defineProperty(fs, "ReadStream", {
			get: function() {
				return ReadStream;
			},
			set: function(val) {
				ReadStream = val;
			},
			enumerable: true,
			configurable: true
		});
		Object.defineProperty(fs, "WriteStream", {
			get: function() {
				return WriteStream;
			},
			set: function(val) {
				WriteStream = val;
			},
			enumerable: true,
			configurable: true
		});
		var FileReadStream = ReadStream;
		Object.defineProperty(fs, "FileReadStream", {
			get: function() {
				return FileReadStream;
			},
			set: function(val) {
				FileReadStream = val;
			},
			enumerable: true,
			configurable: true
		});
		var FileWriteStream = WriteStream;
		Object.defineProperty(fs, "FileWriteStream", {
			get: function() {
				return FileWriteStream;
			},
			set: function(val) {
				FileWriteStream = val;
			},
			enumerable: true,
			configurable: true
		});
		function ReadStream(path, options) {
			if (this instanceof ReadStream) return fs$ReadStream.apply(this, arguments), this;
			else return ReadStream.apply(Object.create(ReadStream.prototype), arguments);
		}
		function ReadStream$open() {
			var that = this;
			open(that.path, that.flags, that.mode, function(err, fd) {
				if (err) {
					if (that.autoClose) that.destroy();
					that.emit("error", err);
				} else {
					that.fd = fd;
					that.emit("open", fd);
					that.read();
				}
			});
		}
		function WriteStream(path, options) {
			if (this instanceof WriteStream) return fs$WriteStream.apply(this, arguments), this;
			else return WriteStream.apply(Object.create(WriteStream.prototype), arguments);
		}
		function WriteStream$open() {
			var that = this;
			open(that.path, that.flags, that.mode, function(err, fd) {
				if (err) {
					that.destroy();
					that.emit("error", err);
				} else {
					that.fd = fd;
					that.emit("open", fd);
				}
			});
		}
		function createReadStream(path, options) {
			return new fs.ReadStream(path, options);
		}
		function createWriteStream(path, options) {
			return new fs.WriteStream(path, options);
		}
		var fs$open = fs.open;
		fs.open = open;
		function open(path, flags, mode, cb) {
			if (typeof mode === "function") cb = mode, mode = null;
			return go$open(path, flags, mode, cb);
			function go$open(path, flags, mode, cb, startTime) {
				return fs$open(path, flags, mode, function(err, fd) {
					if (err && (err.code === "EMFILE" || err.code === "ENFILE")) enqueue([
						go$open,
						[
							path,
							flags,
							mode,
							cb
						],
						err,
						startTime || Date.now(),
						Date.now()
					]);
					else if (typeof cb === "function") cb.apply(this, arguments);
				});
			}
		}
		return fs;
	}
	function enqueue(elem) {
		debug("ENQUEUE", elem[0].name, elem[1]);
		fs[gracefulQueue].push(elem);
		retry();
	}
	var retryTimer;
	function resetQueue() {
		var now = Date.now();
		for (var i = 0; i < fs[gracefulQueue].length; ++i) if (fs[gracefulQueue][i].length > 2) {
			fs[gracefulQueue][i][3] = now;
			fs[gracefulQueue][i][4] = now;
		}
		retry();
	}
	function retry() {
		clearTimeout(retryTimer);
		retryTimer = void 0;
		if (fs[gracefulQueue].length === 0) return;
		var elem = fs[gracefulQueue].shift();
		var fn = elem[0];
		var args = elem[1];
		var err = elem[2];
		var startTime = elem[3];
		var lastTime = elem[4];
		if (startTime === void 0) {
			debug("RETRY", fn.name, args);
			fn.apply(null, args);
		} else if (Date.now() - startTime >= 6e4) {
			debug("TIMEOUT", fn.name, args);
			var cb = args.pop();
			if (typeof cb === "function") cb.call(null, err);
		} else {
			var sinceAttempt = Date.now() - lastTime;
			var sinceStart = Math.max(lastTime - startTime, 1);
			if (sinceAttempt >= Math.min(sinceStart * 1.2, 100)) {
				debug("RETRY", fn.name, args);
				fn.apply(null, args.concat([startTime]));
			} else fs[gracefulQueue].push(elem);
		}
		if (retryTimer === void 0) retryTimer = setTimeout(retry, 0);
	}
}));

// ../../../work/main/node_modules/retry/lib/retry_operation.js
var require_retry_operation = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	function RetryOperation(timeouts, options) {
		if (typeof options === "boolean") options = { forever: options };
		this._originalTimeouts = JSON.parse(JSON.stringify(timeouts));
		this._timeouts = timeouts;
		this._options = options || {};
		this._maxRetryTime = options && options.maxRetryTime || 1e400;
		this._fn = null;
		this._errors = [];
		this._attempts = 1;
		this._operationTimeout = null;
		this._operationTimeoutCb = null;
		this._timeout = null;
		this._operationStart = null;
		if (this._options.forever) this._cachedTimeouts = this._timeouts.slice(0);
	}
	module.exports = RetryOperation;
	RetryOperation.prototype.reset = function() {
		this._attempts = 1;
		this._timeouts = this._originalTimeouts;
	};
	RetryOperation.prototype.stop = function() {
		if (this._timeout) clearTimeout(this._timeout);
		this._timeouts = [];
		this._cachedTimeouts = null;
	};
	RetryOperation.prototype.retry = function(err) {
		if (this._timeout) clearTimeout(this._timeout);
		if (!err) return false;
		var currentTime = (/* @__PURE__ */ new Date()).getTime();
		if (err && currentTime - this._operationStart >= this._maxRetryTime) {
			this._errors.unshift(/* @__PURE__ */ new Error("RetryOperation timeout occurred"));
			return false;
		}
		this._errors.push(err);
		var timeout = this._timeouts.shift();
		if (timeout === void 0) {
			if (this._cachedTimeouts) {
				this._errors.splice(this._errors.length - 1, this._errors.length);
				this._timeouts = this._cachedTimeouts.slice(0);
				timeout = this._timeouts.shift();
			} else return false;
		}
		var self = this;
		var timer = setTimeout(function() {
			self._attempts++;
			if (self._operationTimeoutCb) {
				self._timeout = setTimeout(function() {
					self._operationTimeoutCb(self._attempts);
				}, self._operationTimeout);
				if (self._options.unref) self._timeout.unref();
			}
			self._fn(self._attempts);
		}, timeout);
		if (this._options.unref) timer.unref();
		return true;
	};
	RetryOperation.prototype.attempt = function(fn, timeoutOps) {
		this._fn = fn;
		if (timeoutOps) {
			if (timeoutOps.timeout) this._operationTimeout = timeoutOps.timeout;
			if (timeoutOps.cb) this._operationTimeoutCb = timeoutOps.cb;
		}
		var self = this;
		if (this._operationTimeoutCb) this._timeout = setTimeout(function() {
			self._operationTimeoutCb();
		}, self._operationTimeout);
		this._operationStart = (/* @__PURE__ */ new Date()).getTime();
		this._fn(this._attempts);
	};
	RetryOperation.prototype.try = function(fn) {
		console.log("Using RetryOperation.try() is deprecated");
		this.attempt(fn);
	};
	RetryOperation.prototype.start = function(fn) {
		console.log("Using RetryOperation.start() is deprecated");
		this.attempt(fn);
	};
	RetryOperation.prototype.start = RetryOperation.prototype.try;
	RetryOperation.prototype.errors = function() {
		return this._errors;
	};
	RetryOperation.prototype.attempts = function() {
		return this._attempts;
	};
	RetryOperation.prototype.mainError = function() {
		if (this._errors.length === 0) return null;
		var counts = {};
		var mainError = null;
		var mainErrorCount = 0;
		for (var i = 0; i < this._errors.length; i++) {
			var error = this._errors[i];
			var message = error.message;
			var count = (counts[message] || 0) + 1;
			counts[message] = count;
			if (count >= mainErrorCount) {
				mainError = error;
				mainErrorCount = count;
			}
		}
		return mainError;
	};
}));

// ../../../work/main/node_modules/retry/lib/retry.js
var require_retry$1 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var RetryOperation = require_retry_operation();
	exports.operation = function(options) {
		return new RetryOperation(exports.timeouts(options), {
			forever: options && options.forever,
			unref: options && options.unref,
			maxRetryTime: options && options.maxRetryTime
		});
	};
	exports.timeouts = function(options) {
		if (options instanceof Array) return [].concat(options);
		var opts = {
			retries: 10,
			factor: 2,
			minTimeout: 1e3,
			maxTimeout: 1e400,
			randomize: false
		};
		for (var key in options) opts[key] = options[key];
		if (opts.minTimeout > opts.maxTimeout) throw new Error("minTimeout is greater than maxTimeout");
		var timeouts = [];
		for (var i = 0; i < opts.retries; i++) timeouts.push(this.createTimeout(i, opts));
		if (options && options.forever && !timeouts.length) timeouts.push(this.createTimeout(i, opts));
		timeouts.sort(function(a, b) {
			return a - b;
		});
		return timeouts;
	};
	exports.createTimeout = function(attempt, opts) {
		var random = opts.randomize ? Math.random() + 1 : 1;
		var timeout = Math.round(random * opts.minTimeout * Math.pow(opts.factor, attempt));
		timeout = Math.min(timeout, opts.maxTimeout);
		return timeout;
	};
	exports.wrap = function(obj, options, methods) {
		if (options instanceof Array) {
			methods = options;
			options = null;
		}
		if (!methods) {
			methods = [];
			for (var key in obj) if (typeof obj[key] === "function") methods.push(key);
		}
		for (var i = 0; i < methods.length; i++) {
			var method = methods[i];
			var original = obj[method];
			obj[method] = function retryWrapper(original) {
				var op = exports.operation(options);
				var args = Array.prototype.slice.call(arguments, 1);
				var callback = args.pop();
				args.push(function(err) {
					if (op.retry(err)) return;
					if (err) arguments[0] = op.mainError();
					callback.apply(this, arguments);
				});
				op.attempt(function() {
					original.apply(obj, args);
				});
			}.bind(obj, original);
			obj[method].options = options;
		}
	};
}));

// ../../../work/main/node_modules/retry/index.js
var require_retry = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = require_retry$1();
}));

// ../../../work/main/node_modules/proper-lockfile/node_modules/signal-exit/signals.js
var require_signals = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = [
		"SIGABRT",
		"SIGALRM",
		"SIGHUP",
		"SIGINT",
		"SIGTERM"
	];
	if (process.platform !== "win32") module.exports.push("SIGVTALRM", "SIGXCPU", "SIGXFSZ", "SIGUSR2", "SIGTRAP", "SIGSYS", "SIGQUIT", "SIGIOT");
	if (process.platform === "linux") module.exports.push("SIGIO", "SIGPOLL", "SIGPWR", "SIGSTKFLT", "SIGUNUSED");
}));

// ../../../work/main/node_modules/proper-lockfile/node_modules/signal-exit/index.js
var require_signal_exit = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var process = global.process;
	const processOk = function(process) {
		return process && typeof process === "object" && typeof process.removeListener === "function" && typeof process.emit === "function" && typeof process.reallyExit === "function" && typeof process.listeners === "function" && typeof process.kill === "function" && typeof process.pid === "number" && typeof process.on === "function";
	};
	/* istanbul ignore if */
	if (!processOk(process)) module.exports = function() {
		return function() {};
	};
	else {
		var assert = (/* @__PURE__ */ __require())("assert");
		var signals = require_signals();
		var isWin = /^win/i.test(process.platform);
		var EE = (/* @__PURE__ */ __require())("events");
		/* istanbul ignore if */
		if (typeof EE !== "function") EE = EE.EventEmitter;
		var emitter;
		if (process.__signal_exit_emitter__) emitter = process.__signal_exit_emitter__;
		else {
			emitter = process.__signal_exit_emitter__ = new EE();
			emitter.count = 0;
			emitter.emitted = {};
		}
		if (!emitter.infinite) {
			emitter.setMaxListeners(1e400);
			emitter.infinite = true;
		}
		module.exports = function(cb, opts) {
			/* istanbul ignore if */
			if (!processOk(global.process)) return function() {};
			assert.equal(typeof cb, "function", "a callback must be provided for exit handler");
			if (loaded === false) load();
			var ev = "exit";
			if (opts && opts.alwaysLast) ev = "afterexit";
			var remove = function() {
				emitter.removeListener(ev, cb);
				if (emitter.listeners("exit").length === 0 && emitter.listeners("afterexit").length === 0) unload();
			};
			emitter.on(ev, cb);
			return remove;
		};
		var unload = function unload() {
			if (!loaded || !processOk(global.process)) return;
			loaded = false;
			signals.forEach(function(sig) {
				try {
					process.removeListener(sig, sigListeners[sig]);
				} catch (er) {}
			});
			process.emit = originalProcessEmit;
			process.reallyExit = originalProcessReallyExit;
			emitter.count -= 1;
		};
		module.exports.unload = unload;
		var emit = function emit(event, code, signal) {
			/* istanbul ignore if */
			if (emitter.emitted[event]) return;
			emitter.emitted[event] = true;
			emitter.emit(event, code, signal);
		};
		var sigListeners = {};
		signals.forEach(function(sig) {
			sigListeners[sig] = function listener() {
				/* istanbul ignore if */
				if (!processOk(global.process)) return;
				if (process.listeners(sig).length === emitter.count) {
					unload();
					emit("exit", null, sig);
					/* istanbul ignore next */
					emit("afterexit", null, sig);
					/* istanbul ignore next */
					if (isWin && sig === "SIGHUP") sig = "SIGINT";
					/* istanbul ignore next */
					process.kill(process.pid, sig);
				}
			};
		});
		module.exports.signals = function() {
			return signals;
		};
		var loaded = false;
		var load = function load() {
			if (loaded || !processOk(global.process)) return;
			loaded = true;
			emitter.count += 1;
			signals = signals.filter(function(sig) {
				try {
					process.on(sig, sigListeners[sig]);
					return true;
				} catch (er) {
					return false;
				}
			});
			process.emit = processEmit;
			process.reallyExit = processReallyExit;
		};
		module.exports.load = load;
		var originalProcessReallyExit = process.reallyExit;
		var processReallyExit = function processReallyExit(code) {
			/* istanbul ignore if */
			if (!processOk(global.process)) return;
			process.exitCode = code || /* istanbul ignore next */ 0;
			emit("exit", process.exitCode, null);
			/* istanbul ignore next */
			emit("afterexit", process.exitCode, null);
			/* istanbul ignore next */
			originalProcessReallyExit.call(process, process.exitCode);
		};
		var originalProcessEmit = process.emit;
		var processEmit = function processEmit(ev, arg) {
			if (ev === "exit" && processOk(global.process)) {
				/* istanbul ignore else */
				if (arg !== void 0) process.exitCode = arg;
				var ret = originalProcessEmit.apply(this, arguments);
				/* istanbul ignore next */
				emit("exit", process.exitCode, null);
				/* istanbul ignore next */
				emit("afterexit", process.exitCode, null);
				/* istanbul ignore next */
				return ret;
			} else return originalProcessEmit.apply(this, arguments);
		};
	}
}));

// ../../../work/main/node_modules/proper-lockfile/lib/mtime-precision.js
var require_mtime_precision = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const cacheSymbol = Symbol();
	function probe(file, fs, callback) {
		const cachedPrecision = fs[cacheSymbol];
		if (cachedPrecision) return fs.stat(file, (err, stat) => {
			/* istanbul ignore if */
			if (err) return callback(err);
			callback(null, stat.mtime, cachedPrecision);
		});
		const mtime = /* @__PURE__ */ new Date(Math.ceil(Date.now() / 1e3) * 1e3 + 5);
		fs.utimes(file, mtime, mtime, (err) => {
			/* istanbul ignore if */
			if (err) return callback(err);
			fs.stat(file, (err, stat) => {
				/* istanbul ignore if */
				if (err) return callback(err);
				const precision = stat.mtime.getTime() % 1e3 === 0 ? "s" : "ms";
				Object.defineProperty(fs, cacheSymbol, { value: precision });
				callback(null, stat.mtime, precision);
			});
		});
	}
	function getMtime(precision) {
		let now = Date.now();
		if (precision === "s") now = Math.ceil(now / 1e3) * 1e3;
		return new Date(now);
	}
	module.exports.probe = probe;
	module.exports.getMtime = getMtime;
}));

// ../../../work/main/node_modules/proper-lockfile/lib/lockfile.js
var require_lockfile = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const path = (/* @__PURE__ */ __require())("path");
	const fs = require_graceful_fs();
	const retry = require_retry();
	const onExit = require_signal_exit();
	const mtimePrecision = require_mtime_precision();
	const locks = {};
	function getLockFile(file, options) {
		return options.lockfilePath || `${file}.lock`;
	}
	function resolveCanonicalPath(file, options, callback) {
		if (!options.realpath) return callback(null, path.resolve(file));
		options.fs.realpath(file, callback);
	}
	function acquireLock(file, options, callback) {
		const lockfilePath = getLockFile(file, options);
		options.fs.mkdir(lockfilePath, (err) => {
			if (!err) return mtimePrecision.probe(lockfilePath, options.fs, (err, mtime, mtimePrecision) => {
				/* istanbul ignore if */
				if (err) {
					options.fs.rmdir(lockfilePath, () => {});
					return callback(err);
				}
				callback(null, mtime, mtimePrecision);
			});
			if (err.code !== "EEXIST") return callback(err);
			if (options.stale <= 0) return callback(Object.assign(/* @__PURE__ */ new Error("Lock file is already being held"), {
				code: "ELOCKED",
				file
			}));
			options.fs.stat(lockfilePath, (err, stat) => {
				if (err) {
					if (err.code === "ENOENT") return acquireLock(file, {
						...options,
						stale: 0
					}, callback);
					return callback(err);
				}
				if (!isLockStale(stat, options)) return callback(Object.assign(/* @__PURE__ */ new Error("Lock file is already being held"), {
					code: "ELOCKED",
					file
				}));
				removeLock(file, options, (err) => {
					if (err) return callback(err);
					acquireLock(file, {
						...options,
						stale: 0
					}, callback);
				});
			});
		});
	}
	function isLockStale(stat, options) {
		return stat.mtime.getTime() < Date.now() - options.stale;
	}
	function removeLock(file, options, callback) {
		options.fs.rmdir(getLockFile(file, options), (err) => {
			if (err && err.code !== "ENOENT") return callback(err);
			callback();
		});
	}
	function updateLock(file, options) {
		const lock = locks[file];
		/* istanbul ignore if */
		if (lock.updateTimeout) return;
		lock.updateDelay = lock.updateDelay || options.update;
		lock.updateTimeout = setTimeout(() => {
			lock.updateTimeout = null;
			options.fs.stat(lock.lockfilePath, (err, stat) => {
				const isOverThreshold = lock.lastUpdate + options.stale < Date.now();
				if (err) {
					if (err.code === "ENOENT" || isOverThreshold) return setLockAsCompromised(file, lock, Object.assign(err, { code: "ECOMPROMISED" }));
					lock.updateDelay = 1e3;
					return updateLock(file, options);
				}
				if (!(lock.mtime.getTime() === stat.mtime.getTime())) return setLockAsCompromised(file, lock, Object.assign(/* @__PURE__ */ new Error("Unable to update lock within the stale threshold"), { code: "ECOMPROMISED" }));
				const mtime = mtimePrecision.getMtime(lock.mtimePrecision);
				options.fs.utimes(lock.lockfilePath, mtime, mtime, (err) => {
					const isOverThreshold = lock.lastUpdate + options.stale < Date.now();
					if (lock.released) return;
					if (err) {
						if (err.code === "ENOENT" || isOverThreshold) return setLockAsCompromised(file, lock, Object.assign(err, { code: "ECOMPROMISED" }));
						lock.updateDelay = 1e3;
						return updateLock(file, options);
					}
					lock.mtime = mtime;
					lock.lastUpdate = Date.now();
					lock.updateDelay = null;
					updateLock(file, options);
				});
			});
		}, lock.updateDelay);
		/* istanbul ignore else */
		if (lock.updateTimeout.unref) lock.updateTimeout.unref();
	}
	function setLockAsCompromised(file, lock, err) {
		lock.released = true;
		/* istanbul ignore if */
		if (lock.updateTimeout) clearTimeout(lock.updateTimeout);
		if (locks[file] === lock) delete locks[file];
		lock.options.onCompromised(err);
	}
	function lock(file, options, callback) {
		/* istanbul ignore next */
		options = {
			stale: 1e4,
			update: null,
			realpath: true,
			retries: 0,
			fs,
			onCompromised: (err) => {
				throw err;
			},
			...options
		};
		options.retries = options.retries || 0;
		options.retries = typeof options.retries === "number" ? { retries: options.retries } : options.retries;
		options.stale = Math.max(options.stale || 0, 2e3);
		options.update = options.update == null ? options.stale / 2 : options.update || 0;
		options.update = Math.max(Math.min(options.update, options.stale / 2), 1e3);
		resolveCanonicalPath(file, options, (err, file) => {
			if (err) return callback(err);
			const operation = retry.operation(options.retries);
			operation.attempt(() => {
				acquireLock(file, options, (err, mtime, mtimePrecision) => {
					if (operation.retry(err)) return;
					if (err) return callback(operation.mainError());
					const lock = locks[file] = {
						lockfilePath: getLockFile(file, options),
						mtime,
						mtimePrecision,
						options,
						lastUpdate: Date.now()
					};
					updateLock(file, options);
					callback(null, (releasedCallback) => {
						if (lock.released) return releasedCallback && releasedCallback(Object.assign(/* @__PURE__ */ new Error("Lock is already released"), { code: "ERELEASED" }));
						unlock(file, {
							...options,
							realpath: false
						}, releasedCallback);
					});
				});
			});
		});
	}
	function unlock(file, options, callback) {
		options = {
			fs,
			realpath: true,
			...options
		};
		resolveCanonicalPath(file, options, (err, file) => {
			if (err) return callback(err);
			const lock = locks[file];
			if (!lock) return callback(Object.assign(/* @__PURE__ */ new Error("Lock is not acquired/owned by you"), { code: "ENOTACQUIRED" }));
			lock.updateTimeout && clearTimeout(lock.updateTimeout);
			lock.released = true;
			delete locks[file];
			removeLock(file, options, callback);
		});
	}
	function check(file, options, callback) {
		options = {
			stale: 1e4,
			realpath: true,
			fs,
			...options
		};
		options.stale = Math.max(options.stale || 0, 2e3);
		resolveCanonicalPath(file, options, (err, file) => {
			if (err) return callback(err);
			options.fs.stat(getLockFile(file, options), (err, stat) => {
				if (err) return err.code === "ENOENT" ? callback(null, false) : callback(err);
				return callback(null, !isLockStale(stat, options));
			});
		});
	}
	function getLocks() {
		return locks;
	}
	/* istanbul ignore next */
	onExit(() => {
		for (const file in locks) {
			const options = locks[file].options;
			try {
				options.fs.rmdirSync(getLockFile(file, options));
			} catch (e) {}
		}
	});
	module.exports.lock = lock;
	module.exports.unlock = unlock;
	module.exports.check = check;
	module.exports.getLocks = getLocks;
}));

// ../../../work/main/node_modules/proper-lockfile/lib/adapter.js
var require_adapter = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const fs = require_graceful_fs();
	function createSyncFs(fs) {
		const methods = [
			"mkdir",
			"realpath",
			"stat",
			"rmdir",
			"utimes"
		];
		const newFs = { ...fs };
		methods.forEach((method) => {
			newFs[method] = (...args) => {
				const callback = args.pop();
				let ret;
				try {
					ret = fs[`${method}Sync`](...args);
				} catch (err) {
					return callback(err);
				}
				callback(null, ret);
			};
		});
		return newFs;
	}
	function toPromise(method) {
		return (...args) => new Promise((resolve, reject) => {
			args.push((err, result) => {
				if (err) reject(err);
				else resolve(result);
			});
			method(...args);
		});
	}
	function toSync(method) {
		return (...args) => {
			let err;
			let result;
			args.push((_err, _result) => {
				err = _err;
				result = _result;
			});
			method(...args);
			if (err) throw err;
			return result;
		};
	}
	function toSyncOptions(options) {
		options = { ...options };
		options.fs = createSyncFs(options.fs || fs);
		if (typeof options.retries === "number" && options.retries > 0 || options.retries && typeof options.retries.retries === "number" && options.retries.retries > 0) throw Object.assign(/* @__PURE__ */ new Error("Cannot use retries with the sync api"), { code: "ESYNC" });
		return options;
	}
	module.exports = {
		toPromise,
		toSync,
		toSyncOptions
	};
}));

// ../../../work/main/node_modules/proper-lockfile/index.js
var require_proper_lockfile = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const lockfile = require_lockfile();
	const { toPromise, toSync, toSyncOptions } = require_adapter();
	async function lock(file, options) {
		const release = await toPromise(lockfile.lock)(file, options);
		return toPromise(release);
	}
	function lockSync(file, options) {
		const release = toSync(lockfile.lock)(file, toSyncOptions(options));
		return toSync(release);
	}
	function unlock(file, options) {
		return toPromise(lockfile.unlock)(file, options);
	}
	function unlockSync(file, options) {
		return toSync(lockfile.unlock)(file, toSyncOptions(options));
	}
	function check(file, options) {
		return toPromise(lockfile.check)(file, options);
	}
	function checkSync(file, options) {
		return toSync(lockfile.check)(file, toSyncOptions(options));
	}
	module.exports = lock;
	module.exports.lock = lock;
	module.exports.unlock = unlock;
	module.exports.lockSync = lockSync;
	module.exports.unlockSync = unlockSync;
	module.exports.check = check;
	module.exports.checkSync = checkSync;
}));

// src/toolchains/installed-tree.ts
var import_proper_lockfile = require_proper_lockfile();
function thisPlatform() {
	const usesMusl = () => readIfPresent("/proc/self/maps")?.includes("ld-musl") ?? false;
	const platform = {
		os: process.platform,
		cpu: process.arch
	};
	return platform.os === "linux" ? {
		...platform,
		libc: usesMusl() ? "musl" : "glibc"
	} : platform;
}
function readLockfile(folder) {
	const file = path.join(folder, "package-lock.json");
	return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}
function locate(locked, from, name) {
	return [...from.split("/node_modules/").map((_, index, all) => all.slice(0, all.length - index).join("/node_modules/")).map((parent) => `${parent}/node_modules/${name}`), `node_modules/${name}`].find((folder) => folder in locked);
}
function missingPeers(tree, ours) {
	const locked = readLockfile(tree);
	const wanted = Object.entries(locked).filter(([folder]) => !(folder in ours)).flatMap(([folder, { peerDependencies = {}, peerDependenciesMeta = {} }]) => Object.entries(peerDependencies).filter(([name]) => !peerDependenciesMeta[name]?.optional && !locate(locked, folder, name)));
	const isRange = (range) => /^[\w.^~<>=*|+ -]+$/.test(range);
	return [...new Map(wanted)].map(([name, range]) => `${name}@${isRange(range) ? range : "latest"}`);
}
function missingNatives(tree, platform) {
	const locked = readLockfile(tree);
	const isInstalled = (folder) => existsSync(path.join(tree, folder, "package.json"));
	const isForUs = (folder) => {
		const { os, cpu, libc } = locked[folder] ?? {};
		const named = /musl/.test(folder) ? "musl" : "glibc";
		const fitsLibc = !platform.libc || (libc ?? [named]).includes(platform.libc);
		return Boolean(os?.includes(platform.os) && cpu?.includes(platform.cpu) && fitsLibc);
	};
	return Object.entries(locked).filter(([folder]) => isInstalled(folder)).flatMap(([folder, { optionalDependencies = {} }]) => Object.keys(optionalDependencies).filter((name) => {
		const found = locate(locked, folder, name);
		return found !== void 0 && isForUs(found) && !isInstalled(found);
	}));
}

// src/toolchains/npm-settings.ts
const REGISTRY = String.raw`(@[^:]+:)?registry|replace[-_]registry[-_]host|fetch[-_][\w-]+|maxsockets`;
const AUTHENTICATION = String.raw`//.+|_auth|_authtoken|always[-_]auth`;
const PROXY = String.raw`(https[-_])?proxy|no[-_]?proxy`;
const CERTIFICATES = String.raw`ca|cafile|cert|key|strict[-_]ssl`;
const PLACES = "userconfig|globalconfig|cache";
const PASSED_ON = new RegExp(`^(npm_config_(${[
	REGISTRY,
	AUTHENTICATION,
	PROXY,
	CERTIFICATES,
	PLACES
].join("|")})|NODE_AUTH_TOKEN|NPM_TOKEN)$`, "i");
const PLACE = new RegExp(`^npm_config_(${PLACES})$`, "i");
function npmSettings() {
	const project = process.env.npm_config_local_prefix;
	return Object.fromEntries(Object.entries(inherit(PASSED_ON)).filter(([name, value = ""]) => !(project && PLACE.test(name) && isInside(project, value))));
}

// src/toolchains/npm.ts
const FLAGS = [
	"--ignore-scripts",
	"--legacy-peer-deps",
	"--no-audit",
	"--no-fund",
	"--no-update-notifier",
	"--include=optional",
	"--loglevel=warn"
];
const NO_NPM = "npm is not on PATH, and docs-action needs it to install its toolchain. In a workflow, add a step with \"uses: actions/setup-node@v6\" before this one.";
var NoSuchVersion = class extends UserError {};
async function npmView(spec, field, options) {
	return (await spawnNpm([
		"view",
		spec,
		field
	], options)).stdout.trim();
}
async function npm(args, options) {
	const attempt = async () => {
		const outcome = await spawnNpm(args, options);
		return {
			...outcome,
			ok: outcome.ok && !/TAR_ENTRY_ERROR ENOSPC/.test(outcome.output)
		};
	};
	let result = await attempt();
	if (result.missing) throw new UserError(NO_NPM);
	const isFinal = () => /\b(E404|ETARGET|ENOSPC)\b/.test(result.output);
	if (!result.ok && !isFinal()) {
		options.log.info("npm failed. Trying once more.");
		result = await attempt();
	}
	if (result.ok) return;
	if (result.output.includes("ENOSPC")) throw new Error("ENOSPC");
	const packages = args.filter((arg) => !arg.startsWith("-")).slice(1);
	throw new (/\bETARGET\b/.test(result.output) ? NoSuchVersion : UserError)(`npm could not install ${packages.join(", ") || "the toolchain"}. ${hintFor(result.output)}\n${lastLines(result.output.replace(/^npm warn.*/gm, ""), 8)}`);
}
function hintFor(output) {
	if (/\b(E404|ETARGET)\b/.test(output)) return "A package or version does not exist. Check \"theme\" and \"plugins\".";
	if (/\b(E401|E403|ENEEDAUTH)\b/.test(output)) return "The registry refused it. Check npm's credentials.";
	return /\b(ECONN\w+|ENOTFOUND|ETIMEDOUT|EAI_AGAIN|E5\d\d|\w*CERT\w*|network)\b/.test(output) ? "Check that the npm registry can be reached." : "It said:";
}
function spawnNpm(args, { cwd, node }) {
	const searchPath = process.env.PATH ?? "";
	const program = findNpm(searchPath);
	if (!program) throw new UserError(NO_NPM);
	const env = {
		...npmSettings(),
		PATH: path.dirname(node) + path.delimiter + searchPath
	};
	const [command, ...script] = program.endsWith("npm-cli.js") ? [node, program] : [program];
	return run(command, [
		...script,
		...args,
		...FLAGS
	], {
		cwd,
		env
	});
}
function findNpm(searchPath, platform = process.platform) {
	const isWindows = platform === "win32";
	const found = searchPath.split(isWindows ? ";" : ":").filter(Boolean).map((folder) => path.join(folder.replaceAll("\"", ""), isWindows ? "node_modules/npm/bin/npm-cli.js" : "npm")).find((file) => existsSync(file));
	return found && realpathSync(found).endsWith("npm-cli.js") ? realpathSync(found) : found;
}

// src/toolchains/install.ts
const PEER_ROUNDS = 3;
async function install(set, source, options) {
	const tree = options.cwd;
	const attempt = async () => {
		rmSync(tree, {
			recursive: true,
			force: true
		});
		mkdirSync(tree, { recursive: true });
		if (source) cpSync(source, tree, { recursive: true });
		else writeFileSync(path.join(tree, "package.json"), "{}");
		await npm(set.install, options).catch((error) => stepBack(error, set.install, options));
		if (source) await addPeers(set, readLockfile(source), options);
		return missingNatives(tree, thisPlatform());
	};
	let missing = await attempt();
	if (missing.length > 0) missing = await attempt();
	if (missing.length > 0) throw new UserError(`npm left out ${missing.join(", ")}, which the ${set.name} toolchain needs on this machine. Check that the registry has it, and that no .npmrc sets "os", "cpu" or "libc".`);
	const modules = path.join(tree, "node_modules");
	for (const file of listFiles(modules)) if (set.unused?.test(file)) rmSync(path.join(modules, file));
}
async function stepBack(error, args, options) {
	const lacking = error instanceof NoSuchVersion && /No matching version found for (@?[^@\s]+)@/.exec(error.message)?.[1];
	for (const spec of lacking ? args.filter((arg) => arg.endsWith("@latest")) : []) {
		if (!(await npmView(spec, "dependencies", options)).includes(String(lacking))) continue;
		const version = await npmView(spec, "version", options);
		const name = spec.slice(0, -7);
		options.log.warn(`${name}@${version} needs a version of ${lacking} that the registry lacks, so the release before it is installed.`);
		return npm(args.map((arg) => arg === spec ? `${name}@<${version}` : arg), options);
	}
	throw error;
}
async function addPeers(set, ours, options) {
	for (let round = 0; round < PEER_ROUNDS; round++) {
		const peers = missingPeers(options.cwd, ours);
		if (peers.length === 0) return;
		options.log.info(`Adding the peer dependencies ${peers.join(", ")}.`);
		await npm([
			"install",
			...peers,
			...set.install.filter((arg) => arg.startsWith("--"))
		], options);
	}
}

// src/toolchains/toolchain.ts
const SEAL = "installed";
const KEY_VERSION = 2;
const MINIMUM_NODE = "22.23.4";
var Toolchain = class {
	#machine;
	#acquired = /* @__PURE__ */ new Map();
	#keys = /* @__PURE__ */ new Map();
	#unsaved = /* @__PURE__ */ new Map();
	constructor(machine) {
		this.#machine = machine;
	}
	keyOf(set) {
		const description = JSON.stringify([
			set.name,
			set.install,
			set.unused?.source
		]);
		const known = this.#keys.get(description);
		if (known) return known;
		const source = this.#lockfileFolder(set);
		const digest = hash(KEY_VERSION, source && hashFolder(source), set.install, set.unused?.source);
		const key = `${set.name}-${process.platform}${thisPlatform().libc === "musl" ? "-musl" : ""}-${process.arch}-${digest}`;
		this.#keys.set(description, key);
		return key;
	}
	acquire(set) {
		const key = this.keyOf(set);
		const installed = this.#acquired.get(key) ?? this.#findInstalled(set) ?? this.#obtain(set, key);
		this.#acquired.set(key, installed);
		return installed;
	}
	prefetch(set) {
		this.acquire(set).catch(() => {});
	}
	async use(set, work) {
		const installed = await this.acquire(set);
		try {
			return await work(installed);
		} catch (error) {
			const folder = path.join(installed.modules, "..", "..");
			const lacksBinary = /native binding|has no program for/i.test(messageOf(error));
			if (!isInside(this.#machine.cacheDir, folder) || !lacksBinary && isIntact(folder, path.basename(folder))) throw error;
			this.#machine.log.info(`The ${set.name} toolchain is damaged.`);
			rmSync(path.join(folder, SEAL), { force: true });
			this.#acquired.delete(this.keyOf(set));
			return work(await this.acquire(set));
		}
	}
	async node() {
		if (process.versions.node.localeCompare(MINIMUM_NODE, "en", { numeric: true }) >= 0) return process.execPath;
		const set = nodeSet();
		if (!this.#acquired.has(this.keyOf(set))) this.#machine.log.info(`Node ${process.versions.node} is too old for Astro. Using Node 24 from npm, kept in ${this.#machine.cacheDir}.`);
		const { modules } = await this.acquire(set);
		return path.join(modules, set.package, "bin", process.platform === "win32" ? "node.exe" : "node");
	}
	async save() {
		await Promise.allSettled(this.#acquired.values());
		for (const [key, folder] of this.#unsaved) await this.#machine.sharedCache?.save(folder, `docs-action-${key}-`);
		this.#unsaved.clear();
	}
	#findInstalled(set) {
		const { cacheDir, sealedDir } = this.#machine;
		const keys = [set, ...set.whole ? [set.whole] : []].map((candidate) => this.keyOf(candidate));
		for (const cache of sealedDir ? [sealedDir, cacheDir] : [cacheDir]) for (const folder of keys.map((key) => path.join(cache, "toolchains", key))) {
			const digest = readIfPresent(path.join(folder, SEAL));
			if (digest) return Promise.resolve({
				modules: path.join(folder, "tree", "node_modules"),
				digest
			});
		}
	}
	async #obtain(set, key) {
		const folder = path.join(this.#machine.cacheDir, "toolchains", key);
		const seal = () => readIfPresent(path.join(folder, SEAL));
		mkdirSync(path.dirname(folder), { recursive: true });
		const release = await waitForLock(folder);
		try {
			if (!seal() && !await this.#restore(folder, key)) await this.#install(set, folder, key);
		} finally {
			await release().catch(() => {});
		}
		return {
			modules: path.join(folder, "tree", "node_modules"),
			digest: seal() ?? ""
		};
	}
	async #restore(folder, key) {
		rmSync(folder, {
			recursive: true,
			force: true
		});
		if (!await this.#machine.sharedCache?.restore(path.join(folder, "tree"), `docs-action-${key}-`)) return false;
		const digest = readIfPresent(path.join(folder, "tree", SEAL));
		if (digest !== void 0 && digest === digestOf(folder, key)) {
			writeFileSync(path.join(folder, SEAL), digest);
			return true;
		}
		this.#machine.log.info("The cached toolchain is damaged, so it is not used.");
		return false;
	}
	async #install(set, folder, key) {
		this.#machine.log.info(`Installing the ${set.name} toolchain with npm.`);
		const tree = path.join(folder, "tree");
		const node = set.name === nodeSet().name ? process.execPath : await this.node();
		rmSync(folder, {
			recursive: true,
			force: true
		});
		await install(set, this.#lockfileFolder(set), {
			cwd: tree,
			node,
			log: this.#machine.log
		});
		const digest = digestOf(folder, key) ?? "";
		writeFileSync(path.join(tree, SEAL), digest);
		writeFileSync(path.join(folder, SEAL), digest);
		this.#unsaved.set(key, tree);
	}
	#lockfileFolder(set) {
		const folder = path.join(this.#machine.distDir, "toolchains", set.name);
		return existsSync(folder) ? folder : void 0;
	}
};
async function waitForLock(folder) {
	for (;;) try {
		return await (0, import_proper_lockfile.lock)(folder, {
			realpath: false,
			stale: 3e4,
			onCompromised: () => {}
		});
	} catch (error) {
		if (codeOf(error) !== "ELOCKED") throw error;
		await setTimeout$1(250);
	}
}
function digestOf(folder, key) {
	const modules = path.join(folder, "tree", "node_modules");
	return existsSync(modules) ? hash(key, hashFolder(modules)) : void 0;
}
function isIntact(folder, key) {
	return readIfPresent(path.join(folder, SEAL)) === digestOf(folder, key);
}

// src/pipeline/session.ts
async function openSession({ inputs, address }, machine) {
	const helpers = new Helpers();
	parserThread(machine.distDir, helpers, 0);
	const { store, save } = await machine.log.stage("Restore the cache", () => openStore(machine, [
		inputs.repo.root,
		inputs.sources.docs,
		address.base
	], inputs.options.cache));
	const toolchain = new Toolchain(machine);
	return {
		tools: {
			machine,
			store,
			toolchain,
			helpers
		},
		save: async () => void await Promise.all([save(), toolchain.save()])
	};
}

// src/pipeline/versions/select.ts
const MINORS = 5;
function isGlob(text) {
	return /[*?[{]/.test(text);
}
function refOf(entry) {
	return entry.split("=")[0]?.trim() ?? "";
}
function newestMinors(refs) {
	const numbered = refs.flatMap((ref) => {
		const [, major, minor, patch = "0"] = /^(?:.*[^\d.])?(\d+)\.(\d+)(?:\.(\d+|x))?$/.exec(ref.name) ?? [];
		return minor === void 0 || /\d\.\d+.*-.*\d$/.test(ref.name) ? [] : {
			ref,
			major: Number(major),
			minor: Number(minor),
			patch: Number(patch) || 0
		};
	});
	numbered.sort((a, b) => a.major - b.major || a.minor - b.minor || a.patch - b.patch);
	return [...new Map(numbered.map(({ ref, major, minor }) => [`${major}.${minor}`, ref])).values()].reverse().slice(0, MINORS);
}
function selectVersions(entries, refs, mistakes) {
	const versions = entries.flatMap((entry) => {
		const [pattern, label] = [refOf(entry), entry.split("=").slice(1).join("=").trim()];
		if (isGlob(pattern)) {
			const matches = (0, import_picomatch.default)(pattern);
			const found = newestMinors(refs.filter(({ name }) => matches(name)).reverse());
			return label ? found.slice(0, 1).map((ref) => ({
				ref,
				label,
				entry
			})) : found.map((ref) => ({
				ref,
				label: ref.name,
				entry
			}));
		}
		const ref = refs.find(({ name, full }) => name === pattern || full === pattern);
		if (ref) return [{
			ref,
			label: label || ref.name,
			entry
		}];
		return mistakes.add("versions", entry, `is not a tag or branch of the repository.${didYouMean(nearest(pattern, refs.map(({ name }) => name))) || " Name one that is."}`) ?? [];
	});
	const byFolder = /* @__PURE__ */ new Map();
	for (const { ref, label, entry } of versions) {
		const folder = idFromSlug(label.replace(/[/@]/g, "-").replace(/^-+/, "")) || "version";
		const holder = byFolder.get(folder);
		if (!holder) byFolder.set(folder, {
			ref,
			label,
			folder
		});
		else if (holder.ref !== ref) mistakes.add("versions", entry, `would be published at /${folder}/, as "${holder.ref.name}" is. Give it a label of its own.`);
	}
	return [...byFolder.values()];
}

// src/pipeline/versions/git-refs.ts
async function listRefs(root, origin, entries) {
	const listing = await git(root, "for-each-ref", "--format=%(objectname)	%(refname)", ...[
		"refs/tags",
		"refs/heads",
		"refs/remotes/origin"
	]);
	if (listing === void 0) throw new UserError("versions: the docs are not in a git repository, or git is not installed. In a workflow, actions/checkout needs git 2.18 or later to make one.");
	const local = parseRefs(listing, false);
	const isShallow = await git(root, "rev-parse", "--is-shallow-repository") === "true";
	const remote = entries.map(refOf).every((name) => isGlob(name) ? !isShallow && local.some(isTag) : local.some((ref) => ref.name === name)) ? [] : parseRefs(await new OtherCommits(root, origin, "versions").listRemote(), true);
	return [...local, ...remote].sort((a, b) => Number(isTag(b)) - Number(isTag(a)));
}
function commitOf({ name, full, id, isRemote }) {
	return {
		name,
		from: isRemote ? { fetch: full } : { id }
	};
}
function isTag({ full }) {
	return full.startsWith("refs/tags/");
}
function parseRefs(listing, isRemote) {
	return [...listing.matchAll(/^(\w+)\t(refs\/(?:tags|heads|remotes\/origin)\/(\S+))/gm)].map(([, id = "", full = "", name = ""]) => ({
		name,
		full,
		id,
		isRemote
	}));
}

// src/pipeline/versions/build-version.ts
function urlsOf(map) {
	return new Map(map.pages.map(({ path, url, generated }) => [generated ? `${path}/` : path, url]));
}
async function findVersions({ inputs, origin }, warn) {
	const entries = inputs.options.versions;
	if (entries.length === 0) return [];
	const mistakes = new Mistakes();
	const refs = await listRefs(inputs.repo.root, origin, entries);
	const versions = selectVersions(entries, refs, mistakes);
	mistakes.throwIfAny();
	for (const entry of entries) if (isGlob(refOf(entry)) && selectVersions([entry], refs, mistakes).length === 0) warn(`versions: "${entry}" matches no released version, such as v1.2.3.`);
	return versions;
}
async function buildVersion(tools, current, { ref, label, folder }) {
	const { machine, store } = tools;
	const { inputs, origin, address, staged, settings } = current;
	const { versions: _versions, strict: _strict, output: _output, upload: _upload, artifactName: _name, since: _since, preview: _preview, ...options } = inputs.options;
	const branding = [
		inputs.logo?.light,
		inputs.logo?.dark,
		inputs.favicon
	].map((file) => hash(file && inputs.repo.bytes(file)));
	const key = `version:${hash(ref.id, ref.name, label, origin.url, options, inputs.config, inputs.sources.docs, settings, branding, [...staged].map((file) => hash(...file)))}`;
	if (store.has(key)) machine.log.info(`${ref.name} has not changed, and comes from the cache.`);
	return store.remember(key, () => new OtherCommits(inputs.repo.root, origin, "versions").withFiles(commitOf(ref), machine.tempDir, async (root) => {
		const own = inputsAt(new Repository(root), inputs);
		if (!own) return void 0;
		const request = {
			inputs: own,
			origin: {
				...origin,
				ref: ref.name,
				editRef: void 0
			},
			address: {
				...address,
				base: `${address.base}/${folder}`
			},
			past: {
				label,
				current: inputs
			}
		};
		const plan = await planSite(request, tools, createParser(machine.distDir, tools.helpers));
		const { site, problems } = await assembleSite(tools, plan);
		const found = plan.problems.length + problems.length;
		if (found > 0) machine.log.info(`${ref.name} has ${count(found, "problem")}. Only those of the checkout are reported.`);
		return {
			label,
			folder,
			urls: urlsOf(plan.map),
			site: new Map([...site].map(([name, file]) => [name, bytesOf(file)]))
		};
	}));
}
function inputsAt(repo, current) {
	const ignored = new Mistakes();
	const sources = discover(repo, {
		...current.options,
		docs: current.options.docs && (current.sources.docs || ".")
	}, ignored);
	if (!sources || sources.docs === "" && current.sources.docs !== "") return void 0;
	return {
		...current,
		repo,
		sources,
		api: findApiTargets(repo, current.options.api, sources, ignored)
	};
}

// src/pipeline/versions/join.ts
function joinVersions(current, past, { site: origin = "", base }) {
	for (const { folder, label } of past) {
		const taken = [...current.site.keys()].find((name) => name === folder || name.startsWith(`${folder}/`));
		if (taken) throw new UserError(`versions: "${label}" would be published at /${folder}/, where the docs already have ${taken}. Give it another label, as in "ref=label".`);
	}
	const all = [current, ...past].map((version) => ({
		...version,
		known: new Set(version.urls.values()),
		base: version.folder ? `${base}/${encodePath(version.folder)}` : base
	}));
	const joined = /* @__PURE__ */ new Map();
	for (const version of all) {
		const files = new Map(version.site);
		for (const [path, url] of version.urls) {
			const counterpart = (other) => {
				const found = other.known.has(url) ? url : other.urls.get(path);
				return found === void 0 ? void 0 : pageHref(other.base, { url: found });
			};
			const options = all.map((other) => `<option value="${escapeHtml(counterpart(other) ?? `${other.base}/`)}"${other === version ? " selected" : ""}>${escapeHtml(other.label)}</option>`);
			const latest = all[0] && counterpart(all[0]);
			const html = bytesOf(files.get(servedFile(url)) ?? Buffer.alloc(0)).toString().replaceAll(VERSION_SLOTS.options, () => options.join("")).replaceAll(`"${VERSION_SLOTS.latest}"`, () => `"${escapeHtml(latest ?? `${base}/`)}"`).replaceAll(`"${VERSION_SLOTS.canonical}"`, () => `"${escapeHtml(origin + (latest ?? pageHref(version.base, { url })))}"`);
			files.set(servedFile(url), Buffer.from(html));
		}
		for (const [name, file] of files) joined.set(version.folder ? `${version.folder}/${name}` : name, file);
	}
	return joined;
}

// src/pipeline/build-site.ts
async function buildSite(request, machine, report) {
	const versions = await findVersions(request, (message) => machine.log.warn(message));
	const session = await openSession(request, machine);
	const { helpers } = session.tools;
	try {
		const reviewed = await review(session.tools, request, (asked) => readDocs(session.tools, asked));
		helpers.stop("parser");
		return await finishSite(session, reviewed, versions, report);
	} finally {
		helpers.stop();
	}
}
async function finishSite({ tools, save }, reviewed, versions, report) {
	const { plan } = reviewed;
	const { options } = plan.inputs;
	const { site, findings } = await renderAndReport(tools, reviewed, report);
	const whole = options.versions.length > 0 ? await addVersions(tools, plan, site, versions) : site;
	const sizes = [...whole].map(([name, file]) => [name, sizeOf(file)]);
	const warning = sizeWarning(sizes);
	if (warning) tools.machine.log.warn(warning);
	const looksOutside = options.versions.length > 0 || options.externalLinks || findings.changes !== void 0;
	return {
		...findings,
		site: whole,
		plan,
		bytes: sizes.reduce((sum, [, size]) => sum + size, 0),
		pageCount: plan.articles.filter(({ page }) => !page.fallbackFor).length,
		coverage: plan.coverage,
		isRepeatable: !looksOutside && !findings.problems.some(({ code }) => code === "latex" || code === "api"),
		saveCaches: save
	};
}
async function renderAndReport(tools, reviewed, report) {
	const { plan } = reviewed;
	const { strict } = plan.inputs.options;
	let findings = reviewed.findings();
	try {
		if (!plan.map.pages.some(({ parsed }) => parsed.native || parsed.figures.length > 0)) enforce(strict, findings);
		const assembled = await tools.machine.log.stage("Build the site", () => assembleSite(tools, plan));
		for (const warning of assembled.warnings) tools.machine.log.warn(warning);
		if (assembled.problems.length > 0) findings = reviewed.findings(assembled.problems);
		enforce(strict, findings);
		return {
			site: assembled.site,
			findings
		};
	} finally {
		report(findings);
	}
}
function enforce(strict, { problems, changes }) {
	const fresh = changes?.newProblems ?? [];
	if (strict === "true" && problems.length > 0) throw new UserError(`The docs have ${count(problems.length, "problem")} and "strict" is on, so no site was published.`);
	if (strict === "new" && fresh.length > 0) throw new UserError(`The docs have ${count(fresh.length, "new problem")} and "strict" is "new", so no site was published.`);
}
async function addVersions(tools, plan, site, versions) {
	const { log } = tools.machine;
	const past = [];
	for (const version of versions) {
		const built = await log.stage(`Build version ${version.label}`, () => buildVersion(tools, plan, version));
		if (built) past.push(built);
		else log.warn(`versions: "${version.ref.name}" has no docs, so it is skipped.`);
	}
	return joinVersions({
		label: plan.map.locales[0].labels.latest,
		folder: "",
		site,
		urls: urlsOf(plan.map)
	}, past, plan.address);
}

// src/report/problem-groups.ts
function groupProblems(problems) {
	return [...groupBy(problems, ({ code, cause, message }) => `${code} ${cause ?? message}`).values()];
}
function mostVariedFirst(groups) {
	const seen = /* @__PURE__ */ new Map();
	return groups.toSorted((a, b) => b.length - a.length).map((group) => {
		const turn = seen.get(group[0].code) ?? 0;
		seen.set(group[0].code, turn + 1);
		return {
			group,
			turn
		};
	}).sort((a, b) => a.turn - b.turn).map(({ group }) => group);
}
function formatGroup([first, ...others]) {
	return formatProblem(first) + (others.length > 0 ? ` (and ${others.length} more of the same cause)` : "");
}
function formatOthers([first, ...others]) {
	return others.map(({ file, line, message }) => `  ${file}:${line}${message === first.message ? "" : ` ${message}`}`);
}

export { formatShare as C, qName as S, planSite as _, buildSite as a, Matcher as b, openSession as c, review as d, shellQuote as f, getAhead as g, readDocs as h, mostVariedFirst as i, Toolchain as l, Store as m, formatOthers as n, finishSite as o, versionOf as p, groupProblems as r, findVersions as s, formatGroup as t, require_graceful_fs as u, allRenames as v, createParser as w, Expression as x, json2xml_default as y };