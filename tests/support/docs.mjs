import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './project.mjs';

export const readDoc = (path) => readFileSync(join(repository, path), 'utf8');

export const codeBlocksOf = (path) =>
  [...readDoc(path).matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);

/** The blocks whose first line is a comment with a file name. */
export function filesIn(path) {
  const named = codeBlocksOf(path).map((code) => [/^\/\/ (\S+\.\w+)\n/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}
