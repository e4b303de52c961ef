import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "n");
_table(it?.each(_each([1]))("first link", _callback(n => {})), "1:1 (n)", "first link");
_table(it.only?.each?.(_each([1]))?.("every link", _callback(n => {})), "2:1 (n)", "every link");
it?.each([1])("the chain goes on", n => {}).timeout(1);
_table(it.each(_each([1]))("no chain", _callback(n => {})), "4:1 (n)", "no chain").timeout(1);
_hook(_receiver(api, "beforeEach")?.beforeEach(_hookFn(n => {}, "6:1 (n)")));
_hook(_receiver(api, "beforeEach").beforeEach?.(_hookFn(n => {}, "7:1 (n)")));
_hook(api?.hooks.beforeEach(_hookFn(n => {}, "8:1 (n)")));
api?.beforeEach(n => {}).then(done);
