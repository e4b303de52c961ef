// From Vitest 5 on, `vitest list` does not run a file: it parses the transformed code.
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.mjs';

const files = {
  'listed.test.js': `import { beforeEach, describe, it, test } from 'vitest';
beforeEach((platform) => {});
it('is plain', () => {});
it.each(['ios', 'android'])('starts on %s', (platform) => {});
test.concurrent.for([{ platform: 'web' }])('opens on $platform', ({ platform }) => {});
it.skip.each([1])('is skipped for %i', (n) => {});
describe.each(['en', 'fr'])('in %s', (locale) => {
  it('is inside', () => {});
  it.each\`
    platform
    \${'ios'}
  \`('is a template for $platform', (row) => {});
});
const cases = it.each([1, 2]);
cases('is stored for %i', (n) => {});
it.each([1])(\`has a \${'computed'} title\`, (n) => {});
`,
};

export function testListing(host) {
  async function listed(plugin) {
    const { start, folder } = createProject(host, files, { plugin });
    const { code, stdout, output } = await start(['list', '--json', '--includeTaskLocation']);
    expect(code, output).toBe(0);
    return JSON.parse(stdout.replaceAll(folder, ''));
  }

  it('lists the same tests with and without the plugin', async () => {
    const [plain, transformed] = await Promise.all([listed(null), listed({})]);
    expect(plain.length).toBeGreaterThan(4);
    expect(transformed).toEqual(plain);
  });
}
