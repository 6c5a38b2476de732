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
      { header: say('commonestCategory'), value: learner => categoriesOf(learner).map(([id]) => categoryName(id))[0], minor: true },
    ],
  });
}

const learnersPage = () => [h('h1', say('learners')), h('section', learnerTable('learners', data.learners, 50))];

function learnerPage(id) {
  const learner = learners.get(id);
  if (!learner) return null;
  const scope = { learner: id };
  const written = byDate(essaysIn(scope));
  const mostShown = 30;
  const history = [progressByEssay(written), progressByBatch(learner), recurring(learner)].filter(Boolean);
  return [
    h('h1', learner.learnerName ?? stated(id), smallTag(learner)),
    h('p.lead', dotted(
      nameBeside(learner) && id, learner.class && linkTo('class', learner.class),
      learner.level !== 'unknown' && linkTo('level', learner.level), learner.l1 !== 'unknown' && linkTo('l1', learner.l1))),
    h('p.buttons',
      h('a.button', { href: hrefOf('handback', id) }, say('handback')),
      isServed && data.batch != null && id !== 'unknown'
        && h('a.button', { href: keyedUrl('/api/reports/all', { format: 'html', learner: id }) }, say('inAllBatches'))),
    headlineTiles(learner),
    learner.standing && standing(learner.standing),
    history.length > 0 && h('div.pair', history),
    learner.essays > 1 && learner.errors > 0 && errorCharts(learner, scope),
    learner.recurringErrors.length > 0 && section(say('recurringErrors'), null, errorList(learner.recurringErrors, scope)),
    h('h2.apart', say('essays')),
    written.slice(0, mostShown).map(essay => essayCard(essay)),
    written.length > mostShown && h('p', h('a', { href: '#/essays' }, say('moreEssays', number(written.length - mostShown)))),
    learner.reviewedEssays < learner.essays && h('p.hint', say('aboutFound')),
  ];
}

function standing({ level, position, per100, levelPer100, levelEssays, small }) {
  const rates = say('standing.rates', number(per100, 2), number(levelPer100, 2), essayCount(levelEssays));
  return h('p.callout', say(`standing.${position}`, level), ' ', rates, small && [' ', say('standingOfFew')]);
}

/** Essays without a date come first, in the order in which they were uploaded. */
const byDate = written => written.toSorted((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));

function progressByEssay(written) {
  const isGraded = written.some(gradeOf);
  const rows = written.map(essay => ({
    label: h('a', { href: hrefOf('essay', essay.index) }, essayTitle(essay)),
    note: dotted(essay.date, essay.batch),
    rate: { per100: essay.per100 },
    cells: [isGraded ? gradeOf(essay) ?? '–' : number(essay.score)],
  }));
  return rows.length > 1
    && section(say('progress'), null, shortened(rateChart(rows, say('foundPer100'), [say(isGraded ? 'grade' : 'advisoryScore')]), 12));
}

// With one essay in each batch, this would repeat the chart by essay.
function progressByBatch({ progress }) {
  const rows = progress.map(
    batch => ({ label: batch.batch, note: dotted(batch.date, stated(batch.level)), rate: batch.rate, cells: [number(batch.score)] }));
  return progress.length > 1 && progress.some(batch => batch.essays > 1)
    && section(say('byBatch'), null, rateChart(rows, say('foundPer100'), [say('advisoryScore')]));
}

function recurring(learner) {
  const categories = Object.entries(learner.recurringCategories).map(([category, count]) =>
    h('li', sentencesLink({ category }, { learner: learner.learnerId }, categoryName(category)), ' ',
      say('inEssaysOf', number(count), number(learner.essays))));
  return learner.essays > 1
    && section(say('recurring'), null, categories.length ? h('ul.plain', categories) : h('p.faint', say('nothingRecurs')));
}
