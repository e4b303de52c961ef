let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));const log = (...parts) => { console.log('#' + ++logged + '@every-call/case.test.ts ' + parts.map((part) => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };import { prepareLocale } from './helper';

describe('tables', () => {
  beforeEach((os) => log('table', os));
  it.each(['direct'])('%s', (os) => {});
  it.each`
    os
    ${'template'}
  `('$os', ({ os }) => {});
  const stored = it.each(['stored']);
  stored('%s', (os) => {});
  const passOn = (fn) => (value) => fn(value);
  const declared = (os) => {};
  it.each(['wrapped'])('%s', passOn(declared));
  if (it.for) {
    it.for(['for'])('%s', (os) => {});
    it.for`
      os
      ${'for template'}
    `('$os', ({ os }) => {});
  }
});

describe('hooks', () => {
  const runner = { beforeEach };
  const prepare = (fn) => beforeEach(fn);
  const plain = { reset: () => log('unread') };
  const render = ({ locale = 'none' } = {}) => log('called', locale);
  runner.beforeEach((locale) => log('member', locale));
  prepare((locale) => log('helper', locale));
  beforeEach(plain.reset);
  beforeEach(...[() => log('listed')]);
  beforeEach(render);
  prepareLocale(log);
  it.each(['de'])('%s', (locale) => render({ locale }));
});

describe('functions that are no hooks', () => {
  const keep = (options) => options;
  const compared = (text) => text;
  const kept = [keep({ format: (text) => text + '!' }), keep(compared)];
  it.each(['kept'])('%s', (text) => log(kept[0].format(text), kept[1] === compared));
});

describe('loops', () => {
  beforeEach((db) => log('loop', db));
  for (const { name } of [{ name: 'a', db: 'item' }]) it(name, () => {});
  for (let db = 0; db < 1; db++) it('counted', () => {});
  [undefined].forEach((db = 'default') => it('callback', () => {}));
  ['async'].forEach(async (db) => {
    it('before an await', () => {});
    await db;
  });
});
