// The shape and the colours of a logo.
import { wcagContrast } from 'culori/fn';
import type { Nodes } from 'hast';
import type { Repository } from '../../repository/repository.ts';
import { hueOf, parseColour } from '../../text/colours.ts';
import { htmlTree } from './fragments.ts';
import { pngSize, samplePng } from './png.ts';

const LARGEST_FILE = 5_000_000;
const PAINT = /(?<![\w-])(?:fill|stroke|stop-color)\s*(?:=\s*["']|:)([^"';}<>]{1,60})/g;
const EMBEDDED_PNG = /data:image\/png;base64,([\w+/=\s]+)/;
/** Hues this close, in degrees, are shades of one colour. */
const SAME_HUE = 20;

function isReadable(repo: Repository, file: string): boolean {
  return /\.(svg|png)$/i.test(file) && repo.isFile(file) && repo.size(file) <= LARGEST_FILE;
}

/** In pixels or any other unit, for an SVG or a PNG that says. */
export function sizeOf(repo: Repository, file: string): { width: number; height: number } | undefined {
  if (!isReadable(repo, file)) return undefined;
  if (/\.png$/i.test(file)) return pngSize(repo.bytes(file) ?? Buffer.alloc(0));
  const tag = /<svg\b[^<>]*>/.exec(repo.text(file) ?? '')?.[0] ?? '';
  const value = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1]?.trim() ?? '';
  const given = ['width', 'height'].map((name) => Number(value(name).replace(/p[xt]$|[cm]m$/, '')));
  const box = value('viewBox').split(/[\s,]+/);
  const [width = 0, height = 0] = given.every((side) => side > 0) ? given : box.slice(2).map(Number);
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** A PNG's pixels, where nothing is a transparent one, or each paint that an SVG names. */
function inksOf(repo: Repository, file: string): (string | undefined)[] {
  if (!isReadable(repo, file)) return [];
  if (/\.png$/i.test(file)) return samplePng(repo.bytes(file) ?? Buffer.alloc(0));
  const svg = repo.text(file) ?? '';
  const embedded = EMBEDDED_PNG.exec(svg)?.[1];
  if (embedded) return samplePng(Buffer.from(embedded, 'base64'));
  const paints = [...svg.matchAll(PAINT)].flatMap(
    ([, paint = '']) => parseColour(paint.replace(/currentcolor/i, 'black')) ?? [],
  );
  // An SVG has no ground of its own.
  return [...paints, undefined];
}

/** The commonest shade of the commonest hue. Nothing for an image that is all but black, white and grey. */
export function mainColourOf(repo: Repository, file: string): string | undefined {
  const inks = inksOf(repo, file).filter((ink) => ink !== undefined);
  const counts = new Map<string, number>();
  for (const ink of inks) counts.set(ink, (counts.get(ink) ?? 0) + 1);
  const shades = [...counts].flatMap(([ink, count]) => {
    const hue = hueOf(ink);
    // A pale colour counts for less, since little of it is left once it is dark enough for text.
    return hue === undefined ? [] : { ink, hue, count: wcagContrast(ink, '#ffffff') < 1.5 ? count / 4 : count };
  });
  const near = (hue: number): typeof shades =>
    shades.filter((shade) => 180 - Math.abs(Math.abs(shade.hue - hue) - 180) <= SAME_HUE);
  const total = (group: typeof shades): number => group.reduce((sum, { count }) => sum + count, 0);
  const [family = []] = Array.from({ length: 36 }, (_, step) => near(step * 10)).sort((a, b) => total(b) - total(a));
  return total(family) < inks.length / 50 ? undefined : family.sort((a, b) => b.count - a.count)[0]?.ink;
}

/** Whether an SVG has a shape that nothing fills, which is then black. */
function hasUnpainted(node: Nodes): boolean {
  if (node.type === 'root') return node.children.some(hasUnpainted);
  if (node.type !== 'element' || /^(defs|clipPath|mask)$/.test(node.tagName)) return false;
  const { fill, className, style } = node.properties;
  if (fill || (className && node.tagName !== 'svg') || /fill\s*:/.test(String(style))) return false;
  return /^(path|text|polygon|rect|circle|ellipse)$/.test(node.tagName) || node.children.some(hasUnpainted);
}

/** Whether next to none of an image is lost against `ground`. */
export function showsOn(repo: Repository, file: string, ground: string): boolean {
  const all = inksOf(repo, file);
  const inks = all.filter((ink) => ink !== undefined);
  if (inks.length === all.length) return inks.length > 0;
  const isLost = (ink: string): boolean => wcagContrast(ink, ground) < 1.6;
  if (/\.svg$/i.test(file) && isLost('#000000') && hasUnpainted(htmlTree(repo.text(file) ?? ''))) return false;
  return inks.filter(isLost).length <= inks.length / 10;
}
