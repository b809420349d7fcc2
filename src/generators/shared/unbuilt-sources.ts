/** What users call the files of a branch that GitHub Pages builds by itself. */
export const UNBUILT_SOURCES = 'Jekyll sources';
