// What a teacher does to one essay. It knows the draft and the place in it, and leaves the drawing to review.js.

let showsOffered = true;

/**
 * @param view { text, draw(), open(form), focusField(name), toggleHelp(), complain(message) }
 * @returns its commands, each with `run` and, unless it can always be run, `can`
 */
function reviewEditor(review, view) {
  const { essay } = review;

  // { markId }, or a cursor { anchor, focus }, or only { after }, an offset, once the last mark has been passed.
  let place;

  const marks = () => visibleMarks(review.draft, showsOffered);
  const currentMark = () => marks().find(each => each.id === place.markId);
  const selection = () => (place.focus == null ? null : rangeOf(place));
  const withOriginal = range => range && { ...range, original: essay.text.slice(range.offset, endOf(range)) };
  const subject = () => currentMark() ?? withOriginal(selection());
  const placeOf = each => ({ markId: each.id, after: each.offset });

  function goTo(next, reveal = true) {
    place = next;
    view.draw({ reveal });
  }

  function neighbour(direction) {
    const [all, current, offset] = [marks(), currentMark(), place.focus ?? place.after];
    if (current) return all[all.indexOf(current) + direction];
    return direction > 0 ? all.find(each => each.offset >= offset) : all.findLast(each => each.offset < offset);
  }

  /** Makes a change, and goes on to the next mark that is still to be decided. It passes over guesses, lest a quick hand accept one. */
  function decide(draft, decided, step) {
    review.edit(draft, { place, ...step });
    const next = marks().find(each => each.id !== decided.id && each.offset >= endOf(decided) && each.status === 'open');
    goTo(next ? placeOf(next) : { after: endOf(decided) });
  }

  /** A teacher who adds a mark is reading the text, and is not sent on to the checker's next mark. */
  function add(added) {
    review.edit(keeping(review.draft, added), { place });
    goTo(placeOf(added));
  }

  function edit(target, firstField) {
    view.open(close => markForm(target, firstField, close), kept => (target.id ? decide(keeping(review.draft, kept), kept) : add(kept)));
  }

  function accept() {
    const target = subject();
    if (target.id) decide(keeping(review.draft, target), target);
    else edit(target, 'correction');
  }

  function reject() {
    const target = subject();
    if (target.id) decide(dropping(review.draft, each => each.id === target.id), target);
    else add(asMark({ ...target, type: 'redundant', suggestions: [''], isOwn: true }, 'kept'));
  }

  async function setAllowed(word, isAllowed) {
    const request = isAllowed ? call('POST', allowedWordsPath, { json: { word } }) : call('DELETE', allowedWordsPath, { query: { word } });
    const reply = await request.catch(error => view.complain(say('named', word, error.message)));
    Review.allowedWords = reply?.words ?? Review.allowedWords;
    return reply != null;
  }

  function allow() {
    const target = subject();
    view.open(close => allowForm(target.id ? wordRound(essay.text, target) : target.original, close), async word => {
      const isNew = !Review.allowedWords.includes(word);
      if (!(await setAllowed(word, true))) return;
      decide(sparing(dropping(review.draft, each => each.id === target.id), essay.text, word), target, isNew && { word });
    });
  }

  function travel(from, to) {
    const step = from.at(-1);
    if (step.word) setAllowed(step.word, from === review.future);
    review.travel(from, to);
    goTo(step.place ?? place);
  }

  function finish() {
    if (!review.draft.finished) review.edit(finishing(review.draft), { place });
    review.sync();
    const next = nextUnreviewed(essay);
    location.hash = next ? hrefOf('essay', next.index) : '#/handback';
  }

  function move(unit, direction, extending) {
    const range = currentMark() ?? selection() ?? { offset: place.after, length: 0 };
    const edge = direction > 0 ? endOf(range) : range.offset;
    if (extending) {
      const from = place.focus == null ? { anchor: direction > 0 ? range.offset : endOf(range), focus: edge } : place;
      return goTo({ anchor: from.anchor, focus: view.text.step(from.focus, unit, direction) });
    }
    const focus = range.length > 0 && unit === 'character' ? edge : view.text.step(edge, unit, direction);
    goTo({ anchor: focus, focus });
  }

  const hasWords = () => currentMark() || selection()?.length > 0;
  const toMark = direction => ({ can: () => neighbour(direction), run: () => goTo(placeOf(neighbour(direction))) });
  const toEssay = find => ({ can: find, run: () => (location.hash = hrefOf('essay', find().index)) });
  const commands = {
    nextMark: toMark(1),
    previousMark: toMark(-1),
    accept: { can: subject, run: accept },
    reject: { can: hasWords, run: reject },
    change: { can: subject, run: () => edit(subject(), 'correction') },
    insert: { can: subject, run: () => edit(withOriginal({ offset: subject().offset, length: 0 }), 'correction') },
    note: { can: subject, run: () => edit(subject(), 'note') },
    allow: { can: () => hasWords() && !subject().isOwn, run: allow },
    comment: { run: () => view.focusField('comment') },
    grade: { run: () => view.focusField('grade') },
    finish: { run: finish },
    skip: toEssay(() => nextUnreviewed(essay)),
    nextEssay: toEssay(() => essays[essay.index + 1]),
    previousEssay: toEssay(() => essays[essay.index - 1]),
    undo: { can: () => review.past.length > 0, run: () => travel(review.past, review.future) },
    redo: { can: () => review.future.length > 0, run: () => travel(review.future, review.past) },
    withdraw: {
      can: () => !saysTheSame(review.draft, review.checkersDraft),
      run: () => {
        review.edit(review.checkersDraft, { place });
        goTo(firstPlace());
      },
    },
    help: { run: view.toggleHelp },
  };

  function firstPlace() {
    const first = marks().find(each => each.status === 'open') ?? marks()[0];
    return first ? placeOf(first) : { after: 0 };
  }

  place = firstPlace();
  return {
    commands,
    canRun: name => !commands[name].can || Boolean(commands[name].can()),
    marks,
    subject,
    move,
    show: each => goTo(placeOf(each)),

    // What is pointed at is in sight, and must not scroll away from under the finger.
    point: (anchor, focus, tapped) => goTo(tapped ? placeOf(tapped) : { anchor, focus }, false),
    place: () => ({ ...place, mark: currentMark() }),
  };
}

const isReviewed = essay => reviews.get(essay)?.draft?.finished ?? essay.reviewed;

/** The next one in the same class, if there is one: a batch may hold other teachers' classes too. */
function nextUnreviewed(from) {
  const waiting = [...essays.slice(from.index + 1), ...essays.slice(0, from.index)].filter(essay => !isReviewed(essay));
  return waiting.find(essay => essay.class === from.class) ?? waiting[0];
}
