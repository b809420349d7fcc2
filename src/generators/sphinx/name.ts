export const NAME = 'Sphinx';
