// The parts of the review's page that only show things.

const statusOf = each => say(`review.status.${each.isOwn ? 'own' : each.status}`);
const changeOf = ({ type, original, suggestions }) => change({ type, original, correction: suggestions[0] });

function markSummary(each) {
  return [
    h('span.change', changeOf(each)),
    h('small', dotted(typeName(each.type), statusOf(each))),
    each.note && h('span.remark', each.note),
  ];
}

/** Explains the mark or the selection that the buttons would act on. */
function whatIsHere(text, subject, marks) {
  if (!subject) return h('p', say(marks.length > 0 ? 'review.atEnd' : 'review.noMarks'));
  const [before, after] = sentenceRound(text, subject);
  const context = h('span.unseen', { lang: langOf(text) }, `${before}【${subject.original}】${after}`);
  if (!subject.id) return h('p', subject.length > 0 ? say('review.selected', subject.original) : say('review.atGap'), context);
  return h('p', subject.message ?? changeOf(subject), context, h('small', dotted(
    statusOf(subject),
    typeName(subject.type),
    subject.category && categoryName(subject.category),
    !subject.isOwn && confidenceOf(subject),
    alternativesOf(subject))));
}

const conflictChoices = ['both', 'mine', 'theirs'];

/** A review to be read, and no more. */
const reviewAsRead = (text, { findings, comment, grade }) =>
  [markedEssay({ text, findings, reviewed: true }), teachersWords({ comment, grade })];

function conflictPanel({ essay, theirs }, resolve) {
  const findings = inTextOrder(theirs.marks.filter(counts));
  return h('div.aside.conflict', { role: 'group', 'aria-label': say('review.conflict') },
    h('h2', say('review.conflict')),
    h('p', say('review.aboutConflict')),
    h('p.buttons', conflictChoices.map((choice, index) =>
      h(index ? 'button' : 'button.primary', { type: 'button', onclick: () => resolve(choice) },
        say(`review.keep.${choice}`), keyHint(`${index + 1}`)))),
    h('h3', say('review.theirs')),
    reviewAsRead(essay.text, { ...theirs, findings }));
}

/** Says that an essay was reviewed when it read otherwise, and shows that review. */
function earlierReview({ batch, outdatedReview }) {
  const body = h('div');
  if (isServed) {
    call('GET', `${essayPath({ batch, key: outdatedReview })}/review`)
      .then(review => fill(body, h('details', { open: true }, h('summary', say('review.earlier')), reviewAsRead(review.text, review))))
      .catch(error => fill(body, h('p', error.message)));
  }
  return h('div.aside.earlier', h('p', h('strong', say('review.textChanged')), !isServed && [' ', say('review.earlierIsServed')]), body);
}

/** All the reviews that no longer count, with those whose essays have left the batch. */
function earlierReviewsSection() {
  const holder = h('div');
  const entry = review => h('details.aside', h('summary', dotted(writerOf(review), essayTitle(review))), reviewAsRead(review.text, review));
  call('GET', `${batchPath(data.batch)}/reviews`, { query: { outdated: true } })
    .then(all => fill(holder, all.length > 0 && section(say('review.allEarlier'), say('review.aboutEarlier'), all.map(entry))))
    .catch(error => fill(holder, h('p.callout.warning', error.message)));
  return holder;
}
