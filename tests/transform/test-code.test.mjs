import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { runBabel } from '../support/fixtures.mjs';

const SOURCE = "abTest.for(user)('checkout', (variant) => {});";
const TEST = "it.each([1])('a', (n) => {});";
const IN_SOURCE = `if (import.meta.vitest) { const { it } = import.meta.vitest; ${TEST} }`;
const cwd = join(import.meta.dirname, 'test');

afterEach(() => vi.unstubAllEnvs());

it.for([
  { when: 'envName is test', envName: 'test', code: SOURCE, isRewritten: true },
  {
    when: 'Jest runs in production',
    envName: 'production',
    caller: 'babel-jest',
    code: SOURCE,
    isRewritten: true,
  },
  { when: 'a build has source code', envName: 'development', code: SOURCE, isRewritten: false },
  { when: 'the file calls a test global', envName: 'development', code: TEST, isRewritten: true },
  { when: 'that global is a variable', envName: 'development', code: `let it; ${TEST}`, isRewritten: false },
  {
    when: 'the file imports a runner',
    envName: 'development',
    code: `import 'mocha'; ${SOURCE}`,
    isRewritten: true,
  },
  {
    when: 'the file requires one',
    envName: 'development',
    code: `require('node:test'); ${SOURCE}`,
    isRewritten: true,
  },
  {
    when: 'the file is named as a test',
    envName: 'development',
    filename: 'a.spec.js',
    code: SOURCE,
    isRewritten: true,
  },
  {
    when: 'its folder is',
    envName: 'development',
    filename: 'lib/tests/a.js',
    code: SOURCE,
    isRewritten: true,
  },
  { when: 'a production build has a test', envName: 'production', code: TEST, isRewritten: false },
  {
    when: 'Mocha runs in production',
    envName: 'production',
    caller: '@babel/register',
    code: TEST,
    isRewritten: true,
  },
  {
    when: 'Mocha loads source code',
    envName: 'production',
    caller: '@babel/register',
    code: SOURCE,
    isRewritten: false,
  },
  {
    when: 'a Jest worker runs in production',
    envName: 'production',
    env: { JEST_WORKER_ID: '1' },
    code: TEST,
    isRewritten: true,
  },
  {
    when: 'Vitest runs in production',
    envName: 'production',
    env: { VITEST_WORKER_ID: undefined },
    code: TEST,
    isRewritten: true,
  },
  {
    when: 'in-source tests are not in production',
    envName: 'development',
    code: IN_SOURCE,
    isRewritten: true,
  },
  {
    when: 'in-source tests are in production',
    envName: 'production',
    env: { JEST_WORKER_ID: '1' },
    code: IN_SOURCE,
    isRewritten: false,
  },
])(
  'when $when, rewritten: $isRewritten',
  ({ envName, caller = 'host', env = {}, filename = 'src/a.js', code, isRewritten }) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const output = runBabel({ code, filename }, { envName, cwd, caller: { name: caller }, presets: [] });
    expect(output.includes('forFile')).toBe(isRewritten);
  },
);
