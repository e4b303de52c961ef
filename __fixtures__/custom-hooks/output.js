import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  eachTemplate: _eachTemplate,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  receiver: _receiver,
  table: _table
} = _forFile(2, "hooks");
import { withArgs } from "each-hooks";
_hook(setUp(_hookFn(os => {}, "3:1 (os)")));
_hook(setUp(_hookFn((_version = 1) => {}, "4:1 (_version?)")));
_hook(setUp(_hookFn(({
  heading
}) => {}, "5:1 ({ heading })")));
_hook(setUp(_hookFn(key => {}, "6:1 (key)")));
_hook(setUp(_hookFn(withArgs(_marked(db => {}, "7:7 (db)")))));
_hook(_receiver(globalThis)[kind](_hookFn(os => {}, "8:1 (os)")));
setUp(unknown => {});
setUp(([os]) => {});
const result = setUp(os => {});
list.forEach(os => {});
describe(os => {});
beforeEach(() => {
  setUp(os => {});
});
_table(it.each(_each([{
  key: 1
}]))("a", _callback((os, [__version]) => {
  setUp(os => {});
}, "(os, [__version])")), "19:1 (os, [__version])", "a");
_table(it.each(..._eachTemplate`
  first | heading
  ${1}  | ${2}
`)("b", _callback(() => {})), "22:1 ()", "b");
