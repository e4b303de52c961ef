// Prints the last line of .ci/run and gives its exit code. Takes the folder of its results and Vitest's exit code.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, vitestStatus] = process.argv.slice(2);
const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');

const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(read('tests.json') || '{}');
const failedChecks = read('failed-checks').split('\n').filter(Boolean);
// A file that cannot load, or an install that fails, fails the run but no test.
if (vitestStatus !== '0' && numFailedTests === 0) failedChecks.push('vitest run');

for (const name of failedChecks) console.log(`Failed: ${name}`);
const failed = numFailedTests + failedChecks.length;
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
