export const STARLIGHT = 'Starlight';
