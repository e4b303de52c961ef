// What the summary says about a condition, worked out from the report alone.
import { expect, it } from 'vitest';
import { hiddenNotes, selectionNotes } from '../../reporter/selection/notes.ts';

const ARGS = [
  { engine: 'pg', size: 5, user: { role: 'admin' }, client: 'Client {"id": 1}', token: '[redacted]' },
  { engine: 'sqlite', size: 40, user: { role: 'guest' }, client: 'Client {"id": 2}', token: '[redacted]' },
];

function notesOf(where, leftOut) {
  const rows = ARGS.map((args, at) => ({ args, leftOut: at < leftOut }));
  return selectionNotes({ selection: { where, leftOut }, tables: [{ rows }] });
}

it('gives the condition and how many rows it left out', () => {
  expect(notesOf('engine=sqlite', 1)).toEqual([
    { text: 'ran only where engine=sqlite: left out 1 row', isWarning: false },
  ]);
});

it.each([
  ['engine=sqllite', 2, 'matched no row. No row has engine = sqllite. The nearest values are sqlite, pg.'],
  ['engin=pg', 0, 'matched no row. No row has the name "engin". The nearest names are engine, '],
  ['user.rol=admin', 0, 'No row has the name "user.rol". The nearest names are user.role, '],
  ['size>100', 2, 'No row has size > 100. The nearest values are 40, 5.'],
  ['engine=pg, size=40', 2, 'the condition matched no row.'],
  ['engine=pq|sqlite', 1, 'No row has engine = pq. The nearest values are pg, sqlite.'],
  ['engine!=pq', 0, 'No row has engine = pq.'],
])('warns of %s', (where, leftOut, text) => {
  expect(notesOf(where, leftOut)[1]).toEqual({ text: expect.stringContaining(text), isWarning: true });
});

it.each(['client.id=2', 'token=[redacted]'])(
  'claims nothing of %s, which the report cannot show',
  (where) => {
    expect(notesOf(where, 1)).toHaveLength(1);
  },
);

it('names the hidden columns and the way to show them', () => {
  expect(hiddenNotes({})).toEqual([]);
  expect(hiddenNotes({ hidden: ['password', 'token'] })[0].text).toMatch(/of password, token\. .*reveal/);
});
