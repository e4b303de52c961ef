import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
_eachHooks.table(describe.each(_eachHooks.each(makeRows(() => _eachHooks.table(it.each(_eachHooks.each([1]))("in a table", a => {}), "1:30 (a)", "in a table"))))("outer", outer => {
  beforeEach(_eachHooks.hook((outer, inner) => {}, "beforeEach", "2:3 (outer, inner)"));
  const cases = _eachHooks.store(it.each(..._eachHooks.eachTemplate`
    inner
    ${_eachHooks.table(test.each(_eachHooks.each([1]))("in a template", b => {}), "5:7 (b)", "in a template")}
  `));
  ok && _eachHooks.table((_eachHooks.reuse(cases), cases("inner", ({
    inner
  }) => {})), "7:9 ({ inner })", "inner");
  return void _eachHooks.table(test.each(_eachHooks.each((0, rows)))("sequence", (0, c => {})), "8:15 (c)", "sequence");
}), "1:1 (outer)", "outer");
it.each([1])?.("an optional call", a => {});
_eachHooks.table(it.each(..._eachHooks.eachTemplate())(), "11:1");
void _eachHooks.table((ok ? it : it.skip).each(_eachHooks.each([1]))("straight after a keyword", a => {}), "12:5 (a)", "straight after a keyword");
