// The files in types/ are a user's code. Each TypeScript checks them against the built package and each runner's types.
import { mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withFlag } from '../support/everything.mjs';
import { execute, repository, scratch, writeFiles } from '../support/project.mjs';

const SUITES = ['released.ts', 'rows.ts', 'args.ts', 'values.ts', 'values-in-tables.ts'];
const importFrom = (runner) => `import { afterAll, afterEach, beforeAll, beforeEach, it } from '${runner}';`;

/** One program holds the first three: an import hides the global of @types/jest. Mocha's globals would clash. */
const PROGRAMS = {
  'Jest and Vitest': {
    types: ['jest', 'node'],
    folders: {
      'types-jest': ['', SUITES],
      'jest-globals': [importFrom('@jest/globals'), SUITES],
      vitest: [importFrom('vitest'), [...SUITES, 'vitest.ts']],
    },
  },
  Mocha: { types: ['mocha', 'node'], folders: { mocha: ['', ['mocha.ts', 'values.ts']] } },
};

function writeProgram({ types, folders }) {
  const files = {};
  for (const [name, [header, sources]] of Object.entries(folders)) {
    files[`${name}/package.json`] = JSON.stringify({ type: name === 'vitest' ? 'module' : 'commonjs' });
    for (const source of [...sources, 'base.ts', 'exactly.ts']) {
      files[`${name}/${source}`] = header + readFileSync(join(import.meta.dirname, 'types', source), 'utf8');
    }
  }
  const strictness = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: true };
  const compilerOptions = { ...strictness, noEmit: true, module: 'nodenext', target: 'es2022', types };
  mkdirSync(join(scratch, 'projects'), { recursive: true });
  const folder = mkdtempSync(join(scratch, 'projects/types-'));
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  return folder;
}

const COMPILERS = withFlag(
  [
    [5, 'typescript'],
    [7, 'typescript-7'],
  ],
  [[6, 'typescript-6']],
);

describe.for(COMPILERS)('TypeScript %i', ([major, name]) => {
  const compiler = join(repository, 'node_modules', name);

  it.for(Object.keys(PROGRAMS))('accepts the right code and refuses the wrong with %s', async (program) => {
    expect(parseInt(JSON.parse(readFileSync(join(compiler, 'package.json'), 'utf8')).version)).toBe(major);
    const cwd = writeProgram(PROGRAMS[program]);
    const { code, output } = await execute(process.execPath, [join(compiler, 'bin/tsc')], { cwd });
    expect(output).toBe('');
    expect(code).toBe(0);
  });
});
