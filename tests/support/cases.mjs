// Runs end-to-end cases. All the cases of a host share one start of the runner, a test file each.
//
// A case has a `name`, its `code`, and what must come of it. Whatever it does not mention must not happen:
//   log          the calls of `log(...)`, in order unless `unordered`; arguments that are not strings as JSON
//   failures     for each failing test's title, a part of each of its errors
//   skipped      the titles of skipped tests
//   errors       parts of the errors that belong to the file or to a describe
//   warnings     a part of each warning
// Any of those may be `{ jest, vitest }`. In an expected part, `<here>` is the file and line of `// here`.
// `runner` limits a case to one runner, `needs` to hosts that do not list it in `lacks`, and `files` adds helpers.
import { beforeAll, expect, it } from 'vitest';
import { createProject } from './project.mjs';

const FUNCTIONS = 'describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll';

/** On one line, so that the code keeps its line numbers. */
function header(host, code) {
  const needsJest = !host.hasGlobals || host.type === 'module';
  const runner = {
    jest: needsJest ? `import { ${host.hasGlobals ? '' : `${FUNCTIONS}, `}jest } from '@jest/globals';` : '',
    vitest: host.hasGlobals ? '' : `import { ${FUNCTIONS}, vi } from 'vitest';`,
  }[host.runner];
  const own = ['withArgs', 'extend'].filter((name) => new RegExp(`(?<![.\\w])${name}\\(`).test(code));
  return runner + (own.length > 0 ? `import { ${own.join(', ')} } from 'each-hooks';` : '');
}

// Numbered, because Vitest groups the console's output by test.
const logIn = (file) =>
  'let logged = 0; const realTimeout = setTimeout; const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));' +
  `const log = (...parts) => { console.log('#' + ++logged + '@${file} ' + parts.map((part) => ` +
  "typeof part === 'string' ? part : String(JSON.stringify(part))).join(' ')); };";

const slug = (name) => name.toLowerCase().replace(/[^a-z0-9]+/g, '-');
const fileOf = ({ name }) => `${slug(name)}/case.test.ts`;

export function filesOf(host, testCase) {
  const helpers = Object.entries(testCase.files ?? {}).map(([name, code]) => [
    `${slug(testCase.name)}/${name}`,
    header(host, code) + code,
  ]);
  return {
    [fileOf(testCase)]: header(host, testCase.code) + logIn(fileOf(testCase)) + testCase.code,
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

export function checkCase(host, testCase, result) {
  const expected = (field, fallback) => {
    const value = testCase[field] ?? fallback;
    return 'jest' in value || 'vitest' in value ? (value[host.runner] ?? fallback) : value;
  };
  const line = testCase.code.split('\n').findIndex((text) => text.endsWith('// here')) + 1;
  const containing = (parts) =>
    [parts]
      .flat()
      .map((part) => expect.stringContaining(part.replace('<here>', `${fileOf(testCase)}:${line}:`)));
  const withStatus = (wanted) => result.tests.filter(({ status }) => status === wanted);
  const inOrder = (lines) => (testCase.unordered || host.shuffles ? [...lines].sort() : lines);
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

export const appliesTo = (host, { runner = host.runner, needs = [] }) =>
  runner === host.runner && ![needs].flat().some((feature) => host.lacks?.includes(feature));

/** Declares a test for each case, inside the current `describe`. `options` go to `createProject` and `run`. */
export function testCases(host, allCases, options = {}) {
  const cases = allCases.filter((testCase) => appliesTo(host, testCase));
  let run;
  beforeAll(async () => {
    const files = Object.assign({}, options.files, ...cases.map((testCase) => filesOf(host, testCase)));
    run = await createProject(host, files, options).run(options);
  });

  for (const testCase of cases)
    it(testCase.name, () => checkCase(host, testCase, run.files[fileOf(testCase)]));
  it('leaves no unhandled error', () => expect(run.errors).toEqual([]));
}
