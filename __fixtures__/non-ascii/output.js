import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
beforeEach(_hook((größe, 名前) => {}, "beforeEach 1:12 (größe, 名前)"));
const party = "🎉🎉";
_table(it.each(_each(rows))("🎉 %s", ({
  größe,
  "ö ö": 名前
}) => {}), "2:23 ({ größe, 'ö ö': 名前 })", "🎉 %s");
