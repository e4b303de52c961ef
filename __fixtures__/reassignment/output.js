import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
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
_eachHooks.table(it.each(_eachHooks.each(rows))("updated", _eachHooks.callback(updated)), "17:1", "updated");
_eachHooks.table(it.each(_eachHooks.each(rows))("destructured", _eachHooks.callback(destructured)), "18:1", "destructured");
_eachHooks.table(it.each(_eachHooks.each(rows))("looped", _eachHooks.callback(looped)), "19:1", "looped");
_eachHooks.table(it.each(_eachHooks.each(rows))("in parentheses", _eachHooks.callback(inParentheses)), "20:1", "in parentheses");
_eachHooks.table(it.each(_eachHooks.each(rows))("redeclared", _eachHooks.callback(redeclared)), "21:1", "redeclared");
_eachHooks.table(maybe.each(_eachHooks.each(rows))("only a member is assigned", member), "22:1 (a)", "only a member is assigned");
for (const group of groups) {
  var inLoop = a => {};
  _eachHooks.table(it.each(_eachHooks.each(group))("declared in a loop", inLoop), "26:3 (a)", "declared in a loop");
}
