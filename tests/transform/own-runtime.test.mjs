// A browser run and a linked package both send the runtime through the plugin. Rewritten, it would import itself.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runBabel } from '../support/fixtures.mjs';
import { repository } from '../support/project.mjs';
import { hosts, runSwc } from '../swc/hosts.mjs';
import { runVite } from './vite.mjs';

const parts = readdirSync(join(repository, 'dist/parts'))
  .filter((name) => name.endsWith('.mjs'))
  .map((name) => `parts/${name}`);

it.for(['index.js', 'index.vite.mjs', 'runtime.mjs', ...parts])('no transform changes %s', (filename) => {
  const code = readFileSync(join(repository, 'dist', filename), 'utf8');
  const file = { code, filename, options: { loops: true } };
  const transforms = [
    (source) => runBabel(source, { envName: 'test' }),
    (source) => runSwc(hosts[0], source, { envName: 'test' }).code,
  ];

  expect(runVite(file)).toBeNull();
  for (const transform of transforms) expect(transform(file)).toBe(transform({ ...file, options: null }));
});
