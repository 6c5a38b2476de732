// An essay's page, when there is a server to keep a review.

/** The page that is open, if it is a review: { review, update(), onkeydown(event), form() }. */
let openReview;

function reviewPage(essay) {
  const review = reviewOf(essay);
  const body = h('div');
  const position = h('p.hint.position');
  let workspace;

  function update() {
    fill(position, say('review.position', number(essay.index + 1), number(essays.length), number(essays.filter(isReviewed).length)));
    if (workspace) return workspace.draw();
    if (!review.draft) {
      return fill(body, markedEssay(essay), !review.failure ? h('p.hint', say('loading')) : h('p.callout.warning', { role: 'alert' },
        say('review.notLoaded'), ' ', review.failure.message, ' ',
        h('button', { type: 'button', onclick: () => review.refresh() }, say('tryAgain'))));
    }
    workspace = reviewWorkspace(review);
    fill(body, workspace.element);
    if (body.isConnected) workspace.focus();
  }

  openReview = { review, update, onkeydown: event => workspace?.onkeydown(event), form: () => workspace?.form() };
  update();
  review.refresh();

  // So that finishing this essay opens the next at once.
  const next = nextUnreviewed(essay);
  if (next && !reviews.has(next)) reviewOf(next).refresh();
  return h('article.essay.review',
    h('header', h('div', h('h1', essayTitle(essay)), aboutEssay(essay)), position),
    essayNotices(essay),
    body,
    essayFooter(essay, say('named', say('characters'), number(essay.characters))));
}

function closeReview() {
  openReview?.form()?.settle();
  openReview = null;
}

