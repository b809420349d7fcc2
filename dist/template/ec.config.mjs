export { codeOptions as default } from './highlight.ts';
