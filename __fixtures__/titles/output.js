import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
_table(it.each(_each(rows))(title, _callback(a => {})), "1:1 (a)", title);
_table(it.each(_each(rows))(`plain %s`, _callback(a => {})), "2:1 (a)", "plain %s");
_table(it.each(_each(rows))(`${prefix} %s`, _callback(a => {})), "3:1 computed (a)", "${prefix} %s");
_table(it.each(_each(rows))(prefix + " %s", _callback(a => {})), "4:1 computed (a)", "prefix + ' %s'");
_table(it.each(_each(rows))(`${row.name} %s`, _callback(a => {})), "5:1 computed (a)", "${row.name} %s");
_table(it.each(_each(rows))(makeTitle("a"), _callback(a => {})), "6:1 computed (a)", "makeTitle('a')");
_table(it.each(_each(rows))("quotes \" and \\ and \n", _callback(a => {})), "7:1 (a)", "quotes \" and \\ and \n");
_table(it.each(_each(rows))(prefix + (index + 1) + `${suffix}`, _callback(a => {})), "8:1 computed (a)", "prefix + (index + 1) + `${(suffix)}`");
