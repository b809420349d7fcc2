export const JEKYLL = 'Jekyll';
