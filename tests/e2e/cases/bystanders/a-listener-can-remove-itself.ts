const listeners = new Set();
const bus = {
  on: (event, listener) => listeners.add(listener),
  subscribe: (listener) => listeners.add(listener),
  observe: ({ next }) => listeners.add(next),
};

bus.on('message', function first(message) {
  log('second argument', message, listeners.delete(first));
});
bus.subscribe(function first(message) {
  log('first argument', message, listeners.delete(first));
});
const observer = { next: (message) => log('in an object', message, listeners.delete(observer.next)) };
bus.observe(observer);

it.each(['a', 'b'])('sends %s', (message) => [...listeners].forEach((listener) => listener(message)));

export const expected = { log: ['second argument a true', 'first argument a true', 'in an object a true'] };
