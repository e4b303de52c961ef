import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import junit from 'test-results-parser';
import { onTestFinished } from 'vitest';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

export const readJunit = (...path) => junit.parse({ type: 'junit', files: [join(...path)] });

/** A folder for this test, holding the given files. Anything but text or bytes is written as JSON. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'each-hooks-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

export function cli(cwd, args, env = {}) {
  const colorless = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined };
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...colorless, ...env },
  });
}

export const row = (index, args, failure, more = {}) => ({
  index,
  title: `row ${index}`,
  status: failure ? 'failed' : 'passed',
  durationMs: 1,
  args,
  errors: failure ? [failure] : [],
  ...more,
});

export const table = (template, rows, more = {}) => ({
  file: 'a.test.js',
  line: 1,
  template,
  names: Object.keys(rows[0].args),
  rows,
  ...more,
});
