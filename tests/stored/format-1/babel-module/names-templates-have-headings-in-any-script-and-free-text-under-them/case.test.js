import { forFile as _forFile } from "each-hooks/runtime";
const {
  eachTemplate: _eachTemplate,
  hook: _hook,
  table: _table
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@names-templates-have-headings-in-any-script-and-free-text-under-them/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook(({
  größe,
  名前: name
}) => log(größe, name), "beforeEach 1:396 ({ gr\xF6\xDFe, \u540D\u524D: name })"));
// prettier-ignore
_table(it.each(..._eachTemplate`
  größe | 名前
  ----- | ---- any text
  ${1}  | ${'a'} // and here
  ${2}  | ${'b'}
`)('row', () => {}), "3:1 ()", "row");