// Charts are tables with a bar in one cell, so that they can be read aloud, copied, printed and narrowed like any text.

const percentOf = (value, top) => `${top > 0 ? Math.min(100, (100 * value) / top) : 0}%`;

function bar(value, top, interval) {
  const from = interval?.low;
  const whisker = from < top && { left: percentOf(from, top), width: percentOf(Math.min(interval.high, top) - from, top) };
  return h('div.track', { 'aria-hidden': 'true' },
    h(value > top ? 'div.bar.open' : 'div.bar', { style: { width: percentOf(value, top) } }),
    whisker && h(interval.high > top ? 'div.whisker.open' : 'div.whisker', { style: whisker }));
}

/** @param rows [label, count] */
function countChart(rows, total) {
  const top = Math.max(...rows.map(([, count]) => count));
  return h('table.chart', h('tbody', rows.map(([label, count]) => h('tr',
    h('th', { scope: 'row' }, label),
    h('td.plot', bar(count, top)),
    h('td.figure', number(count)),
    h('td.figure.faint', total ? `${number((100 * count) / total)}%` : '')))));
}

/**
 * @param rows { label, note, rate: { per100, low, high }, small, cells }, with or without intervals
 * @param headers those of the further cells
 */
function rateChart(rows, rateHeader, headers = []) {
  // Small groups swing widely, and must not squeeze the bars of the others: theirs run off the scale instead.
  const leading = rows.some(row => !row.small) ? rows.filter(row => !row.small) : rows;
  const widest = Math.max(...leading.map(row => row.rate.high ?? row.rate.per100));
  const top = Math.min(widest, 1.6 * Math.max(...leading.map(row => row.rate.per100))) || widest;
  return h('table.chart.rates',
    h('thead', h('tr',
      h('td'),
      h('th', { scope: 'col', colspan: 2 }, rateHeader),
      headers.map(header => h('th.figure', { scope: 'col' }, header)))),
    h('tbody', rows.map(row => h(row.small ? 'tr.small' : 'tr',
      h('th', { scope: 'row' }, row.label, h('small', row.note, smallTag(row, 'smallInChart'))),
      h('td.plot', bar(row.rate.per100, top, row.rate)),
      h('td.figure', number(row.rate.per100, 2), row.rate.high != null && h('small', interval(row.rate))),
      row.cells?.map(cell => h('td.figure', cell))))));
}

const interval = rate => `${number(rate.low, 2)}–${number(rate.high, 2)}`;

function tile(label, value, note) {
  return h('div.tile', h('dt', label), h('dd', value), note && h('dd.note', note));
}

/** Shows the first rows of a table's body, and a button for the rest. */
function shortened(table, shown) {
  const rest = [...table.tBodies[0].rows].slice(shown);
  if (rest.length < 3) return table;
  rest.forEach(row => (row.hidden = true));
  const showAll = event => {
    rest.forEach(row => (row.hidden = false));
    table.tabIndex = -1;
    table.focus({ preventScroll: true });
    event.currentTarget.remove();
  };
  const count = number(rest.length);
  const attributes = { type: 'button', onclick: showAll, 'data-printed': say('notPrinted', count) };
  return [table, h('button.more', attributes, h('span', say('showMore', count)))];
}
