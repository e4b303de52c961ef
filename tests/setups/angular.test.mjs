import { join } from 'node:path';
import { tsJestHost } from '../ts-jest/host.mjs';
import { testProject } from './support/project.mjs';
import { testSpecs } from './support/specs.mjs';

const preset = {
  preset: 'jest-preset-angular',
  setupFilesAfterEnv: ['<rootDir>/zone.js'],
};

function angular(name, isolatedModules, rest) {
  const host = tsJestHost({
    name,
    transformer: 'jest-preset-angular',
    pattern: '^.+\\.(ts|js|mjs|html|svg)$',
    tsJest: { stringifyContentPathRegex: '\\.(html|svg)$' },
    tsconfig: { isolatedModules, experimentalDecorators: true, module: 'preserve', types: ['jest'] },
    config: preset,
    test: (installed) => testSpecs(installed, join(import.meta.dirname, 'angular')),
    ...rest,
  });
  const zone = "require('jest-preset-angular/setup-env/zone').setupZoneTestEnv();";
  return { ...host, files: (options) => ({ ...host.files(options), 'zone.js': zone }) };
}

testProject(import.meta, {
  packages: [
    ...['common', 'compiler', 'compiler-cli', 'core', 'platform-browser'].map(
      (name) => `@angular/${name}@22`,
    ),
    ...['jest@30', '@types/jest@30', 'jest-environment-jsdom@30', 'jest-preset-angular@17'],
    ...['rxjs@7', 'typescript@6.0', 'zone.js'],
  ],
  needsNode24: true,
  // zone.js replaces Jest's functions with its own, which lack much of what the other cases call.
  hosts: [
    angular('isolatedModules', true, { cases: 'tagged', lacks: ['concurrent', 'it.concurrent'] }),
    angular('type checks', false, { cases: 'none' }),
  ],
});
