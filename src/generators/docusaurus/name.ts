export const DOCUSAURUS = 'Docusaurus';
