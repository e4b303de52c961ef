export function useUser(log) {
  beforeEach(withArgs((user2) => log('never')));
  beforeEach(withArgs((browser) => log('never')));
}
