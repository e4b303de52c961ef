// tsx adds `__name` to a function's text.
const elsewhere = (fn, ...values) => new Function('__name', `return ${fn}`)((named) => named)(...values);

function wire(buttons) {
  let count = 0;
  for (const button of buttons) button.addEventListener('click', () => count++);
  return buttons.length;
}
const wireEach = (buttons) => buttons.map((button) => button.addEventListener('click', () => {})).length;
const tools = {
  wire: function (buttons) {
    for (const at in buttons) buttons[at].addEventListener('click', function () {});
    return buttons.length;
  },
};

for (const fn of [wire, wireEach, tools.wire])
  it('wires every button', () => log(elsewhere(fn, [{ addEventListener() {} }])));

export const expected = { needs: 'functions as written', log: ['1', '1', '1'] };
