import type { Generator } from '../generator.ts';
import { NEXTRA } from './name.ts';
import { readNextra } from './site.ts';
import { syntax } from './syntax.ts';

export const nextra: Generator = { name: NEXTRA, configuredIn: readNextra, syntax };
