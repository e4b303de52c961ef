// The ways of writing a suite beyond plain tables and hooks, each with how to tell that a node has it.
import { CHANGES } from '../helpers.mjs';
import { CONTEXT_KEY } from './names.mjs';

const isHook = ({ type }) => type === 'hook';
export const changesArguments = ({ wrappers = [] }) => wrappers.some((name) => name in CHANGES);
const injects = ({ wrappers = [] }) => wrappers.includes('inject');

export const FORMS = {
  'built test functions': (node) => !isHook(node) && node.via,
  'wrapped callbacks': (node) => !isHook(node) && node.wrappers && !changesArguments(node),
  'changing wrappers': changesArguments,
  'unreadable callbacks': ({ form }) => form === 'imported',
  'wrapped hooks': (node) =>
    isHook(node) && (['library', 'replaced'].includes(node.via) || (node.wrappers && !injects(node))),
  'injecting wrappers': injects,
  'foreign hooks': ({ via }) => via === 'router',
  'set-up helpers': ({ isCalled }) => isCalled,
  'context keys': (node) =>
    isHook(node) && node.parameters.some(({ entries }) => entries?.some(({ key }) => key === CONTEXT_KEY)),
  only: ({ modifier }) => modifier === 'only',
  failing: ({ isFailing }) => isFailing,
  repeats: ({ repeats }) => repeats,
  fixtures: ({ hasFixture }) => hasFixture,
  'marked callbacks': (node) => !isHook(node) && node.isMarked,
  'shared values': ({ sharing }) => sharing,
  loops: ({ type }) => type === 'loop',
};
