import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
beforeEach(_eachHooks.hook((größe, 名前) => {}, "beforeEach", "1:12 (größe, 名前)"));
const party = "🎉🎉";
_eachHooks.table(it.each(_eachHooks.each(rows))("🎉 %s", ({
  größe,
  "ö ö": 名前
}) => {}), "2:23 ({ größe, 'ö ö': 名前 })", "🎉 %s");
