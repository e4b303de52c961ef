import { forFile as _forFile } from "each-hooks";
const {
  bind: _bind,
  declared: _declared,
  eachItem: _eachItem
} = _forFile(2);
function declare(os, index) {
  _declared(it(os, () => {}), "2:3", "os");
}
devices.forEach(_eachItem((platform, index) => _declared(it(`on ${platform}`, () => {}), "5:38", "on ${platform}"), "5:1 (platform, index)"));
devices?.map(_eachItem(function ({
  os
}) {
  _declared(describe(os, () => {
    versions.forEach(_eachItem(version => {
      _declared(it("nested", () => {}), "9:7", "nested");
    }, "8:5 (version)"));
  }), "7:3", "os");
}, "6:1 ({ os })"), self);
devices.forEach(_eachItem(declare, "13:1 (os, index)"));
devices.forEach(_eachItem(({
  os = "ios"
}) => {
  const _item = _bind({
    os
  });
  return _declared(it(os, () => {}), "14:37", "os");
}, "14:1 ({ os? })"));
devices.forEach(_eachItem(async function (os) {
  "use strict";

  const _item = _bind({
    os
  });
  _item.resume(await _item.pause(ready));
  _declared(it(os, () => {}), "18:3", "os");
}, "15:1 (os)"));
await Promise.all(devices.map(_eachItem(async os => {
  const _item = _bind({
    os
  });
  const data = _item.resume(await _item.pause(load(_item.resume(await _item.pause(find(os))))));
  _declared(it(os, async () => await data), "23:5", "os");
}, "21:3 (os)")));
devices.map(_eachItem(async os => _declared(it(os, () => {}), "26:27", "os"), "26:1 (os)"));
devices.map(_eachItem(async os => {
  const _item = _bind({
    os
  });
  return _item.resume(await _item.pause(declare(os)));
}, "27:1 (os)"));
