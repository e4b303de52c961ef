import { withArgs } from 'each-hooks';

beforeEach(
  withArgs(function (this: unknown, platform: string, version?: number) {
    log(platform, version);
  }),
);
it.each(['ios'])('row', (platform) => {});

export const expected = { needs: 'types', log: ['ios undefined'] };
