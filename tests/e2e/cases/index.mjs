import extensions from './extensions.mjs';
import faults from './faults.mjs';
import hooks from './hooks.mjs';
import jest from './jest.mjs';
import names from './names.mjs';
import oncePerRow from './once-per-row.mjs';
import vitest from './vitest.mjs';

export default [...names, ...hooks, ...oncePerRow, ...jest, ...vitest, ...extensions, ...faults];
