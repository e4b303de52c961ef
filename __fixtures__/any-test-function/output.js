import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  for: _for,
  table: _table
} = _forFile(3);
import { list } from "./list";
import each from "jest-each";
const itIf = ok => ok ? it : it.skip;
let later;
later = it;
_table(itIf(true).each(_each([1]))("a local helper", _callback(n => {})), "8:1 (n)", "a local helper");
_table(later.each(_each([1]))("assigned later", _callback(n => {})), "9:1 (n)", "assigned later");
_table(it[mode].each(_each([1]))("a computed member", _callback(n => {})), "10:1 (n)", "a computed member");
_table(make().test.for(_for([1]))("a factory", _callback(n => {})), "11:1 (n)", "a factory");
_table(list.each(_each([1]))("an import", _callback(n => {})), "12:1 (n)", "an import");
_table(this.runner["for"](_for([1]))("a member of this", _callback(n => {})), "13:1 (n)", "a member of this");
_table(each(_each([1]))("a bare each", _callback(n => {})), "14:1 (n)", "a bare each");
const {
  for: loop
} = test;
_table(loop(_for([1]))("a renamed for", _callback(n => {})), "16:1 (n)", "a renamed for");
