import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
_eachHooks.table(it.each(_eachHooks.each(rows))("numbers", ({
  16: a,
  1e+21: b,
  1e-7: c,
  0.000001: d,
  1e999: e,
  [2]: f,
  3n: g,
  "": h
}) => {}), "1:1 ({ 16: a, '1e+21': b, '1e-7': c, '0.000001': d, Infinity: e, 2: f, []: g, '': h })", "numbers");
_eachHooks.table(it.each(_eachHooks.each(rows))("\uD83C alone", ({
  "a": a,
  "é": é,
  $: _ = 1
}) => {}), "2:1 ({ a, 'é': é, $: _? })", "\uD83C alone");
_eachHooks.table(it.each(_eachHooks.each(rows))(404, a => {}), "3:1 (a)", 404);
_eachHooks.table(it.each(_eachHooks.each(rows))(`\x41\u{1F389}`, a => {}), "4:1 (a)", "A🎉");
