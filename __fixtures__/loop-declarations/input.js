import { it as check } from 'vitest';
import { behavesLikeAList } from './shared';
import * as shared from './shared';
import fs from 'node:fs';

const alias = test.concurrent;
function declares(os) {
  deeper(os);
}
function deeper(os) {
  it(os, () => {});
}

for (const a of all) check('renamed', run);
for (const a of all) alias(a, run);
for (const a of all) dbTest('named like a test', run);
for (const a of all) xcontext('with a prefix', run);
for (const a of all) it.skipIf(a)('behind a call', run);
for (const a of all) specify('with a timeout', run).timeout(5);
for (const a of all) scenario(`title and function`, options, () => {});
for (const a of all) behavesLikeAList(a);
for (const a of all) shared.behavesLikeAList(a);
for (const a of all) declares(a);
for (const a of all) all.forEach(declares);
for (const a of all) {
  describe.each(rows)('a table', () => it('in its callback', run));
  it('first', run);
  it(titleOf(a), run);
}
it.layer(live)('may be a describe', () => {
  for (const a of all) it('inside', run);
});

for (const a of all) fs.rmSync(a);
for (const a of all) results.push(behavesLikeAList(a));
