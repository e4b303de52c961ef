import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  eachTemplate: _eachTemplate,
  reuse: _reuse,
  store: _store,
  table: _table
} = _forFile(3);
const onMobile = () => _store(describe.each(_each(["ios", "android"])));
function withLocales() {
  log("locales");
  return _store(it.each(..._eachTemplate`
    locale
    ${"de"}
  `));
}
const endless = () => _store(endless().each(_each(rows)));
_table(_reuse(onMobile())("%s", _callback(os => _declared(it("boots", () => {}), "11:26", "boots"))), "11:1 (os)", "%s");
_table(_reuse(withLocales())("formats", _callback(({
  locale
}) => {}, "({ locale })")), "12:1 ({ locale })", "formats");
_table(_reuse(endless())("%s", _callback(os => {})), "13:1 (os)", "%s");
Logger.for("app")("started", () => {});
