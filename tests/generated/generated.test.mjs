// In one file, so that only one runner is started at a time.
import { describe } from 'vitest';
import { followsTheModel, isTransformedEqually, isUnchangedByThePlugin } from './checks.mjs';
import { withoutRowHooks } from './model/admit.mjs';
import { testGeneratedSuites } from './property.mjs';

describe('each hook gets what the model predicts', () => testGeneratedSuites(followsTheModel));

describe('Babel and SWC give equal output', () => testGeneratedSuites(isTransformedEqually));

describe('a suite without row hooks has the same results with and without the plugin', () =>
  testGeneratedSuites(isUnchangedByThePlugin, withoutRowHooks));
