// A config that serves both the tests and the product must leave the product as it is.
import { beforeAll, describe, expect, it } from 'vitest';
import { createProject } from '../../support/project.mjs';
import { succeed } from '../support/install.mjs';
import { ROW_TEST } from '../support/samples.mjs';

const PRODUCT = {
  'src/experiment.js': `export const start = (abTest, user) => abTest.for(user)('checkout', (variant) => variant);`,
  'src/routes.js': `export function route(router, pages) {
    router.beforeEach((page) => page.isOpen);
    router.each(pages)('visit', (page) => page.title);
  }`,
};
const IN_SOURCE = {
  'src/in-source.js': `export const one = 1;
    if (import.meta.vitest) { const { beforeEach, expect, it } = import.meta.vitest; ${ROW_TEST} }`,
};

/** Prints, for each tool and file, the output without the plugin and with it. */
const COMPILE = `
  import { transformFileSync as babel } from '@babel/core';
  import { transformFileSync as swc } from '@swc/core';
  import eachHooks from 'each-hooks/vite-plugin';
  import { resolve } from 'node:path';
  import { build, createServer } from 'vite';

  const vite = (isOn) => ({ configFile: false, logLevel: 'silent', plugins: isOn ? [eachHooks()] : [] });
  const tools = {
    Babel: (file, isOn) => babel(file, { plugins: isOn ? ['each-hooks/babel-plugin'] : [] }).code,
    SWC: (file, isOn) =>
      swc(file, { jsc: { target: 'es2022', experimental: { plugins: isOn ? [['each-hooks/swc-plugin', {}]] : [] } } }).code,
    async 'vite build'(entry, isOn) {
      const [{ output }] = await build({ ...vite(isOn), build: { write: false, minify: false, lib: { entry, formats: ['es'] } } });
      return output[0].code;
    },
    async 'the Vite dev server'(file, isOn) {
      const server = await createServer({ ...vite(isOn), server: { middlewareMode: true, ws: false, watch: null } });
      const { code } = await server.transformRequest(file);
      await server.close();
      return code;
    },
  };
  const outputs = {};
  for (const [name, compile] of Object.entries(tools)) {
    outputs[name] = {};
    for (const file of process.argv.slice(2))
      outputs[name][file] = [await compile(resolve(file), false), await compile(resolve(file), true)];
  }
  console.log(JSON.stringify(outputs));`;

export function testProductCode(host) {
  describe.for([
    ['production', { ...PRODUCT, ...IN_SOURCE }],
    ['development', PRODUCT],
  ])('with NODE_ENV=%s', ([NODE_ENV, sources]) => {
    let outputs;
    beforeAll(async () => {
      const { folder } = createProject(host, { ...sources, 'compile.mjs': COMPILE });
      outputs = JSON.parse(
        await succeed(host.node, ['compile.mjs', ...Object.keys(sources)], folder, { NODE_ENV }),
      );
    });

    it.for(['Babel', 'SWC', 'vite build', 'the Vite dev server'])('is left as it is by %s', (tool) => {
      expect(outputs[tool]['src/experiment.js'][0]).toContain('checkout');
      for (const [file, [plain, transformed]] of Object.entries(outputs[tool]))
        expect(transformed, file).toBe(plain);
    });
  });
}
