import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  eachTemplate: _eachTemplate,
  hook: _hook,
  hookFn: _hookFn,
  reuse: _reuse,
  store: _store,
  table: _table
} = _forFile(3, "inner outer");
_table(describe.each(_each(makeRows(() => _table(it.each(_each([1]))("in a table", _callback(a => {})), "1:30 (a)", "in a table"))))("outer", _callback(outer => {
  _hook(beforeEach(_hookFn((outer, inner) => {}, "2:3 (outer, inner)")));
  const cases = _store(it.each(..._eachTemplate`
    inner
    ${_table(test.each(_each([1]))("in a template", _callback(b => {})), "5:7 (b)", "in a template")}
  `));
  ok && _table((_reuse(cases), cases("inner", _callback(({
    inner
  }) => {}, "({ inner })"))), "7:9 ({ inner })", "inner");
  return void _table(test.each(_each((0, rows)))("sequence", _callback((0, c => {}))), "8:15 (c)", "sequence");
})), "1:1 (outer)", "outer");
_table(it.each(_each([1]))?.("an optional call", _callback(a => {})), "10:1 (a)", "an optional call");
_table(it.each(..._eachTemplate())(), "11:1");
void _table((ok ? it : it.skip).each(_each([1]))("straight after a keyword", _callback(a => {})), "12:5 (a)", "straight after a keyword");
