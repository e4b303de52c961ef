import { forFile as _forFile } from "each-hooks";
const {
  bind: _bind,
  declared: _declared,
  eachItem: _eachItem
} = _forFile(2);
const declare = os => _declared(it(os, () => {}), "1:25", "os");
_.forEach(devices, _eachItem(os => _declared(it(os, () => {}), "2:28", "os"), "2:1 (os)"));
_.each(byName, _eachItem(({
  version = 1
}, name) => {
  const _item = _bind({
    version,
    name
  });
  return _declared(describe(name, () => {}), "3:43", "name");
}, "3:1 ({ version? }, name)"));
lodash.map(devices, _eachItem(declare, "4:1 (os)"));
$(selector).each(() => it("takes no rows", () => {}));
_.each(devices, os => start(os));
