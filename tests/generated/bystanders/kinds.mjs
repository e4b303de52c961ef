// Code that has nothing to do with rows, though its parameters are named like the columns.
//
// Each kind gets an `id`, the `names` of two columns, and `fn`, a function that reports what it is given. It gives:
//   library   a function that may stand in the file or be imported. `$` is its name
//   declare   statements that run while tests are declared
//   use       an expression that a test reports

const emitter = ({ id, fn }) => ({
  library: `function $() {
    const listeners = new Set();
    return { on: (_, f) => void listeners.add(f), off: (f) => listeners.delete(f), emit: (...all) => [...listeners].map((f) => f(...all)) };
  }`,
  declare: `const ${id}Bus = $(); ${id}Bus.on('event', ${fn});`,
  use: `${id}Bus.emit('one', 'two')`,
});

const listenerThatLeaves = ({ id, names: [name] }) => ({
  declare: `const ${id}All = new Set(); ${id}All.add(function once(${name}) { ${id}All.delete(once); return ${name}; });`,
  use: `[...${id}All].map((listener) => listener('one'))`,
});

/** It reads the names from the function's text, as AngularJS does. */
const injector = ({ id, fn }) => ({
  library: `function $(f) {
    const names = /\\(([^)]*)\\)/.exec(String(f))[1].match(/\\w+/g);
    $.run = () => [f.length, f(...names.map((name) => 'injected ' + name))];
  }`,
  declare: `$(${fn}); const ${id}Run = $.run;`,
  use: `${id}Run()`,
});

const optionObject = ({ id, fn }) => ({
  library: 'function $(options) { return { options, run: () => options.beforeEach("one", "two") }; }',
  declare: `const ${id}Options = { beforeEach: ${fn} }; const ${id}Own = ${id}Options.beforeEach; const ${id}Tool = $(${id}Options);`,
  use: `[${id}Tool.run(), ${id}Tool.options.beforeEach === ${id}Own]`,
});

const lookalike = ({ id, fn }) => ({
  library: 'function $() { return { hooks: [], beforeEach(f) { this.hooks.push(f); } }; }',
  declare: `const ${id}Router = $(); const ${id}Guard = ${fn}; ${id}Router.beforeEach(${id}Guard);`,
  use: `[${id}Router.hooks[0] === ${id}Guard, ${id}Router.hooks[0]('one', 'two')]`,
});

const helperWith =
  (hook) =>
  ({ id, fn }) => ({
    library: `function $(f, results) { ${hook}(() => { results.push(f('one', 'two')); }); }`,
    declare: `const ${id}Results = []; $(${fn}, ${id}Results);`,
    use: `${id}Results`,
  });

const helperThatKeeps = ({ id, fn }) => ({
  library: 'function $(f, server) { beforeAll(() => { server.starts++; server.handle = f; }); }',
  declare: `const ${id}Server = { starts: 0 }; $(${fn}, ${id}Server);`,
  use: `[${id}Server.starts, ${id}Server.handle('one'), ${id}Server.handle()]`,
});

const helperWithOptionalName = ({ id, names: [name] }) => ({
  library: 'function $(build, made) { beforeEach(() => { made.push(build()); }); }',
  declare: `const ${id}Made = []; $((${name} = 'none') => ${name}, ${id}Made);`,
  use: `${id}Made`,
});

const ELSEWHERE =
  "function $(f, ...all) { return runElsewhere('(' + f + ')(...' + JSON.stringify(all) + ')'); }";

const sentAsText = ({ id, names: [first, second] }) => ({
  library: ELSEWHERE,
  declare: `function ${id}Send() {
    return $((${first}) => {
      const seen = [];
      const page = { prepare: (f) => seen.push(f(${first})) };
      page.prepare((${second}) => ${second});
      seen.push(...[1].map((${second}) => ${second}));
      return seen;
    }, 'one');
  }`,
  use: `${id}Send()`,
});

const loopSentAsText = ({ id, names: [first, second] }) => ({
  library: ELSEWHERE,
  declare: `function ${id}Wire(all) {
    const seen = [];
    const on = (title, f) => seen.push(f(title));
    for (const ${first} of all) on('click', (${second}) => ${first} + ${second});
    all.forEach((${first}) => { on('key', () => ${first}); });
    return seen;
  }`,
  use: `$(${id}Wire, ['one', 'two'])`,
});

const seedingLoop = ({ id, names: [name] }) => ({
  library: 'function $(seeds, seed) { seeds.push(seed); }',
  declare: `const ${id}Seeds = []; for (const ${name} of ['one', 'two']) $(${id}Seeds, ${name});`,
  use: `${id}Seeds`,
});

const loggerFor = ({ id }) => ({
  library: 'function $() { return { for: (name) => (message) => name + message }; }',
  declare: `let ${id}Count = 0; const ${id}Text = { toString: () => ++${id}Count }; const ${id}Log = $().for('app');
    const ${id}Line = ${id}Log(\`user \${${id}Text}\`, () => {});`,
  use: `[${id}Line, ${id}Count]`,
});

const strictArgument = ({ id, fn }) => ({
  library: 'function $(f, kept) { kept.push(f); }',
  declare: `const ${id}Kept = []; $(${fn}, ${id}Kept);`,
  use: `(${id}Kept[0](new Proxy({}, { get: (_, key) => void log('${id.split('_')[0]} sees a read of', String(key)) })), 'called')`,
});

export const KINDS = {
  emitter,
  listenerThatLeaves,
  injector,
  optionObject,
  lookalike,
  helperWithBeforeEach: helperWith('beforeEach'),
  helperWithAfterEach: helperWith('afterEach'),
  helperWithBeforeAll: helperWith('beforeAll'),
  helperThatKeeps,
  helperWithOptionalName,
  sentAsText,
  loopSentAsText,
  seedingLoop,
  loggerFor,
  strictArgument,
};
