import { extend } from 'each-hooks';

// These may get a stand-in.
Reflect.apply(beforeEach, null, [(os) => {}]);
const result = kit.prepare('title', (os: string) => {}, async function ({ version }) {});
install({ before: (os) => {}, async after(os) {}, 'a b': [, { 0: (os) => {} }], other: (unknown) => {} });
function declared(os: string): void;
function declared(os = 'web') {}
prepare(declared);
prepare({ declared }, ...[declared]);
declared();
export async function exported(os) {}
prepare(exported);
const hooks = { before: (os) => {}, after: (version) => {} };
const { after } = hooks;
install(hooks.before, after, { ...hooks });
new Kit({ ['before']: (os) => {} }, (version) => {});
const go = () => kit.prepare((os) => {});
describe('block', () => [1].forEach(() => void go()));
export function suite() {
  builder()
    .before((os) => {})
    .build();
  it('test', () => {});
}

// These are passed as they are.
const compared = (os) => {};
prepare(compared);
kit?.prepare(compared).build();
const listed = (os) => {};
const listeners = [listed];
install(listeners, listed);
new Kit(listed);
prepare(isSlow ? (os) => {} : fallback || ((version) => {}));
install({ before: (os) => {}, ...overrides, after: (os) => {} });

// These are not watched.
const script = () => document.find('a', (os) => {});
const known = rows.filter((os) => {});
((fn) => fn())((os) => {}, 1);
const stored = fakeAsync((os) => {});
beforeEach(stored);
beforeEach(fakeAsync((os) => {}));
it('test', wrap((os) => {}));
extend({ name: 'all', resolve: { db: ({ os }) => {} } });
install({ [key]: (os) => {}, get os() {}, set os(os) {} }, [...list, (os) => {}], hooks2[key]);
var first = [second], second = [first];
install(first);

it.each([['ios', 17]])('row', (os, version) => {
  expect(last('a', (os) => {})).toBe(compared ?? listeners);
});
