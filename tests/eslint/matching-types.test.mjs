import { describe } from 'vitest';
import { LOOPS, testRule, TYPED, TYPED_FILE, TYPESCRIPT } from './support.mjs';

const IMPORTS =
  "import { withArgs } from 'each-hooks'; " +
  "import { dates, type Device, devices, frozen, mixed, pairs, uniqueDevices, untyped } from './rows';";

const file = (parameters, tables) => `${IMPORTS} beforeEach(withArgs((${parameters}) => {}));\n${tables}`;
const each = (rows, parameters = '') => `it.each(${rows})('a', (${parameters}) => {});`;
const mismatch = (name, annotated, column, line = 2) => ({
  messageId: 'mismatch',
  data: { name, annotated, column, line },
});

/** A table, a name, a type that accepts its column, one that does not, and the column's type in the message. */
const columns = [
  [each("[['ios', '17'], ['android', '14']]", 'os, version'), 'version', 'string', 'number', 'string'],
  [
    each("[['ios', 17], ['android', 'S']]", 'os, version'),
    'version',
    'number | string',
    'number',
    'number | string',
  ],
  [each("['ios', 'web']", 'os'), 'os', "'ios' | 'web'", '"ios"', '"ios" | "web"'],
  [each("[['ios', 17]] as const", '_os, _version'), 'version', 'number', 'string', '17'],
  [each('[[null], [1]]', 'count'), 'count', 'number | null', 'number', 'null | number'],
  [each("[{ os: 'ios' }, { other: 1 }]"), 'os', 'string', 'number', 'string'],
  [each('[{ user: { age: 1 } }]', '{ user: { age } }'), 'age', 'number', 'string', 'number'],
  [each('[{ id: 1 }]', '{ id: key }'), 'key', 'number', 'string', 'number'],
  [each('[[1, [true]]]', 'n, [flag]'), 'flag', 'boolean', 'string', 'boolean'],
  [each('[[1, 2, 3]]', 'n, ...others: number[]'), 'others', 'number[]', 'string[]', 'number[]'],
  [
    each("[[{ os: 'ios', version: 17, more: 1 }, 1]]", 'device'),
    'device',
    'Device',
    'string',
    '{ os: string; version: number; more: number; }',
  ],
  [
    each("[[{ os: 'web', version: 17 }, 1]]", 'device'),
    'device',
    '{ os: "web" }',
    'Device',
    '{ os: string; version: number; }',
  ],
  [each("[[{ os: 'ios' }, 1]]", 'device'), 'device', 'Partial<Device>', 'Device', '{ os: string; }'],
  [each("[[{ a: 'x' }, 1]]", 'map'), 'map', 'Record<string, "x">', 'Record<string, "y">', '{ a: string; }'],
  [each('[[[1, 2], 3]]', 'point'), 'point', '[number, number]', '[number]', 'number[]'],
  [each("[[['ios'], 3]]", 'systems'), 'systems', "Device['os'][]", 'number[]', 'string[]'],
  [
    `const base = { os: 'ios' }; ${each('[{ ...base, n: 1 }, { ...devices[0] }]')}`,
    'os',
    "Device['os']",
    'number',
    'string | "ios" | "android"',
  ],
  [
    `const first = [['ios', 17]]; ${each("[...first, ['android', 14]]", 'os')}`,
    'os',
    "Device['os']",
    'number',
    'string',
  ],
  [each('untyped', 'device: Device'), 'version', 'number', 'string', 'number'],
  [each('[-1]', 'sign'), 'sign', '-1 | 1', 'string', 'number'],
  [each('pairs', 'os, version'), 'version', 'number', 'string', 'number'],
  [each('frozen', 'os, version'), 'version', '14 | 17', 'string', '17 | 14'],
  [each('devices'), 'version', 'number', 'string', 'number'],
  [each('devices'), 'locale', 'string | undefined', 'string', 'string | undefined'],
  [each('devices.filter(Boolean)', 'device'), 'device', 'Device', 'Date', 'Device'],
  [each('[...pairs, ["web", "1"]]', 'os, version'), 'os', 'string', 'boolean', 'string'],
  [each('mixed', 'os, version'), 'version', 'number', 'boolean', 'string | number'],
  [each('mixed', 'os: string, version: number'), 'version', 'number', 'string', 'number'],
  [each('untyped', 'version: string'), 'version', 'string', 'number', 'string'],
  [`const rows = [['ios', 17]]; ${each('rows', 'os, version')}`, 'version', 'number', 'string', 'number'],
  [`const rows: [string][] = [['ios']]; ${each('rows', 'os')}`, 'os', 'string', '"ios"', 'string'],
  ["it.each<[number | null]>([[1]])('a', (n) => {});", 'n', 'number | null', 'number', 'number | null'],
  ["it.for([['ios', 17]])('a', ([os, version]) => {});", 'version', 'number', 'string', 'number'],
  ["it.each`os | version\n${'ios'} | ${17}`('a', () => {});", 'version', 'number', 'string', 'number'],
  [
    `describe.each(['de'])('%s', (locale) => { ${each('[1]', 'n')} });`,
    'locale',
    'string',
    'number',
    'string',
  ],
  [`describe.each(['a'])('%s', (id) => { ${each('[1]', 'id')} });`, 'id', 'number', 'string', 'number'],
];

