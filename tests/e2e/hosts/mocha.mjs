import { localMocha } from '../../support/mocha-host.mjs';

export default localMocha({ name: 'Mocha with tsx', cases: 'all' });
