import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  startLoop: _startLoop,
  table: _table
} = _forFile(3, "os user");
{
  const _loop = _startLoop("1:1 (user)");
  try {
    for (const user of users) {
      _loop.next({
        user
      });
      create(user);
    }
  } finally {
    _loop.end();
  }
}
_hook(_receiver(prepare)(_hookFn(user => {}, "3:1 helper (user)")));
_hook(_receiver(prepare)(_hookFn(os => {}, "4:1 helper (os)")));
inject(http => {});
_table(it.each(_each(["ios"]))("%s", _callback(os => {})), "7:1 (os)", "%s");
