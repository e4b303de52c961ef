import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { execute, repository, scratch } from '../support/project.mjs';

let tarball;
beforeAll(async () => {
  const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', scratch];
  const { stdout } = await execute('npm', args, { cwd: repository });
  tarball = join(scratch, stdout.trim().split('\n').at(-1));
});

it('is clean under publint', async () => {
  const { code, output } = await execute('npx', ['publint', 'run', '--strict', tarball], { cwd: repository });
  expect(output).toContain('All good');
  expect(code).toBe(0);
});

it('has the right types under every module resolution', async () => {
  const { code, output } = await execute('npx', ['attw', tarball], { cwd: repository });
  expect(output).toContain('No problems found');
  expect(code).toBe(0);
});

it('has parts of the runtime that load no other module', () => {
  const parts = readdirSync(join(repository, 'dist/parts'));
  expect(parts).toContain('jest-hooks.js');
  for (const file of parts) {
    const code = readFileSync(join(repository, 'dist/parts', file), 'utf8');
    expect(code, file).not.toMatch(/^import\b|\brequire\(["']|\bimport\(/m);
  }
});

it('ships one file of types for each entry point, and none of its insides', () => {
  const { exports } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const entries = Object.values(exports).flatMap(
    (entry) => entry.require?.types.replace('./dist/', '') ?? [],
  );
  const shipped = readdirSync(join(repository, 'dist/types'));
  expect(entries).toEqual(expect.arrayContaining(shipped));
  expect(shipped).toContain('index.d.ts');
});

// npm refuses the whole install over an optional peer, though the project may never load the entry that needs it.
it('can be installed beside any version of a tool that only one entry needs', () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const limited = Object.keys(peerDependencies).filter((name) => peerDependencies[name] !== '*');
  expect(limited).toEqual(['@babel/core', 'vitest']);
});
