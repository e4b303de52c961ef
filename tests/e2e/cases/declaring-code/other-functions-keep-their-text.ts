/** As a browser gets a function: by its text, with nothing of this file around it. tsx adds `__name`. */
const inPage = (fn, ...values) => new Function('__name', `return ${fn}`)((named) => named)(...values);

function wire(names) {
  const seen = [];
  const on = (title, listener) => seen.push(listener(title));
  const router = { beforeEach: (guard) => seen.push(guard('guarded')) };
  for (let at = 0; at < names.length; at++) on(names[at], (os) => os);
  names.forEach((os) => on('key', () => os));
  router.beforeEach((os) => os);
  return seen;
}
function total(numbers) {
  let sum = 0;
  for (let at = 0; at < numbers.length; at++) sum += Number(numbers[at]);
  return sum;
}
const wanted = total(['1', '2']);

it.each(['ios'])('sends functions on %s', (os) => {
  log(inPage(wire, [os]));
  log(inPage(total, ['1', '2']) === wanted);
  log(inPage((name) => ({ for: (a) => (b) => a + b }).for(name)('!'), os));
});

export const expected = { log: ['["ios","ios","guarded"]', 'true', 'ios!'] };
