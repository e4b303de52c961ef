import { extend, withArgs } from 'each-hooks';

interface Clock {
  now: number;
}

let got: unknown[];

extend({ name: 'clock', resolve: ({ type }) => (type === 'Clock' ? () => ({ now: 7 }) : undefined) });
beforeEach(
  withArgs(async ({ os, ...others }: { os: string }, any: Clock, version?: number) => {
    got = [os, Object.keys(others), any.now, version];
  }),
);

it.each([{ os: 'ios' }])('lacks a version', () => expect(got).toEqual(['ios', [], 7, undefined]));
it.each([{ os: 'web', version: 2 }])('has one', () => expect(got).toEqual(['web', [], 7, 2]));
for (const os of ['android']) it('is in a loop', () => expect(got).toEqual([os, [], 7, undefined]));
