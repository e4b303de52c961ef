import { describe, expect, it } from 'vitest';
import { SecretFinder } from '../../reporter/capture/secrets.ts';
import { SecretNames } from '../../reporter/capture/sensitive.ts';
import { toJson } from '../../shared/util/to-json.ts';

const names = new SecretNames({ redact: ['password', 'token'] });
const endless = () =>
  new Proxy(
    {},
    {
      ownKeys: () => ['a', 'b'],
      getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }),
    },
  );

describe('a value', () => {
  class User {
    name = 'ann';
    password = 'hunter2';
  }
  const shared = { n: 1 };
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();

  it.each([
    ['JSON', () => ({ a: [1, 'x', null, true], b: {} }), { a: [1, 'x', null, true], b: {} }],
    ['flat', () => ({ n: 1, apiToken: 'abc' }), { n: 1, apiToken: '[redacted]' }],
    ['one object twice', () => [shared, shared], [{ n: 1 }, { n: 1 }]],
    ['odd numbers', () => [NaN, -0, -Infinity, 1n, undefined], '[NaN, -0, -Infinity, 1n, undefined]'],
    ['a date', () => new Date(0), '1970-01-01T00:00:00.000Z'],
    ['an invalid date', () => new Date(NaN), 'Invalid Date'],
    ['a pattern', () => /a+/g, '/a+/g'],
    ['an error', () => new TypeError('no'), '[TypeError: no]'],
    ['an instance', () => new User(), 'User {"name": "ann", "password": "[redacted]"}'],
    [
      'a map',
      () =>
        new Map([
          [1, new Set('a')],
          ['token', 2],
        ]),
      'Map {1: Set ["a"], "token": "[redacted]"}',
    ],
    ['headers', () => new Headers({ 'X-Token': 'abc' }), 'Headers {"x-token": "[redacted]"}'],
    ['bytes', () => Buffer.from('ab'), 'Buffer [97, 98]'],
    ['a promise', () => Promise.resolve(1), '[Promise]'],
    ['toJSON', () => ({ toJSON: expect.unreachable }), expect.stringMatching(/^\{"toJSON": \[Function /)],
    ['a revoked proxy', () => [revoked], '[[unreadable]]'],
  ])('that is %s', (_kind, make, expected) => {
    expect(toJson(make(), names)).toEqual(expected);
  });

  it.each([
    ['long', () => new Array(1e9)],
    ['deep', () => Array.from({ length: 1e5 }).reduce((inner) => [inner], [])],
    ['endless', endless],
    ['a huge number', () => 10n ** 5000n],
    ['under a huge key', () => ({ ['k'.repeat(1e6)]: 1 })],
  ])('is bounded when it is %s', (_kind, make) => {
    expect(toJson(make(), names)).toMatch(/^.{500}…$/);
    const finder = new SecretFinder(names);
    finder.search(make(), false);
    expect(finder.secrets).toEqual([]);
  });
});
