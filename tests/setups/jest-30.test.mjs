import { jestHost } from '../support/hosts.mjs';
import { BABEL_7, jestModes, NATIVE_MODULES, TO_ES5 } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

const tsJest = (target, lacks) => ({
  ...jestHost({ name: `ts-jest with babelConfig to ${target}`, lacks }),
  files({ plugin }) {
    const babelConfig = { plugins: [['each-hooks/babel-plugin', plugin]] };
    const tsconfig = {
      isolatedModules: true,
      allowJs: true,
      target,
      module: 'commonjs',
      esModuleInterop: true,
    };
    const transform = { '\\.[jt]sx?$': ['ts-jest', { babelConfig, tsconfig, diagnostics: false }] };
    return jestHost({ config: { transform } }).files({});
  },
});

testProject(import.meta, {
  packages: [
    'jest@30',
    'jest-environment-jsdom@30',
    ...BABEL_7,
    '@swc/core@1.16',
    '@swc/jest',
    'ts-jest@29',
    'typescript@5',
  ],
  hosts: [
    ...jestModes(30),
    jestHost({ name: 'Babel 7 to ES5', transform: 'babel', ...TO_ES5 }),
    jestHost({ name: '@swc/core 1.16', transform: 'swc', needsFlag: true }),
    jestHost({ name: '@swc/core 1.16 with native ES modules', transform: 'swc', ...NATIVE_MODULES }),
    { ...tsJest('ES2022', ['types']), needsFlag: true },
    tsJest('ES2016', ['types', 'object rest']),
  ],
});
