import type { Generator } from '../generator.ts';
import { MINTLIFY } from './name.ts';
import { readMintlify } from './site.ts';
import { syntax } from './syntax.ts';

export const mintlify: Generator = { name: MINTLIFY, configuredIn: readMintlify, syntax };
