import type { Rule } from 'eslint';
import type * as estree from 'estree';
import { hookNameOf } from '../../analysis/hooks.js';
import { withoutUnderscores } from '../../shared/util/spelling.js';
import { isRunnersHook } from '../file/askers.js';
import { type Call, Flow, isFunction, nameOf, objectOf } from '../file/flow.js';
import { checkFile, type LintedFile } from '../file/read.js';
import { runnersNames } from '../file/runners.js';
import { originalOf } from '../file/tree.js';

const HOOK_NAMES = ['before', 'after'].flatMap((word) => [word, `${word}Each`, `${word}All`]);

export const reachableHooks: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a bare row hook that cannot be given its row', recommended: true },
    schema: [],
    messages: {
      indirect:
        'This function takes the row name "{{name}}", but it is registered indirectly and so gets no row. ' +
        "Mark it with withArgs, or write it in the hook's own call.",
    },
  },

  create(context) {
    const flow = new Flow(context.sourceCode);
    const check = (file: LintedFile): void => {
      if (!file.settings.bareHooks) return;
      // `list.push((os) => {})` has the form of a helper's call, but registers nothing.
      const served = file.askers.filter(({ place }) => file.code.meanings.ofCallee(place).name !== 'push');
      const direct = new Set<unknown>(served.map(({ fn }) => originalOf(fn)));
      const isRunnersName = runnersNames(file.code.contents.imports);
      const functions = [...givenToHooks(file, flow), ...namedLikeHooks(flow)].filter(isFunction);
      for (const fn of new Set(functions)) {
        if (direct.has(fn) || fn.params.length === 0 || isInTestOrHook(fn, file)) continue;
        const tables = file.tables.near(fn.range![0]);
        for (const { node, name, isKey } of namesOf(fn)) {
          if (isRunnersName(name, isKey) || !tables.some(({ names }) => names.has(name))) continue;
          context.report({ node, messageId: 'indirect', data: { name } });
          break;
        }
      }
    };
    return { ...flow.listener, 'Program:exit': () => checkFile(context, check) };
  },
};

const isInTestOrHook = ({ range }: estree.Node, { code }: LintedFile): boolean =>
  code.contents.calls.some(
    (call) =>
      call.node.arguments.some(
        (item) => 'params' in item && item.start! < range![0] && range![1] <= item.end!,
      ) &&
      (code.isTest(call) || hookNameOf(call, code.meanings)),
  );

function namesOf({ params }: estree.Function): { node: estree.Node; name: string; isKey: boolean }[] {
  return params.flatMap((written) => {
    const parameter = written.type === 'AssignmentPattern' ? written.left : written;
    const isKey = parameter.type === 'ObjectPattern';
    const nodes: estree.Node[] = isKey ? parameter.properties : [parameter];
    return nodes.map((node) => ({ node, name: withoutUnderscores(nameOf(node) ?? ''), isKey }));
  });
}

/** What the file's own calls give to the runner's hooks, by any way. */
function givenToHooks({ code }: LintedFile, flow: Flow): estree.Node[] {
  const hooks = code.contents.calls.filter((call) =>
    isRunnersHook(hookNameOf(call, code.meanings), call, code),
  );
  const isHook = (node: estree.Node | undefined): boolean =>
    HOOK_NAMES.includes((node && nameOf(node)) ?? '');
  return [
    ...hooks.flatMap(({ node }) =>
      (originalOf(node) as Call).arguments.flatMap((item) => flow.valuesOf(item)),
    ),
    // `Reflect.apply(beforeEach, null, list)` and `beforeEach.apply(null, list)`
    ...flow.callsOf('apply').flatMap(({ callee, arguments: given }) => {
      return isHook(given[0]) || isHook(objectOf(callee)) ? flow.itemsOf(given.at(-1)) : [];
    }),
    ...flow
      .callsOf('forEach')
      .flatMap(({ callee, arguments: [first] }) => (isHook(first) ? flow.itemsOf(objectOf(callee)) : [])),
  ];
}

/** As in `install({ before(os) {} })` and `kit.before = (os) => {}`, unless the file passes them values itself. */
function namedLikeHooks(flow: Flow): estree.Node[] {
  const mayBeFunction = (node: estree.Node): boolean => flow.valuesOf(node).some(isFunction);
  return HOOK_NAMES.flatMap((name) => {
    const calls = flow.callsOf(name);
    const isGivenValues = calls.some(
      (call) => call.arguments.length > 0 && !call.arguments.some(mayBeFunction),
    );
    return isGivenValues ? [] : flow.storedAs(name);
  });
}
