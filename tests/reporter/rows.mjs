// What the report of the sample project must hold, on any host. One start of the runner serves every test.
import { beforeAll, expect, it } from 'vitest';
import { reportingProject, sampleFiles } from './reporting.mjs';

/** `leaveOut` names the sample files that the host cannot run. */
export function testReportedRows(host, { leaveOut = [] } = {}) {
  let project, output, tables, report;
  const before = Date.now();
  beforeAll(async () => {
    const files = sampleFiles();
    for (const name of leaveOut) delete files[name];
    const isJest = host.runner === 'jest';
    project = reportingProject(host, files, { plugin: { loops: true }, config: isJest ? {} : { retry: 1 } });
    const shuffle = isJest ? ['--randomize', '--seed=7'] : ['--sequence.shuffle', '--sequence.seed=7'];
    ({ output } = await project.run({ args: shuffle }));
    report = project.report();
    ({ tables } = report);
  });

  const table = (template) => tables.find((each) => each.template === template);
  const argsOf = (template) => table(template).rows.map(({ args }) => args);
  const statusesOf = (template) => table(template).rows.map(({ status }) => status);

  it('has the shape of version 1', () => {
    const { rows, ...heading } = table('logs in on %s');
    const lines = project.read('devices.test.js').split('\n');
    expect(report.version).toBe(1);
    expect(heading).toEqual({
      file: 'devices.test.js',
      line: lines.findIndex((line) => line.includes('it.each')) + 1,
      project: host.projectName,
      path: ['login'],
      template: 'logs in on %s',
      names: ['platform', 'id'],
    });
    expect(rows[1]).toEqual({
      index: 1,
      title: 'logs in on android',
      status: 'passed',
      durationMs: expect.any(Number),
      args: { platform: 'android', id: 1 },
      errors: [],
    });
    expect(rows[0].errors).toEqual([
      expect.stringMatching(/ios0[^]*\n +at .*(?<!\/)devices\.test\.js:\d+:\d+\)?$/),
    ]);
    expect(tables.filter(({ file }) => file === 'devices.test.js')).toHaveLength(1);
  });

  it('prints the finding and the path', () => {
    expect(output).toMatch(
      /login › logs in on %s .*devices.test.js:\d+ {2}12 of 200 failed\n {4}platform = ios: 12 of 12 failed; others: 0 of 188\n/,
    );
    expect(output).toMatch(/each-hooks: report written to each-hooks-report.index.html/);
  });

  it("gives the run's start and result, and counts the tests outside tables", () => {
    expect(report).toMatchObject({ result: 'failed', otherTests: { failed: 1, passed: 1, skipped: 1 } });
    expect(Date.parse(report.startedAt)).toBeGreaterThan(before);
    expect(Date.parse(report.startedAt)).toBeLessThan(Date.now());
    expect(output).toContain(
      `each-hooks: run failed, started ${report.startedAt.slice(0, 19).replace('T', ' ')} UTC`,
    );
    expect(output).toContain('3 tests outside tables: 1 failed, 1 passed, 1 skipped');
  });

  it('gives every error outside a row', () => {
    const error = (file, text, more) =>
      expect.objectContaining({ file, text: expect.stringContaining(text), ...more });
    expect(report.errors).toEqual([
      // Jest fails each test under a failed beforeAll instead.
      ...(host.runner === 'jest' ? [] : [error('outcomes.test.js', 'cannot start', { origin: 'beforeAll' })]),
      error('truth.test.js', 'could not drop the schema', { origin: 'afterAll' }),
      error('truth.test.js', 'plain failure', { origin: 'test', path: ['alone', 'fails outside a table'] }),
    ]);
    expect(output).toMatch(
      /errors outside rows\n[^]* {2}.*truth.test.js.* {2}Error: could not drop the schema\n/,
    );
  });

  it.each([
    ['has one title', 12, (n) => n % 3 === 0],
    ['runs at once', 4, (n) => n === 1],
  ])('gives each shuffled row of "%s" its own outcome, in table order', (template, length, fails) => {
    expect(table(template).rows).toMatchObject(
      Array.from({ length }, (_, n) => ({
        index: n,
        args: { n },
        status: fails(n) ? 'failed' : 'passed',
        errors: fails(n) ? [expect.stringContaining(`row ${n} failed`)] : [],
      })),
    );
  });

  it('has a retried row once, with its final outcome', () => {
    expect(table('is %s').rows).toMatchObject([
      { title: 'is flaky', status: 'passed', flaky: true, errors: [] },
      { title: 'is steady', status: 'passed', errors: [] },
      { title: 'is broken', status: 'failed', errors: [expect.stringContaining('broken failed')] },
    ]);
    expect(table('is %s').rows.filter(({ flaky }) => flaky)).toHaveLength(1);
    expect(output).toContain('(1 flaky)');
  });

  it('has skipped rows, with their reason', () => {
    expect(table('deploys to %s').rows).toMatchObject([
      { status: 'passed' },
      { status: 'skipped', skipReason: 'not against production', args: { env: 'prod' } },
    ]);
    expect(statusesOf('is skipped')).toEqual(['skipped']);
    expect(argsOf('never runs')).toEqual([{ letter: 'a' }, { letter: 'b' }, { letter: 'c' }]);
  });

  it('shows a failed beforeAll on the rows under it', () => {
    const down = {
      jest: { status: 'failed', errors: [expect.stringContaining('cannot start')] },
      vitest: { status: 'skipped', skipReason: 'its suite failed: cannot start' },
    };
    expect(table('answers').rows).toMatchObject([{ status: 'passed' }, down[host.runner]]);
  });

  it("gives the tests inside a describe table that table's columns", () => {
    expect(table('stores $size').names).toEqual(['db', 'size', 'unit']);
    expect(table('stores $size').rows).toMatchObject([
      { index: 0, path: [expect.stringContaining('pg')], args: { db: 'pg', size: 1, unit: 'kb' } },
      { index: 1, path: [expect.stringContaining('pg')], args: { db: 'pg', size: 2, unit: 'mb' } },
      { index: 0, path: [expect.stringContaining('lite')], args: { db: 'lite', size: 1, unit: 'kb' } },
      { index: 1, path: [expect.stringContaining('lite')], args: { db: 'lite', size: 2, unit: 'mb' } },
    ]);
    expect(table('connects to ${db}').rows).toMatchObject([
      { index: 0, title: 'connects to pg', args: { db: 'pg' } },
      { index: 1, title: 'connects to lite', args: { db: 'lite' } },
    ]);
    expect(argsOf('sees the inner name')).toEqual([{ db: 'inner' }, { db: 'inner' }]);
    expect(argsOf('is in both')).toEqual([{ n: 1 }, { n: 2 }]);
    expect(argsOf('is only in the second')).toEqual([{ n: 2 }]);
  });

  it('has a table for each call of a helper, with the values from before the test changed them', () => {
    const place = { file: 'helper.js', line: 2, testFile: 'shapes.test.js' };
    expect(tables.filter(({ template }) => template === 'sorts %j')).toMatchObject([
      { ...place, rows: [{ args: { list: [2, 1] } }] },
      { ...place, rows: [{ args: { list: [4, 3] } }] },
    ]);
  });

  it("has one table for each test in a loop's body", () => {
    const devices = ['ios 17', 'android 14'];
    const ofLoops = tables.filter(({ file }) => file === 'loops.test.js');
    expect(
      ofLoops.map(({ line, template, rows }) => [
        line,
        template,
        ...rows.map(({ args }) =>
          Object.values(args)
            .filter((value) => typeof value !== 'object')
            .join(' '),
        ),
      ]),
    ).toEqual([
      [5, 'starts on ${device}', ...devices],
      [6, 'stops', ...devices],
      [7, 'speaks %s', 'ios 17 en', 'ios 17 de', 'android 14 en', 'android 14 de'],
      [1, 'open', ...devices],
      [15, 'paints ${box.size}.${side}', '1 0', '1 1', '2 0', '2 1', '3 0', '3 1'],
      [14, 'folds ${box.size}', '2', '3'],
    ]);
    expect(ofLoops[0]).toMatchObject({
      names: ['device', 'version'],
      rows: [
        { index: 0, title: 'starts on ios', status: 'passed' },
        { index: 1, title: 'starts on android', status: 'failed' },
      ],
    });
  });

  it('has a table for each evaluation of a computed title, headed as it is written', () => {
    const computed = tables.filter(({ template }) => template.includes('keeps'));
    expect(computed.map(({ rows }) => rows[0].title)).toEqual(['PG keeps 1', 'MYSQL keeps 1']);
    for (const { template } of computed) expect(template).toMatch(/^\$\{.*\} keeps %/);
  });

  const errorsOf = (template) => table(template).rows.map(({ errors }) => errors.join('\n'));

  it('shows what was thrown, whatever it is', () => {
    expect(errorsOf('throws an object')).toEqual([expect.stringMatching(/code"?: 42/)]);
    expect(errorsOf('throws %j')).toEqual(
      // Jest 29 passes nothing on of a thrown null.
      [/null|^Error: \n/, /a text/, /1,?\s+2/, /denied[^]*403/].map((each) => expect.stringMatching(each)),
    );
  });

  it('keeps the lines of a message that look like stack frames', () => {
    for (const { args, errors } of table('quotes a place').rows) {
      expect(errors[0]).toContain(`bad config\n${args.line}\nsee above`);
    }
  });

  it('shows how values differ when it is only in control characters', () => {
    expect(errorsOf('compares colours')[0]).toContain('\\u001b[31mx');
    expect(errorsOf('compares a colour that is in no row')[0]).toContain('\\u001b[1mx');
    expect(errorsOf('compares what cannot be seen')).toEqual(
      [/a\u200bb/, /a(\r|\\r)b/].map((each) => expect.stringMatching(each)),
    );
  });

  it('stores what JSON cannot hold as readable text', () => {
    expect(argsOf('takes an odd value').map(({ value }) => value)).toEqual([
      '10n',
      'Symbol(id)',
      '[Function login]',
      '{"self": [Circular]}',
      '{"total": [Getter]}',
      'undefined',
      { list: [1, null] },
    ]);
    expect(argsOf('takes throwing getters')).toEqual([
      { total: '[threw [Error: not ready]]', later: '[Promise]' },
    ]);
    expect(new Set([...statusesOf('takes an odd value'), ...statusesOf('takes throwing getters')])).toEqual(
      new Set(['passed']),
    );
  });

  it.skipIf(leaveOut.includes('dom.test.js'))('stores a DOM node as its tag', () => {
    expect(argsOf('takes a node')).toMatchObject([
      { node: '<button id="save">' },
      { inside: '[<#text>, <#document>]' },
    ]);
  });

  it('bounds a megabyte in a value, a title and an error', () => {
    const [row] = table('takes %s').rows;
    expect(row.args.text).toBe(`${'x'.repeat(500)}… (1048576 characters)`);
    expect(row.errors[0]).toMatch(/^Error: x+…\n +at .*values\.test\.js/);
    expect(JSON.stringify(row).length).toBeLessThan(12_000);
  });

  it('keeps markup as it is', () => {
    expect(argsOf('shows %s')).toEqual([{ text: '<b>\u001b[2J' }]);
  });

  it('has a redacted value nowhere', () => {
    for (const name of ['report.json', 'index.html']) {
      expect(
        project.read(`each-hooks-report/${name}`).match(/.{0,40}(SECRET|klmnop|"with \W?z9).{0,40}/g),
      ).toBeNull();
    }
    expect(table('signs in %s with %s').rows).toMatchObject([
      {
        title: 'signs in ann with [redacted]',
        args: { user: 'ann', password: '[redacted]' },
        errors: [expect.stringContaining('ann:[redacted]')],
      },
    ]);
    expect(argsOf('sends $apiToken')).toEqual([
      { alias: '[redacted]', apiToken: '[redacted]', url: '/?key=[redacted]' },
    ]);
    expect(argsOf('loads %j')[0].db).toEqual({ users: [{ name: 'bo', clientSecret: '[redacted]' }] });
    expect(table('opens').path).toEqual([expect.stringMatching(/^with '?\[redacted\]'?$/)]);
    expect(argsOf('opens %s').map(({ target }) => target)).toEqual([
      'https://h.example/cb?page=2&access_token=[redacted]',
      'postgres://ann:[redacted]@db.example/x',
      '{"user":"ann","api_key":"[redacted]"}',
    ]);
    expect(table('signs with %j').rows[0].title).not.toMatch(/83\D+69/);
  });

  it('garbles nothing that only looks like a secret', () => {
    expect(table('is not garbled: %s in %i ms')).toMatchObject({
      file: 'secrets.test.js',
      rows: [
        {
          title: 'is not garbled: topsecrets in 1000 ms',
          args: { word: 'topsecrets', ms: 1000 },
          errors: [expect.stringMatching(/no secrets after 1000 ms for topsecrets\n.*secrets\.test\.js/)],
        },
      ],
    });
  });
}
