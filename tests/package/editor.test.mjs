// What an editor shows and does for the names in a marked function, through TypeScript's language service.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const folder = join(import.meta.dirname, 'types');
const base = join(folder, 'base.ts');
const path = join(folder, 'in-the-editor.ts');

const BODY = `
import { withArgs } from 'each-hooks';
import { withValues } from './base.js';
interface Page { resize(width: number): void }
it.each([{ width: 320 }])('fits $width', withArgs(({ width }, page: Page) => page.resize(width)));
it.each([{ locale: 'de' }])('adds', withValues(({ locale, users }) => users.add(locale)));
afterEach(withValues(({ zone }) => zone));
`;
const HEADERS = {
  '@types/jest': '/// <reference types="jest" />',
  '@jest/globals': "import { afterEach, it } from '@jest/globals';",
  vitest: "import { afterEach, it } from 'vitest';",
};

let text = '';
let version = 0;
const read = (file) => (file === path ? text : ts.sys.readFile(file));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2022.d.ts'],
  }),
  getScriptFileNames: () => [path],
  getScriptVersion: (file) => String(file === path ? version : 0),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

const placeOf = ({ fileName, textSpan }) => `${basename(fileName)}:${textSpan.start}`;

describe.for(Object.keys(HEADERS))('with the types of %s', (types) => {
  it.for([
    ['a row name in withArgs, beside an annotation', 'width', 'number', path],
    ['a row name in withValues', 'locale', 'string', path],
    ['a provided name', 'users', 'Users', base],
    ['a name of a nested extension', 'zone', 'string', base],
  ])('knows %s', ([, name, type, declaredIn]) => {
    // As after a keystroke: nothing is checked yet, and an answer may differ from that after a full check.
    text = HEADERS[types] + BODY;
    version++;
    const at = text.search(new RegExp(`\\b${name}(?: }|,)`));
    const source = declaredIn === path ? text : readFileSync(base, 'utf8');
    const declaration = `${basename(declaredIn)}:${source.indexOf(`${name}: `, source.indexOf(declaredIn === path ? 'it.each' : 'const clocks'))}`;

    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(path, at).displayParts)).toBe(
      `(parameter) ${name}: ${type}`,
    );
    expect(service.getDefinitionAtPosition(path, at).map(placeOf)).toEqual([declaration]);
    const renamed = service.findRenameLocations(path, at, false, false, {}).map(placeOf);
    expect(renamed).toEqual(expect.arrayContaining([declaration, `${basename(path)}:${at}`]));
    expect(renamed).toHaveLength(3);
  });
});
