// Every sentence with one category of error, or with one error: the examples for a lesson.

const sentenceEnds = /[。！？!?\r\n]/;
const scopeFields = { level: 'level', l1: 'l1', class: 'class', title: 'title', learner: 'learnerId' };

/** @param scope { level }, { learner } or the like, and empty for the whole report */
const essaysIn = scope => essays.filter(essay =>
  Object.entries(scopeFields).every(([page, field]) => scope[page] == null || (essay[field] ?? 'unknown') === scope[page]));

// Statistics cut a long error short.
const isClipped = (whole, clipped) => whole === clipped || (clipped?.endsWith('…') && whole?.startsWith(clipped.slice(0, -1)));

/** @param lesson a category or a type; or a common error, which has both, and its original and correction */
function occurrencesOf({ category, type, original, correction }, scope) {
  const belongs = finding => (category == null || finding.category === category) && (type == null || finding.type === type)
    && (original == null || (isClipped(finding.original, original) && isClipped(finding.suggestions[0], correction)));
  return essaysIn(scope).flatMap(essay => essay.findings.filter(belongs).map(finding => ({ essay, finding })));
}

function sentencesLink({ category, type, original, correction }, scope, ...content) {
  const fields = Object.entries({ category, type, original, correction, ...scope }).filter(([, value]) => value != null);
  return h('a', { href: `#/sentences/${encodeURIComponent(new URLSearchParams(fields))}` }, content);
}

/** The rest of a mark's sentence, on either side of it. */
function sentenceRound(text, { offset, length }) {
  const after = text.slice(offset + length);
  const end = after.search(sentenceEnds);
  return [text.slice(0, offset).split(sentenceEnds).at(-1).trimStart(), (end < 0 ? after : after.slice(0, end + 1)).trimEnd()];
}

function sentencesPage(query) {
  const lesson = Object.fromEntries(new URLSearchParams(query));
  if (lesson.type == null ? lesson.category == null : !Object.hasOwn(data.totals.byType, lesson.type)) return null;
  const rows = occurrencesOf(lesson, lesson);
  const subject = lesson.original != null ? change(lesson) : lesson.category ? categoryName(lesson.category) : typeName(lesson.type);
  const sentence = ({ essay, finding }) => {
    const [before, after] = sentenceRound(essay.text, finding);
    return h('span.sentence', { lang: langOf(essay.text) }, before, mark(finding.type, finding.original, finding.suggestions[0]), after);
  };
  const writer = ({ essay }) => writerOf(essay);
  const table = searchableTable({
    id: `sentences/${query}`,
    label: say('sentences'),
    searchHint: say('search'),
    rows,
    pageSize: 50,
    textOf: row => [sentenceRound(row.essay.text, row.finding).join(row.finding.original), writer(row)].join('\n'),
    columns: [
      { header: say('sentence'), value: ({ finding }) => finding.original + finding.suggestions[0], show: sentence },
      { header: say('why'), value: ({ finding }) => translated(finding.message), minor: true },
      { header: say('learner'), value: writer, show: row => h('a', { href: hrefOf('essay', row.essay.index) }, writer(row)) },
    ],
  });
  const heading = h('h1', h('span.subject', subject), h('span.disguise', { hidden: true }, say('sentences')));
  const onchange = ({ target }) => {
    table.classList.toggle('exercise', target.checked);
    [...heading.children].forEach(part => (part.hidden = !part.hidden));
  };
  return [
    heading,
    h('p.lead', dotted(
      say('timesIn', number(rows.length), essayCount(new Set(rows.map(row => row.essay)).size)),
      ...Object.keys(scopeFields).filter(page => lesson[page] != null).map(page => linkTo(page, lesson[page])))),
    partialWarning(),
    h('section.lesson', h('label.choice', h('input', { type: 'checkbox', onchange }), say('asExercise')), table),
  ];
}
