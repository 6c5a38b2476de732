// What is shown of any group of essays, and the page of a level, a native language, a class or a title.

const largestFirst = groups => Object.entries(groups).sort((a, b) => b[1].essays - a[1].essays);

function headlineTiles(stats) {
  const { spelling } = stats.byType;
  const writers = stats.learners > 0 && say(stats.learnersEstimated ? 'aboutLearners' : 'byLearners', number(stats.learners));
  const reviewed = stats.reviewedEssays > 0 && h('div', say('named', say('reviewed'), number(stats.reviewedEssays)));
  return h('dl.tiles',
    tile(say('essays'), number(stats.essays), [writers, reviewed]),
    tile(say('characters'), number(stats.characters), say('inSentences', number(stats.sentences))),
    tile(say('errorsFound'), number(stats.errors), say('ofWhichGrammar', number(spelling), number(stats.errors - spelling))),
    tile(say('foundPer100'), number(stats.rate.per100, 2), say('interval', interval(stats.rate))),
    tile(say('estimatedErrors'), `≈ ${number(stats.estimatedGrammarErrors)}`, say('foundOrNot')),
    tile(say('advisoryScore'), number(stats.score), [
      stats.score != null && say('outOf100'), stats.unscoredEssays && h('div', say('unscored', essayCount(stats.unscoredEssays)))]));
}

/** @param scope the group that the statistics are of, as `essaysIn` takes it */
function errorCharts(stats, scope) {
  const row = (lesson, name, count) => [count > 0 ? sentencesLink(lesson, scope, name) : name, count];
  const types = Object.entries(stats.byType).map(([type, count]) => row({ type }, typeName(type), count));
  const categories = categoriesOf(stats).map(([category, count]) => row({ category }, categoryName(category), count));
  return h('div.pair',
    section(say('byType'), null, countChart(types, stats.errors)),
    section(say('byCategory'), null, shortened(countChart(categories, stats.errors), 6)));
}

function errorList(errors, scope) {
  const rows = errors.map(error => h('tr',
    h('th.change', { scope: 'row' }, change(error),
      h('small', sentencesLink(error, scope, say('timesIn', number(error.count), essayCount(error.essays))))),
    h('td.why', translated(messageOf(error, scope)), h('small', dotted(typeName(error.type), categoryName(error.category)))),
    h('td.examples', error.examples.slice(0, 2).map(example => exampleOf(error, example)))));
  return shortened(h('table.errors', h('tbody', rows)), 6);
}

// Statistics keep only a wrong character, while its findings know the word that was meant, with its pinyin.
function messageOf(error, scope) {
  if (error.type !== 'spelling') return error.message;
  const messages = occurrencesOf(error, scope).map(({ finding }) => finding.message);
  return groupedBy(messages, message => message).sort((a, b) => b.length - a.length)[0]?.[0] ?? error.message;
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

function errorSections(stats, scope) {
  return stats.errors > 0
    ? [
      errorCharts(stats, scope),
      stats.commonErrors.length > 0 && section(say('commonErrors'), null, errorList(stats.commonErrors, scope)),
    ]
    : h('p.callout', say('nothingFound'));
}

function groupPage(page, groups, name) {
  const stats = own(groups, name);
  const [phrase, table, members] = page === 'title'
    ? ['essays', essayTable, essaysIn({ title: name })]
    : ['learners', learnerTable, data.learners.filter(learner => (learner[page] ?? 'unknown') === name)];
  return stats && [
    h('h1', groupName(page, name), smallTag(stats)),
    h('p.lead', say(page)),
    headlineTiles(stats),
    errorSections(stats, { [page]: name }),
    checkerMarksSection(stats),
    differencesSection({ page, name }),
    leSection([[groupName(page, name), stats.le], [say('all'), data.totals.le]]),
    members.length > 0 && section(say(phrase), null, table(`${page}/${name}`, members, 15)),
    stats.reviewedEssays < stats.essays && h('p.hint', say('aboutFound')),
  ];
}
