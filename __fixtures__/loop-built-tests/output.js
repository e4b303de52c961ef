import { forFile as _forFile } from "each-hooks";
const {
  declared: _declared,
  eachItem: _eachItem,
  marked: _marked,
  startLoop: _startLoop
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
import { imported } from "./bodies";
const declared = () => {};
{
  const _loop = _startLoop("6:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(made("declared", declared), "6:22", "declared");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("7:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(made("imported", imported), "7:22", "imported");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("8:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(made("marked", withArgs(_marked(() => {}, "8:37 ()"))), "8:22", "marked");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("9:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(made.only("wrapped", fakeAsync(() => {}), 100), "9:22", "wrapped");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("10:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(kit[0](a.title, options, () => {}), "10:22 computed", "a.title");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("11:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(made?.("optional", () => {}), "11:22", "optional");
    }
  } finally {
    _loop.end();
  }
}
all.forEach(_eachItem(a => _declared(itIf(true)("behind a call", () => {}), "12:20", "behind a call"), "12:1 tests (a)"));
