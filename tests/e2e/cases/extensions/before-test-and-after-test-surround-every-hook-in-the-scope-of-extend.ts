import { extend } from 'each-hooks';

const around = (name) => ({
  name,
  beforeTest: () => log(name, 'in'),
  afterTest: async () => {
    await sleep(2);
    log(name, 'out');
  },
});
const shared = around('shared');
beforeEach(() => log('before'));
afterEach(() => log('after'));
describe('inner', () => {
  it('test', () => log('test'));
  extend({ ...around('inner'), extensions: [shared] });
});
it('outer', () => {});
extend(shared);
extend(shared);

export const expected = {
  everywhere: true,
  unordered: ['mocha'],
  log: [
    'shared in',
    'inner in',
    'before',
    'test',
    'after',
    'inner out',
    'shared out',
    'shared in',
    'before',
    'after',
    'shared out',
  ],
};
