let button;
const render = (props = {}) => {
  button = { disabled: false, ...(props.task ? {} : props) };
};
function open({ url = 'home' } = {}) {
  log(url);
}
function start(os) {
  log(os);
}
const notCalled = (url = 'none') => log('optional', url);
beforeEach(render);
beforeEach(open);
beforeEach(start);
beforeEach(notCalled);
it.each([{ props: { disabled: true }, url: 'cart', os: 'ios' }])('row', ({ props, url }) => {
  log(button.disabled);
  render(props);
  open({ url });
  start('again');
});

export const expected = { log: ['home', 'ios', 'optional cart', 'false', 'cart', 'again'] };
