// The list of essays, and one essay with its marks and its score.

// The id of an essay that came as a file is its path, which a site can make very long.
const shortId = ({ essayId }) => ([...essayId].length > 24 ? `${[...essayId].slice(0, 20).join('')}…` : essayId);
const essayTitle = essay => essay.title ?? say('essayNamed', shortId(essay));

function essayCard(essay, heading = h('h3', essayTitle(essay))) {
  const review = isServed && h('a.button', { href: hrefOf('essay', essay.index) }, say('reviewEssay'));
  return h('article.essay',
    h('header', h('div', heading, aboutEssay(essay)), essay.reviewed && h('span.tag.done', say('reviewed')), review),
    essayNotices(essay),
    markedEssay(essay),
    teachersWords(essay),
    essayFooter(essay, say(essay.reviewed ? 'reviewedFigures' : 'essayFigures',
      number(essay.characters), number(essay.findings.length), number(essay.estimatedGrammarErrors, 1))));
}

const aboutEssay = essay => h('p.hint', dotted(
  nameBeside(essay), learnerLink(essay.learnerId), essay.class, essay.level !== 'unknown' && essay.level, essay.batch, essay.date,
  say('essayNamed', essay.essayId)));

const essayNotices = essay => [essay.flags.length > 0 && flagsOn(essay), essay.outdatedReview && earlierReview(essay)];

function essayFooter(essay, figures) {
  return h('footer',
    h('p', figures),
    essay.teacherScore && h('p.own', say('teacherScore'), ' ', h('strong', essay.teacherScore)),
    essay.score == null ? h('p', translated(essay.noScoreMessage)) : scoreWithReasons(essay));
}

function scoreWithReasons(essay) {
  return h('div.score',
    h('p', h('strong', number(essay.score)), h('span', say('advisoryScore'), h('small', say('amongLevel', essay.scoreLevel)))),
    h('dl', Object.entries(essay.scoreReasons).map(([reason, standing]) =>
      h('div', h('dt', say(`reason.${reason}`)), h('dd', bar(standing, 100), number(standing))))));
}

function essayPage(index) {
  const essay = essays[Number(index)];
  const neighbour = (other, label) => other && h('a.button', { href: hrefOf('essay', other.index) }, label);
  if (!essay) return null;
  return isServed ? reviewPage(essay) : [
    essayCard(essay, h('h1', essayTitle(essay))),
    h('p.pager', neighbour(essays[essay.index - 1], say('previous')), neighbour(essays[essay.index + 1], say('next'))),
    !essay.reviewed && h('p.hint', say('howToReview')),
  ];
}

const essaysPage = () => [h('h1', say('essays')), h('section', essayTable('essays', essays, 50))];

function essayTable(id, listed, pageSize) {
  const rows = listed.toSorted((a, b) => (b.flags.length > 0) - (a.flags.length > 0));
  const link = essay => h('a', { href: hrefOf('essay', essay.index), title: essay.essayId }, shortId(essay));
  return searchableTable({
    id,
    label: say('essays'),
    searchHint: say('searchEssays'),
    rows,
    pageSize,
    textOf: essay => [
      essay.essayId, essay.learnerId, essay.learnerName, essay.class, essay.level, essay.l1, groupName('l1', essay.l1), essay.title,
      essay.teacherScore, essay.grade, essay.comment, essay.batch, essay.flags.map(flagName), essay.text,
    ].join('\n'),
    columns: [
      { header: say('essay'), value: essay => essay.essayId, show: essay => [link(essay), flagTags(essay)] },
      { header: say('title'), value: essay => essay.title, minor: true },
      { header: say('learner'), value: essay => essay.learnerId, show: essay => learnerLink(essay.learnerId) },
      ...optionalColumn(rows, 'name', nameBeside),
      ...optionalColumn(rows, 'class', essay => essay.class, true),
      { header: say('level'), value: essay => stated(essay.level) },
      ...optionalColumn(rows, 'teacherScore', essay => essay.teacherScore, true),
      ...optionalColumn(rows, 'reviewed', essay => (essay.reviewed ? `✓ ${essay.grade ?? ''}` : undefined)),
      figureColumn('characters', essay => essay.characters, { minor: true }),
      figureColumn('errorsFound', essay => essay.findings.length),
      figureColumn('per100', essay => essay.per100, { digits: 2, minor: true }),
      figureColumn('advisoryScore', essay => essay.score),
    ],
  });
}

function figureColumn(phrase, value, { digits = 0, minor = false } = {}) {
  return { header: say(phrase), value, show: row => number(value(row), digits), figure: true, minor };
}
