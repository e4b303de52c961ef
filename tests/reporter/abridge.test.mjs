import fc from 'fast-check';
import { expect, it } from 'vitest';
import { abridge } from '../../reporter/page/abridge.ts';

it('keeps different labels different when it shortens them, and splits no character', () => {
  const part = fc.constantFrom(
    'a',
    'b',
    '😀',
    '😁',
    'x'.repeat(11),
    'x'.repeat(30),
    '/path'.repeat(5),
    '😀'.repeat(9),
  );
  const label = fc.array(part, { maxLength: 6 }).map((parts) => parts.join(''));
  const property = fc.property(fc.uniqueArray(label, { maxLength: 40, size: 'max' }), (labels) => {
    const short = labels.map(abridge(labels, 24));
    expect(new Set(short).size).toBe(labels.length);
    expect(short.filter((each) => !each.isWellFormed())).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
