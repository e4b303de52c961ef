// No model is needed here: what a bystander sees without the plugin is what it has to see with it.
import { beforeAll, describe, expect, it } from 'vitest';
import { jestBabel, jestSwc, vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { createProject } from '../support/project.mjs';
import { KINDS } from './bystanders/kinds.mjs';
import { generateSuites, renderFiles, renderSuite } from './bystanders/suites.mjs';
import { seed, suiteCount } from './settings.mjs';

const mocha = { ...localMocha({ name: 'Mocha', compiler: 'none', type: 'module' }), args: [] };
const suites = generateSuites({ seed, count: Math.ceil(suiteCount / 2) });

it.runIf(suiteCount >= 120)('has every kind of bystander', () => {
  const kinds = suites.flatMap(({ bystanders }) => bystanders.map(({ kind }) => kind));
  expect(new Set(kinds)).toEqual(new Set(Object.keys(KINDS)));
});

describe.for([jestBabel, jestSwc, vitestVite, mocha])(`$name, seed ${seed}`, (host) => {
  const { runner } = host;

  async function run(plugin, hasRowHook) {
    const config = runner === 'vitest' ? { globals: true } : {};
    const project = createProject(host, renderFiles(suites, { runner, hasRowHook }), { plugin, config });
    const { code, output, files } = await project.run();
    expect(code, output).toBe(0);
    const lines = project.read('events.log').split('\n');
    return {
      warnings: files['bystanders.test.js'].console,
      eventsOf: ({ id }, kind) => lines.filter((line) => line.startsWith(`${id} ${kind}`)),
    };
  }

  let plain;
  beforeAll(async () => {
    plain = await run(null, false);
  });

  it('leaves bystanders alone in a file with no row hook', async () => {
    const { warnings, eventsOf } = await run({ loops: true }, false);
    for (const suite of suites) {
      expect(plain.eventsOf(suite, 'sees')).toHaveLength(2 * suite.bystanders.length);
      expect(eventsOf(suite, ''), renderSuite(suite, { runner })).toEqual(plain.eventsOf(suite, ''));
    }
    expect(warnings).toEqual([]);
  });

  it('leaves them alone beside a row hook, which gets its rows', async () => {
    const { warnings, eventsOf } = await run({ loops: true }, true);
    for (const suite of suites) {
      const source = renderSuite(suite, { runner, hasRowHook: true });
      expect(eventsOf(suite, 'sees'), source).toEqual(plain.eventsOf(suite, 'sees'));
      expect(eventsOf(suite, 'hook'), source).toEqual([`${suite.id} hook "a"`, `${suite.id} hook "b"`]);
    }
    expect(warnings).toEqual([]);
  });
});
