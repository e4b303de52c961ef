// Writes suites as the TypeScript that a user would.
import { bindingsOf, DEFAULT } from './patterns.mjs';

const indent = (lines) => lines.map((line) => `  ${line}`);
const list = (parts) => parts.filter(Boolean).join(', ');

function literal(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return `{ ${list(Object.entries(value).map(([key, inner]) => `${key}: ${literal(inner)}`))} }`;
}

function renderPattern({ type, name, entries, items, rest, hasDefault, isOptional }) {
  if (type === 'rest') return `...${name}`;
  if (name) return name + (hasDefault ? ` = '${DEFAULT}'` : isOptional ? '?: unknown' : '');
  if (items) return `[${list([...items.map(renderPattern), rest && `...${rest}`])}]`;
  const keys = entries.map(
    ({ key, pattern }) => (key === pattern.name ? '' : `${key}: `) + renderPattern(pattern),
  );
  return `{ ${list([...keys, rest && `...${rest}`])} }${hasDefault ? ' = {}' : ''}`;
}

const received = ({ parameters }) => `{ ${list(parameters.flatMap(bindingsOf))} }`;

function report(method, node, options) {
  const set = Object.entries(options).filter(([, value]) => value);
  return `probe.${method}(${list([`'${node.id}'`, received(node), set.length > 0 && literal(Object.fromEntries(set))])})`;
}

/** Gives the lines that go before the call, and the expression that goes in it. */
function renderFunction({ id, form, parameters }, result, first) {
  const head = `(${list([first, ...parameters.map(renderPattern)])})`;
  return {
    arrow: [[], `${head} => ${result}`],
    function: [[], `function ${head} { return ${result}; }`],
    declared: [[`function ${id}${head} { return ${result}; }`], id],
    constant: [[`const ${id} = ${head} => ${result};`], id],
  }[form];
}

/** Gives the lines that go before the call, and what is called with the title. */
function renderCallee({ id, type, modifier, table }) {
  const base = (type === 'test' ? 'it' : 'describe') + (modifier ? `.${modifier}` : '');
  if (!table) return [[], base];
  const { shape, method, rows, place } = table;
  const isTemplate = shape === 'template';
  const branded = (value) => (place === 'branded' ? `own(${literal(value)})` : literal(value));
  const each = `${base}.${method}`;
  if (!isTemplate && place === 'variable')
    return [[`const ${id}Rows = ${literal(rows)};`], `${each}(${id}Rows)`];
  const cells = (row) => Object.values(row).map((value) => `\${${branded(value)}}`);
  const call = isTemplate
    ? `${each}\`\n${[Object.keys(rows[0]), ...rows.map(cells)].map((line) => line.join(' | ')).join('\n')}\n\``
    : `${each}(${branded(rows)})`;
  return place === 'stored' ? [[`const ${id}Table = ${call};`], `${id}Table`] : [[], call];
}

const RENDERERS = {
  describe(node, suite) {
    const [before, callee] = renderCallee(node);
    const head = `${callee}('${node.title}', (${list(node.parameters.map(renderPattern))}) => {`;
    return [...before, head, ...indent(renderBody(node, suite)), '});'];
  },
  test(node, { runner, retries }) {
    const { title, pause, outcome } = node;
    const [before, callee] = renderCallee(node);
    const [declaration, callback] = renderFunction(
      node,
      report('test', node, { pause, outcome: outcome !== 'passes' && outcome }),
    );
    const options = runner === 'vitest' && retries > 0 && `{ retry: ${retries} }`;
    return [...before, ...declaration, `${callee}(${list([`'${title}'`, options, callback])});`];
  },
  hook(node) {
    const { id, kind, isMarked, pause, cleansUp } = node;
    const [declaration, callback] = kind.startsWith('around')
      ? renderFunction(node, `probe.around('${id}', ${received(node)}, run)`, 'run')
      : renderFunction(node, report('hook', node, { pause, cleansUp }));
    return [...declaration, `${kind}(${isMarked ? `withArgs(${callback})` : callback});`];
  },
  extension({ id, priority, provides, skips }) {
    const providers = provides.map((name) => `${name}: (info) => probe.provide('${id}', '${name}', info)`);
    const skip =
      skips &&
      (skips.name ? `({ args }) => '${skips.name}' in args` : `({ index }) => index === ${skips.index}`);
    const fields = [
      `name: '${id}'`,
      `priority: ${priority}`,
      skip && `skip: ${skip}`,
      `resolve: { ${list(providers)} }`,
    ];
    return [`extend({ ${list(fields)} });`];
  },
};

function renderBody({ body }, suite) {
  return body.flatMap((node) => RENDERERS[node.type](node, suite)).flatMap((text) => text.split('\n'));
}

function renderSuite(suite) {
  const lines = [`const probe = probeFor('${suite.id}');`, ...renderBody(suite, suite)];
  return suite.isTopLevel ? lines : [`describe('${suite.id}', () => {`, ...indent(lines), '});'];
}

/** One test file. Jest's retries are set for a whole file, so its suites must agree on them. */
export function renderFile(suites, { hasGlobals }) {
  const [{ runner, retries }] = suites;
  const body = suites.flatMap(renderSuite).join('\n');
  const imports = (names, source) => {
    const used = names.filter((name) => new RegExp(`\\b${name}[.(]`).test(body));
    return used.length > 0 && `import { ${list(used)} } from '${source}';`;
  };
  const hooks = ['before', 'after', 'around'].flatMap((when) => [`${when}Each`, `${when}All`]);
  const header = [
    !hasGlobals && imports(['describe', 'it', ...hooks], runner === 'jest' ? '@jest/globals' : 'vitest'),
    imports(['extend', 'withArgs'], 'each-hooks'),
    imports(['own', 'probeFor'], './probe'),
    runner === 'jest' && retries > 0 && `jest.retryTimes(${retries});`,
  ];
  return `${[...header.filter(Boolean), body].join('\n')}\n`;
}
