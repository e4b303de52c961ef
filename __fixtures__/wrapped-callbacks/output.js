import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  marked: _marked,
  outer: _outer,
  table: _table
} = _forFile(3, "*");
import { withArgs } from "each-hooks";
import { imported } from "./callbacks";
function log(os) {}
_table(it.each(_each(rows))("inline", fakeAsync(_callback(os => {}))), "6:1 wrapped (os)", "inline");
_table(it.each(_each(rows))("nested", outer(zone.run(_callback(async ({
  os
}) => {}, "({ os })"))), timeout), "7:1 wrapped ({ os })", "nested");
_table(it.each(_each(rows))("by name", _outer(make(_callback(log)))), "8:1 wrapped (os)", "by name");
_table(it.each(_each(rows))("marked", fakeAsync(_callback(withArgs(_marked((os, db) => {}, "9:35 (os, db)")))), timeout), "9:1 wrapped", "marked");
_table(it.each(_each(rows))("imported", _callback(fakeAsync(imported))), "10:1", "imported");
_table(it.each(_each(rows))("several arguments", _callback(inject([Db], db => {}))), "11:1", "several arguments");
_table(it.each(_each(rows))("spread", _callback(wrap(...functions))), "12:1", "spread");
_table(it.each(_each(rows))("neither can be read", _callback(options), _callback(imported)), "13:1", "neither can be read");
_table(it.each(_each(rows))("never functions", [1], `text`), "14:1", "never functions");
