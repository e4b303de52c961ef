const base = test.extend({
  browser: async ({}, use) => {
    log('built');
    await use('firefox');
  },
});
const withOs = base.extend({ os: 'fixture' });
describe('by position', () => {
  beforeEach((os, { browser }) => log(os, browser));
  base('plain', () => {});
  base.each(['ios'])('%s', (os) => {});
});
describe('by key', () => {
  beforeEach(withArgs(({ os, browser }) => log(os, browser)));
  base('plain', () => {});
  base.for([{ os: 'web' }])('row', () => {});
  withOs('both are fixtures', () => {});
});

export const expected = { log: ['built', 'ios firefox', 'built', 'web firefox', 'built', 'fixture firefox'] };
