/** What the transforms cost, as ratios of interleaved runs. Needs the built package. */
import { type PluginItem, type PluginObj, transformSync as babel } from '@babel/core';
import { type Options as SwcOptions, transformSync as swc } from '@swc/core';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { type Estimate, estimate, type Figure } from './figures.js';

/** Does the work once, and gives the milliseconds that count. */
type Work = () => number;

// Loaded here, because Babel would look a name up again on every call, and tsx makes that slow.
const load = createRequire(resolve('package.json'));
const BABEL_PLUGIN: (api: object) => PluginObj = load('./dist/babel-plugin.js');
const BABEL_PRESETS: PluginItem[] = [
  [load('@babel/preset-env').default, { targets: { node: 'current' } }],
  load('@babel/preset-typescript').default,
];
const SWC_PLUGIN = resolve('swc-plugin/each_hooks.wasm');
const SAMPLE_MS = 100;
const WARM_UP_ROUNDS = 4;
const ROUNDS = 25;

/** Twenty lines with two tables and two row hooks. */
const suiteWithTables = (id: number): string => `describe('checkout ${id}', () => {
  let driver: Driver;
  beforeEach((platform: string, version?: string) => { driver = start(platform, version); });
  afterEach((platform: string) => saveLogs(driver, platform));

  it.each([
    ['ios', '17', ${id}],
    ['android', '14', ${id + 1}],
  ])('pays on %s', async (platform: string, version: string, total: number) => {
    expect(await driver.pay(total)).toEqual({ platform, version, total });
  });

  it.each\`
    platform     | total
    \${'ios'}     | \${${id}}
    \${'android'} | \${${id + 1}}
  \`('refunds on $platform', async ({ platform, total }: Row) => {
    expect(await driver.refund(total)).toEqual({ platform, total });
  });
});
`;

/** Twenty lines of ordinary tests. */
const plainSuite = (id: number): string => `describe('cart ${id}', () => {
  let cart: Cart;
  beforeEach(() => { cart = new Cart(${id}); });
  afterEach(() => cart.close());

  it('adds up', async () => {
    for (const price of [1, 2, ${id}]) {
      await cart.add({ price, count: 1 });
    }
    expect(cart.total).toBe(${id + 3});
  });

  it('empties', async () => {
    await cart.add({ price: ${id}, count: 2 });
    expect(cart.items).toHaveLength(1);
    await cart.clear();
    expect(cart.items).toEqual([]);
    expect(cart.total).toBe(0);
  });
});
`;

const fileOf = (suite: (id: number) => string, lines: number): string =>
  Array.from({ length: lines / 20 }, (_, id) => suite(id)).join('');

function time(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** As babel-jest runs it on TypeScript: the usual presets for this Node, and a source map. */
function withBabel(code: string, plugins: PluginItem[]): Work {
  const isolated = { babelrc: false, configFile: false, browserslistConfigFile: false };
  const options = {
    ...isolated,
    filename: 'a.test.ts',
    compact: false,
    sourceMaps: true,
    presets: BABEL_PRESETS,
    plugins,
  };
  return () => time(() => babel(code, options));
}

/** Only the time inside the plugin, because Babel's own grows faster than the file. */
function insideBabelPlugin(code: string): Work {
  let spent = 0;
  const timedPlugin = (api: object): PluginObj => {
    const plugin = BABEL_PLUGIN(api);
    return {
      ...plugin,
      pre(file) {
        spent = time(() => plugin.pre!.call(this, file));
      },
    };
  };
  const transform = withBabel(code, [timedPlugin]);
  return () => {
    transform();
    return spent;
  };
}

/** As @swc/jest runs it. */
function withSwc(code: string, plugin: string): Work {
  const options: SwcOptions = {
    filename: 'a.test.ts',
    swcrc: false,
    sourceMaps: true,
    module: { type: 'commonjs' },
    jsc: {
      target: 'es2023',
      parser: { syntax: 'typescript' },
      experimental: { cacheRoot: resolve('.tmp/swc-cache'), plugins: [[plugin, {}]] },
    },
  };
  return () => time(() => swc(code, options));
}

/** The mean of enough runs that the work pays for its own garbage collection. */
async function sample(work: Work): Promise<number> {
  // Native memory is released only between turns of the event loop.
  await new Promise(setImmediate);
  const times: number[] = [];
  for (const end = performance.now() + SAMPLE_MS; performance.now() < end;) times.push(work());
  return times.reduce((sum, ms) => sum + ms) / times.length;
}

/** The median of the rounds' own ratios, which a busy machine shifts least. */
async function compare(work: Work, baseline: Work): Promise<Estimate> {
  const ratios: number[] = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const before = await sample(baseline);
    const between = (await sample(work)) + (await sample(work));
    ratios.push(between / (before + (await sample(baseline))));
  }
  return estimate(ratios.slice(WARM_UP_ROUNDS));
}

export async function measureTransforms(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const measure = async (work: string, target: number, ours: Work, baseline: Work): Promise<void> => {
    figures.push({ work, ...(await compare(ours, baseline)), target });
  };
  const ourBabel = (code: string): Work => withBabel(code, [BABEL_PLUGIN]);
  const ourSwc = (code: string): Work => withSwc(code, SWC_PLUGIN);

  for (const lines of [200, 2000]) {
    const [dense, plain] = [fileOf(suiteWithTables, lines), fileOf(plainSuite, lines)];
    const size = `${lines.toLocaleString('en')} lines`;
    await measure(
      `SWC, ${size} dense with tables / @swc/plugin-jest`,
      1.05,
      ourSwc(dense),
      withSwc(dense, load.resolve('@swc/plugin-jest')),
    );
    await measure(`Babel, ${size} dense with tables / no plugin`, 1.1, ourBabel(dense), withBabel(dense, []));
    await measure(
      `Babel, ${size} with nothing to rewrite / no plugin`,
      1.02,
      ourBabel(plain),
      withBabel(plain, []),
    );
  }

  const [small, large] = [fileOf(suiteWithTables, 500), fileOf(suiteWithTables, 5000)];
  await measure('SWC, 5,000 lines / 500 lines', 11, ourSwc(large), ourSwc(small));
  await measure(
    'Inside the Babel plugin, 5,000 lines / 500 lines',
    11,
    insideBabelPlugin(large),
    insideBabelPlugin(small),
  );
  return figures;
}
