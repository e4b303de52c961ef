import { aroundEach } from 'vitest';

const kit = { around: aroundEach };
const stop = kit.around((run, { os, task }) => run()); // here

it.each([{ task: 1, os: 'ios' }])('row', () => {});

export const expected = { runner: 'vitest', needs: 'around hooks', warnings: ['<here>'] };
