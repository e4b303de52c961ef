beforeEach((renamed, city, first, others, more, absent) => log(renamed, city, first, others, more, absent));
it.each([[{ a: 1, home: { city: 'Oslo' }, x: 8, y: 9 }, [5, 6, 7]]])(
  'row',
  ({ a: renamed, home: { city }, absent = 'default', ...more }, [first, ...others]) => {},
);

export const expected = { needs: 'object rest', log: ['1 Oslo 5 [6,7] {"x":8,"y":9} undefined'] };
