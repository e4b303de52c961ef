import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
_hook(beforeEach(_hookFn((user, db, port = 80, untyped = 1) => {}, "3:1 (user as 'string', db? as 'Database', port? as 'number', untyped?)")));
_hook(beforeEach(_hookFn(({
  page,
  n: m = 1,
  "a b": [c],
  other
}) => {}, "4:1 ({ page as 'Page', n: m? as 'number', 'a b': [c] as 'C[]', other })")));
_hook(beforeEach(_hookFn(({
  page
} = {}, {
  named
}, [first], ...rest) => {}, "5:1 ({ page as 'Page' }?, { named }, [first], ...rest)")));
_hook(beforeEach(_hookFn(({
  outer: {
    inner
  }
}) => {}, "6:1 ({ outer: { inner } as '{ inner: Inner }' })")));
_hook(afterEach(_hookFn((map, mode, callback) => {}, "7:1 (map as 'Map< string, number[] >', mode as '\\'two  spaces\\' | \"it\\'s\" | \\'\\\\\\\\\\'', callback as '(a: number) => void')")));
_table(it.each(_each(rows))("no types for a table", _callback((user, {
  a
}) => {}, "(user, { a })")), "17:1 (user, { a })", "no types for a table");
_table(it.each(_each(rows))("marked", _callback(withArgs(_marked((user, primary) => {}, "18:25 (user as 'string', primary as 'import(\\'./db\\').Database')")))), "18:1", "marked");
