import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  table: _table
} = _forFile(1);
_table(it.each(_each(rows))(title, a => {}), "1:1 (a)", title);
_table(it.each(_each(rows))(`plain %s`, a => {}), "2:1 (a)", "plain %s");
_table(it.each(_each(rows))(`${prefix} %s`, a => {}), "3:1 (a)", `${prefix} %s`);
_table(it.each(_each(rows))(prefix + " %s", a => {}), "4:1 (a)", prefix + " %s");
_table(it.each(_each(rows))(`${row.name} %s`, a => {}), "5:1 (a)", "${row.name} %s");
_table(it.each(_each(rows))(makeTitle("a"), a => {}), "6:1 (a)", "makeTitle('a')");
_table(it.each(_each(rows))("quotes \" and \\ and \n", a => {}), "7:1 (a)", "quotes \" and \\ and \n");
_table(it.each(_each(rows))(prefix + (index + 1) + `${suffix}`, a => {}), "8:1 (a)", prefix + (index + 1) + `${suffix}`);
