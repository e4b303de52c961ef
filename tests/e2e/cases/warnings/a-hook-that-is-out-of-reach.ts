const wrap = (fn) => () => fn();
const helpers = { prepare(os) {}, finishing: (finish) => finish.task ?? finish() };
const stored = wrap((os) => log('stored', os));
const router = { beforeEach() {} };

describe('stored', () => {
  beforeEach(stored); // here
  it.each(['ios'])('row', (os) => {});
});
describe.skip('member', () => {
  beforeEach(helpers.prepare);
  it.each(['ios'])('row', (os) => {});
});
describe('no row name, and no hook', () => {
  beforeEach(helpers.finishing);
  router.beforeEach(helpers.prepare);
  it.each(['ios'])('row', (os) => {});
});

export const expected = {
  log: ['stored undefined'],
  skipped: ['member > row'],
  warnings: {
    jest: ['<here>', 'takes "os", which is a row name, but it cannot be given its row'],
    vitest: ['<here>', 'takes "os", which is a row name, but it cannot be given its row'],
    // Mocha keeps no hook of a skipped block.
    mocha: ['<here>'],
  },
};
