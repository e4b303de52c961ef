// Hints keep their effect, and what the transforms add is not counted.
import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.mjs';
import { withGlobals } from '../support/samples.mjs';

const TABLE = "it.each([1, 2])('%i', (n) => { expect(n + n).toBe(n * 2); });";

function filesFor(tool) {
  const hint = (what) => `/* ${tool} ignore ${what} -- @preserve */`;
  const declare = `export function declare() {\n  beforeEach(() => {});\n  ${TABLE}\n}\n`;
  const sources = {
    'no-hint.js': declare,
    'first-statement.js': `${hint('next')}\nfunction debugOnly() {\n  return 1;\n}\n${declare}`,
    'after-import.js': `import 'node:path';\n${hint('next')}\nfunction debugOnly() {\n  return 1;\n}\n${declare}`,
    'table.js': `export function declare() {\n  ${TABLE}\n  ${hint('next')}\n  it.skip.each([1])('%i', (n) => {\n    expect(n).toBe(1);\n  });\n}\n`,
    'callback.js': `export function declare() {\n  ${TABLE}\n  it.skip.each([1])('%i', ${hint('next')} (n) => {\n    expect(n).toBe(1);\n  });\n}\n`,
    'whole-file.js': `${hint('file')}\nfunction debugOnly() {\n  return 1;\n}\n${declare}`,
  };
  const calls = Object.keys(sources).map(
    (name, index) => `import * as m${index} from './${name}'; m${index}.declare();`,
  );
  return { ...sources, 'all.test.js': calls.join('\n') };
}

function configFor({ runner }, provider) {
  return runner === 'jest'
    ? { collectCoverage: true, coverageProvider: provider, coverageReporters: ['json-summary'] }
    : { coverage: { enabled: true, provider, reporter: ['json-summary'] } };
}

async function countsOf(host, provider, plugin) {
  const config = { ...withGlobals(host), ...configFor(host, provider) };
  const project = createProject(host, filesFor(provider === 'v8' ? 'v8' : 'istanbul'), { plugin, config });
  const { code, output } = await project.run();
  expect(code, output).toBe(0);
  const summary = Object.entries(JSON.parse(project.read('coverage/coverage-summary.json')));
  return Object.fromEntries(summary.map(([path, counts]) => [basename(path), counts]));
}

export function testCoverage(host) {
  it.for(host.runner === 'jest' ? ['babel'] : ['v8', 'istanbul'])(
    'the %s provider counts the same with and without the plugin',
    async (provider) => {
      const plain = await countsOf(host, provider, null);
      expect(plain['no-hint.js'].statements.total).toBeGreaterThan(2);
      expect(plain['first-statement.js'].functions).toEqual(plain['no-hint.js'].functions);
      expect(await countsOf(host, provider, {})).toEqual(plain);
    },
  );
}
