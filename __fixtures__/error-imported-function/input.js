import { withArgs } from 'each-hooks';
import { start } from './start';

beforeEach(withArgs(start));
