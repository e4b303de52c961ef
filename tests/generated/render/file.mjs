// Writes suites as the TypeScript that a user would.
import * as helpers from '../helpers.mjs';
import { renderBody } from './nodes.mjs';
import { list } from './syntax.mjs';

const HELPERS = Object.keys(helpers).filter((name) => name !== 'default');
const HOOKS = ['before', 'after', 'around'].flatMap((when) => [`${when}Each`, `${when}All`]);

function linesOf(statement, owner, indent) {
  if (typeof statement === 'string')
    return statement.split('\n').map((text) => ({ ...owner, text: indent + text }));
  const { node, statements, head, body, tail } = statement;
  if (node) return statements.flatMap((inner) => linesOf(inner, { ...owner, id: node.id }, indent));
  return [
    ...linesOf(head, owner, indent),
    ...body.flatMap((inner) => linesOf(inner, owner, `${indent}  `)),
    ...(tail ? linesOf(tail, owner, indent) : []),
  ];
}

function linesOfSuite(suite) {
  const body = [`const probe = probeFor('${suite.id}');`, ...renderBody(suite, suite)];
  const statements = suite.isTopLevel
    ? body
    : [{ head: `describe('${suite.id}', () => {`, body, tail: '});' }];
  return statements.flatMap((statement) => linesOf(statement, { suite: suite.id }, ''));
}

/**
 * One test file: its `code`, and for each of its `lines` the `suite` and the `id` of the node that wrote it.
 * Jest's retries are set for a whole file, so its suites must agree on them.
 */
export function renderFile(suites, { hasGlobals }) {
  const [{ runner, retries }] = suites;
  const body = suites.flatMap((suite) => linesOfSuite({ ...suite, hasGlobals }));
  const words = new Set(body.flatMap(({ text }) => text.match(/(?<![.\w])\w+/g) ?? []));
  const imports = (names, source) => {
    const used = names.filter((name) => words.has(name));
    return used.length > 0 && `import { ${list(used)} } from '${source}';`;
  };
  const header = [
    imports(
      [...(hasGlobals ? [] : ['describe', 'it', ...HOOKS]), 'TestRunner'],
      runner === 'jest' ? '@jest/globals' : 'vitest',
    ),
    imports(['extend', 'sharedBy', 'withArgs'], 'each-hooks'),
    imports(HELPERS, './helpers'),
    words.has('router') && "import router from './helpers';",
    imports(['own', 'probeFor'], './probe'),
    runner === 'jest' && retries > 0 && `jest.retryTimes(${retries});`,
  ];
  const lines = [...header.filter(Boolean).map((text) => ({ text })), ...body];
  return { lines, code: `${lines.map(({ text }) => text).join('\n')}\n` };
}
