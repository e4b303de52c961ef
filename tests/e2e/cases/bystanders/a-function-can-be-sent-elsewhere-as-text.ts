// tsx adds `__name` to a function's text.
const page = {
  evaluate: (fn, ...values) => new Function('__name', `return ${fn}`)((named) => named)(...values),
};

function doubleInPage(number) {
  return page.evaluate(
    (x) =>
      new Promise((resolve) => {
        Promise.resolve(x * 2).then((result) => resolve(result));
      }),
    number,
  );
}
const inEachPage = (script) => beforeEach(() => log(page.evaluate(script, 'own')));
const script = (input) => {
  const tasks = { prepare: (task) => task(input) };
  tasks.prepare((result) => result);
  return input;
};
inEachPage((input) => input);

it.each([[1, 2]])('doubles %i', async (input, result) =>
  log(await doubleInPage(input), page.evaluate(script, 3)),
);

export const expected = { needs: 'functions as written', log: ['own', '2 3'] };
