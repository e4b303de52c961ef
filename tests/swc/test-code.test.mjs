// SWC also builds products, and tells a plugin only its `envName`, which comes from NODE_ENV.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hosts, runSwc } from './hosts.mjs';

const SOURCE = "abTest.for(user)('checkout', (variant) => {});";
const TEST = "it.each([1])('a', (n) => {});";
const IN_SOURCE = `if (import.meta.vitest) { const { it } = import.meta.vitest; ${TEST} }`;
const PAGE = "import { show } from './show'; for (const exam of exams) show(exam);";

describe.for(hosts)('@swc/core $version', (host) => {
  it.for([
    ['test', 'src/a.js', SOURCE, true],
    ['development', 'src/a.js', SOURCE, false],
    ['development', 'src/a.js', TEST, true],
    ['development', 'src/a.js', `let it; ${TEST}`, false],
    ['development', 'src/a.js', `import 'mocha'; ${SOURCE}`, true],
    ['development', 'src/a.js', `require('node:test'); ${SOURCE}`, true],
    ['development', 'src/a.js', IN_SOURCE, true],
    ['development', 'src/a.spec.js', SOURCE, true],
    ['development', 'lib/tests/a.js', SOURCE, true],
    ['development', '../tests/a.js', SOURCE, false],
    ['production', 'src/a.js', SOURCE, false],
    ['production', 'src/a.js', IN_SOURCE, false],
    ['production', 'src/a.js', TEST, true],
    ['production', 'src/a.test.js', SOURCE, true],
    ['production', 'src/tests/a.js', SOURCE, false],
    ['production', 'app/tests/page.js', PAGE, false],
    ['production', 'tests/a.js', `import { it } from './fixtures'; ${TEST}`, true],
    ['production', 'tests/a.js', `export const declare = (it) => { ${TEST} };`, true],
  ])('in %s, whether %s with `%s` is rewritten: %s', ([envName, file, code, isRewritten]) => {
    for (const filename of [file, join(process.cwd(), file)]) {
      const output = runSwc(host, { code, filename, options: { loops: true } }, { envName }).code;
      expect(output.includes('forFile'), filename).toBe(isRewritten);
    }
  });
});
