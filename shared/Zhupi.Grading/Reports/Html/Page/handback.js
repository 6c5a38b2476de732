// Sheets for the learners. A sheet is built only from the few fields that its learner may see.

// A browser lays out the whole print at once, and stalls on thousands of pages.
const mostSheetsPrinted = 300;
const mostSheetsPreviewed = 30;
const handbackChoice = { form: 'answers', class: '', title: '', isReviewedOnly: false, part: 0 };

/** Essays that name nobody may be different people's, so each has a sheet to itself. */
const sheetsOf = chosen => groupedBy(chosen, essay => (essay.learnerId === 'unknown' ? essay : essay.learnerId));

function learnersSheet(written, isHints) {
  const [{ learnerId, learnerName }] = written;
  const group = written.findLast(essay => essay.class)?.class;

  // A table's head is printed again on each page, so a second page has its learner's name too.
  return h('article.sheet', h('table', { role: 'presentation' },
    h('thead', h('tr', h('td', h('header',
      h('h2', learnerName ?? (learnerId === 'unknown' ? say('essayNamed', written[0].essayId) : learnerId)),
      h('p', dotted(nameBeside(written[0]) && learnerId !== 'unknown' && learnerId, group)))))),
    h('tbody', h('tr', h('td',
      isHints && written.some(essay => essay.findings.length > 0) && h('p.hint', say('handback.mend')),
      byDate(written).map(essay => essayOnSheet(essay, isHints)))))));
}

// A category such as 了, a reason or a note would give the answer away, so a hint is the place and the type alone.
function essayOnSheet({ title, date, text, findings, reviewed, comment, grade }, isHints) {
  const marks = findings.map((finding, index) => {
    const marked = mark(finding.type, finding.original, isHints ? null : finding.suggestions[0]);
    marked.dataset.number = index + 1;
    return marked;
  });
  const notes = findings.map(finding => (isHints
    ? h('li', h('span.blank', typeName(finding.type)))
    : h('li', translated(finding.message), finding.note && h('span.remark', finding.note))));
  return h('div.written',
    (title || date) && h('h3', title, date && h('span.faint', date)),
    h('p.text', { lang: langOf(text) }, withMarks(text, findings, marks)),
    notes.length > 0 && h('ol.notes', notes),
    teachersWords({ comment, grade }),
    !reviewed && h('p.hint', say('handback.byProgram')));
}

/** @param learnerId only this learner's sheet, unless it is empty */
function handbackPage(learnerId) {
  const available = learnerId ? essaysIn({ learner: learnerId }) : essays;
  if (available.length === 0) return null;
  const choice = learnerId ? { ...handbackChoice, class: '', title: '', part: 0 } : handbackChoice;
  const [preview, summary, parts, files] = [h('div.sheets'), h('p', { role: 'status' }), h('span'), h('p.buttons')];
  const printButton = h('button.primary', { type: 'button', onclick: () => print() });
  const choose = changes => {
    Object.assign(choice, { part: 0 }, changes);
    draw();
  };
  const failure = h('p.callout.warning', { role: 'alert', hidden: true });
  let sheets;
  let isFetching = false;

  async function catchUp() {
    isFetching = printButton.disabled = true;
    const error = await refreshReviews(available).catch(caught => caught);
    fill(failure, error && say('handback.mayBeStale', error.message)).hidden = !error;
    isFetching = false;
    draw();
  }

  function draw() {
    const chosen = available.filter(essay =>
      ['class', 'title'].every(field => !choice[field] || essay[field] === choice[field]) && (essay.reviewed || !choice.isReviewedOnly));
    const all = sheetsOf(chosen);
    const unreviewed = chosen.filter(essay => !essay.reviewed).length;
    sheets = all.slice(choice.part * mostSheetsPrinted, (choice.part + 1) * mostSheetsPrinted);
    fill(printButton, say(learnerId || all.length > mostSheetsPrinted ? 'handback.print' : 'handback.printAll'));
    printButton.disabled = isFetching || !all.length;
    fill(summary, say('handback.summary', number(all.length), number(chosen.length)),
      unreviewed > 0 && [' ', h('strong', say('handback.unreviewed', number(unreviewed)))]);
    if (parts.dataset.sheets !== `${all.length}`) fill(parts, all.length > mostSheetsPrinted && partPicker(all.length));
    parts.dataset.sheets = all.length;
    fill(files, isServed ? downloads(choice.form, learnerId || data.onlyLearner) : h('span.hint', say('handback.wordIsServed')));
    drawSheets(mostSheetsPreviewed);
  }

  function drawSheets(most) {
    fill(preview, sheets.slice(0, most).map(written => learnersSheet(written, choice.form === 'hints')),
      sheets.length > most && h('p.hint', say('handback.moreSheets', number(sheets.length - most))));
  }

  function partPicker(count) {
    const starts = Array.from({ length: Math.ceil(count / mostSheetsPrinted) }, (_, part) => part * mostSheetsPrinted);
    const options = starts.map((start, part) => h('option', { selected: part === choice.part },
      say('rowsOf', number(start + 1), number(Math.min(count, start + mostSheetsPrinted)), number(count))));
    return h('select', { 'aria-label': say('learners'), onchange: ({ target }) => choose({ part: target.selectedIndex }) }, options);
  }

  function filter(field) {
    const values = [...new Set(available.map(essay => essay[field]).filter(Boolean))].sort(collator.compare);
    return values.length > 1 && labelled(field, h('select', { onchange: ({ target }) => choose({ [field]: target.value }) },
      h('option', { value: '' }, say('all')), values.map(value => h('option', { value, selected: value === choice[field] }, value))));
  }

  const formOption = form => h('label.choice',
    h('input', { type: 'radio', name: 'form', checked: form === choice.form, onchange: () => choose({ form, part: choice.part }) }),
    h('span', say(`handback.${form}`), h('small', say(`handback.about.${form}`))));
  const onchange = ({ target }) => choose({ isReviewedOnly: target.checked });
  const onprinting = ({ detail }) => drawSheets(detail ? mostSheetsPrinted : mostSheetsPreviewed);
  draw();
  if (isServed) catchUp();
  return h('div.handback.printable', { onprinting, onreturn: catchUp },
    h('div.options',
      h('h1', say('handback')),
      partialWarning(),
      failure,
      h('div.forms', { role: 'radiogroup', 'aria-label': say('handback') }, ['answers', 'hints'].map(formOption)),
      h('div.pair',
        section(say('handback.onPaper'), say('handback.aboutPaper'),
          h('div.filters', filter('class'), filter('title'),
            h('label.choice', h('input', { type: 'checkbox', checked: choice.isReviewedOnly, onchange }), say('handback.reviewedOnly'))),
          summary,
          functionKey && h('p.callout.warning', say('handback.keyInAddress')),
          h('p.buttons', printButton, parts)),
        section(say('handback.asFiles'), say('handback.aboutFiles'), files))),
    preview);
}

function downloads(form, learner) {
  const path = data.batch == null ? '/api/reports/all' : `${batchPath(data.batch)}/report`;
  const link = (selector, phrase, query) => h(selector, { href: keyedUrl(path, { ...query, learner }), download: true }, say(phrase));
  return [
    link('a.button.primary', `handback.word.${form}`, { format: 'docx', handback: form }),
    !learner && data.totals.reviewedEssays > 0 && link('a', 'handback.marked', { format: 'marked' }),
  ];
}
