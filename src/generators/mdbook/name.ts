export const MDBOOK = 'mdBook';
