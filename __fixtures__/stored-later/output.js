import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  reuse: _reuse,
  store: _store,
  table: _table
} = _forFile(3);
let cases;
if (slow) cases = _store(it.skip.each(_each([1])));else cases = _store(it.each(_each([1, 2])));
_table((_reuse(cases), cases("assigned later", _callback(n => {}))), "4:1 (n)", "assigned later");
const tables = {
  small: _store(it.each(_each([1]))),
  unused: it.each([2])
};
_table((_reuse(tables.small), tables.small("a member", _callback(n => {}))), "7:1 (n)", "a member");
const {
  small
} = tables;
_table((_reuse(small), small("taken out again", _callback(n => {}))), "9:1 (n)", "taken out again");
