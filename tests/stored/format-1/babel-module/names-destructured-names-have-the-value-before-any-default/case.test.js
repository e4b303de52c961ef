import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
let logged = 0;
const realTimeout = setTimeout;
const sleep = ms => new Promise(wake => realTimeout(wake, ms));
const log = (...parts) => {
  console.log('#' + ++logged + '@names-destructured-names-have-the-value-before-any-default/case.test.js ' + parts.map(part => typeof part === 'string' ? part : String(JSON.stringify(part))).join(' '));
};
beforeEach(_hook((renamed, city, first, others, more, absent) => log(renamed, city, first, others, more, absent), "beforeEach 1:386 (renamed, city, first, others, more, absent)"));
_table(it.each(_each([[{
  a: 1,
  home: {
    city: 'Oslo'
  },
  x: 8,
  y: 9
}, [5, 6, 7]]]))('row', ({
  a: renamed,
  home: {
    city
  },
  absent = 'default',
  ...more
}, [first, ...others]) => {}), "2:1 ({ a: renamed, home: { city }, absent?, ...more }, [first, ...others])", "row");