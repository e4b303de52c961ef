import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "job");
import { afterEach } from "vitest";
import { beforeEach } from "./kit";
const audit = job => {};
_hook(afterEach(_hookFn(audit, "7:1 (job)")));
_hook(beforeAll(_hookFn(audit, "8:1 (job)")));
_hook(_receiver(test).beforeEach(_hookFn(audit, "9:1 (job)")));
_hook(_receiver(beforeEach)(_hookFn(audit, "11:1 named (job)")));
_hook(_receiver(pipeline, "beforeEach").beforeEach(_hookFn(audit, "12:1 named (job)")));
_hook(_receiver(pipeline, "afterAll")["afterAll"](_hookFn(function last(job) {
  pipeline.off(last);
}, "13:1 named (job)")));
_hook(_receiver(pipeline, "afterEach").afterEach(_hookFn(job => {}, "16:1 (job)")));
_table(it.each(_each([1]))("%i", _callback(job => {})), "18:1 (job)", "%i");
