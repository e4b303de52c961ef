import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
beforeEach(_eachHooks.hook((a, b) => {}, "beforeEach", "1:1 (a, b)"));
_eachHooks.table(it.each(..._eachHooks.eachTemplate`
  a
  ${1}
`)(make(1), ({
  a
}) => {}), "4:1 ({ a })", "make(\n1)");
