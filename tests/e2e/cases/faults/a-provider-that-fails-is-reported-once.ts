import { extend, withArgs } from 'each-hooks';

extend({
  name: 'broken',
  resolve: {
    db() {
      log('built');
      throw new Error('no server');
    },
  },
});
beforeEach(withArgs((db) => log('never')));
afterEach(withArgs((db) => log('never')));
it('test', () => {});

export const expected = { failures: { test: 'no server' }, log: ['built'] };
