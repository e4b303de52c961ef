import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  eachTemplate: _eachTemplate,
  forTemplate: _forTemplate,
  table: _table
} = _forFile(3);
_table(it.each(..._eachTemplate`
  a    | b
  ${1} | ${2}
`)("destructured", _callback(({
  a
}) => {}, "({ a })")), "1:1 ({ a })", "destructured");
_table(describe.for(..._forTemplate`
  a
  ${1}
`)("whole row", _callback(row => {})), "6:1 (row)", "whole row");
_table(it.each(..._eachTemplate(strings, 1, 2))("as a compiler leaves it", _callback(({
  a
}) => {}, "({ a })")), "11:1 ({ a })", "as a compiler leaves it");
_table(it.each(..._eachTemplate(...args))("spread", _callback(({
  a
}) => {}, "({ a })")), "12:1 ({ a })", "spread");
