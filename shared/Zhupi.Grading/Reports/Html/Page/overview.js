// The first page: the whole batch.

const reportName = data.batch ?? say('allBatches');

function overviewPage() {
  const levels = Object.entries(data.levels);
  return [
    h('h1', reportName, smallTag(data.totals)),
    data.totals.essays > 0 && reviewProgress(),
    data.rejected.length > 0 && h('p.callout.warning', h('a', { href: '#/notices' }, say('rowsRejected', number(data.rejected.length)))),
    partialWarning(),
    flaggedSection(),
    headlineTiles(data.totals),
    h('div.pair', groupChart('byLevel', 'level', levels), groupChart('byL1', 'l1', largestFirst(data.l1))),
    hasClasses && groupChart('byClass', 'class', Object.entries(data.classes).sort(([a], [b]) => collator.compare(a, b))),
    Object.keys(data.titles).length > 1 && groupChart('byTitle', 'title', largestFirst(data.titles)),
    errorSections(data.totals, {}),
    checkerMarksSection(data.totals),
    section(say('learners'), null, learnerTable('overview', data.learners, 15)),
    agreementSection(),
    differencesSection(),
    leSection(levels.map(([level, stats]) => [stated(level), stats.le])),
    oneClassifierSection(),
    glossary(),
  ];
}

function groupChart(title, page, groups) {
  const rows = groups.map(([name, stats]) => ({
    label: linkTo(page, name),
    note: essayCount(stats.essays),
    rate: stats.rate,
    small: stats.small,
    cells: [number(stats.estimatedGrammarErrorsPer100, 2), page === 'title' && number(stats.score)].filter(Boolean),
  }));
  const headers = [say('estimatedPer100'), page === 'title' && say('advisoryScore')].filter(Boolean);
  return section(say(title), null, shortened(rateChart(rows, say('foundPer100'), headers), 5));
}

function glossary() {
  const terms = [
    ['errorsFound', 'aboutFound'],
    ['estimatedErrors', 'aboutEstimated'],
    ['foundPer100', 'aboutRate'],
    ['smallSample', 'aboutSmall'],
    ['advisoryScore', 'aboutScore'],
  ];
  return section(say('howToRead'), null, h('dl.glossary', terms.map(([term, meaning]) => [h('dt', say(term)), h('dd', say(meaning))])));
}

function noticesPage() {
  const list = (id, rows) => rows.length > 0 && section(say(id), null, searchableTable({
    id,
    label: say(id),
    searchHint: say('search'),
    rows,
    pageSize: 50,
    textOf: row => [row.source, row.row, translated(row.reason)].join('\n'),
    columns: [
      { header: say('file'), value: row => row.source },
      { header: say('row'), value: row => row.row, figure: true },
      { header: say('cause'), value: row => translated(row.reason) },
    ],
  }));
  const earlier = isServed && data.batch != null && !data.onlyLearner && earlierReviewsSection();
  return [h('h1', say('notices')), list('rejected', data.rejected), list('warnings', data.warnings), earlier];
}
