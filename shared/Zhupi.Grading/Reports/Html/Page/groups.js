// What is shown of any group of essays, and the page of a level, a native language or a class.

const largestFirst = groups => Object.entries(groups).sort((a, b) => b[1].essays - a[1].essays);

function headlineTiles(stats) {
  const { spelling } = stats.byType;
  const writers = stats.learners > 0 && say(stats.learnersEstimated ? 'aboutLearners' : 'byLearners', number(stats.learners));
  return h('dl.tiles',
    tile(say('essays'), number(stats.essays), writers),
    tile(say('characters'), number(stats.characters), say('inSentences', number(stats.sentences))),
    tile(say('errorsFound'), number(stats.errors), say('ofWhichGrammar', number(spelling), number(stats.errors - spelling))),
    tile(say('foundPer100'), number(stats.rate.per100, 2), say('interval', interval(stats.rate))),
    tile(say('estimatedErrors'), `≈ ${number(stats.estimatedGrammarErrors)}`, say('foundOrNot')),
    stats.score != null && tile(say('advisoryScore'), number(stats.score), say('outOf100')));
}

function errorCharts(stats) {
  return h('div.pair',
    section(say('byType'), null, countChart(Object.entries(stats.byType).map(([type, count]) => [typeName(type), count]), stats.errors)),
    section(say('byCategory'), null, shortened(countChart(categoriesOf(stats), stats.errors), 6)));
}

function errorList(errors) {
  const rows = errors.map(error => h('tr',
    h('th.change', { scope: 'row' }, change(error), h('small', say('timesIn', number(error.count), essayCount(error.essays)))),
    h('td.why', translated(error.message), h('small', dotted(typeName(error.type), categoryName(error.category)))),
    h('td.examples', error.examples.slice(0, 2).map(example => exampleOf(error, example)))));
  return shortened(h('table.errors', h('tbody', rows)), 6);
}

function change({ type, original, correction }) {
  const chinese = (tag, text) => h(tag, { lang: langOf(text) }, text);
  if (type === 'redundant') return chinese('del', original);
  if (type === 'missing') return ['+ ', chinese('ins', correction ?? '?')];
  return [chinese('span', original), ' → ', chinese('ins', correction ?? '?')];
}

function exampleOf(error, { essayId, learnerId, before, after }) {
  const essay = essays.find(candidate => candidate.essayId === essayId && candidate.learnerId === learnerId);
  const label = essayId.length > 12 ? essay?.learnerName ?? stated(learnerId) : essayId;
  return h('p',
    h('span', { lang: langOf(before + after) }, before, mark(error.type, error.original), after),
    essay && h('a', { href: hrefOf('essay', essay.index), 'aria-label': say('essayNamed', essayId) }, label));
}

function errorSections(stats) {
  return stats.errors > 0
    ? [errorCharts(stats), stats.commonErrors.length > 0 && section(say('commonErrors'), null, errorList(stats.commonErrors))]
    : h('p.callout', say('nothingFound'));
}

function groupPage(page, groups, name) {
  const stats = own(groups, name);
  const members = data.learners.filter(learner => (learner[page] ?? 'unknown') === name);
  return stats && [
    h('h1', groupName(page, name), smallTag(stats)),
    h('p.lead', say(page)),
    headlineTiles(stats),
    errorSections(stats),
    differencesSection({ page, name }),
    leSection([[groupName(page, name), stats.le], [say('all'), data.totals.le]]),
    members.length > 0 && section(say('learners'), null, learnerTable(`${page}/${name}`, members, 15)),
    h('p.hint', say('aboutFound')),
  ];
}
