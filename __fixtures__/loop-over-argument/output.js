import { forFile as _forFile } from "each-hooks";
const {
  bind: _bind,
  declared: _declared,
  eachItem: _eachItem
} = _forFile(3);
const declare = os => _declared(it(os, () => {}), "1:25 computed", "os");
_.forEach(devices, _eachItem(os => _declared(it(os, () => {}), "2:28 computed", "os"), "2:1 tests (os)"));
_.each(byName, _eachItem(({
  version = 1
}, name) => {
  const _item = _bind({
    version,
    name
  });
  return describe(name, () => {});
}, "3:1 tests ({ version? }, name)"));
lodash.map(devices, _eachItem(declare, "4:1 tests (os)"));
$(selector).each(_eachItem(() => _declared(it("takes no rows", () => {}), "5:24", "takes no rows"), "5:1 tests ()"));
_.each(devices, _eachItem(os => start(os), "6:1 (os)"));
