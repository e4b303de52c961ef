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
  if (value.store) {
    const { template, index, attempt, args, values } = value;
    return `testInfo${show({ template, index, attempt, args, values })}`;
  }
  const brand = originals.has(value) ? '&' : '';
  if (Array.isArray(value)) return `${brand}[${value.map(show).join(', ')}]`;
  const keys = Object.keys(value).sort();
  return `${brand}{${keys.map((key) => `${key}: ${show(value[key])}`).join(', ')}}`;
}

const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));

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
  return {
    log,
    hook(id, received, { pause, cleansUp } = {}) {
      log(`${id} ${show(received)}`);
      const pending = finish(received, pause);
      return cleansUp ? Promise.resolve(pending).then(() => () => log(`${id} cleans up`)) : pending;
    },
    async around(id, received, run) {
      log(`${id} ${show(received)}`);
      await run();
      log(`${id} leaves`);
    },
    test(id, received, { pause, outcome } = {}) {
      const event = `${id} ${show(received)}`;
      const isFirst = !seen.has(event);
      seen.add(event);
      log(event);
      if (outcome === 'fails' || (outcome === 'flaky' && isFirst)) throw new Error(`${id} threw`);
      return finish(received, pause);
    },
    provide(id, name, { index, attempt, onFinished }) {
      const value = `${name} of ${id} for row ${index}, attempt ${attempt}`;
      log(`builds ${value}`);
      onFinished(() => log(`closes ${value}`));
      return value;
    },
  };
}
