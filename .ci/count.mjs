// Prints the last line of .ci/run and gives its exit code. Takes the folder of its results.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');

const runs = ['main', 'setups'].map((name) => JSON.parse(read(`${name}.json`) || '{}'));
const total = (field) => runs.reduce((sum, run) => sum + (run[field] ?? 0), 0);
const failedChecks = read('failed-checks').split('\n').filter(Boolean);

for (const name of failedChecks) console.log(`Failed: ${name}`);
// A static check, or an install that fails, fails the run but no test.
const failed = Math.max(total('numFailedTests'), failedChecks.length);
console.log(`${total('numPassedTests')} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
