export const NAME = 'Docsify';
