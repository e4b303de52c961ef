import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  startLoop: _startLoop,
  table: _table
} = _forFile(3, "platform");
_hook(beforeEach(_hookFn(platform => {}, "1:1 (platform)")));
{
  const _loop = _startLoop("3:1 tests ([platform, version?])");
  try {
    for (const [platform, version = 1] of devices) {
      _loop.next({
        platform,
        version
      });
      _declared(it(`logs in on ${platform}`, () => {}), "3:48 computed", "logs in on ${platform}");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("4:1 tests ({ os, screen: { width }, ...others })");
  try {
    for (const {
      os,
      screen: {
        width
      },
      ...others
    } of _loop.over(devices)) {
      _loop.next({
        os,
        width,
        others
      });
      {
        const os = 1;
        _declared(test("shadowed", check), "6:3", "shadowed");
      }
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("8:1 tests (key)");
  try {
    for (const key in table) {
      _loop.next({
        key
      });
      describe(key, () => _declared(it("inside a describe", () => {}), "8:46", "inside a describe"));
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("9:1 counted tests (i, j)");
  try {
    for (let i = 0, j = 1; i < 2; i++) {
      _loop.next({
        i,
        j
      });
      _declared(it.skip("counted " + i, () => {}), "9:36 computed", "'counted ' + i");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("10:1 counted tests (i, j)");
  try {
    for (i = 0, [j] = pair;;) {
      _loop.next({
        i,
        j
      });
      _declared(it("assigned", () => {}), "10:29", "assigned");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("11:1 counted tests ()");
  try {
    for (;;) {
      _loop.next({});
      _declared(it.todo(name), "11:10 computed", "name");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("12:1 tests (device)");
  try {
    for (device of devices) {
      _loop.next({
        device
      });
      _declared(it(device.name, wrap(run)), "12:25 computed", "device.name");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("13:1 tests ([, __proto__])");
  try {
    for ([state.current, __proto__] of pairs) {
      _loop.next({
        ["__proto__"]: __proto__
      });
      _declared(it("odd targets", () => {}), "13:43", "odd targets");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("14:1 tests ({ os })");
  try {
    for await (const {
      os
    } of stream) {
      _loop.next({
        os
      });
      _declared(it(os, () => {}), "14:36 computed", "os");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("15:15 tests (a)");
  try {
    outer: inner: for (const a of as) {
      _loop.next({
        a
      });
      {
        {
          const _loop = _startLoop("16:3 tests (b)");
          try {
            for (const b of bs) {
              _loop.next({
                b
              });
              {
                if (b) continue outer;
                _table(it.each(_each(rows))("a table in two loops", _callback(c => {})), "18:5 (c)", "a table in two loops");
              }
            }
          } finally {
            _loop.end();
          }
        }
      }
    }
  } finally {
    _loop.end();
  }
}
if (ok) {
  const _loop = _startLoop("21:9 tests (a)");
  try {
    for (var a of as) {
      _loop.next({
        a
      });
      _declared(it("no braces", () => {}), "21:27", "no braces");
    }
  } finally {
    _loop.end();
  }
} else {
  const _loop = _startLoop("22:6 tests (b)");
  try {
    for (const b of bs) {
      _loop.next({
        b
      });
      _declared(it("nor here", () => {}), "22:26", "nor here");
    }
  } finally {
    _loop.end();
  }
}
