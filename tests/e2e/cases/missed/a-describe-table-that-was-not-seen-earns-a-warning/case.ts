import { onMobile } from './tables';

const method = ['ea', 'ch'].join('');

describe('from another file', () => {
  beforeEach((os) => log(os)); // here
  it.each(['linux'])('boots', (os) => {});
  onMobile()('%s', (os) => it('boots', () => {}));
});
describe('by a computed name, around a plain block', () => {
  beforeAll((os) => log(os));
  describe.each(['mac'])('%s', (os) => it('boots', () => {}));
  describe[method](['ios'])('%s', (os) => describe('inner', () => it('boots', () => {})));
});
describe('plain blocks inside a table that was seen', () => {
  beforeEach((os) => log(os));
  it.each(['bsd'])('boots', (os) => {});
  describe.each([1])('%s', (n) => describe('inner', () => it('boots', () => {})));
});

// Mocha has no `each` of its own, and so no sign of one.
export const expected = {
  everywhere: true,
  log: ['linux', 'mac', 'bsd'],
  warnings: { jest: ['"ios" comes from a table', '<here>'], vitest: ['"ios" comes from a table', '<here>'] },
};
