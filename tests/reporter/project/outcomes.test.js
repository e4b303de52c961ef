import { extend } from 'each-hooks';

const range = (length) => Array.from({ length }, (_, n) => n);

extend({ name: 'environments', skip: ({ args }) => args.env === 'prod' && 'not against production' });

it.each(['dev', 'prod'])('deploys to %s', (env) => expect(env).toBe('dev'));

it.skip.each([1])('is skipped', (n) => expect(n).toBe(0));

it.each(range(12))('has one title', (n) => {
  if (n % 3 === 0) throw new Error(`row ${n} failed`);
});

it.concurrent.each(range(4))('runs at once', async (n) => {
  await new Promise((resolve) => setTimeout(resolve, 20 - n * 5));
  if (n === 1) throw new Error(`row ${n} failed`);
});

describe.each(['up', 'down'])('server %s', (state) => {
  beforeAll(() => {
    if (state === 'down') throw new Error('cannot start');
  });
  it('answers', () => {});
});
