/* 🎉 é */ beforeEach((größe, 名前) => {});
const party = '🎉🎉'; it.each(rows)('🎉 %s', ({ größe, 'ö ö': 名前 }) => {});
