/** Keeps transformed text on disk. A cache that cannot be read or written only costs time. */
import { existsSync, mkdirSync, readFileSync, renameSync, unlink, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The usual place for a tool's cache, in the project that Mocha was started in. */
export function cacheFolderFor(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return join(folder, 'node_modules/.cache/each-hooks');
  return dirname(folder) === folder ? undefined : cacheFolderFor(dirname(folder));
}

/**
 * There is one entry for each `name`, so the cache does not grow with edits. An entry holds its `inputs` whole,
 * since to compare them costs less than to load `node:crypto`.
 */
export function cached<Value>(
  folder: string | undefined,
  name: string,
  inputs: unknown[],
  compute: () => Value,
): Value {
  if (!folder) return compute();
  const path = join(folder, hashOf(name));
  const head = `${JSON.stringify([name, ...inputs])}\n`;
  try {
    const entry = readFileSync(path, 'utf8');
    if (entry.startsWith(head)) return JSON.parse(entry.slice(head.length)) as Value;
  } catch {
    // It is missing or damaged, and is written anew.
  }
  const value = compute();
  write(path, head + JSON.stringify(value));
  return value;
}

/** Another worker may read the entry at any time, so it appears in one step. */
function write(path: string, text: string): void {
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch {
    // The next run transforms the file again.
    unlink(draft, () => {});
  }
}

/** Two names with one hash would only replace each other's entry. */
function hashOf(name: string): string {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 131 + name.charCodeAt(at)) % 2 ** 45;
  return hash.toString(36);
}
