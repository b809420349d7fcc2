import { runAction } from './github/run-action.ts';
import { runMain } from './system/main.ts';

await runMain(import.meta.url, runAction);