function reviewWorkspace(review) {
  const text = reviewText(review.essay.text, (...pointed) => {
    form?.settle();
    editor.point(...pointed);
    focus();
  });
  const help = keyHelp();
  const fields = {
    comment: field('textarea', 'comment', { rows: 2, maxlength: 10_000 }),
    grade: field('input', 'grade', { maxlength: 50 }),
  };
  const complaint = h('p.callout.warning', { role: 'alert', hidden: true });
  const editor = reviewEditor(review, {
    text,
    draw,
    open,
    focusField: name => fields[name].focus(),
    toggleHelp: () => (help.open = !help.open) && help.scrollIntoView({ block: 'nearest' }),
    complain: message => void (fill(complaint, message).hidden = false),
  });
  const buttons = new Map();
  const [conflict, now, list] = [h('div'), h('div.now', { 'aria-live': 'polite' }), h('ul.marks', { 'aria-label': say('review.marks') })];
  const saving = h('span.saving', { role: 'status' });
  const sheet = h('div.paper', text.element);
  const drawn = {};
  let form;

  function focus() {
    text.element.focus({ preventScroll: true });
  }

  function run(name) {
    form?.settle();
    complaint.hidden = true;
    focus();
    if (editor.canRun(name)) editor.commands[name].run();
  }

  function button(name, selector = 'button') {
    const [key] = shortcuts[name] ?? [];
    const label = h('span', say(`review.${name}`));
    buttons.set(name, h(selector, { type: 'button', 'aria-keyshortcuts': key, onclick: () => run(name) }, label, key && keyHint(key)));
    return buttons.get(name);
  }

  function field(tag, name, attributes) {
    const oninput = ({ target }) => {
      review.edit({ ...review.draft, [name]: target.value }, { field: name });
      draw();
    };
    return h(tag, { ...attributes, autocomplete: 'off', oninput, onfocus: () => form?.settle() });
  }

  /** Shows a form under the place that it is about. */
  function open(makeForm, onResult) {
    form = makeForm(result => {
      const { element } = form;
      form = null;
      if (element.contains(document.activeElement)) focus();
      element.remove();
      if (result) onResult(result);
    });
    const [under, frame] = [[...text.elementAt(editor.place()).getClientRects()].at(-1), sheet.getBoundingClientRect()];
    sheet.append(form.element);
    const left = Math.max(0, Math.min(under.left - frame.left - 24, frame.width - form.element.offsetWidth));
    Object.assign(form.element.style, { left: `${left}px`, top: `${under.bottom - frame.top + 10}px` });
    const first = form.element.querySelector('[autofocus]');
    first.focus({ preventScroll: true });
    first.select();
    form.element.scrollIntoView({ block: 'nearest' });
  }

  /** Redraws a part only if what it shows has changed, so that neither a finger nor a screen reader loses its place. */
  function redraw(part, content, drawPart) {
    const wording = JSON.stringify(content);
    if (drawn[part] !== wording) drawPart();
    drawn[part] = wording;
  }

  function draw({ reveal } = {}) {
    const [marks, place, subject] = [editor.marks(), editor.place(), editor.subject()];
    redraw('marks', marks, () => {
      text.draw(marks);
      fill(list, marks.map(each => h('li', h(`button.${each.status}`, { type: 'button', onclick: () => pick(each) }, markSummary(each)))));
    });
    text.show(place);
    marks.forEach((each, index) => (list.children[index].firstChild.ariaCurrent = each.id === place.mark?.id ? 'true' : null));
    redraw('now', [subject, marks.length > 0], () => fill(now, whatIsHere(review.essay.text, subject, marks)));
    redraw('conflict', review.theirs, () => fill(conflict, review.theirs && conflictPanel(review, resolve)));
    Object.entries(fields).forEach(([name, input]) => input.value === review.draft[name] || (input.value = review.draft[name]));
    buttons.forEach((element, name) => (element.ariaDisabled = !editor.canRun(name)));
    const isText = subject != null && !subject.id;
    ['accept', 'reject'].forEach(name => (buttons.get(name).firstChild.textContent = say(`review.${name}${isText ? 'Text' : ''}`)));
    const state = stateOf(review);
    redraw('state', state, () => (fill(saving, say(`review.state.${state}`)).dataset.state = state));
    if (reveal) text.elementAt(place)?.scrollIntoView({ block: 'nearest' });
  }

  function pick(each) {
    form?.settle();
    editor.show(each);
    focus();
  }

  function resolve(choice) {
    review.resolve(choice);
    focus();
  }

  function onkeydown(event) {
    if (isComposing(event)) return;
    const action = isField(event.target) || form?.element.contains(event.target) ? keyInField(event) : keyInEssay(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  function keyInField(event) {
    const isFinish = event.key === 'Enter' && (event.target === fields.grade || commandOf(event) === 'finish');
    if (event.key === 'Escape') return form?.cancel ?? focus;
    return isFinish && !event.repeat && (() => run('finish'));
  }

  function keyInEssay(event) {
    const [command, movement] = [commandOf(event), movementOf(event)];
    const choice = review.theirs && event.code.startsWith('Digit') && conflictChoices[event.code.at(-1) - 1];
    if (choice) return () => resolve(choice);
    if (event.key === 'Escape') return form?.cancel;
    if (movement) return event.target === text.element && (() => editor.move(...movement, event.shiftKey));
    if (command === 'accept' && event.key === 'Enter' && event.target.closest('a, button, summary')) return null;

    // A key that is held down may walk through marks, but must not decide them.
    return command && (() => (!event.repeat || /Mark$|do$/.test(command)) && run(command));
  }

  const oncopy = event => {
    if (!editor.subject()?.original) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', editor.subject().original);
  };
  text.element.addEventListener('copy', oncopy);
  const onchange = ({ target }) => {
    showsOffered = target.checked;
    draw();
  };
  const element = h('div',
    conflict,
    h('div.dock',
      h('div.tools', { role: 'group', 'aria-label': say('review.tools') },
        ['previousMark', 'nextMark'].map(name => button(name)), button('accept', 'button.primary'),
        ['reject', 'change', 'insert', 'note', 'allow', 'undo'].map(name => button(name))),
      h('div.state', now, saving),
      complaint),
    h('div.marked',
      h('div', sheet,
        h('div.verdict',
          h('label.field', h('span', say('comment'), keyHint('C')), fields.comment),
          h('label.field', h('span', say('grade'), keyHint('G')), fields.grade)),
        h('p.buttons', button('finish', 'button.primary'), ['skip', 'previousEssay', 'nextEssay'].map(name => button(name)))),
      h('div.margin', list,
        review.stored.unsureFindings
          ? h('label.choice', h('input', { type: 'checkbox', checked: showsOffered, onchange }), say('review.showOffered'))
          : h('p.hint', say('review.regradeForOffered')),
        h('p', button('redo', 'button.quiet'), button('withdraw', 'button.quiet')))),
    help);
  draw();
  return { element, draw, focus, onkeydown, form: () => form };
}

function stateOf(review) {
  if (review.theirs || (review.failure && review.isUnsaved)) return 'failed';
  if (review.isUnsaved) return 'saving';
  return review.draft.finished ? 'finished' : review.isStored ? 'saved' : 'new';
}

reviewEvents.addEventListener('change', ({ detail }) => detail === openReview?.review && openReview.update());
addEventListener('keydown', event => openReview?.onkeydown(event));
addEventListener('beforeunload', event => openReview?.form()?.isTouched() && event.preventDefault());
