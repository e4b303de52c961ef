import { createHash } from 'node:crypto';
import { mkdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execute, repository } from '../../support/project.mjs';

export default async function pack(project) {
  const checkout = createHash('sha256').update(repository).digest('hex').slice(0, 8);
  const installs = join(realpathSync(tmpdir()), `each-hooks-setups-${checkout}`);
  const tarballs = join(installs, 'tarballs');
  rmSync(tarballs, { recursive: true, force: true });
  mkdirSync(tarballs, { recursive: true });

  const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', tarballs];
  const { code, stdout, output } = await execute('npm', args, { cwd: repository });
  if (code !== 0) throw new Error(`npm pack failed:\n${output}`);
  project.provide('installs', installs);
  project.provide('tarball', join(tarballs, stdout.trim().split('\n').at(-1)));
}
