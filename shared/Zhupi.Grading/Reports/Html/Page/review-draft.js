// A review as the teacher has it so far: { marks, comment, grade, finished }. A draft is never changed, so undo need only keep the old one.
// A mark is a finding with an id and a status:
//   open     the checker's, and not looked at yet     offered  a less sure finding
//   kept     accepted, or the teacher's own           dropped  the checker's, and left out
// Only those on the left count, and are saved.

const counts = ({ status }) => status === 'open' || status === 'kept';
const markId = ({ offset, length, type, suggestions }) => JSON.stringify([offset, length, type, suggestions[0]]);
const asMark = (finding, status) => ({ ...finding, id: markId(finding), status });
const inTextOrder = marks => marks.toSorted((a, b) => a.offset - b.offset || a.length - b.length);

const overlap = (a, b) => (a.length === 0 && b.length === 0 ? a.offset === b.offset : a.offset < endOf(b) && b.offset < endOf(a));

/** @param stored the essay, as the API gives it to an editor */
function draftOf(stored, allowedWords = []) {
  const checkers = new Map([
    ...(stored.unsureFindings ?? []).map(finding => asMark(finding, 'offered')),
    ...stored.checkerFindings.map(finding => asMark(finding, 'dropped')),
  ].map(each => [each.id, each]));
  const finished = stored.reviewed;
  const counted = stored.findings.map(finding => {
    const found = checkers.get(markId(finding));
    const isOpen = !finished && found?.status === 'dropped' && !finding.note;
    return { ...asMark(finding, isOpen ? 'open' : 'kept'), confidence: found?.confidence, isOwn: !found };
  });
  counted.forEach(each => checkers.delete(each.id));
  const draft = { marks: [...counted, ...checkers.values()], comment: stored.comment ?? '', grade: stored.grade ?? '', finished };

  // The checker learns of a newly allowed word only when it next grades the batch.
  return stored.etag ? draft : allowedWords.reduce((rest, word) => sparing(rest, stored.text, word), draft);
}

/** The essay as it counts with no review. */
const checkersDraft = stored => draftOf({ ...stored, findings: stored.checkerFindings, reviewed: false, comment: null, grade: null });

/** What is drawn: the marks that count, and of the others those that there is room for. */
function visibleMarks({ marks }, showsOffered = true) {
  const visible = marks.filter(counts);
  for (const each of marks) {
    if (!counts(each) && (showsOffered || each.status !== 'offered') && !visible.some(other => overlap(each, other))) visible.push(each);
  }
  return inTextOrder(visible);
}

/** The checker's marks stay at hand, to be accepted after all. */
const dropping = (draft, isDropped) => ({
  ...draft,
  marks: draft.marks.flatMap(each => (!isDropped(each) ? [each] : each.isOwn ? [] : [{ ...each, status: 'dropped' }])),
});

/** Makes a mark count, in place of any that it overlaps. */
function keeping(draft, kept) {
  const { marks } = dropping(draft, each => counts(each) && overlap(each, kept));
  return { ...draft, marks: [...marks.filter(each => each.id !== kept.id), { ...kept, status: 'kept' }] };
}

function sparing(draft, text, word) {
  const places = [];
  for (let offset = text.indexOf(word); offset >= 0; offset = text.indexOf(word, offset + 1)) places.push({ offset, length: word.length });
  return dropping(draft, each => each.status !== 'kept' && places.some(place => overlap(each, place)));
}

const finishing = draft =>
  ({ ...draft, finished: true, marks: draft.marks.map(each => (each.status === 'open' ? { ...each, status: 'kept' } : each)) });

/** The likeliest type of an edit, which the teacher can overrule. */
function typeOfEdit(original, correction) {
  const [was, now] = [[...original], [...correction]];
  if (was.length === 0) return 'missing';
  if (now.length === 0) return 'redundant';
  if (was.length !== now.length) return 'selection';
  if (was.length > 1 && was.toSorted().join('') === now.toSorted().join('')) return 'order';
  return was.filter((character, index) => character !== now[index]).length === 1 ? 'spelling' : 'selection';
}

/** What the API is sent. */
const bodyOf = ({ marks, comment, grade, finished }) => ({
  findings: inTextOrder(marks.filter(counts)).map(({ offset, length, type, suggestions, category, note }) =>
    ({ offset, length, type, suggestions, category, note: note || undefined })),
  comment: comment.trim(),
  grade: grade.trim(),
  finished,
});

/** Whether saving the draft would store what `other` holds. The server chooses a category where a mark has none. */
function saysTheSame(draft, other) {
  const [mine, theirs] = [bodyOf(draft), bodyOf(other)];
  mine.findings.forEach((finding, index) => (finding.category ??= theirs.findings[index]?.category));
  return JSON.stringify(mine) === JSON.stringify(theirs);
}

/** Two teachers' changes to the same draft, together. Where both corrected one place, the other's correction goes into the note. */
function merged(base, mine, theirs) {
  const countedIn = (draft, id) => draft.marks.find(each => each.id === id && counts(each));
  const both = (was = '', a = '', b = '', between = ' / ') =>
    (a === was ? b : b === was || a.includes(b) ? a : b.includes(a) ? b : a + between + b);
  const isAsItWas = each => countedIn(base, each.id) && countedIn(base, each.id).note === each.note;
  let draft = dropping(mine, each => isAsItWas(each) && !countedIn(theirs, each.id));
  for (const their of theirs.marks.filter(counts)) {
    const was = countedIn(base, their.id);
    if (was && was.note === their.note && was.category === their.category) continue;
    const rival = draft.marks.find(each => counts(each) && overlap(each, their));
    if (rival?.id === their.id) {
      const category = rival.category === was?.category ? their.category : rival.category;
      draft = keeping(draft, { ...rival, category, note: both(was?.note, rival.note, their.note) });
    } else if (rival) {
      const remark = `${their.original} → ${their.suggestions[0] ?? '?'} ${their.note ?? ''}`.trim();
      draft = keeping(draft, { ...rival, note: both('', rival.note, remark) });
    } else {
      draft = keeping(draft, their);
    }
  }
  return {
    ...draft,
    comment: both(base.comment, mine.comment, theirs.comment, '\n'),
    grade: both(base.grade, mine.grade, theirs.grade),
    finished: mine.finished || theirs.finished,
  };
}
