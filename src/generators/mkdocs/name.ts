export const MKDOCS = 'MkDocs';
