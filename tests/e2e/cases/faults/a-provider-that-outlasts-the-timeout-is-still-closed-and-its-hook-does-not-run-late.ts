import { extend, withArgs } from 'each-hooks';

let release;
const gate = new Promise((resolve) => {
  release = resolve;
});
extend({
  name: 'slow',
  resolve: {
    slow: async ({ onFinished }) => {
      await gate;
      onFinished(() => log('closed'));
    },
  },
});
describe('slow', () => {
  beforeEach(
    withArgs((slow) => log('never')),
    50,
  );
  afterEach(withArgs((slow) => log('never')));
  it('test', () => {});
});
afterAll(async () => {
  release();
  await sleep(20);
});

export const expected = { runner: ['jest', 'vitest'], failures: { 'slow > test': '50' }, log: ['closed'] };
