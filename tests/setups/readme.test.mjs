// Follows the README as a new user would, in an empty project outside the checkout.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { filesIn, readDoc } from '../support/docs.mjs';
import { execute, repository, writeFiles } from '../support/project.mjs';
import { succeed, withAddresses } from './support/install.mjs';
import { testProject } from './support/project.mjs';

const { folder } = testProject(import.meta, {
  packages: ['jest@30', 'vitest@4', '@swc/core@1.16', '@swc/jest'],
});

/** A repository of the files as they are now, so that the test sees changes before they are committed. */
async function cloneTo(folder) {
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
  writeFiles(folder, { 'package-lock.json': await withAddresses(readDoc('package-lock.json')) });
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
}

it('installs from the tarball with no word of install scripts', async () => {
  const cwd = join(folder, 'projects/empty');
  writeFiles(cwd, { 'package.json': '{}' });
  const args = ['install', inject('tarball'), '--prefer-offline', '--no-audit'];
  const { code, output } = await execute('npm', args, { cwd });
  expect(output).not.toMatch(/script/i);
  expect(code, output).toBe(0);
});

async function runInstallLine() {
  const [line] = /npm install --save-dev [^`\n]*/.exec(readDoc('README.md'));
  // Any other line would ask a registry for a package of our name.
  expect(line).toContain('../each-hooks');
  await cloneTo(join(folder, '../each-hooks'));
  // Without its record, the next run installs this project anew.
  rmSync(join(folder, 'installed.json'), { force: true });
  // The lock file stays, so that our own dependencies stay pinned.
  rmSync(join(folder, 'node_modules/each-hooks'), { recursive: true });
  await succeed('sh', ['-c', line], folder, { npm_config_prefer_offline: 'true', npm_config_audit: 'false' });
  const { devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  expect(devDependencies['each-hooks']).toMatch(/^git\+file:/);
}

const HOSTS = [
  ['Jest with Babel', 'babel.config.js', ['jest', '--no-cache']],
  ['Vitest', 'vitest.config.mjs', ['vitest', 'run']],
  ['Jest with SWC', 'jest.config.js', ['jest', '--no-cache']],
];

describe.for([
  ['from a tarball', async () => {}],
  ["by the README's line, from a clone", runInstallLine],
])('installed %s', ([, install]) => {
  const readme = filesIn('README.md');
  beforeAll(() => install());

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
