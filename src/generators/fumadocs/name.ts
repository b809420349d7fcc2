export const FUMADOCS = 'Fumadocs';
