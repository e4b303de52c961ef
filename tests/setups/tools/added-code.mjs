// What the transforms add must disturb nothing around it.
import { describe } from 'vitest';
import { jestHost, vitestHost } from '../../support/hosts.mjs';
import { NATIVE_MODULES } from '../support/modes.mjs';
import { ROW_TEST, testSamples } from '../support/samples.mjs';

const mockFactories = (mocker) => ({
  'a hook in a mock factory': {
    'factory-hook.test.js': `import { send } from './sender';
      ${mocker}.mock('./sender', () => {
        const send = ${mocker}.fn();
        globalThis.afterEach(send.mockClear);
        return { send };
      });
      it.each(['a', 'b'])('%s', (letter) => { send(letter); expect(send).toHaveBeenCalledTimes(1); });
      ${ROW_TEST}`,
    'sender.js': "export const send = () => 'real';",
  },
  'what looks like a table in a mock factory': {
    'factory-table.test.js': `import { send } from './sender';
      ${mocker}.mock('./sender', () => {
        const queue = { each: (items) => (name, map) => items.map(map) };
        const sent = queue.each([1, 2])('double', (n) => n * 2);
        return { send: () => sent };
      });
      it('is mocked', () => { expect(send()).toEqual([2, 4]); });
      ${ROW_TEST}`,
  },
});

const COMMON = {
  'a shebang with CRLF': { 'shebang.test.js': `#!/usr/bin/env node${ROW_TEST}`.replaceAll('\n', '\r\n') },
  'a table in a helper that is not named like a test': {
    'helped.test.js': "import { declare } from './src/contract'; declare();",
    'src/contract.js': `export function declare() {${ROW_TEST}}`,
  },
};

const MAPPED = {
  "moduleNameMapper with 'hooks/(.*)'": {
    'mapped.test.js': `import { useName } from 'hooks/name';
      import { withArgs } from 'each-hooks';
      afterEach(withArgs((os) => { expect(useName() + os).toBe('mapped ios'); }));
      ${ROW_TEST}`,
    'src/hooks/name.js': "export const useName = () => 'mapped ';",
  },
};

// As babel-plugin-lodash and macros do, it edits through the reference paths of a binding.
const MACRO = `module.exports = ({ types }) => ({
  visitor: {
    Program(program) {
      for (const [name, value] of Object.entries({ ROWS: ['web'], TITLE: 'on %s', SUFFIX: '!' })) {
        const binding = program.scope.getBinding(name);
        for (const reference of binding?.referencePaths ?? []) reference.replaceWith(types.valueToNode(value));
        binding?.path.parentPath.remove();
      }
    },
  },
});`;

const OTHER_PLUGIN = {
  "another Babel plugin's reference paths": {
    'macro/macro.test.js': `import { ROWS } from 'macro';
      import { TITLE } from 'macro';
      import { SUFFIX } from 'macro';
      let got;
      beforeEach((os) => { got = os + SUFFIX; });
      it.each(ROWS)(TITLE, (os) => { expect([got, expect.getState().currentTestName]).toEqual(['web' + SUFFIX, 'on web']); });`,
    'macro/.babelrc': '{ "plugins": ["./plugin.cjs"] }',
    'macro/plugin.cjs': MACRO,
  },
};

export function testAddedCode(host) {
  const isJest = host.runner === 'jest';
  const samples = {
    ...COMMON,
    ...mockFactories(isJest ? 'jest' : 'vi'),
    ...(isJest && MAPPED),
    ...(host.transform === 'babel' && OTHER_PLUGIN),
  };
  const config = isJest ? { moduleNameMapper: { 'hooks/(.*)': '<rootDir>/src/hooks/$1' } } : {};
  testSamples(host, samples, { config });

  describe('with NODE_ENV=production', () => {
    const plain = {
      'plain.test.js': `${ROW_TEST} afterAll(() => { expect(process.env.NODE_ENV).toBe('production'); });`,
    };
    testSamples(host, { 'a test file': plain, ...COMMON }, { env: { NODE_ENV: 'production' } });
  });
}

export function testNativeModules(host) {
  const typeofModule = `${ROW_TEST} it('is a module', () => { expect(typeof module).toBe('undefined'); });`;
  const samples = {
    'typeof module': { 'module.test.js': typeofModule },
    'a guarded use of module and require': {
      'guarded.test.js': `${typeofModule}
        if (typeof module !== 'undefined' && require.main === module) module.exports = {};`,
    },
    'CommonJS beside them': { 'script.test.cjs': `const { sep } = require('node:path'); ${ROW_TEST}` },
  };
  const { type, nodeArgs } = NATIVE_MODULES;
  // By default Jest does not transform a .cjs file.
  const config = host.transform === 'babel' ? { transform: { '\\.c?js$': 'babel-jest' } } : {};
  testSamples({ ...host, type, nodeArgs }, samples, { config });
}

export function testFlow(installed) {
  const host = jestHost({ name: 'Jest with Flow', transform: 'babel', presets: ['@babel/preset-flow'] });
  const withImport = (line) => `// @flow\n'use strict';\n${line}\nconst path = require('path');${ROW_TEST}`;
  testSamples(installed(host), {
    'import type': { 'type.test.js': withImport("import type { Row } from './types';") },
    'import typeof': { 'typeof.test.js': withImport("import typeof Row from './types';") },
    'import of types only': { 'specifier.test.js': withImport("import { type Row } from './types';") },
    'export type': { 'export.test.js': withImport('export type Row = string;') },
  });
}

const UNUSUAL_TYPESCRIPT = {
  'a type and a value of one name':
    "import { Device } from './types'; const Device = (os: string): Device => ({ os });",
  'decorators on calls and members':
    'const make: any = () => ({ mark() {} }); const tools: any = { mark: () => () => {} };\n' +
    'class Marked { @make().mark first() {} @tools!.mark() second() {} }',
  'parameter decorators':
    'const inject: any = () => {}; class Service { constructor(@inject private db: string) {} }',
  'angle-bracket casts and const type parameters':
    'const same = <const T,>(value: T) => <T>value satisfies T;',
  'enums, namespaces and abstract classes':
    'const enum Kind { A } namespace Space { export const a = 1; } abstract class Base { declare a: 1; abstract b(): void; }',
};

export function testViteSyntax(installed) {
  const epilogue = "import vue from '@vitejs/plugin-vue';";
  const host = vitestHost({ name: 'Vitest with Vue', transform: 'vite', epilogue, plugins: ['vue()'] });
  const inSource = (annotation) => `if (import.meta.vitest) {
    const { beforeEach, expect, it } = import.meta.vitest;
    ${ROW_TEST.replaceAll('(os) =>', `(os${annotation}) =>`)}
  }`;
  const samples = {
    'an in-source test in a .vue file': {
      'Plain.vue': `<script>\nexport default {};\n${inSource('')}\n</script>\n`,
    },
    'an in-source test in a .vue file with TypeScript and a template': {
      'Typed.vue': `<template><p>text</p></template>\n<script lang="ts">\nexport default {};\n${inSource(': string')}\n</script>\n`,
    },
    ...Object.fromEntries(
      Object.entries(UNUSUAL_TYPESCRIPT).map(([title, code], index) => [
        title,
        { [`${index}.test.ts`]: code + ROW_TEST },
      ]),
    ),
  };
  const files = {
    'types.ts': 'export interface Device { os: string }',
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  };
  testSamples(installed(host), samples, { files, config: { includeSource: ['*.vue'], pool: 'vmForks' } });
}
