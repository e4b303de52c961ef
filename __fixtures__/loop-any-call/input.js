import { behavesLike } from './shared';
import forEach from 'lodash/forEach';
import forOwn from 'lodash.forown';
import { each as everyOne, times } from 'lodash-es';
import fp from 'lodash/fp';

describe('loops', () => {
  for (const a of all) kit.declare(a);
  all.forEach((a) => behavesLike(a));
  all.forEach(behavesLike);
  all.forEach(({ a = 1 }) => {
    for (const b of all) behavesLike(a, b);
  });
  suite.cases.forEach((a) => behavesLike(a));

  forEach(all, (a) => behavesLike(a));
  forOwn(byName, behavesLike);
  everyOne(all, (a) => behavesLike(a));
  times(2, (index) => behavesLike(index));
  fp.forEach((a) => behavesLike(a), all);
  _(all).each((a) => behavesLike(a));
  _.chain(all).forEachRight((a) => behavesLike(a)).value();
});

// The text of these callbacks stays, because their results are used.
const built = all.map(({ a = 1 }) => build(a));
await pool.map(async (a) => {
  for (const part of await a) build(part);
});
await Promise.all(all.map(async (a) => behavesLike(await a)));

// A function that waits in a loop lets its caller go on. The top level has no caller.
async function seed() {
  for (const a of all) await create(a);
  for await (const a of all) create(a);
  for (const a of all) behavesLike(a);
}
function* items() {
  for (const a of all) yield create(a);
}
seed();
for (const a of items()) await behavesLike(a);
