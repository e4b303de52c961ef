import { withArgs, withArgs as mark } from 'each-hooks';
import * as hooks from 'each-hooks';

function declared(locale) {}

export const start = withArgs((platform) => {});
export function useLocale() {
  beforeEach(mark(declared));
  afterAll(hooks.withArgs(function ({ db }) {}));
  afterEach((bare) => {});
}
it('plain', withArgs((driver) => {}));
