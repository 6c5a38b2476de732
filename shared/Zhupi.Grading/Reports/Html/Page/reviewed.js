// How far the teachers have got, and what they made of the checker's marks.

function reviewProgress() {
  const { essays: all, reviewedEssays: done } = data.totals;
  const next = essays.find(essay => !isReviewed(essay));
  return h('div.progress',
    h('p', h('strong', say('reviewedOf', number(done), number(all))),
      h('small', say(done === all ? 'allReviewed' : isServed ? 'aboutFound' : 'howToReview'))),
    h('p.buttons',
      isServed && next && h('a.button.primary', { href: hrefOf('essay', next.index) }, say(done ? 'continueReview' : 'startReview')),
      h('a.button', { href: '#/handback' }, say('handback'))));
}

function checkerMarksSection({ checkerMarks, reviewedEssays }) {
  if (!checkerMarks) return null;
  const columns = ['shown', 'kept', 'changed', 'rejected', 'added'];
  const row = (selector, name, marks) => h(selector,
    h('th', { scope: 'row' }, name),
    h('td.figure', marks.keptRate == null ? '–' : `${number(100 * marks.keptRate)}%`),
    columns.map(column => h('td.figure', number(marks[column]))));
  const categories = Object.entries(checkerMarks.byCategory).sort(([, a], [, b]) => b.shown - a.shown || b.added - a.added);
  return section(say('checkerMarks'), say('aboutCheckerMarks', essayCount(reviewedEssays)), scrolling(say('checkerMarks'), shortened(
    h('table.list',
      h('thead', h('tr', h('th', { scope: 'col' }, say('category')),
        ['keptRate', ...columns].map(column => h('th.figure', { scope: 'col' }, say(`checkerMarks.${column}`))))),
      h('tbody', row('tr.total', say('all'), checkerMarks), categories.map(([id, marks]) => row('tr', categoryName(id), marks)))),
    9)));
}
