import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  eachTemplate: _eachTemplate,
  reuse: _reuse,
  store: _store,
  table: _table
} = _forFile(3);
const cases = _store(it.each(_each(rows)));
const template = _store(it.each(..._eachTemplate`
  a
  ${1}
`));
const unused = it.each(rows);
_table((_reuse(cases), cases("first", _callback((a, b) => {}))), "8:1 (a, b)", "first");
_table((_reuse(cases), cases("second", _callback(({
  c
}) => {}, "({ c })"))), "9:1 ({ c })", "second");
_table((_reuse(template), template("third", _callback(({
  a
}) => {}, "({ a })"))), "10:1 ({ a })", "third");
_table(_reuse(ok ? cases : _store(it.skip.each(_each(rows))))("either", _callback(({
  a
}) => {}, "({ a })")), "11:1 ({ a })", "either");
