import { forFile as _forFile } from "each-hooks";
const {
  declared: _declared,
  eachItem: _eachItem,
  marked: _marked,
  startLoop: _startLoop
} = _forFile(2, "hooks");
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
      made("declared", declared);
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
      made("imported", imported);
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
      made("marked", withArgs(_marked(() => {}, "8:37 ()")));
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
      made.only("wrapped", fakeAsync(() => {}), 100);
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
      kit[0](a.title, options, () => {});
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
all.forEach(_eachItem(a => _declared(itIf(true)("behind a call", () => {}), "12:20", "behind a call"), "12:1 (a)"));
