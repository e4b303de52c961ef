import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  table: _table
} = _forFile(1);
_table(it.each(_each(rows))("none", () => {}), "1:1 ()", "none");
_table(it.each(_each(rows))("defaults", (a, b = 1, {
  c = 2
} = {}) => {}), "2:1 (a, b?, { c? }?)", "defaults");
_table(it.each(_each(rows))("objects", ({
  a,
  b: c,
  d: {
    e
  },
  f: g = 1,
  h: h,
  ...rest
}, {}) => {}), "3:1 ({ a, b: c, d: { e }, f: g?, h, ...rest }, { })", "objects");
_table(it.each(_each(rows))("arrays", ([a,, [b], {
  c
}, d = 1, ...rest], []) => {}), "4:1 ([a, , [b], { c }, d?, ...rest], [])", "arrays");
_table(it.each(_each(rows))("rest", function (a, ...[b, c]) {}), "5:1 (a, ...[b, c])", "rest");
_table(it.each(_each(rows))("keys", ({
  "first name": a,
  0: b,
  1.5: c,
  ["lit"]: d,
  [key]: e,
  "it's \\": f,
  [`t`]: g
}) => {}), "6:1 ({ 'first name': a, 0: b, '1.5': c, lit: d, []: e, 'it\\'s \\\\': f, t: g })", "keys");
