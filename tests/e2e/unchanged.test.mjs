// A suite without row hooks gives the same results with the plugin as without it.
import { beforeAll, describe, expect, it } from 'vitest';
import { withFlag } from '../support/everything.mjs';
import { jestBabel, jestSwc, vitestSwc, vitestVite } from '../support/hosts.mjs';
import { createProject } from '../support/project.mjs';

const SUITE = `// A comment before the first statement.
import { declare, sign } from './helper';

const order: string[] = [];
const finish = (argument: any) => void (argument.task === undefined && argument());
beforeEach((argument) => (order.push(typeof argument), finish(argument)));
afterAll(() => console.log(order.join()));

describe.each([['de'], ['fr']])('in %s', (locale) => {
  it.each([
    [1, 1],
    [-1, 2],
  ])('sign of %i', (n: number, expected: number) => {
    order.push(locale + n);
    expect(sign(n)).toBe(expected);
  });
  it.skip.each([{ a: 1 }])('skipped $a', ({ a }) => {});
});

const stored = it.each([3, 4]);
stored('stored %s', (n) => {});
it.concurrent
  .each([5])(
    'over lines %s',
    async (n) => {},
  );
it.each([6])('one line', (n) => { expect([n]).toMatchInlineSnapshot(); }); it.todo('later');
declare();
`;

// In JavaScript, because Vite's TypeScript strip leaves the call after a template unmapped, and so misplaced.
const TEMPLATES = `test.each\`
  a    | b
  \${1} | \${'é🎉'}
\`('template $a $b', (row) => {
  expect(row).toMatchInlineSnapshot();
});

describe.each\`
  c
  \${2}
\`('block $c', ({ c }) => {
  it('throws', () => { throw new Error('thrown ' + c); });
});
`;

const HELPER = `export function sign(n: number) {
  if (n === 0) {
    return 0;
  }
  return n > 0 ? 1 : -1;
}

export function declare() {
  it.each([7])('from a helper %s', (n) => {
    sign(n);
  });
}

export function unused() {
  describe.each([8])('never', (n) => {
    it('declared', () => {});
  });
}
`;

const BAD_TABLES = {
  'bad-value.test.ts': "it('first', () => {});\n  it.each(7 as any)('number', (n) => {});\n",
  'bad-template.test.ts':
    "it.each`\n a | b\n ${1}\n`('ragged', () => {});\nit.each([])('empty', () => {});\nit('last', () => {});\n",
  'bad-place.test.ts': "it('outer', () => {\n  it.each([1])('nested', (n) => {});\n});\n",
};

/** A listing collects no coverage, so one provider's turn is enough. */
const isListed = ({ runner }, provider) => runner === 'vitest' && provider === 'v8';

function configFor({ runner }, provider) {
  return runner === 'jest'
    ? {
        collectCoverage: true,
        coverageProvider: provider,
        coverageReporters: ['lcovonly'],
        prettierPath: null,
      }
    : { globals: true, coverage: { enabled: true, provider, reporter: ['lcovonly'], reportOnFailure: true } };
}

/** The message and the user's own frames. Other frames hold the runner's timing, or the runtime itself. */
const essence = (error, folder) =>
  error
    .split('\n')
    .filter((line) => !/^\s+at /.test(line) || line.includes(folder))
    .map((line) =>
      line
        .replace(/^\s+at .*?(?=\/)/, '')
        .replaceAll(folder, '')
        .replace(/\)$/, ''),
    );

async function observe(host, provider, plugin) {
  const files = {
    'suite.test.ts': SUITE,
    'suite-templates.test.js': TEMPLATES,
    'helper.ts': HELPER,
    ...BAD_TABLES,
  };
  const project = createProject(host, files, { plugin, config: configFor(host, provider) });
  const list = isListed(host, provider)
    ? await project.start(['list', 'suite', '--json', '--coverage=false'])
    : undefined;
  const run = await project.run({ args: host.runner === 'jest' ? ['--ci=false'] : [] });
  const clean = (errors) => errors.map((error) => essence(error, project.folder));
  const helperCoverage = /SF:helper\.ts.*?end_of_record/s.exec(project.read('coverage/lcov.info'))[0];
  return {
    results: Object.entries(run.files)
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, file]) => ({
        name,
        console: file.console,
        errors: clean(file.errors),
        tests: file.tests.map((test) => ({ ...test, errors: clean(test.errors) })),
      })),
    frames: run.output.match(/^ *>? *\d* ?\|.*/gm).sort(),
    source: project.read('suite.test.ts') + project.read('suite-templates.test.js'),
    lines: [...helperCoverage.matchAll(/^DA:(\d+),(\d+)/gm)].map(([, line, hits]) => [
      Number(line),
      hits !== '0',
    ]),
    list: list && JSON.parse(list.stdout.replaceAll(project.folder, '')),
  };
}

/** Every run has each host and each provider once. */
const combinations = withFlag(
  [
    [jestBabel, 'babel'],
    [jestSwc, 'v8'],
    [vitestVite, 'v8'],
    [vitestSwc, 'istanbul'],
  ],
  [
    [jestBabel, 'v8'],
    [jestSwc, 'babel'],
    [vitestVite, 'istanbul'],
    [vitestSwc, 'v8'],
  ],
).map(([host, provider]) => [host.name, provider, host]);

describe.for(combinations)('%s, %s coverage', ([, provider, host]) => {
  let plain;
  let transformed;
  beforeAll(async () => {
    [plain, transformed] = await Promise.all([observe(host, provider, null), observe(host, provider, {})]);
  });

  it('has the same titles, order, statuses, locations and errors', () => {
    const { tests } = plain.results.find(({ name }) => name === 'suite.test.ts');
    expect(new Set(tests.map(({ status }) => status))).toEqual(
      new Set(['passed', 'failed', 'skipped', 'todo']),
    );
    expect(tests[0].location).toBeDefined();
    expect(transformed.results).toEqual(plain.results);
  });

  it('prints the same code frames', () => {
    expect(plain.frames.join()).toContain('expect(sign(n))');
    expect(transformed.frames).toEqual(plain.frames);
  });

  it('writes the same inline snapshots', () => {
    expect(plain.source).not.toContain('toMatchInlineSnapshot()');
    expect(transformed.source).toBe(plain.source);
  });

  it('covers the same lines', () => {
    expect(plain.lines).toEqual(
      expect.arrayContaining([
        [3, false],
        [10, true],
        [16, false],
      ]),
    );
    expect(transformed.lines).toEqual(plain.lines);
  });

  it.runIf(isListed(host, provider))('lists the same tests', () => {
    expect(plain.list.length).toBeGreaterThan(5);
    expect(transformed.list).toEqual(plain.list);
  });
});
