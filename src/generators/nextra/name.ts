export const NEXTRA = 'Nextra';
