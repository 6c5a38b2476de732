// The 了 profile, and the comparisons between groups.

const leKinds = ['le1', 'le2', 'le1+2'];
const lePatterns = ['verb-le-object', 'verb-object-le', 'verb-le-object-le', 'verb-le', 'adjective-le', 'noun-le'];

/** @param columns [header, profile] */
function leSection(columns) {
  const used = columns.filter(([, profile]) => profile.uses > 0);
  const cell = row =>
    h('td.figure', row ? [`${number(row.errors)} / ${number(row.uses)}`, h('span.share', `${number(100 * row.errorRate, 1)}%`)] : '–');
  const rows = (ids, rowsOf) => h('tbody', ids.map(id =>
    h('tr', h('th', { scope: 'row' }, say(`le.${id}`)), used.map(([, profile]) => cell(rowsOf(profile)[id])))));
  return used.length > 0 && section(say('leProfile'), say('aboutLe'), scrolling(say('leProfile'), h('table.list.le',
    h('thead', h('tr', h('td'), used.map(([header]) => h('th.figure', { scope: 'col' }, header)))),
    rows(leKinds, profile => profile.byKind),
    rows(lePatterns, profile => profile.byPattern),
    h('tbody',
      h('tr.total', h('th', { scope: 'row' }, say('allUses')), used.map(([, profile]) => cell(profile))),
      h('tr', h('th', { scope: 'row' }, say('leMissing')), used.map(([, profile]) => h('td.figure', number(profile.missing))))))));
}

function oneClassifierSection() {
  const tests = new Map(data.comparisons.l1.oneClassifier.map(test => [test.group, test]));
  const verdict = test => (!test ? '–' : !test.significant ? say('noClearDifference') : h('strong', direction(test)));
  const rows = largestFirst(data.l1).map(([l1, { oneClassifier, small, essays }]) => ({
    label: linkTo('l1', l1),
    note: essayCount(essays),
    rate: oneClassifier.rate,
    small,
    cells: [`${number(oneClassifier.redundant)} / ${number(oneClassifier.missing)}`, verdict(tests.get(l1))],
  }));
  return rows.length > 1 && section(say('oneClassifier'), say('aboutOneClassifier'),
    shortened(rateChart(rows, say('usesPer100'), [say('redundantOrMissing'), say('againstRest')]), 6));
}

const direction = test => say(test.higher ? 'more' : 'fewer');

/** The categories in which a group differs from the rest: of every group, or of the one that `only` names. */
function differencesSection(only) {
  const families = [['level', data.comparisons.levels], ['l1', data.comparisons.l1], ['class', data.comparisons.classes]]
    .filter(([page]) => !only || only.page === page);
  const tests = families.reduce((sum, [, family]) => sum + family.tests, 0);
  const rows = families.flatMap(
    ([page, family]) => family.differences.filter(test => !only || only.name === test.group).map(test => ({ page, test })))
    .sort((a, b) => a.test.correctedP - b.test.correctedP)
    .map(({ page, test }) => h('tr',
      h('th', { scope: 'row' }, linkTo(page, test.group)),
      h('td', categoryName(test.subject)),
      h(test.higher ? 'td.worse' : 'td', direction(test)),
      h('td.figure', number(test.per100, 2)),
      h('td.figure', number(test.restPer100, 2)),
      h('td.figure.minor', number(test.chiSquared, 1)),
      h('td.figure.minor', test.correctedP < 0.001 ? '< 0.001' : test.correctedP.toFixed(3))));
  const header = h('tr',
    ['group', 'category', 'againstRest'].map(phrase => h('th', { scope: 'col' }, say(phrase))),
    ['per100', 'rest'].map(phrase => h('th.figure', { scope: 'col' }, say(phrase))),
    ['χ²', 'p'].map(symbol => h('th.figure.minor', { scope: 'col' }, symbol)));
  return (tests > 0 || !only) && section(say('differences'), say('aboutDifferences'), rows.length
    ? scrolling(say('differences'), shortened(h('table.list', h('thead', header), h('tbody', rows)), 8))
    : h('p.faint', say(tests > 0 ? 'noDifferences' : 'tooFewToCompare')));
}
