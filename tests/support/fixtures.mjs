import { parseSync, transformSync, types } from '@babel/core';
import { generate } from '@babel/generator';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import plugin from '../../dist/babel-plugin.mjs';

const root = join(import.meta.dirname, '../../__fixtures__');
const isolated = { babelrc: false, configFile: false };

export const fixtures = readdirSync(root, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const folder = join(root, name);
    const read = (file) =>
      existsSync(join(folder, file)) ? readFileSync(join(folder, file), 'utf8') : undefined;
    const filename = readdirSync(folder).find((file) => file.startsWith('input.'));
    return {
      name,
      folder,
      filename,
      code: read(filename),
      options: JSON.parse(read('options.json') ?? '{}'),
      output: read('output.js'),
      error: read('error.txt')?.trim(),
      isUnchanged: read('unchanged') !== undefined,
      isScript: filename.endsWith('.cjs'),
    };
  });

/** The one parse and print that outputs go through before they are compared. */
export function normalize(code) {
  const ast = parseSync(code, { ...isolated, sourceType: 'unambiguous', parserOpts: { plugins: ['jsx'] } });
  types.traverseFast(ast, (node) => {
    types.removeComments(node);
    if (node.type !== 'DirectiveLiteral' && node.type !== 'JSXText') delete node.extra;
    else if (node.type === 'DirectiveLiteral') node.extra = { raw: `"${node.value}"`, rawValue: node.value };
  });
  // Compilers differ on when stripping types leaves an `export {}` behind.
  const isEmptyExport = (node) =>
    node.type === 'ExportNamedDeclaration' &&
    !node.declaration &&
    !node.source &&
    node.specifiers.length === 0;
  ast.program.body = ast.program.body.filter((node) => !isEmptyExport(node));
  return `${generate(ast, { comments: false, jsescOption: { minimal: true } }).code}\n`;
}

/** Normalized output as the Vite plugin has it: Vite runs every file as a module. */
export function withImportedRuntime(output) {
  return output.replace(
    /^const (\{[^}]*\}) = require\(("each-hooks")\)\.forFile/m,
    'import { forFile as _forFile } from $2;\nconst $1 = _forFile',
  );
}

/** Runs Babel as a host that keeps ES modules would. `options: null` leaves the plugin out. */
export function runBabel({ code, filename, options = {}, isScript = false }, extra = {}) {
  return transformSync(code, {
    ...isolated,
    filename,
    sourceType: isScript ? 'script' : 'module',
    caller: { name: 'fixtures', supportsStaticESM: true },
    parserOpts: { plugins: /\.[cm]?ts$/.test(filename) ? [] : ['jsx'] },
    presets: ['@babel/preset-typescript'],
    plugins: options ? [[plugin, options]] : [],
    highlightCode: false,
    ...extra,
  }).code;
}

/** A Babel error as error.txt has it. The position is read from the code frame, where the user reads it. */
export function describeBabelError({ message }) {
  const text = /each-hooks: .*?(?= \(While processing|$)/m.exec(message)?.[0] ?? message;
  const frame = /^> *(\d+) \|.*\n *\| ( *)\^/m.exec(message);
  return frame ? `${frame[1]}:${frame[2].length + 1} ${text}` : text;
}
