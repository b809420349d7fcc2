export const MINTLIFY = 'Mintlify';
