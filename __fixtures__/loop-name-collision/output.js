import { forFile as _forFile } from "each-hooks";
const {
  bind: _bind,
  declared: _declared,
  eachItem: _eachItem,
  startLoop: _startLoop2
} = _forFile(3);
const _loop = 1;
{
  const _loop2 = _startLoop2("2:1 tests (_startLoop)");
  try {
    for (const _startLoop of all) {
      _loop2.next({
        _startLoop
      });
      _declared(it(_loop, () => {}), "2:31 computed", "_loop");
    }
  } finally {
    _loop2.end();
  }
}
all.forEach(_eachItem((_item = 1) => {
  const _item2 = _bind({
    _item
  });
  return _declared(it("a", () => {}), "3:28", "a");
}, "3:1 tests (_item?)"));
