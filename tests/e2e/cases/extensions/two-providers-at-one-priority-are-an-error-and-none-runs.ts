import { extend, withArgs } from 'each-hooks';

extend({ name: 'first', resolve: { db: () => log('never'), other: () => log('never') } });
extend({ name: 'second', resolve: ({ name }) => name === 'db' && (() => log('never')) });
describe('asks', () => {
  beforeEach(withArgs((other, db) => log('never')));
  afterEach(withArgs((db) => log('never')));
  it('test', () => {});
});
it('does not ask', () => {});

export const expected = {
  failures: {
    'asks > test': 'the extension "first" and the extension "second" both provide "db" at priority 0',
  },
};
