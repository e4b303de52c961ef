// In one file, so that only one runner is started at a time.
import { describe } from 'vitest';
import { hosts } from '../support/hosts.mjs';
import { followsTheModel, isTransformedEqually, isUnchangedByThePlugin } from './checks.mjs';
import { withoutRowHooks } from './model/admit.mjs';
import { batches, testBatch } from './property.mjs';
import { seed } from './settings.mjs';

/** These run twice, so a third will do. They share no file with a suite that has row hooks. */
const plainThird = (suites) =>
  suites
    .filter((_, index) => index % 3 === 0)
    .map((suite) => ({ ...withoutRowHooks(suite), id: `${suite.id}Plain`, isPlain: true }));

describe.for(hosts)('$name', (host) => {
  describe.for(batches)(`seed ${seed}, batch $number: $count suites`, (batch) =>
    testBatch(host, batch, {
      'each hook gets the row that the model predicts, or a message that it allows': {
        check: followsTheModel,
      },
      'Babel and SWC give equal output': { check: isTransformedEqually },
      'a suite without row hooks has the same results without the plugin': {
        check: isUnchangedByThePlugin,
        select: plainThird,
      },
    }),
  );
});
