import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
_table(it.each(_each(rows))("none", _callback(() => {})), "1:1 ()", "none");
_table(it.each(_each(rows))("defaults", _callback((a, b = 1, {
  c = 2
} = {}) => {}, "(a, b?, { c? }?)")), "2:1 (a, b?, { c? }?)", "defaults");
_table(it.each(_each(rows))("objects", _callback(({
  a,
  b: c,
  d: {
    e
  },
  f: g = 1,
  h: h,
  ...rest
}, {}) => {}, "({ a, b: c, d: { e }, f: g?, h, ...rest }, { })")), "3:1 ({ a, b: c, d: { e }, f: g?, h, ...rest }, { })", "objects");
_table(it.each(_each(rows))("arrays", _callback(([a,, [b], {
  c
}, d = 1, ...rest], []) => {}, "([a, , [b], { c }, d?, ...rest], [])")), "4:1 ([a, , [b], { c }, d?, ...rest], [])", "arrays");
_table(it.each(_each(rows))("rest", _callback(function (a, ...[b, c]) {}, "(a, ...[b, c])")), "5:1 (a, ...[b, c])", "rest");
_table(it.each(_each(rows))("keys", _callback(({
  "first name": a,
  0: b,
  1.5: c,
  ["lit"]: d,
  [key]: e,
  "it's \\": f,
  [`t`]: g
}) => {}, "({ 'first name': a, 0: b, '1.5': c, lit: d, []: e, 'it\\'s \\\\': f, t: g })")), "6:1 ({ 'first name': a, 0: b, '1.5': c, lit: d, []: e, 'it\\'s \\\\': f, t: g })", "keys");
