// A statement is a text, or a block: `{ head, body, tail }`, whose body is statements or `{ node, statements }`.
import { bindingsOf } from '../patterns.mjs';
import { baseOf, builtName, renderCallee } from './callee.mjs';
import {
  list,
  literal,
  options,
  renderFunction,
  renderParameters,
  renderPattern,
  surroundingsOf,
} from './syntax.mjs';

const received = (parameters) => `{ ${list([...new Set(parameters.flatMap(bindingsOf))])} }`;

const givenAsParameter = (node, body) =>
  node.via === 'parameter'
    ? [{ head: `((${builtName(node)}) => {`, body, tail: `})(${baseOf(node)});` }]
    : body;

function describe(node, suite) {
  const [before, callee] = renderCallee(node, suite.runner);
  const [open, close] = surroundingsOf(node);
  const head = `${callee}('${node.title}', ${open}${renderParameters(node.parameters)} => {`;
  return givenAsParameter(node, [...before, { head, body: renderBody(node, suite), tail: `}${close});` }]);
}

function renderCallback(node, parent) {
  const { id, form, pause, outcome, asks = [] } = node;
  const behaviour = options({ pause, outcome: outcome !== 'passes' && outcome });
  if (form === 'imported') return [[], `probe.callback(${list([`'${id}'`, behaviour])})`];
  const parameters = [...node.parameters, ...asks];
  // A test in a loop also reports the variables that it closes over.
  const seen = received([...(parent.type === 'loop' ? parent.parameters : []), ...parameters]);
  return renderFunction(
    node,
    renderParameters(parameters),
    `probe.test(${list([`'${id}'`, seen, behaviour])})`,
  );
}

function test(node, { runner, retries }, parent) {
  const [before, callee] = renderCallee(node, runner);
  const [declaration, callback] = renderCallback(node, parent);
  const settings = runner === 'vitest' && options({ retry: retries, repeats: node.repeats });
  const call = `${callee}(${list([`'${node.title}'`, settings, surroundingsOf(node).join(callback)])});`;
  return givenAsParameter(node, [...before, ...declaration, call]);
}

function loop(node, suite) {
  const { id, kind, rows, parameters, exit, isLabelled, hasBraces } = node;
  const isCallback = kind === 'forEach' || kind === 'map';
  const children = renderBody(node, suite);
  const label = isLabelled && !isCallback ? id : '';
  const leave = `if (${id}Turn++ === 1) ${[exit, label].filter(Boolean).join(' ')};`;
  const [before, body] = exit ? [[`let ${id}Turn = 0;`], [leave, ...children]] : [[], children];
  const isSingle = !exit && children.length === 1 && children[0].statements.length === 1;
  if (isCallback) {
    const head = `${literal(rows)}.${kind}(${renderParameters(parameters)} =>`;
    const [only] = children[0].statements;
    return !hasBraces && isSingle && typeof only === 'string'
      ? [{ head, body: [{ ...children[0], statements: [only.replace(/;$/, '')] }], tail: ');' }]
      : [...before, { head: `${head} {`, body, tail: '});' }];
  }
  const item = renderPattern(parameters[0]);
  const clauses = {
    of: `const ${item} of ${literal(rows)}`,
    iterator: `const ${item} of ${literal(rows)}.values()`,
    in: `const ${item} in { ${list(rows.map((key) => `${key}: true`))} }`,
    counted: `let ${item} = ${rows[0]}; ${item} <= ${rows.at(-1)}; ${item}++`,
  };
  const head = `${label && `${label}: `}for (${clauses[kind]})`;
  return [...before, !hasBraces && isSingle ? { head, body } : { head: `${head} {`, body, tail: '}' }];
}

function hook(node, { hasGlobals }) {
  const { id, kind, parameters, pause, cleansUp, via, isCalled } = node;
  const reported = [`'${id}'`, received(parameters)];
  const [declaration, callback] = kind.startsWith('around')
    ? renderFunction(node, renderParameters(parameters, 'run'), `probe.around(${list([...reported, 'run'])})`)
    : renderFunction(
        node,
        renderParameters(parameters),
        `probe.hook(${list([...reported, options({ pause, cleansUp })])})`,
      );
  const call = `${kind}(${surroundingsOf(node).join(callback)});`;
  const registration = {
    router: [
      `router.${call}`,
      `const ${id}Navigate = navigation(probe.log);`,
      `${kind}(() => ${id}Navigate());`,
    ],
    library: [`const ${id}Library = { ${kind}: deferring(${kind}) };`, `${id}Library.${call}`],
    replaced: [
      `const ${id}Real = ${kind};`,
      `globalThis.${kind} = deferring(${id}Real);`,
      hasGlobals ? call : `globalThis.${call}`,
      `globalThis.${kind} = ${id}Real;`,
    ],
  }[via] ?? [call];
  return [...declaration, ...registration, ...(isCalled ? [`probe.${id}Again = () => ${id}();`] : [])];
}

function sharingExtension({ id, sharing: { isSessionInBrowser, failsToStop, ...by } }) {
  const provider = (name, behaviour) =>
    `${name}: sharedBy(${literal(by[name])}, (info) => ` +
    `probe.share(${list([`'${id}'`, `'${name}'`, `${id}Scope`, 'info', options(behaviour)])}))`;
  const providers = [
    provider('browser', {}),
    provider('session', { from: isSessionInBrowser && 'browser', failsToStop }),
    'page: (info) => probe.openPage(info)',
  ];
  return [
    `const ${id}Scope = probe.nextScope('${id}');`,
    `extend({ name: '${id}', resolve: { ${list(providers)} } });`,
  ];
}

function extension(node) {
  if (node.sharing) return sharingExtension(node);
  const { id, priority, provides, skips } = node;
  const providers = provides.map((name) => `${name}: (info) => probe.provide('${id}', '${name}', info)`);
  const skip =
    skips &&
    (skips.name ? `({ args }) => '${skips.name}' in args` : `({ index }) => index === ${skips.index}`);
  const fields = [
    `name: '${id}'`,
    `priority: ${priority}`,
    skip && `skip: ${skip}`,
    `resolve: { ${list(providers)} }`,
  ];
  return [`extend({ ${list(fields)} });`];
}

const RENDERERS = { describe, test, loop, hook, extension };

export const renderBody = (parent, suite) =>
  parent.body.map((node) => ({ node, statements: RENDERERS[node.type](node, suite, parent) }));
