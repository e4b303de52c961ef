let count = 0;
const id = { toString: () => `#${++count}` };
const Logger = { for: (name) => (message) => log(name, message) };
const logger = Logger.for('app');
const kit = {
  get prepare() {
    count++;
    return (fn) => fn;
  },
  get beforeEach() {
    count++;
    return (fn) => fn;
  },
};
const declared = (os) => os;

kit.prepare((os) => os);
kit.beforeEach(declared);
it.each(['ios'])(`${id} on %s`, (os) => {
  logger(`user ${id}`);
  Logger.for('db')('query ' + id);
});

export const expected = { log: ['app user #4', 'db query #5'] };
