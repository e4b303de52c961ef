const kept = [];
const keep = (fn) => kept.push(fn);
keep(withArgs((os) => log('kept', os)));
kept.push(withArgs((os) => log('pushed', os)));

const setUp = (fn) => beforeEach(fn);
const check = (fn) => it('plain', fn);
const checkRows = (fn) => it.each([17])('row', fn);
function checkWithSetUp(fn) {
  beforeEach(() => log('its own hook'));
  it('with set-up', fn);
}
const kit = { check };

describe.each(['ios'])('on %s', (os) => {
  describe('hooks', () => {
    for (const fn of kept) beforeEach(fn);
    setUp(withArgs((os) => log('registered', os)));
    it('runs', () => {});
  });
  describe('tests', () => {
    check(withArgs((os) => log('test', os)));
    kit.check(withArgs((os) => log('method', os)));
    checkRows(withArgs((version, os) => log('table', version, os)));
  });
  describe('both', () => {
    checkWithSetUp(withArgs((os) => log('beside a hook', os)));
  });
});

export const expected = {
  log: [
    ...['kept ios', 'pushed ios', 'registered ios'],
    ...['test ios', 'method ios', 'table 17 ios'],
    ...['its own hook', 'beside a hook ios'],
  ],
};
