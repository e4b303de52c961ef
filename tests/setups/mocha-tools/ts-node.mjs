// ts-node checks the types of whatever text it is given.
import { expect, it } from 'vitest';
import { runMocha } from '../../mocha/project.mjs';

const SUITE = `import { extend, withArgs } from 'each-hooks';
import { declare, Size } from './helper.js';
interface Port {
  number: number;
}
extend({ name: 'ports', resolve: ({ type }) => (type === 'Port' ? () => ({ number: 8080 }) : undefined) });
describe('devices', () => {
  beforeEach(withArgs(async (os: string, port: Port, region?: string) => console.log('>', os, region, port.number)));
  for (const os of ['ios']) it(os, () => {});
  [Size.Small].forEach((os) => {
    it(\`is \${os}\`, () => { throw new Error('threw'); });
  });
  declare(['web']);
});`;

const HELPER = `export const enum Size { Small = 1 }
export function declare(systems: string[]): void {
  for (const os of systems) it(os, () => {});
}`;

function filesFor(type, target) {
  const module = type === 'module' ? 'nodenext' : 'commonjs';
  const checks = { strict: true, noUnusedLocals: true, skipLibCheck: true };
  const compilerOptions = { ...checks, target, module, lib: ['es2020', 'dom'], types: ['mocha'] };
  return {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'test/a.test.ts': type === 'module' ? SUITE : SUITE.replace('helper.js', 'helper'),
    'test/helper.ts': HELPER,
    'setup.ts':
      "import { withArgs } from 'each-hooks'; export const mochaHooks = { afterEach: withArgs((os: string) => os) };",
    'register.mjs': "import { register } from 'node:module'; register('ts-node/esm', import.meta.url);",
  };
}

const OURS = 'each-hooks/mocha';
export const TS_NODE = {
  'CommonJS, ts-node first': ['commonjs', 'es2022', { require: ['ts-node/register', OURS] }],
  'CommonJS to ES5, ts-node last': ['commonjs', 'es5', { require: [OURS, 'ts-node/register'] }],
  'ES modules, ts-node first': [
    'module',
    'es2022',
    { 'node-option': ['loader=ts-node/esm', 'enable-source-maps'] },
  ],
  'ES modules, ts-node last': [
    'module',
    'es2016',
    { require: [OURS, './register.mjs', './setup.ts'], 'node-option': ['enable-source-maps'] },
  ],
};

export function testTsNode(host, names = Object.keys(TS_NODE)) {
  it.each(names)('runs under ts-node with its type checks: %s', async (name) => {
    const [type, target, config] = TS_NODE[name];
    const { log, output } = await runMocha(host, filesFor(type, target), config);
    expect(log, output).toEqual(['ios undefined 8080', '1 undefined 8080', 'web undefined 8080']);
    expect(output).toMatch(/Error: threw\n.*a\.test\.ts:11:/);
  });
}

export function testTypeErrors(host) {
  it("lets ts-node report the user's type errors, at their place", async () => {
    const files = filesFor('commonjs', 'es2022');
    files['test/a.test.ts'] = "for (const os of ['ios']) it(os, () => os.toFixed());";
    const { output, code } = await runMocha(host, files, { require: [OURS, 'ts-node/register'] });
    expect(output.match(/a\.test\.ts\(.*?TS\d+/g)).toEqual(['a.test.ts(1,43): error TS2551']);
    expect(code).toBe(1);
  });
}
