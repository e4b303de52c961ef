// Writes a Mocha run in the shape that project.mjs describes. It is the reporter, and a set-up file of each worker.
const { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { join, relative } = require('node:path');
const { format } = require('node:util');
const { Mocha = require('mocha') } = require('mocha');

const EVENTS = join(__dirname, 'events.jsonl');
const textOf = (error) => `${error?.message}\n${error?.stack}`;
let current = '';

function record(file, event) {
  appendFileSync(EVENTS, `${JSON.stringify({ file: relative(__dirname, file ?? current), ...event })}\n`);
}

for (const method of ['log', 'warn'])
  console[method] = (...parts) => record(undefined, { console: format(...parts) });

const { loadFilesAsync } = Mocha.prototype;
Mocha.prototype.loadFilesAsync = function (...args) {
  this.suite.on('pre-require', (_, file) => record((current = file), {}));
  return loadFilesAsync.apply(this, args).catch((error) => {
    record(undefined, { error: textOf(error) });
    throw error;
  });
};

const { run } = Mocha.Runner.prototype;
Mocha.Runner.prototype.run = function (...args) {
  function note(test, status, error) {
    const { id, file } = test.retriedTest() ?? test;
    record(file, {
      id,
      title: test.titlePath().join(' > '),
      status,
      errors: error ? textOf(error).split('\nAlso failed: ') : [],
    });
  }
  this.on('test', (test) => (current = test.file));
  this.on('pass', (test) => note(test, 'passed'));
  this.on('pending', (test) => note(test, 'skipped'));
  this.on('fail', (failed, error) => {
    // As in other runners, the error of a per-test hook is its test's.
    const test = /^"\w+ each" hook/.test(failed.title) ? failed.ctx.currentTest : failed;
    if (test.type === 'test') note(test, 'failed', error);
    else record(undefined, { error: textOf(error) });
  });
  return run.apply(this, args);
};

function gather() {
  const files = {};
  const lines = existsSync(EVENTS) ? readFileSync(EVENTS, 'utf8').trim().split('\n') : [];
  for (const { file, console, error, ...test } of lines.map((line) => JSON.parse(line))) {
    const result = (files[file] ??= { tests: [], errors: [], console: [] });
    const known = test.id && result.tests.find(({ id }) => id === test.id);
    if (console !== undefined) result.console.push(console);
    else if (error) result.errors.push(error);
    else if (known) Object.assign(known, test, { errors: [...known.errors, ...test.errors] });
    else if (test.id) result.tests.push(test);
  }
  return files;
}

module.exports = function Results(runner) {
  rmSync(EVENTS, { force: true });
  runner.on('end', () =>
    writeFileSync(join(__dirname, 'results.json'), JSON.stringify({ files: gather(), errors: [] })),
  );
};
