import { describe, expect, it } from 'vitest';
import { hosts, readDiagnostic, runSwc, thrownBy } from './hosts.mjs';

const code = 'it.each([1])("a", (n) => {});';

describe.for(hosts)('@swc/core $version', (host) => {
  it('refuses the build for the other line of hosts', () => {
    const { wasm } = hosts.find((other) => other !== host);
    expect(() => runSwc({ ...host, wasm }, { code, filename: 'a.js' })).toThrow(
      'Failed to deserialize program received from host',
    );
  });

  it.for([
    { filename: 'a.js', isModule: true, loader: 'import { forFile' },
    { filename: 'a.cts', isModule: true, loader: 'require("each-hooks")' },
    { filename: 'a.js', isModule: 'unknown', loader: 'require("each-hooks")' },
  ])('loads the runtime in $filename with isModule: $isModule', ({ filename, isModule, loader }) => {
    expect(runSwc(host, { code, filename }, { isModule }).code).toContain(loader);
  });

  it('records names that an ES5 target compiles away', () => {
    const source = { code: 'it.each`\na\n${1}`("a", async ({ a, b = 1, ...c }) => {});', filename: 'a.js' };
    expect(runSwc(host, source, { target: 'es5' }).code).toContain('"1:1 ({ a, b?, ...c })"');
  });

  it('reads the source of a file that has no name', () => {
    expect(runSwc(host, { code: `\n${code}` }).code).toContain('"2:1 (n)"');
  });

  it.for([
    { options: [], text: /^each-hooks: the options must be an object\./ },
    { options: { cacheKey: 1 }, text: /^each-hooks: the option "cacheKey" must be a string\./ },
  ])('refuses the options $options, even for an empty file', ({ options, text }) => {
    const error = thrownBy(() => runSwc(host, { code: '', filename: 'a.js', options }));
    expect(readDiagnostic(error)).toEqual({ text: expect.stringMatching(text), position: '1:1' });
  });
});
