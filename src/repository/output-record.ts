/** Lists the files that we wrote to an output folder: `{ "version": 1, "files": [paths] }`. */
export const OUTPUT_RECORD = '.docs-action.json';
