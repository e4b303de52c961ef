let updated = (a) => {};
let destructured = (a) => {};
let looped = (a) => {};
let inParentheses = (a) => {};
var redeclared = (a) => {};
var redeclared = (b) => {};
let member = (a) => {};
let maybe = it;

updated++;
[{ key: destructured = (member) => {} }] = values;
for (looped of functions);
(inParentheses) = other;
member.property = 1;
maybe = it.skip;

it.each(rows)('updated', updated);
it.each(rows)('destructured', destructured);
it.each(rows)('looped', looped);
it.each(rows)('in parentheses', inParentheses);
it.each(rows)('redeclared', redeclared);
maybe.each(rows)('only a member is assigned', member);

for (const group of groups) {
  var inLoop = (a) => {};
  it.each(group)('declared in a loop', inLoop);
}
