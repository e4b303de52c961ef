import { forFile } from 'each-hooks/runtime';

forFile(99);

export const expected = { errors: ['transformed by another version of each-hooks'] };
