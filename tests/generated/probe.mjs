// Copied into each generated project, where every hook, test and provider reports to it what it was given.
import { appendFileSync } from 'node:fs';

const originals = new WeakSet();

/** Brands a table's objects, so that a copy of one shows differently. */
export function own(value) {
  if (typeof value === 'object' && value !== null) {
    originals.add(value);
    Object.values(value).forEach(own);
  }
  return value;
}

export function show(value) {
  if (typeof value === 'function') return value.task ? 'context' : 'done';
  if (typeof value !== 'object' || value === null) return String(JSON.stringify(value));
  if (value.tasks) return 'suite';
  if (value.type === 'test') return 'task';
  if (value.shared) return value.shared + (value.isStopped ? ', torn down' : '');
  if (value.store) {
    // A built test function in a loop may have no title as written. Its own is the same, because loops format none.
    const { index, template = index === undefined ? undefined : value.title, attempt, args, values } = value;
    return `testInfo${show({ template, index, attempt, args, values })}`;
  }
  const brand = originals.has(value) ? '&' : '';
  if (Array.isArray(value)) return `${brand}[${value.map(show).join(', ')}]`;
  const keys = Object.keys(value).sort();
  return `${brand}{${keys.map((key) => `${key}: ${show(value[key])}`).join(', ')}}`;
}

const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));

/** With the test's own frame and no more, because the runners look for a source map of each frame's file. */
function failure(message) {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 3;
  const error = new Error(message);
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}

function finish(received, pause) {
  const done = Object.values(received).find((value) => typeof value === 'function' && !value.task);
  if (!done) return pause ? sleep(pause) : undefined;
  if (pause) setTimeout(done, pause);
  else done();
}

export function probeFor(suite) {
  // A file, because the runners group and delay the console's output.
  const log = (event) => appendFileSync('events.log', `${suite} ${event}\n`);
  const seen = new Set();
  const scopes = new Map();
  const probe = {
    log,
    hook(id, received, { pause, cleansUp } = {}) {
      log(`${id} ${show(received)}`);
      const pending = finish(received, pause);
      return cleansUp ? Promise.resolve(pending).then(() => () => log(`${id} cleans up`)) : pending;
    },
    async around(id, received, run) {
      log(`${id} ${show(received)}`);
      await run();
      const stopped = Object.values(received).filter((value) => value?.isStopped);
      log([`${id} leaves`, ...stopped.map(show)].join(' with '));
    },
    test(id, received, { pause, outcome } = {}) {
      const event = `${id} ${show(received)}`;
      const isFirst = !seen.has(event);
      seen.add(event);
      log(event);
      if (outcome === 'fails' || (outcome === 'flaky' && isFirst)) throw failure(`${id} threw`);
      return finish(received, pause);
    },
    provide(id, name, { index, attempt, onFinished }) {
      const value = `${name} of ${id} for row ${index}, attempt ${attempt}`;
      log(`builds ${value}`);
      onFinished(() => log(`closes ${value}`));
      return value;
    },
    /** A callback whose parameters the transform cannot see. */
    callback:
      (id, options) =>
      (...values) =>
        probe.test(id, { values: values.filter((value) => typeof value !== 'function') }, options),
    async fixture(use) {
      log('opens the fixture');
      await use('fixture');
      log('shuts the fixture');
    },
    /** Tells apart the registrations of an extension that is inside a table. */
    nextScope: (id) => scopes.set(id, (scopes.get(id) ?? 0) + 1).get(id),
    async share(id, name, scope, { args, get, onFinished }, { from, failsToStop } = {}) {
      const base = from && (await get(from));
      const value = { shared: `${name} of ${id}.${scope} for ${show({ ...args })}`, isStopped: false };
      log(`starts ${show(value)}`);
      onFinished(async () => {
        await sleep(0);
        log(`stops ${show(value)}${base?.isStopped ? ', after what it was built from' : ''}`);
        value.isStopped = true;
        if (failsToStop) throw new Error(`${id} of ${suite} threw`);
      });
      await sleep(0);
      return value;
    },
    async openPage({ get, onFinished }) {
      const browser = await get('browser');
      onFinished(() => log(`closes a page in ${show(browser)}`));
      return `page in ${show(browser)}`;
    },
  };
  return probe;
}
