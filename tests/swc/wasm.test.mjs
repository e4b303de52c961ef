import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { digestSource, readStamp } from '../../scripts/swc/stamp.ts';
import { hosts, root } from './hosts.mjs';

describe.for(hosts)('$crate', ({ crate, wasm }) => {
  const bytes = readFileSync(wasm);

  it('was built from the source as it is now', () => {
    expect(readStamp(bytes), 'the Wasm is stale: run `npm run build:swc`').toBe(digestSource(root, crate));
  });

  it.for(['swc-plugin/src/lib.rs', `${crate}/Cargo.lock`])('goes stale when %s changes', (file, context) => {
    const copy = mkdtempSync(join(tmpdir(), 'each-hooks-'));
    context.onTestFinished(() => rmSync(copy, { recursive: true }));
    for (const folder of new Set(['swc-plugin', crate])) {
      const filter = (path) => path !== join(root, folder, 'target');
      cpSync(join(root, folder), join(copy, folder), { recursive: true, filter });
    }
    expect(digestSource(copy, crate)).toBe(digestSource(root, crate));
    appendFileSync(join(copy, file), '\n');
    expect(digestSource(copy, crate)).not.toBe(digestSource(root, crate));
  });

  it('is at most 1 MB', () => {
    expect(bytes.length).toBeLessThanOrEqual(1_000_000);
  });

  it('names no folder of the machine that built it', () => {
    const text = bytes.toString('latin1');
    const folders = [
      `${root}/`,
      `${homedir()}/.`,
      '/home/',
      '/Users/',
      '/usr/',
      '/tmp/',
      '.cargo',
      'registry/src',
    ];
    expect(folders.filter((folder) => text.includes(folder))).toEqual([]);
  });

  it('takes its dependencies from crates.io alone', () => {
    const sources = readFileSync(join(root, crate, 'Cargo.lock'), 'utf8').match(/^source = .*/gm);
    expect([...new Set(sources)]).toEqual([
      'source = "registry+https://github.com/rust-lang/crates.io-index"',
    ]);
  });
});
