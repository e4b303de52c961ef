import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "größe 名前");
_hook(beforeEach(_hookFn((größe, 名前) => {}, "1:12 (größe, 名前)")));
const party = "🎉🎉";
_table(it.each(_each(rows))("🎉 %s", _callback(({
  größe,
  "ö ö": 名前
}) => {}, "({ größe, 'ö ö': 名前 })")), "2:23 ({ größe, 'ö ö': 名前 })", "🎉 %s");
