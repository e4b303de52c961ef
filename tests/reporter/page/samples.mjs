import { row, table } from '../cli.mjs';

export const range = (length) => Array.from({ length }, (_, index) => index);

/** A table of every combination of the given values. `failure` and `more` take a row's values and its index. */
export function tableOf(template, columns, { failure = () => false, more = () => ({}), ...heading } = {}) {
  const combinations = Object.entries(columns).reduce(
    (rows, [name, values]) => rows.flatMap((args) => values.map((value) => ({ ...args, [name]: value }))),
    [{}],
  );
  const rows = combinations.map((args, index) => row(index, args, failure(args, index), more(args, index)));
  return table(template, rows, heading);
}

export const adds = tableOf('adds', { n: [1, 2] });
export const rounds = tableOf(
  'rounds',
  { n: [1, 2] },
  { failure: ({ n }) => n === 2 && 'Error: off by one' },
);
export const logins = tableOf(
  'logs in on %s',
  { version: [16, 17, 18], platform: ['web', 'android', 'ios'] },
  {
    failure: ({ platform }, index) => platform === 'ios' && `Error: denied ${index}\n    at a.test.js:3:1`,
    more: (_, index) => index === 0 && { status: 'skipped', skipReason: 'no such device' },
  },
);
export const ordinary = [adds, logins, rounds];

const LONG_ERROR = `Error: ${'an_unbroken_word_'.repeat(9)} THE END\n\n${'- a long line of a diff '.repeat(30)}\n    at a.test.js:3:1`;

// The cause lies in the last two names, so a grid of the first two would not show it.
export const matrix = tableOf(
  'renders',
  {
    locale: ['en', 'de', 'ar'],
    browser: ['chromium', 'firefox', 'webkit'],
    size: [100, 9, 20],
    user: ['guest', 'admin'],
  },
  {
    names: ['user', 'size', 'browser', 'locale'],
    failure: ({ browser, locale }) => browser === 'webkit' && locale === 'ar' && LONG_ERROR,
  },
);

/** Four small tables in two files, each of which fails on SQLite. */
export const engines = ['finds', 'sorts', 'counts', 'joins'].map((template, at) =>
  tableOf(
    template,
    { engine: ['pg', 'mysql', 'sqlite'] },
    {
      file: at < 2 ? 'users.test.js' : 'posts.test.js',
      failure: ({ engine }) => engine === 'sqlite' && 'Error: no ICU',
    },
  ),
);

const STARTED_AT = '2026-01-02T03:04:05.000Z';

export const fileOf = (file, more) => ({
  file,
  state: 'finished',
  startedAt: STARTED_AT,
  runner: 'vitest',
  ...more,
});

export const plain = (title, failure, more) => ({
  title,
  status: failure ? 'failed' : 'passed',
  durationMs: 1,
  errors: failure ? [failure] : [],
  ...more,
});

export const redRun = {
  startedAt: STARTED_AT,
  result: 'failed',
  otherTests: { failed: 0, passed: 7, skipped: 0 },
  errors: [
    {
      file: 'db.test.js',
      path: ['schema'],
      origin: 'afterAll',
      text: 'Error: could not drop it\n    at db.test.js:2:9',
    },
  ],
};

export const PICTURE = {
  'attachments/a.png': Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  ),
};
export const screenshot = { name: 'screen', contentType: 'image/png', bytes: 70, path: 'attachments/a.png' };
export const note = (name, preview, more) => ({
  name,
  contentType: 'text/plain',
  bytes: preview.length,
  path: 'attachments/b.txt',
  preview,
  ...more,
});

/** A row of each kind that the page tells apart. */
export const varied = tableOf(
  'stores',
  { store: ['disk', 'memory', 'cloud'], mode: ['read', 'write'] },
  {
    more: (_, index) =>
      [
        { status: 'skipped', leftOut: true },
        { status: 'skipped', skipReason: 'the disk of the build machine is mounted read-only' },
        { knownFailure: 'not atomic yet' },
        { flaky: true, firstError: 'Error: timed out\n    at a.test.js:5:1' },
        { durationMs: 1583, setupMs: 1573 },
        {
          status: 'failed',
          errors: ['Error: 403'],
          line: 12,
          attachments: [screenshot, note('log', 'PUT /a')],
        },
      ][index],
  },
);
