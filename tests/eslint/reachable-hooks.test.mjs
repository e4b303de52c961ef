import { describe } from 'vitest';
import { LOOPS, NO_BARE_HOOKS, PARSERS, testRule } from './support.mjs';

const TABLE = "it.each(['ios'])('on %s', (os) => {});";
const FN = '(os) => start(os)';

const indirect = [
  `install({ before: ${FN} });`,
  'install({ async afterEach({ _os }) {} });',
  `const before = ${FN}; const hooks = { before }; install(hooks);`,
  `kit.before = ${FN};`,
  "class Page { beforeEach(os = 'web') {} } register(new Page());",
  `Reflect.apply(beforeEach, null, [${FN}]);`,
  `const list = [${FN}]; beforeEach(...list);`,
  `const list = [${FN}]; afterEach.apply(null, list);`,
  `[${FN}].forEach(beforeEach);`,
  `[${FN}].forEach((fn) => beforeEach(fn));`,
  `const list = []; list.push(${FN}); for (const fn of list) beforeEach(fn);`,
  `let setUp; setUp = isSlow ? ${FN} : other; beforeEach(setUp);`,
  `function prepareAs(title, fn) { beforeEach(fn); } prepareAs('title', ${FN});`,
  `const prepare = (fn) => beforeEach(fn); function setUp(os) {} prepare(setUp);`,
  `const use = ({ setUp = () => {} }) => beforeEach(setUp); use({ setUp: ${FN} });`,
  `const kit = { add(fn) { afterEach(fn); return kit; } }; const done = kit.add(${FN});`,
  `class Kit { constructor(fn) { beforeEach(fn); } } new Kit(${FN});`,
].map((code) => `${code} ${TABLE}`);

const valid = [
  `beforeEach(${FN}); function setUp(os) {} afterEach(setUp);`,
  `const prepare = (fn) => beforeEach(fn); prepare(${FN});`,
  `import { withArgs } from 'each-hooks'; install({ before: withArgs(${FN}) });`,
  'install({ before: (done) => done(), after: (server) => server.close() });',
  `emitter.on('start', ${FN}); install({ onStart: ${FN} });`,
  `const steps = { before: ${FN} }; beforeEach((os) => steps.before(os));`,
  `const guards = [${FN}]; for (const guard of guards) router.beforeEach(guard);`,
  `it('a', () => { install({ before: ${FN} }); });`,
  'var a = b, b = a; beforeEach(a);',
].map((code) => `${code} ${TABLE}`);

describe.for(PARSERS)('with %s', ([, languageOptions]) => {
  testRule('reachable-hooks', languageOptions, {
    valid: [
      ...valid,
      `describe('a', () => { install({ before: ${FN} }); }); ${TABLE}`,
      "install({ before: (done) => done() }); it.each([true])('a', (done) => {});",
      { code: indirect[0], settings: NO_BARE_HOOKS },
    ],
    invalid: [
      ...indirect.map((code) => ({ code })),
      { code: `describe.each(['ios'])('a', (os) => { kit.after = ${FN}; it('b', () => {}); });` },
      { code: `install({ before: ${FN} }); for (const os of all) it('a', () => {});`, settings: LOOPS },
    ].map((item) => ({ ...item, errors: [{ messageId: 'indirect', data: { name: 'os' } }] })),
  });
});