const PORTS = 'declare const rows: { os: string; port?: number; tls?: { on: number } }[];';

const loops = [
  ["for (const [os, version] of [['ios', 17]]) it('a', () => {});", 'version', 'number', 'string', 'number'],
  ["for (const device of devices) it('a', () => {});", 'version', 'number', 'string', 'number'],
  ["for (const device of uniqueDevices) it('a', () => {});", 'version', 'number', 'string', 'number'],
  ["for (const key in devices[0]) it('a', () => {});", 'key', 'string', 'number', 'string'],
  ["for (let n = 0; n < 2; n++) it('a', () => {});", 'n', 'number', 'string', 'number'],
  ["pairs.forEach((pair, index) => it('a', () => {}));", 'index', 'number', 'string', 'number'],
  ["Object.entries({ a: 1 }).map(([key, n]) => it('a', () => {}));", 'n', 'number', 'string', 'number'],
  [`${PORTS} for (const { port = 80 } of rows) it('a', () => {});`, 'port', 'number', 'string', 'number'],
  [
    `${PORTS} rows.forEach(({ port: p = 'x' }) => it('a', () => {}));`,
    'p',
    'number | string',
    'number',
    'number | string',
  ],
  [
    "for (const [os, n = 1] of [['a'], ['b', undefined], ['c', 2]]) it('a', () => {});",
    'n',
    '1 | 2',
    'string',
    'number',
  ],
  [
    `${PORTS} for (const { tls: { on } = { on: 1 } } of rows) it('a', () => {});`,
    'on',
    'number',
    'string',
    'number',
  ],
].map((loop) => [...loop, { settings: LOOPS }]);

const TEST = "it('a', () => {});";
const overPorts = (body) => `${PORTS} for (const { os, port } of rows) { ${body} }`;
const OF_TWO_KINDS = "[{ kind: 'tcp', port: 1 }, { kind: 'pipe', port: null }]";

/** No test gets a row whose `port` is not a number. */
const guarded = [
  overPorts(`if (port === undefined) continue; ${TEST}`),
  overPorts(`if (os) { log(); if (!port) { log(); break; } } describe('a', () => { ${TEST} });`),
  overPorts(`if (typeof port === 'number') ${TEST}`),
  overPorts(`port && ${TEST} it.skipIf(!port)('b', () => {}); (port ? it : it.skip)('c', () => {});`),
  overPorts(`function declare() { return; } if (!port) throw new Error(); ${TEST}`),
  `${PORTS} for (const row of rows) { if (!row.port) continue; ${TEST} }`,
  `${PORTS} rows.forEach(({ port }) => { if (!port) return; it.each([1])('a', () => {}); });`,
  `${PORTS} describe.each(rows)('a', ({ port }) => { if (!port) return; ${TEST} });`,
  `for (const { kind, port } of ${OF_TWO_KINDS}) switch (kind) { case 'tcp': ${TEST} }`,
].map((table) => ({ code: file('port: number', table), settings: LOOPS }));

