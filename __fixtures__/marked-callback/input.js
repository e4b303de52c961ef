import { withArgs } from 'each-hooks';

it.each(['firefox'])('opens in %s', withArgs((browser, driver) => {}));
