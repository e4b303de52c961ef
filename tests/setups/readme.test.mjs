// Follows the README as a new user would, in an empty project outside the checkout.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { filesIn } from '../support/docs.mjs';
import { execute, repository, writeFiles } from '../support/project.mjs';
import { folderOf, install, succeed } from './install.mjs';

/** A repository of the files as they are now, so that the test sees changes before they are committed. */
async function gitUrl() {
  const folder = folderOf('repository');
  rmSync(folder, { recursive: true, force: true });
  const files = await succeed(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    repository,
  );
  for (const file of files.split('\0').filter((name) => name && existsSync(join(repository, name)))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    copyFileSync(join(repository, file), join(folder, file));
  }
  const author = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'All']])
    await succeed('git', args, folder);
  return `git+${pathToFileURL(folder)}`;
}

const HOSTS = [
  ['Jest with Babel', 'babel.config.js', ['jest', '--no-cache']],
  ['Vitest', 'vitest.config.mjs', ['vitest', 'run']],
  ['Jest with SWC', 'jest.config.js', ['jest', '--no-cache']],
];

describe.for([
  ['tarball', () => inject('tarball')],
  ['git-url', gitUrl],
])('installed from a %s', ([name, source]) => {
  const readme = filesIn('README.md');
  let folder;
  beforeAll(async () => {
    folder = await install(name, ['jest@30', 'vitest@4', '@swc/core@1.16', '@swc/jest'], await source());
  });

  it.for(HOSTS)('the example passes on %s', async ([, config, command]) => {
    for (const file of readdirSync(folder)) if (file.includes('.config.')) rmSync(join(folder, file));
    writeFiles(folder, { 'login.test.js': readme['login.test.js'], [config]: readme[config] });
    const { code, output } = await execute('npx', command, { cwd: folder });
    expect(output).toMatch(/Tests:? +2 passed/);
    expect(code).toBe(0);
  });

  it('has the command that merges reports', async () => {
    const { code, output } = await execute(
      'npx',
      ['--no', 'each-hooks', 'merge', 'absent.json', '--out', 'out'],
      { cwd: folder },
    );
    expect(output).toMatch(/each-hooks: .*absent\.json/);
    expect(code).not.toBe(0);
  });
});
