// A table and its callback's parameters are made together, so that every row can be destructured.
import { createBinder, rowName, runnerName } from './names.mjs';

const SHAPES = ['scalars', 'arrays', 'arrays', 'mixed', 'objects', 'objects', 'ragged', 'template'];

export function generateTable(dice, runner, { isTest, shapes = SHAPES, bindAs = createBinder(dice) }) {
  const newName = () => bindAs(rowName(dice, runner));
  const named = (name = newName()) => ({ type: 'name', name, hasDefault: dice.chance(15) });
  const someKeys = () => [...new Set(dice.times(1, 4, () => rowName(dice, runner)))];
  const scalar = () => (dice.chance(15) ? dice.pick([null, undefined, 0, '', false]) : dice.label('v'));

  // A column is a `pattern`, and a `cell` function that makes values which fit it.
  function plainColumn(name) {
    const cell = () => {
      if (dice.chance(88)) return scalar();
      return dice.chance(50) ? [scalar(), scalar()] : { [rowName(dice, runner)]: scalar() };
    };
    return { pattern: named(name), cell };
  }

  function objectColumn(depth, { hasEveryKey = false } = {}) {
    const isDestructured = dice.chance(70);
    const fields = someKeys().map((key) => {
      if (!isDestructured || dice.chance(30)) return { key, cell: scalar };
      return { key, ...(dice.chance(70) ? plainColumn(bindAs(key)) : anyColumn(depth + 1)) };
    });
    const entries = fields.filter(({ pattern }) => pattern).map(({ key, pattern }) => ({ key, pattern }));
    const isPresent = ({ pattern }) => hasEveryKey || (pattern && !pattern.name) || dice.chance(90);
    return {
      pattern: isDestructured
        ? { type: 'object', entries, rest: dice.chance(15) && newName(), hasDefault: dice.chance(10) }
        : named(),
      cell: () => Object.fromEntries(fields.filter(isPresent).map(({ key, cell }) => [key, cell()])),
    };
  }

  function arrayColumn(depth) {
    const columns = dice.times(1, 2, () => anyColumn(depth + 1));
    const items = columns.map(({ pattern }) => pattern);
    return {
      pattern: { type: 'array', items, rest: dice.chance(25) && newName() },
      cell: () => [...columns.map(({ cell }) => cell()), ...dice.times(0, 1, scalar)],
    };
  }

  function anyColumn(depth) {
    return depth > 1 || dice.chance(75) ? plainColumn() : dice.pick([objectColumn, arrayColumn])(depth);
  }

  const shape = dice.pick(shapes);
  const method = runner === 'vitest' && dice.chance(30) ? 'for' : 'each';
  const someRows = (make) => dice.times(1, isTest ? 3 : 2, make);
  const single = ({ pattern, cell }) => ({ parameters: [pattern], rows: someRows(cell) });
  const spread = (columns, rows) => {
    const items = columns.map(({ pattern }) => pattern);
    return { rows, parameters: method === 'for' ? [{ type: 'array', items }] : items };
  };
  const { rows, parameters } = {
    scalars: () => single(plainColumn()),
    objects: () => single(objectColumn(0)),
    template: () => single(objectColumn(0, { hasEveryKey: true })),
    mixed: () => ({
      parameters: [named()],
      rows: dice.pick([
        [[scalar(), scalar()], scalar()],
        [{ [rowName(dice, runner)]: scalar() }, [scalar()]],
      ]),
    }),
    arrays() {
      const columns = dice.times(1, 3, () => anyColumn(0));
      return spread(
        columns,
        someRows(() => columns.map(({ cell }) => cell())),
      );
    },
    ragged: () =>
      spread(
        dice.times(1, 3, () => plainColumn()),
        someRows(() => dice.times(0, 3, scalar)),
      ),
  }[shape]();

  const ending = dice.between(1, 100);
  if (ending <= 8) parameters.pop();
  else if (ending <= 14) parameters.push(named());
  else if (ending <= 20) parameters.push(named(bindAs(runnerName(runner))));
  else if (ending <= 26 && method === 'each') parameters.push({ type: 'rest', name: newName() });

  // Equal rows have equal titles, and often equal values too.
  if (dice.chance(10)) rows.push(structuredClone(rows[0]));
  const place = dice.pick(['inline', 'inline', 'branded', 'branded', 'variable', 'stored']);
  return { parameters, table: { shape, method, rows, place } };
}
