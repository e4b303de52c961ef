import { connect, start } from './helpers';

const dbTest = test.extend({ db: ({}, use) => use('fixture') });
beforeEach(connect);
beforeEach(start); // here

dbTest.for([{ db: 'pg', os: 'ios' }])('row', () => {});

export const expected = { runner: 'vitest', warnings: ['<here>'] };
