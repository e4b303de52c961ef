import { describe, expect, it } from 'vitest';
import { useServer } from './base.js';

const request = useServer();

it('greets in English by default', async () => {
  expect(await request('/ann')).toEqual({ encoding: 'identity', text: 'Hello, ann' });
});

describe.each(['gzip', 'br'])('with %s', (compression) => {
  it.each`
    locale  | greeting
    ${'de'} | ${'Hallo'}
    ${'fr'} | ${'Bonjour'}
  `('greets in $locale', async ({ greeting }) => {
    expect(await request('/ann')).toEqual({ encoding: compression, text: `${greeting}, ann` });
  });
});
