// The error shows the line for the user's own host, and the usual causes.
import { expect, it } from 'vitest';
import { jestBabel, jestHost, jestSwc, vitestVite } from '../../support/hosts.mjs';
import { createProject } from '../../support/project.mjs';
import { withGlobals } from '../support/samples.mjs';

const tsconfig = { isolatedModules: true, module: 'commonjs', target: 'es2022' };
const tsJest = jestHost({ name: 'ts-jest', config: { transform: { '\\.ts$': ['ts-jest', { tsconfig }] } } });

const SUITE = `import { withArgs } from 'each-hooks';
beforeEach(withArgs((os) => {}));
it.each(['ios'])('%s', (os) => {});`;

export function testNotTransformed(installed) {
  it.for([
    [jestBabel.name, jestBabel, 'each-hooks/babel-plugin', /vite-plugin|eachHooks\(\)/],
    [jestSwc.name, jestSwc, 'each-hooks/swc-plugin', /vite-plugin|eachHooks\(\)/],
    [tsJest.name, tsJest, 'each-hooks/ts-jest', /vite-plugin|eachHooks\(\)/],
    [vitestVite.name, vitestVite, 'eachHooks()', /babel-plugin|ts-jest/],
  ])('gets the advice for %s', async ([, host, advice, otherAdvice]) => {
    const options = { plugin: null, config: withGlobals(host) };
    const { files } = await createProject(installed(host), { 'a.test.ts': SUITE }, options).run();
    const [error] = files['a.test.ts'].errors;
    const [message] = error.split(/^\s+at /m);
    for (const part of ['each-hooks:', advice, 'projects', 'node_modules', 'config'])
      expect(message).toContain(part);
    expect(message).not.toMatch(otherAdvice);
    expect(error).toContain('a.test.ts:2:');
  });
}
