const inject = (tokens, fn) => () => fn(...tokens);
beforeEach((os) => {
  if (!os.task) os();
});
// here
it.each(['ios'])(
  '%s',
  inject(['service'], (service) => {}),
);

export const expected = { warnings: ['<here>'] };
