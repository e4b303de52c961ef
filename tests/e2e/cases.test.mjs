import { join } from 'node:path';
import { describe } from 'vitest';
import { cases } from '../support/case-files.mjs';
import { appliesTo, casesFor, testCases } from '../support/cases.mjs';
import { listedIn } from '../support/modules.mjs';

const hosts = await listedIn(join(import.meta.dirname, 'hosts'));

/** What `npm run test:case` asks for. A host is chosen by words of its name. */
function choose({ part, hostWords }) {
  const chosen = cases.filter(
    ({ name }) => name.includes(part.trim().replaceAll(' ', '-')) || name.includes(part),
  );
  if (chosen.length === 0) throw new Error(`No case has "${part}" in its path.`);
  const able = hosts.filter((host) => chosen.some((testCase) => appliesTo(host, testCase)));
  if (hostWords[0] === 'all') return { chosen, able };
  const host = able.find(({ name }) =>
    hostWords.every((word) => name.toLowerCase().split(/\W+/).includes(word)),
  );
  if (!host) throw new Error(`These hosts can run "${part}": ${able.map(({ name }) => name).join('; ')}.`);
  return { chosen, able: [host] };
}

const asked = process.env.EACH_HOOKS_CASES && choose(JSON.parse(process.env.EACH_HOOKS_CASES));
for (const host of asked ? asked.able : hosts)
  describe(host.name, () => testCases(host, asked ? asked.chosen : casesFor(host, cases)));
