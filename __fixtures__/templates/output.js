import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
_eachHooks.table(it.each(..._eachHooks.eachTemplate`
  a    | b
  ${1} | ${2}
`)("destructured", ({
  a
}) => {}), "1:1 ({ a })", "destructured");
_eachHooks.table(describe.for(..._eachHooks.forTemplate`
  a
  ${1}
`)("whole row", _eachHooks.callback(row => {})), "6:1 (row)", "whole row");
_eachHooks.table(it.each(..._eachHooks.eachTemplate(strings, 1, 2))("as a compiler leaves it", ({
  a
}) => {}), "11:1 ({ a })", "as a compiler leaves it");
_eachHooks.table(it.each(..._eachHooks.eachTemplate(...args))("spread", ({
  a
}) => {}), "12:1 ({ a })", "spread");
