// The table of learners, and a learner's page.

function learnerTable(id, rows, pageSize) {
  return searchableTable({
    id,
    label: say('learners'),
    searchHint: say('searchLearners'),
    rows,
    pageSize,
    textOf: learner => [learner.learnerId, learner.learnerName, learner.class, learner.level, learner.l1, groupName('l1', learner.l1)]
      .map(stated).join('\n'),
    columns: [
      { header: say('learner'), value: learner => learner.learnerId, show: learner => learnerLink(learner.learnerId) },
      ...optionalColumn(rows, 'name', nameBeside),
      ...optionalColumn(rows, 'class', learner => learner.class, true),
      { header: say('level'), value: learner => stated(learner.level) },
      { header: say('l1'), value: learner => groupName('l1', learner.l1), minor: true },
      figureColumn('essays', learner => learner.essays, { minor: true }),
      figureColumn('characters', learner => learner.characters, { minor: true }),
      figureColumn('errorsFound', learner => learner.errors),
      figureColumn('per100', learner => learner.rate.per100, { digits: 2 }),
      figureColumn('advisoryScore', learner => learner.score),
      { header: say('commonestCategory'), value: learner => categoriesOf(learner)[0]?.[0], minor: true },
    ],
  });
}

const learnersPage = () => [h('h1', say('learners')), h('section', learnerTable('learners', data.learners, 50))];

function learnerPage(id) {
  const learner = learners.get(id);
  if (!learner) return null;
  const written = essays.filter(essay => essay.learnerId === id);
  if (written.every(essay => essay.date)) written.sort((a, b) => a.date.localeCompare(b.date));
  const mostShown = 30;
  const history = [progress(learner, written.slice(0, mostShown)), recurring(learner)].filter(Boolean);
  return [
    h('h1', learner.learnerName ?? stated(id), smallTag(learner)),
    h('p.lead', dotted(
      nameBeside(learner) && id, learner.class && linkTo('class', learner.class),
      learner.level !== 'unknown' && linkTo('level', learner.level), learner.l1 !== 'unknown' && linkTo('l1', learner.l1))),
    headlineTiles(learner),
    learner.standing && standing(learner.standing),
    history.length > 0 && h('div.pair', history),
    learner.essays > 1 && learner.errors > 0 && errorCharts(learner),
    learner.recurringErrors.length > 0 && section(say('recurringErrors'), null, errorList(learner.recurringErrors)),
    h('h2.apart', say('essays')),
    written.slice(0, mostShown).map(essay => essayCard(essay)),
    written.length > mostShown && h('p', h('a', { href: '#/essays' }, say('moreEssays', number(written.length - mostShown)))),
    h('p.hint', say('aboutFound')),
  ];
}

function standing({ level, percentile, per100, levelPer100, levelEssays, small }) {
  const comparison = say('standing', percentile, number(levelEssays), level, number(per100, 2), number(levelPer100, 2));
  return h('p.callout', comparison, small && [' ', say('standingOfFew')]);
}

// From batch to batch where there are several, and otherwise from essay to essay.
function progress(learner, written) {
  const rows = learner.progress.length
    ? learner.progress.map(
      batch => ({ label: batch.batch, note: dotted(batch.date, stated(batch.level)), rate: batch.rate, cells: [number(batch.score)] }))
    : written.map(essay => ({
      label: h('a', { href: hrefOf('essay', essay.index) }, essayTitle(essay)),
      note: essay.date,
      rate: { per100: essay.per100 },
      cells: [number(essay.score)],
    }));
  return rows.length > 1 && section(say('progress'), null, rateChart(rows, say('foundPer100'), [say('advisoryScore')]));
}

function recurring(learner) {
  const categories = Object.entries(learner.recurringCategories).map(([category, count]) =>
    h('li', h('strong', categoryName(category)), ' ', say('inEssaysOf', number(count), number(learner.essays))));
  return learner.essays > 1
    && section(say('recurring'), null, categories.length ? h('ul.plain', categories) : h('p.faint', say('nothingRecurs')));
}
