// Runs end-to-end cases, which tests/e2e/README.md describes. The cases of a host share one start of the runner.
import { expect, it } from 'vitest';
import { runsEverything } from './everything.mjs';
import { createProject } from './project.mjs';

const RUNNERS = ['jest', 'vitest', 'mocha'];
const FUNCTIONS = 'describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll';

/** On one line, so that the code keeps its line numbers. */
function header(host, code) {
  const needsJest = !host.hasGlobals || host.type === 'module';
  const runner =
    host.header ??
    {
      jest: needsJest
        ? `import { ${host.hasGlobals ? '' : `${FUNCTIONS}, `}jest } from '@jest/globals';`
        : '',
      vitest: host.hasGlobals ? '' : `import { ${FUNCTIONS}, vi } from 'vitest';`,
    }[host.runner];
  const isUsed = (name) => new RegExp(`(?<![.\\w])${name}\\(`).test(code);
  const own = /['"]each-hooks['"]/.test(code) ? [] : ['withArgs', 'extend', 'sharedBy'].filter(isUsed);
  return (runner ?? '') + (own.length > 0 ? `import { ${own.join(', ')} } from 'each-hooks';` : '');
}

// Numbered, because Vitest groups the console's output by test.
const logIn = (file) =>
  'let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));' +
  `const log = (...parts) => { console.log('#' + ++logged + '@${file} ' + parts.map((part) => ` +
  "typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };";

const slug = (name) => name.toLowerCase().replace(/[^a-z0-9]+/g, '-');
export const fileOf = ({ name, extension = '.ts' }) => `${slug(name)}/case.test${extension}`;
const variantOf = ({ variant }) =>
  variant === undefined ? '' : `const variant = ${JSON.stringify(variant)};`;

export function filesOf(host, testCase) {
  const helpers = Object.entries(testCase.files ?? {}).map(([name, code]) => [
    `${slug(testCase.name)}/${name}`,
    header(host, code) + code,
  ]);
  return {
    [fileOf(testCase)]:
      header(host, testCase.code) + logIn(fileOf(testCase)) + variantOf(testCase) + testCase.code,
    ...Object.fromEntries(helpers),
  };
}

export function logOf(result) {
  const entries = result.console.flatMap((line) => {
    const [, number, text] = /^#(\d+)\S* (.*)/s.exec(line) ?? [];
    return number ? { number: Number(number), text } : [];
  });
  return entries.sort((a, b) => a.number - b.number).map(({ text }) => text);
}

/** A marker alone on its line means the next one, where a formatter cannot move it from. */
export function markedLine(code) {
  const lines = code.split('\n');
  const index = lines.findIndex((text) => text.endsWith('// here'));
  return index + (lines[index]?.trim() === '// here' ? 2 : 1);
}

export function checkCase(host, testCase, result) {
  const expected = (field, fallback) => {
    const value = testCase[field] ?? fallback;
    return RUNNERS.some((runner) => runner in value) ? (value[host.runner] ?? fallback) : value;
  };
  const { line = markedLine(testCase.code) } = testCase;
  const containing = (parts) =>
    [parts]
      .flat()
      .map((part) => expect.stringContaining(part.replace('<here>', `${fileOf(testCase)}:${line}:`)));
  const withStatus = (wanted) => result.tests.filter(({ status }) => status === wanted);
  const isUnordered = [testCase.unordered].flat().some((value) => value === true || value === host.runner);
  const inOrder = (lines) => (isUnordered || host.shuffles ? [...lines].sort() : lines);
  const fileErrors = containing(expected('errors', []));

  expect({
    errors: result.errors,
    failures: Object.fromEntries(withStatus('failed').map(({ title, errors }) => [title, errors])),
    skipped: withStatus('skipped')
      .map(({ title }) => title)
      .sort(),
    warnings: result.console.filter((text) => text.startsWith('each-hooks:')),
    log: inOrder(logOf(result)),
  }).toEqual({
    errors: fileErrors,
    failures: Object.fromEntries(
      Object.entries(expected('failures', {})).map(([title, parts]) => [title, containing(parts)]),
    ),
    skipped: [...expected('skipped', [])].sort(),
    warnings: containing(expected('warnings', [])),
    log: inOrder(expected('log', [])),
  });
  if (fileErrors.length === 0) expect(result.tests).not.toEqual([]);
  testCase.check?.({ ...result, host, here: `${fileOf(testCase)}:${line}:` });
}

export function appliesTo(host, { hosts, runner = RUNNERS, needs = [] }) {
  if (hosts) return hosts.includes(host.name);
  return (
    [runner].flat().includes(host.runner) && ![needs].flat().some((feature) => host.lacks?.includes(feature))
  );
}

/** One host of each runner takes all cases. The fixtures bind the transforms, so the others take the tagged ones. */
export function casesFor({ cases = runsEverything ? 'all' : 'tagged' }, allCases) {
  if (cases === 'none') return [];
  if (cases === 'all') return allCases;
  // With loops on for all, the tagged cases share one start of the runner.
  return allCases.flatMap((testCase) =>
    testCase.hosts ? testCase : testCase.everywhere ? { plugin: { loops: true }, ...testCase } : [],
  );
}

/** Cases with equal settings share a project. */
function groupBySettings(host, cases, options) {
  const groups = new Map();
  for (const testCase of cases) {
    const { plugin = options.plugin, project } = testCase;
    const settings = { ...options, plugin, ...project?.(host) };
    const key = JSON.stringify(settings);
    if (!groups.has(key)) groups.set(key, { settings, cases: [] });
    groups.get(key).cases.push(testCase);
  }
  return groups.values();
}

function runCases(host, cases, settings) {
  const files = cases.flatMap((testCase) => [testCase.projectFiles, filesOf(host, testCase)]);
  return createProject(host, Object.assign({}, settings.files, ...files), settings).run(settings);
}

function chosenIn({ tasks }, cases) {
  const chosen = cases.filter(({ name }) => tasks.some((task) => task.name === name && task.mode === 'run'));
  return chosen.length > 0 ? chosen : cases;
}

/** Declares a test for each case, inside the current `describe`. `options` go to `createProject` and `run`. */
export function testCases(host, allCases, options = {}) {
  const applying = allCases.filter((testCase) => appliesTo(host, testCase));
  for (const { settings, cases } of groupBySettings(host, applying, options)) {
    // The first test starts the run, with only the cases that a name filter has left.
    let started;
    const run = ({ suite }) => (started ??= runCases(host, chosenIn(suite, cases), settings));
    const timeout = 900_000;

    for (const testCase of cases)
      it(testCase.name, { timeout }, async ({ task }) => {
        const { files, output } = await run(task);
        if (!files[fileOf(testCase)])
          throw new Error(`${host.name} did not run ${fileOf(testCase)}:\n${output}`);
        checkCase(host, testCase, files[fileOf(testCase)]);
      });
    it('leaves no unhandled error', { timeout }, async ({ task }) =>
      expect((await run(task)).errors).toEqual([]),
    );
  }
}
