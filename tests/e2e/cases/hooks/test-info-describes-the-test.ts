import { withArgs } from 'each-hooks';

const show = withArgs((testInfo) => {
  const { title, path, template, index, args, values, attempt, status, errors, file } = testInfo;
  log(
    [title, path, template, index, args, values, attempt, status],
    errors.map((error) => error.message),
  );
  expect(file).toMatch(/case\.test\.ts$/);
  expect([args, values].map(Object.isFrozen)).toEqual([true, true]);
});
afterEach(show);
describe.each(['de'])('in %s', (locale) => {
  beforeEach(show);
  it.each([
    [7, 8],
    [9, 0],
  ])('row %s', (a, b) => {
    if (a === 9) throw new Error('nine');
  });
});
it('plain', () => {});

export const expected = {
  unordered: ['mocha'],
  failures: { 'in de > row 9': 'nine' },
  log: [
    '["row 7",["in de"],"row %s",0,{"locale":"de","a":7,"b":8},[7,8],1,null] []',
    '["row 7",["in de"],"row %s",0,{"locale":"de","a":7,"b":8},[7,8],1,"passed"] []',
    '["row 9",["in de"],"row %s",1,{"locale":"de","a":9,"b":0},[9,0],1,null] []',
    '["row 9",["in de"],"row %s",1,{"locale":"de","a":9,"b":0},[9,0],1,"failed"] ["nine"]',
    '["plain",[],null,null,{},[],1,"passed"] []',
  ],
};
