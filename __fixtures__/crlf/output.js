import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  eachTemplate: _eachTemplate,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "a b");
_hook(beforeEach(_hookFn((a, b) => {}, "1:1 (a, b)")));
_table(it.each(..._eachTemplate`
  a
  ${1}
`)(make(1), _callback(({
  a
}) => {}, "({ a })")), "4:1 computed ({ a })", "make(\n1)");
