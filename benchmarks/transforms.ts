/** What the transforms cost, in this process. Needs the built package. */
import { type PluginItem, type PluginObj, transformSync as babel } from '@babel/core';
import { type Options as SwcOptions, transformSync as swc } from '@swc/core';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { estimate, type Figure } from './figures.js';
import { repeatFor } from './rounds.js';
import { fileOf, plainSuite, suiteWithLoops, suiteWithTables } from './sources.js';

interface Spent {
  cpu: number;
  wall: number;
}

/** Does the work once, and adds what counts of it to `spent`. */
type Work = (spent: Spent) => void;

// Loaded here, because Babel would look a name up again on every call, and tsx makes that slow.
const load = createRequire(resolve('package.json'));
const BABEL_PLUGIN: (api: object, options: object) => PluginObj = load('./dist/babel-plugin.js');
const BABEL_PRESETS: PluginItem[] = [
  [load('@babel/preset-env').default, { targets: { node: 'current' } }],
  load('@babel/preset-typescript').default,
];
const SWC_PLUGIN = resolve('swc-plugin/each_hooks.wasm');
const ROUND_MS = 250;

function time(spent: Spent, action: () => unknown): void {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  action();
  const { user, system } = process.cpuUsage(usage);
  spent.cpu += user + system;
  spent.wall += performance.now() - start;
}

/** As babel-jest runs it on TypeScript: the usual presets for this Node, and a source map. */
function runBabel(code: string, plugins: PluginItem[]): void {
  const isolated = { babelrc: false, configFile: false, browserslistConfigFile: false };
  const output = { compact: false, sourceMaps: true };
  babel(code, { ...isolated, ...output, filename: 'a.test.ts', presets: BABEL_PRESETS, plugins });
}

function withBabel(code: string, plugins: PluginItem[]): Work {
  return (spent) => time(spent, () => runBabel(code, plugins));
}

/** Only the time inside the plugin, because Babel's own grows faster than the file. */
function insideBabelPlugin(code: string): Work {
  let current: Spent;
  function timedPlugin(api: object): PluginObj {
    const plugin = BABEL_PLUGIN(api, {});
    return {
      ...plugin,
      pre(file) {
        time(current, () => plugin.pre!.call(this, file));
      },
      post(file) {
        time(current, () => plugin.post!.call(this, file));
      },
    };
  }
  const plugins = [timedPlugin];
  return (spent) => {
    current = spent;
    runBabel(code, plugins);
  };
}

function withVitePlugin(code: string): Work {
  const plugin = load('./dist/vite-plugin.js')({ loops: true });
  return (spent) => time(spent, () => plugin.transform(code, resolve('a.test.ts')));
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
  return (spent) => time(spent, () => swc(code, options));
}

/** The two take turns call by call. Chance decides who starts, so that no garbage collection keeps step with one. */
async function round(ours: Work, baseline: Work): Promise<Spent> {
  const [a, b] = [
    { cpu: 0, wall: 0 },
    { cpu: 0, wall: 0 },
  ];
  const turns = [() => ours(a), () => baseline(b)];
  for (const end = performance.now() + ROUND_MS; performance.now() < end;) {
    // Native memory is released only between turns of the event loop.
    await new Promise(setImmediate);
    for (const turn of Math.random() < 0.5 ? turns : turns.toReversed()) turn();
  }
  return { cpu: a.cpu / b.cpu, wall: a.wall / b.wall };
}

async function measure(
  work: string,
  target: number,
  seconds: number,
  [ours, baseline]: [Work, Work],
): Promise<Figure> {
  // The first quarter of the time warms the compilers up.
  await repeatFor(seconds / 4, () => round(ours, baseline));
  const rounds = await repeatFor(seconds * 0.75, () => round(ours, baseline));
  const [cpu, wall] = [rounds.map(({ cpu }) => cpu), rounds.map(({ wall }) => wall)];
  return { work, target, ...estimate(cpu), wall: estimate(wall) };
}

export async function measureBabel(): Promise<Figure[]> {
  const on = (code: string): [Work, Work] => [withBabel(code, [BABEL_PLUGIN]), withBabel(code, [])];
  return [
    await measure('Babel, 200 dense lines / no plugin', 1.1, 12, on(fileOf(suiteWithTables, 200))),
    await measure('Babel, 2,000 dense lines / no plugin', 1.1, 16, on(fileOf(suiteWithTables, 2000))),
    await measure('Babel, 200 lines with no table / no plugin', 1.02, 6, on(fileOf(plainSuite, 200))),
  ];
}

export async function measureSwc(): Promise<Figure[]> {
  const official = load.resolve('@swc/plugin-jest');
  const figures: Figure[] = [];
  for (const lines of [200, 2000]) {
    const against = (kind: string, target: number, code: string): Promise<Figure> =>
      measure(`SWC, ${lines.toLocaleString('en')} ${kind} / \`@swc/plugin-jest\``, target, 4, [
        withSwc(code, SWC_PLUGIN),
        withSwc(code, official),
      ]);
    figures.push(await against('lines with no table', 0.8, fileOf(plainSuite, lines)));
    figures.push(await against('dense lines', 1, fileOf(suiteWithTables, lines)));
  }
  return figures;
}

export async function measureLines(): Promise<Figure[]> {
  const tenfold = (name: string, workOn: (code: string) => Work, suite = suiteWithTables): Promise<Figure> =>
    measure(`${name}, 2,000 lines / 200`, 11, 5, [workOn(fileOf(suite, 2000)), workOn(fileOf(suite, 200))]);
  return [
    await tenfold('The Babel plugin', insideBabelPlugin),
    await tenfold('The Vite plugin with loops', withVitePlugin, suiteWithLoops),
    await tenfold('SWC with the plugin', (code) => withSwc(code, SWC_PLUGIN)),
  ];
}
