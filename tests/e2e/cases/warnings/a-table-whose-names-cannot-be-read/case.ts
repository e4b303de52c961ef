import { check } from './check';

describe('marked', () => {
  beforeEach(withArgs((os) => log('never')));
  afterEach(withArgs((os) => log('never')));
  it.each(['ios', 'android'])('%s', check); // here
});
describe('keys suffice', () => {
  beforeEach((os) => log(os));
  it.each([{ os: 'web' }])('$os', check);
});
describe('no row hook', () => {
  beforeEach((finishedContext) => {
    if (!finishedContext.task) finishedContext();
  });
  it.each(['ios'])('%s', check);
});

export const expected = { log: ['web'], warnings: ['<here>'] };
