// Circus goes on working, because it holds the symbol itself.
const symbolsOf = Object.getOwnPropertySymbols;
Object.getOwnPropertySymbols = (object) =>
  symbolsOf(object).filter((symbol) => symbol.description !== 'JEST_STATE_SYMBOL');
