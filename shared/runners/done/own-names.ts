import type { OwnArguments } from '../../model/runner.js';

export const OWN_NAMES: ReadonlySet<string> = new Set(['done', 'cb', 'callback', 'next']);

export const OWN_ARGUMENTS: OwnArguments = {
  names: OWN_NAMES,
  likelyNames: /done|finish|complet|resolve|ready|callback|^(?:d|f|fn|end)$|cb$/i,
  hasKeys: false,
};
