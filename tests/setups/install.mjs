// Installs the packed package with real runners, in folders outside the checkout.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { execute } from '../support/project.mjs';

export async function succeed(command, args, cwd) {
  const { code, output, stdout } = await execute(command, args, { cwd });
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return stdout;
}

export const folderOf = (name) => join(inject('installs'), name);

const NODE_24 = `node-${process.platform}-${process.arch}`;
export const node24 = {
  packages: [`${NODE_24}@24`],
  in: (name) => join(folderOf(name), 'node_modules', NODE_24, 'bin/node'),
};

/** Other packages stay from an earlier run, which makes a second run quick. Ours never does. */
export async function install(name, packages, source = inject('tarball')) {
  const folder = folderOf(name);
  for (const stale of ['projects', 'node_modules/each-hooks', 'node_modules/.package-lock.json']) {
    rmSync(join(folder, stale), { recursive: true, force: true });
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true }));
  await succeed(
    'npm',
    ['install', '--no-package-lock', '--no-audit', '--no-fund', ...packages, source],
    folder,
  );
  return folder;
}
