import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
let updated = a => {};
let destructured = a => {};
let looped = a => {};
let inParentheses = a => {};
var redeclared = a => {};
var redeclared = b => {};
let member = a => {};
let maybe = it;
updated++;
[{
  key: destructured = member => {}
}] = values;
for (looped of functions);
inParentheses = other;
member.property = 1;
maybe = it.skip;
_table(it.each(_each(rows))("updated", _callback(updated)), "17:1", "updated");
_table(it.each(_each(rows))("destructured", _callback(destructured)), "18:1", "destructured");
_table(it.each(_each(rows))("looped", _callback(looped)), "19:1", "looped");
_table(it.each(_each(rows))("in parentheses", _callback(inParentheses)), "20:1", "in parentheses");
_table(it.each(_each(rows))("redeclared", _callback(redeclared)), "21:1", "redeclared");
_table(maybe.each(_each(rows))("only a member is assigned", _callback(member)), "22:1 (a)", "only a member is assigned");
for (const group of groups) {
  var inLoop = a => {};
  _table(it.each(_each(group))("declared in a loop", _callback(inLoop)), "26:3 (a)", "declared in a loop");
}
