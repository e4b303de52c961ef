// The property: a random secret at a random place, printed in a random way, is in neither file of the report.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { vitestVite } from '../support/hosts.mjs';
import { runsEverything } from '../support/everything.mjs';
import { places, prints, valueOf, wrappers } from './leaks/ways.js';
import { reportOf } from './in-process.mjs';
import { quickJest, reportingProject } from './reporting.mjs';

const seed = Number(process.env.EACH_HOOKS_SEED ?? 1);
const numRuns = Number(process.env.EACH_HOOKS_LEAK_RUNS ?? (runsEverything ? 2000 : 500));

// Every secret has words of these letters, which nothing else in a report has four of in a row.
const LETTERS = 'JKQVWXZ';
const word = fc.string({ unit: fc.constantFrom(...LETTERS), minLength: 4, maxLength: 14 });
const filler = fc.string({
  unit: fc.constantFrom(...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~\n\tab1é✓😀'),
  maxLength: 3,
});
const names = [
  'password',
  'clientSecret',
  'access_token',
  'apiKey',
  'X-API-KEY',
  'Authorization',
  'set-cookie',
];
names.push('credentials', 'pass_phrase', 'passwd', 'DB_PWD', 'private-key');

const aCase = fc.record({
  secret: fc
    .array(fc.tuple(word, filler), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.flat().join('')),
  name: fc.constantFrom(...names),
  place: fc.constantFrom(...Object.keys(places)),
  wrapped: fc.array(fc.constantFrom(...Object.keys(wrappers)), { maxLength: 3 }),
  print: fc.constantFrom(...Object.keys(prints)),
  placeholder: fc.constantFrom('%s', '%j', '%o'),
  failure: fc.constantFrom('message', 'thrown object', 'diff of texts', 'diff of values'),
});

/** The places where a word of a secret can be read, as it is or from its codes. */
function leaksIn(text) {
  const letter = (whole, code) =>
    LETTERS.includes(String.fromCharCode(code)) ? String.fromCharCode(code) : whole;
  const decoded = text
    .replace(/(?:%|&#x|\b)([45][\da])\b[; ]?/gi, (whole, digits) => letter(whole, parseInt(digits, 16)))
    .replace(/(?:&#|\b)([789]\d)[;,](?:[\s+-]|\\+n|\\*"\d+\\*":)*/g, (whole, digits) =>
      letter(whole, Number(digits)),
    );
  return decoded.match(new RegExp(`.{0,80}[${LETTERS}]{4}.{0,80}`, 'g')) ?? [];
}

it('can tell a leak, however the secret is printed', () => {
  for (const print of Object.values(prints))
    expect(leaksIn(print('QXZJKV', { a: 'QXZJKV' }))).toHaveLength(1);
});

it('holds for random rows, and for the rows beside them', () => {
  const property = fc.property(aCase, (each) => {
    const value = valueOf(each);
    const text = prints[each.print](each.secret, value);
    const rows = [{ args: { value }, title: text, error: `Error: sent ${text} in vain` }];
    if (each.secret.length >= 8) rows.push({ args: { n: 1 }, error: `Error: ${text}` });
    expect(leaksIn(JSON.stringify(reportOf(rows)))).toEqual([]);
  });
  fc.assert(property, { seed, numRuns });
});

it.each([quickJest, vitestVite])('holds for what $name prints', async (host) => {
  const cases = fc.sample(aCase, { seed, numRuns: Math.max(100, numRuns / 10) });
  const read = (name) => readFileSync(new URL(`leaks/${name}`, import.meta.url), 'utf8');
  const project = reportingProject(host, {
    'cases.js': `export const cases = ${JSON.stringify(cases)};`,
    'ways.js': read('ways.js'),
    'leaks.test.js': read('leaks.test.js'),
  });
  const { output } = await project.run();

  expect(leaksIn(output).length).toBeGreaterThan(cases.length / 2);
  expect(project.report().tables.filter(({ rows }) => rows[0].errors.length > 0).length).toBeGreaterThan(
    cases.length * 0.9,
  );
  for (const name of ['report.json', 'index.html']) {
    expect(leaksIn(project.read(`each-hooks-report/${name}`))).toEqual([]);
  }
});
