import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
_table(it.each(_each(rows))("numbers", _callback(({
  16: a,
  1e+21: b,
  1e-7: c,
  0.000001: d,
  1e999: e,
  [2]: f,
  3n: g,
  "": h
}) => {}, "({ 16: a, '1e+21': b, '1e-7': c, '0.000001': d, Infinity: e, 2: f, []: g, '': h })")), "1:1 ({ 16: a, '1e+21': b, '1e-7': c, '0.000001': d, Infinity: e, 2: f, []: g, '': h })", "numbers");
_table(it.each(_each(rows))("\uD83C alone", _callback(({
  "a": a,
  "é": é,
  $: _ = 1
}) => {}, "({ a, 'é': é, $: _? })")), "2:1 ({ a, 'é': é, $: _? })", "\uD83C alone");
_table(it.each(_each(rows))(404, _callback(a => {})), "3:1 (a)", "404");
_table(it.each(_each(rows))(`\x41\u{1F389}`, _callback(a => {})), "4:1 (a)", "A🎉");
