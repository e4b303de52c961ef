import router from './router';

router.beforeEach((to, from, next) => {});
createRouter().afterEach(guard);
test['beforeAll'](({ os }) => {});
class Suite extends Base {
  constructor() {
    super();
    super.beforeEach((os) => {});
    this.beforeEach((os) => {});
  }
}
it.each(rows)('a', (os) => {});
