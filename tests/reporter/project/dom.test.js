/** @jest-environment jsdom */
const { document } = globalThis;
const button = Object.assign(document.createElement('button'), { id: 'save' });

it.each([[button], [{ inside: [document.createTextNode('x'), document] }]])(
  'takes a node',
  (node) => void node,
);
