export const NAME = 'GitBook';
