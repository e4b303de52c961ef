import { aroundAll, aroundEach } from 'vitest';

aroundAll(async (runSuite, db) => {
  log('enter', db);
  await runSuite();
  log('leave', db);
});
aroundEach(async (runTest, { n }) => {
  log('in', n);
  await runTest();
  log('out', n);
});
it('plain', () => log('plain'));
describe.each(['pg'])('%s', (db) => {
  beforeAll(() => log('own'));
  it.each([1])('row', (n) => log('test'));
});

export const expected = {
  needs: 'around hooks',
  log: ['plain', 'enter pg', 'own', 'in 1', 'test', 'out 1', 'leave pg'],
};
