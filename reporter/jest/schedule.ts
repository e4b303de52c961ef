/** Jest tells a reporter how many files it means to run, but not which. After an early end they are searched for again. */
import type { Test } from '@jest/reporters';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

type Context = Test['context'];

export interface GlobalConfig {
  rootDir: string;
  watch: boolean;
  watchAll: boolean;
  testNamePattern?: string;
  testSequencer: string;
  shard?: object;
  passWithNoTests?: boolean;
  lastCommit?: boolean;
  onlyChanged?: boolean;
}

/** Jest then exits with 1 if it finds none, but may first call its reporters as for a green run. */
export const needsTests = ({
  passWithNoTests,
  lastCommit,
  onlyChanged,
  watch,
  watchAll,
}: GlobalConfig): boolean => !(passWithNoTests || lastCommit || onlyChanged || watch || watchAll);

interface SearchSource {
  getTestPaths(...args: unknown[]): Promise<{ tests: Test[] }>;
}

interface Sequencer {
  shard(tests: Test[], shard: object): Test[] | Promise<Test[]>;
}

/** `undefined` when the search does not give `count` files, as with `--onlyChanged`: no list is better than a wrong one. */
export async function scheduledTests(
  config: GlobalConfig,
  contexts: Iterable<Context>,
  count: number,
): Promise<Test[] | undefined> {
  try {
    const { SearchSource, getVersion } = loadJest(config.rootDir);
    let tests: Test[] = [];
    for (const context of contexts) {
      const args = parseInt(getVersion()) < 30 ? [config] : [config, context.config];
      tests = tests.concat((await new SearchSource(context).getTestPaths(...args)).tests);
    }
    if (config.shard) tests = await createSequencer(config, [...contexts]).shard(tests, config.shard);
    return tests.length === count ? tests : undefined;
  } catch {
    return undefined;
  }
}

function loadJest(root: string): {
  SearchSource: new (context: Context) => SearchSource;
  getVersion(): string;
} {
  try {
    return createRequire(join(root, 'package.json'))('jest');
  } catch {
    return createRequire(realpathSync(process.argv[1]!))('jest');
  }
}

function createSequencer(globalConfig: GlobalConfig, contexts: Context[]): Sequencer {
  const loaded = createRequire(globalConfig.testSequencer)(globalConfig.testSequencer);
  return new (loaded.default ?? loaded)({ globalConfig, contexts });
}
