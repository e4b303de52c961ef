beforeEach((n) => log('never'));
describe('block', async () => {
  const declare = async (name, ms) => {
    for (const n of [1]) {
      await sleep(ms);
      it(name, () => {});
    }
  };
  await Promise.all([declare('first', 1), declare('second', 20)]);
});

export const expected = {
  runner: 'vitest',
  failures: { 'block > first': 'no telling which row', 'block > second': 'no telling which row' },
};
