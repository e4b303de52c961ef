import { forFile as _forFile } from "each-hooks/runtime";
const {
  eachTemplate: _eachTemplate,
  hook: _hook,
  table: _table
} = _forFile(1);
beforeEach(_hook((a, b) => {}, "beforeEach 1:1 (a, b)"));
_table(it.each(..._eachTemplate`
  a
  ${1}
`)(make(1), ({
  a
}) => {}), "4:1 ({ a })", "make(\n1)");
