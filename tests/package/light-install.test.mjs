import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { repository } from '../support/project.mjs';

const read = (path) => readFileSync(join(repository, path), 'utf8');

it('ships in the command the little of zod that it uses, and every licence that this takes, and does not install the rest', () => {
  const command = read('dist/cli.js');
  const dependencies = Object.keys(JSON.parse(read('package.json')).dependencies);
  const required = Array.from(command.matchAll(/\brequire\("(.+?)"\)/g), ([, name]) => name);
  const bundled = Array.from(command.matchAll(/^\/\/ node_modules\/([^/]+)/gm), ([, name]) => name);

  expect(dependencies).not.toContain('zod');
  expect(dependencies).toEqual(expect.arrayContaining(required.filter((name) => !isBuiltin(name))));
  expect(bundled).toContain('zod');
  for (const name of new Set(bundled)) expect(command).toContain(read(`node_modules/${name}/LICENSE`));
  expect(command.length).toBeLessThan(300_000);
});
