export function itSorts(lists) {
  it.each(lists.map((list) => [list]))('sorts %j', (list) => {
    list.sort();
  });
}
