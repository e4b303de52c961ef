import { join } from 'node:path';
import { tsJestHost } from '../ts-jest/host.mjs';
import { NATIVE_MODULES } from './support/modes.mjs';
import { testProject } from './support/project.mjs';
import { testSpecs } from './support/specs.mjs';

const nest = (name, tsconfig, rest) =>
  tsJestHost({
    name,
    ...NATIVE_MODULES,
    config: { ...NATIVE_MODULES.config, moduleNameMapper: { '^(\\./prices)\\.js$': '$1' } },
    tsJest: { useESM: true },
    tsconfig: { experimentalDecorators: true, emitDecoratorMetadata: true, strict: true, ...tsconfig },
    test: (host) => testSpecs(host, join(import.meta.dirname, 'nest')),
    ...rest,
  });

testProject(import.meta, {
  packages: [
    ...['common', 'core', 'testing'].map((name) => `@nestjs/${name}@12`),
    ...['reflect-metadata', 'rxjs@7', 'jest@30', '@types/jest@30', 'ts-jest@29', 'typescript@5'],
  ],
  hosts: [
    nest('native ES modules with isolatedModules', { module: 'nodenext' }),
    nest(
      'native ES modules with type checks',
      { isolatedModules: false, module: 'esnext', moduleResolution: 'bundler' },
      { cases: 'none' },
    ),
  ],
});
