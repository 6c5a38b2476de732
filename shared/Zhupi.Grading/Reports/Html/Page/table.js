// A sortable, searchable table. Only one page of it is ever drawn, so its size does not matter.

const collator = new Intl.Collator(locale, { numeric: true });

// Each table's search, order and page, so that coming back from a learner finds the table as it was left.
const tableStates = new Map();

/**
 * @param columns { header, value(row), show(row), figure, minor }; a phone leaves out the minor ones
 * @param textOf what a row is searched in
 */
function searchableTable({ id, label, searchHint, rows, columns, textOf, pageSize }) {
  const state = tableStates.get(id) ?? tableStates.set(id, { search: '', column: null, descending: false, page: 0 }).get(id);
  const body = h('tbody');
  const status = h('span', { role: 'status' });
  const previous = h('button', { type: 'button', onclick: () => turn(-1) }, say('previous'));
  const next = h('button', { type: 'button', onclick: () => turn(1) }, say('next'));
  const classesOf = column => `${column.figure ? '.figure' : ''}${column.minor ? '.minor' : ''}`;
  const headers = columns.map((column, index) =>
    h(`th${classesOf(column)}`, { scope: 'col' }, h('button.sort', { type: 'button', onclick: () => sortBy(index) }, column.header)));
  let found = [];

  function select() {
    const words = state.search.toLowerCase().split(/\s+/).filter(Boolean);
    found = rows.filter(row => words.every(word => textOf(row).toLowerCase().includes(word)));
    if (state.column != null) found.sort(comparer(columns[state.column], state.descending));
    headers.forEach((header, index) => (header.ariaSort = index !== state.column ? null : state.descending ? 'descending' : 'ascending'));
    draw(pageSize);
  }

  function draw(size) {
    const start = size > pageSize ? 0 : state.page * size;
    const shown = found.slice(start, start + size);
    fill(body, shown.map(row => h('tr', columns.map(column => h(`td${classesOf(column)}`, (column.show ?? column.value)(row))))));
    status.textContent = found.length
      ? say('rowsOf', number(start + 1), number(start + shown.length), number(found.length))
      : say('noMatch');
    previous.ariaDisabled = start === 0;
    next.ariaDisabled = start + size >= found.length;
    previous.hidden = next.hidden = found.length <= size;
  }

  function turn(by) {
    state.page = Math.max(0, Math.min(state.page + by, Math.ceil(found.length / pageSize) - 1));
    draw(pageSize);
  }

  function change(changes) {
    Object.assign(state, changes, { page: 0 });
    select();
  }

  function sortBy(column) {
    change({ column, descending: column === state.column ? !state.descending : Boolean(columns[column].figure) });
  }

  select();
  const oninput = event => change({ search: event.target.value });
  const mostPrinted = 200;
  return h('div.searchable.printable', { onprinting: event => draw(event.detail ? mostPrinted : pageSize) },
    h('input', { type: 'search', value: state.search, placeholder: searchHint, 'aria-label': searchHint, oninput }),
    scrolling(label, h('table.list', h('thead', h('tr', headers)), body)),
    h('div.pager', status, previous, next));
}

// Rows without a value come last in either order.
function comparer({ value, figure }, descending) {
  return (first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a == null || b == null) return (a == null) - (b == null);
    return (figure ? a - b : collator.compare(a, b)) * (descending ? -1 : 1);
  };
}
