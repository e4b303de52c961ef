import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
_eachHooks.table(it.each(_eachHooks.each(rows))(title, a => {}), "1:1 (a)", title);
_eachHooks.table(it.each(_eachHooks.each(rows))(`plain %s`, a => {}), "2:1 (a)", "plain %s");
_eachHooks.table(it.each(_eachHooks.each(rows))(`${prefix} %s`, a => {}), "3:1 (a)", `${prefix} %s`);
_eachHooks.table(it.each(_eachHooks.each(rows))(prefix + " %s", a => {}), "4:1 (a)", prefix + " %s");
_eachHooks.table(it.each(_eachHooks.each(rows))(`${row.name} %s`, a => {}), "5:1 (a)", "${row.name} %s");
_eachHooks.table(it.each(_eachHooks.each(rows))(makeTitle("a"), a => {}), "6:1 (a)", "makeTitle('a')");
_eachHooks.table(it.each(_eachHooks.each(rows))("quotes \" and \\ and \n", a => {}), "7:1 (a)", "quotes \" and \\ and \n");
