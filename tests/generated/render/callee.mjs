// What a test or a describe calls with its title.
import { literal } from './syntax.mjs';

/** Each gives the statements that go first, and an expression whose value is `base`. */
const BUILDERS = {
  helper: (name, base) => [[`const ${name} = (ok) => (ok ? ${base} : ${base}.skip);`], `${name}(true)`],
  factory: (name, base) => [[`const { made: ${name} } = (() => ({ made: ${base} }))();`], name],
  member: (name, base) => [[`const ${name} = { base: ${base} };`], `${name}.base`],
  computed: (name, base) => [[`const ${name} = [${base}];`], `${name}[${name}.length - 1]`],
  assigned: (name, base) => [[`let ${name};`, `${name} = ${base};`], name],
  global: (name, base) => [[`globalThis.${name} = ${base};`], name],
  collector: (name) => [
    [
      `const ${name} = TestRunner.createTaskCollector(function (...all) { ` +
        'TestRunner.getCurrentSuite().test.fn.apply(this, all); });',
    ],
    name,
  ],
  parameter: (name) => [[], name],
};

export function baseOf({ type, hasFixture }) {
  if (type === 'describe') return 'describe';
  return hasFixture ? 'it.extend({ db: ({}, use) => probe.fixture(use) })' : 'it';
}

export const builtName = ({ id }) => `${id}Built`;

function renderTestFunction(node, runner) {
  const { via, modifier, isFailing, isHomeMade, wrappers } = node;
  const [before, built] = BUILDERS[via]?.(builtName(node), baseOf(node)) ?? [[], baseOf(node)];
  const chain = [built, modifier, isFailing && (runner === 'jest' ? 'failing' : 'fails')]
    .filter(Boolean)
    .join('.');
  return [before, isHomeMade ? `homeMade(${chain}, ${wrappers[0]})` : chain];
}

/** Gives the statements that go before the call, and the callee. */
export function renderCallee(node, runner) {
  const { id, table, via } = node;
  const [before, base] = renderTestFunction(node, runner);
  if (!table) return [before, via === 'optional' ? `${base}?.` : base];
  const { shape, method, rows, place } = table;
  const isTemplate = shape === 'template';
  const branded = (value) => (place === 'branded' ? `own(${literal(value)})` : literal(value));
  const each = base + ({ optional: `?.${method}`, computed: `['${method}']` }[via] ?? `.${method}`);
  if (!isTemplate && place === 'variable')
    return [[...before, `const ${id}Rows = ${literal(rows)};`], `${each}(${id}Rows)`];
  const cells = (row) => Object.values(row).map((value) => `\${${branded(value)}}`);
  const call = isTemplate
    ? `${each}\`\n${[Object.keys(rows[0]), ...rows.map(cells)].map((line) => line.join(' | ')).join('\n')}\n\``
    : `${each}(${branded(rows)})`;
  return place === 'stored' ? [[...before, `const ${id}Table = ${call};`], `${id}Table`] : [before, call];
}
