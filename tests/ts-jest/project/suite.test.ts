import { declareSuite } from './suite';

declareSuite([1]);
