// Gives Mocha the globals that the cases are written with, and a home-made `each`.
const { format } = require('node:util');
const { expect } = require('expect');

function rowsOf([table, ...cells]) {
  if (!table.raw) return table.every(Array.isArray) ? table : table.map((row) => [row]);
  const headings = table[0].trim().split('\n')[0].replace(/\s/g, '').split('|');
  return Array.from({ length: cells.length / headings.length }, (_, row) => [
    Object.fromEntries(headings.map((name, column) => [name, cells[row * headings.length + column]])),
  ]);
}

function titleOf(template, row, index) {
  const text = template.replaceAll('%#', index).replace(/\$(\w+)/g, (all, key) => row[0]?.[key] ?? all);
  return format(text, ...row.slice(0, text.match(/%[sdifjo]/g)?.length ?? 0));
}

function addEach(register, takesDone) {
  register.each =
    (...table) =>
    (title, fn) =>
      rowsOf(table).forEach((row, index) => {
        const body =
          takesDone && fn.length > row.length
            ? function (done) {
                fn.call(this, ...row, done);
              }
            : function () {
                return fn.apply(this, row);
              };
        register(titleOf(title, row, index), body);
      });
}

// Mocha makes new globals for each file, and a file's imports run ahead of its first line.
const { Mocha = require('mocha') } = require('mocha');
const { ui } = Mocha.prototype;
Mocha.prototype.ui = function (name) {
  ui.call(this, name);
  this.suite.on('pre-require', () => {
    const { describe, it, before, after } = globalThis;
    for (const register of [describe, describe.only, describe.skip]) addEach(register, false);
    for (const register of [it, it.only, it.skip]) addEach(register, true);
    it.concurrent = it;
    it.todo = (title) => it(title);
    Object.assign(globalThis, { expect, test: it, beforeAll: before, afterAll: after });
  });
  return this;
};