const unguarded = [
  overPorts(`${TEST} if (!port) continue;`),
  overPorts(`if (port) ${TEST} ${TEST}`),
  overPorts(`if (!port) log(); ${TEST}`),
  overPorts(`if (os === 'ios') continue; ${TEST}`),
  overPorts("it('a', () => { if (!port) return; });"),
  `${PORTS} describe.each(rows)('a', ({ port = 80 }) => { ${TEST} });`,
].map((table) => ({
  code: file('port: number', table),
  settings: LOOPS,
  errors: [mismatch('port', 'number', 'number | undefined')],
}));

const STRINGS = each("[['ios', '17']]", 'os, version');
const all = [...columns, ...loops];

const valid = [
  ...guarded,
  ...all.map(([table, name, type, , , fields]) => ({ code: file(`${name}: ${type}`, table), ...fields })),
  file('version, os: unknown, browser: number', STRINGS),
  file('locale?: string', each('devices')),
  file("locale: string = 'en'", each('devices')),
  file('{ locale }: Device', each('devices')),
  file('version: number', each('untyped', 'version')),
  file('getTime: number', each('dates')),
  file('length: string', each("['ios']")),
  file('version: number', "for (const version of ['17']) it('a', () => {});"),
  file('_id: string, id: number', each("[{ id: 1, _id: 'a' }]")),
  `${IMPORTS} describe('a', () => { beforeEach(withArgs((version: number) => {})); }); ${STRINGS}`,
  `${IMPORTS} beforeEach((done: () => void) => {}); ${each('[1]', 'done')}`,
  `${IMPORTS} beforeEach(inject([Version], (version: number) => {})); ${STRINGS}`,
  `${IMPORTS} describe.each(['a'])('%s', (id) => {
    beforeAll(withArgs((id: string) => {}));
    ${each('[1]', 'id')}
  });`,
];

const wrongVersion = (code) => ({ code, errors: [mismatch('version', 'number', 'string')] });

const invalid = [
  ...unguarded,
  {
    code: file('port: string', overPorts(`if (port) ${TEST}`)),
    settings: LOOPS,
    errors: [mismatch('port', 'string', 'number | undefined')],
  },
  ...all.map(([table, name, , type, column, fields]) => ({
    code: file(`${name}: ${type}`, table),
    errors: [mismatch(name, type, column)],
    ...fields,
  })),
  {
    code: file('version: number', STRINGS),
    errors: [{ message: '"version" is annotated as `number`, but the table on line 2 gives it `string`.' }],
  },
  wrongVersion(file('{ version }: Device', STRINGS)),
  wrongVersion(file('{ version: v }: { version: number }', STRINGS)),
  wrongVersion(file('_version: number = 1', STRINGS)),
  wrongVersion(`function setUp<V extends number>(version: V) {} beforeEach(setUp);\n${STRINGS}`),
  wrongVersion(`${IMPORTS}\nit.each(['17'])('a', withArgs((version: number) => {}));`),
  wrongVersion(
    `${IMPORTS}\ndescribe.each(['17'])('a', (version) => it('b', withArgs((version: number) => {})));`,
  ),
  wrongVersion(
    `${IMPORTS}\ndescribe.each(['17'])('a', (version) => it.each([1])('b', withArgs((n, version: number) => {})));`,
  ),
  // The plain test has the outer table's value.
  wrongVersion(
    file(
      'version: number',
      `describe.each(['17'])('%s', (version) => { ${each('[1]', 'version')} it('b', () => {}); });`,
    ),
  ),
  {
    code: file('version: number', `${each('pairs', 'os, version')}\n${STRINGS}`),
    errors: [mismatch('version', 'number', 'string', 3)],
  },
  {
    code: file('n: 0', each('[1, 2, 3, 4, 5, 6, 7]', 'n')),
    errors: [mismatch('n', '0', '1 | 2 | 3 | 4 | 5 | 6 | …')],
  },
];

testRule('matching-types', TYPED, { valid, invalid }, { filename: TYPED_FILE });

describe('without type information', () => {
  testRule('matching-types', TYPESCRIPT, { valid: [file('version: number', STRINGS)] });
});
