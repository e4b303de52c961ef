/** The rows of a file that gave no result, because the run or its worker ended first. */
import { CUT_OFF, type FileRun, type Outcome } from '../assemble/run.js';
import type { Begun } from './inbox.js';
import { toOutcome, type AssertionResult } from './outcomes.js';

/** The finished tests of the files that are under way. By path, as Jest does not say which project a test ran in. */
export class Progress {
  private readonly byPath = new Map<
    string,
    { keys: Set<string>; finished: Outcome[]; failedFirst: AssertionResult[] }
  >();

  start(path: string, key: string): void {
    if (!this.byPath.get(path)?.keys.add(key))
      this.byPath.set(path, { keys: new Set([key]), finished: [], failedFirst: [] });
  }

  add(path: string, result: AssertionResult): void {
    const { finished = [], failedFirst } = this.byPath.get(path) ?? {};
    if (result.status === 'failed' && result.invocations === 1) failedFirst?.push(result);
    const outcome = toOutcome(result);
    // These are held until the file ends, so neighbours share their list of titles.
    const previous = finished.at(-1)?.path;
    if (previous?.length === outcome.path.length && previous.every((title, at) => title === outcome.path[at]))
      outcome.path = previous;
    finished.push(outcome);
  }

  /** Returns the first attempts that failed, unless some may be another project's. */
  end(path: string, key: string): AssertionResult[] {
    const file = this.byPath.get(path);
    if (!file) return [];
    const failedFirst = file.failedFirst.splice(0);
    file.keys.delete(key);
    // Some may be another project's, but there is no telling which.
    file.finished = [];
    return file.keys.size === 0 ? failedFirst : [];
  }

  /** Leaves out a file that two projects were running. */
  *cutOff(): Generator<[key: string, finished: Outcome[]]> {
    for (const { keys, finished } of this.byPath.values()) {
      if (keys.size === 1 && finished.length > 0) yield [[...keys][0]!, finished];
    }
  }
}

const nameOf = (path: readonly string[], title: string): string => JSON.stringify([path, title]);

/**
 * While a file runs, Jest tells of each finished test by its titles alone. A test that shares them with another
 * is therefore left as unfinished: no outcome is better than that of another row.
 */
export function resultsSoFar(
  { record, outline }: Begun,
  finished: readonly Outcome[],
): Pick<FileRun, 'record' | 'testKeys' | 'outcomeOf'> {
  // Of a test's attempts, the last one stays.
  const results = new Map(finished.map((outcome) => [nameOf(outcome.path, outcome.title), outcome]));
  const tests = outline.blocks.flatMap(({ path, titles }) => titles.map((title) => ({ path, title })));
  const seen = new Set<string>();
  for (const { path, title } of tests) {
    const name = nameOf(path, title);
    if (seen.has(name)) results.delete(name);
    seen.add(name);
  }

  function outcomeOf(position: unknown): Outcome {
    const { path, title } = tests[position as number]!;
    return (
      results.get(nameOf(path, title)) ?? {
        path,
        title,
        status: 'skipped',
        skipReason: CUT_OFF,
        durationMs: 0,
        errors: [],
      }
    );
  }
  return { record, testKeys: tests.keys(), outcomeOf };
}
