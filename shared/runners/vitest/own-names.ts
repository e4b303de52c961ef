import type { OwnArguments } from '../../model/runner.js';

export const OWN_NAMES: ReadonlySet<string> = new Set(['ctx', 'context', 't', 'suite']);

export const OWN_ARGUMENTS: OwnArguments = {
  names: OWN_NAMES,
  likelyNames: /ctx|context|suite|fixtures|^(?:c|s|tc|test|task|file)$/i,
  hasKeys: true,
};
