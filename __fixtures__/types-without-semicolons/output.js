import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "check mode pick status total");
_hook(beforeEach(_hookFn(({
  status,
  mode,
  check,
  total,
  pick
}) => {}, "1:1 ({ status as 'Status.new', mode as 'Mode.readonly', check as 'typeof is', total as '| number | bigint', pick as 'keyof Order' })")));
_table(it.each(_each(orders))("ships", _callback(({
  status
}) => {}, "({ status })")), "12:1 ({ status })", "ships");
