import { forFile as _forFile } from "each-hooks";
const {
  bind: _bind,
  declared: _declared,
  eachItem: _eachItem
} = _forFile(3);
function declare(os, index) {
  _declared(it(os, () => {}), "2:3 computed", "os");
}
devices.forEach(_eachItem((platform, index) => _declared(it(`on ${platform}`, () => {}), "5:38 computed", "on ${platform}"), "5:1 tests (platform, index)"));
devices?.map(_eachItem(function ({
  os
}) {
  describe(os, () => {
    versions.forEach(_eachItem(version => {
      _declared(it("nested", () => {}), "9:7", "nested");
    }, "8:5 tests (version)"));
  });
}, "6:1 tests ({ os })"), self);
devices.forEach(_eachItem(declare, "13:1 tests (os, index)"));
devices.forEach(_eachItem(({
  os = "ios"
}) => {
  const _item = _bind({
    os
  });
  return _declared(it(os, () => {}), "14:37 computed", "os");
}, "14:1 tests ({ os? })"));
devices.forEach(_eachItem(async function (os) {
  "use strict";

  const _item = _bind({
    os
  });
  _item.resume(await _item.pause(ready));
  _declared(it(os, () => {}), "18:3 computed", "os");
}, "15:1 tests (os)"));
await Promise.all(devices.map(_eachItem(async os => {
  const _item = _bind({
    os
  });
  const data = _item.resume(await _item.pause(load(_item.resume(await _item.pause(find(os))))));
  _declared(it(os, async () => await data), "23:5 computed", "os");
}, "21:3 tests (os)")));
devices.map(_eachItem(async os => _declared(it(os, () => {}), "26:27 computed", "os"), "26:1 tests (os)"));
devices.map(_eachItem(async os => {
  const _item = _bind({
    os
  });
  return _item.resume(await _item.pause(declare(os)));
}, "27:1 tests (os)"));
