import { describe } from 'vitest';
import { testCases } from '../support/cases.mjs';
import { hosts } from '../support/hosts.mjs';
import cases from './cases/index.mjs';

describe.for(hosts.map((host) => [host.name, host]))('%s', ([, host]) => testCases(host, cases));
