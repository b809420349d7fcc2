import type { Generator } from '../generator.ts';
import { FUMADOCS } from './name.ts';
import { readFumadocs } from './site.ts';
import { syntax } from './syntax.ts';

export const fumadocs: Generator = { name: FUMADOCS, configuredIn: readFumadocs, syntax };
