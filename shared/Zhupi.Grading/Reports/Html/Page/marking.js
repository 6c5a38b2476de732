// Errors marked in place, in red. The corrections are drawn by the style sheet, so copied text is the essay as it was written.

const tooltip = h('div.tooltip', { role: 'tooltip', hidden: true });
const simplifiedOnly = /[们这个说时来为会对学国过还没样觉书买见]/g;
const traditionalOnly = /[們這個說時來為會對學國過還沒樣覺書買見]/g;
let notesDrawn = 0;

const endOf = ({ offset, length }) => offset + length;

/** Tells the browser which forms of the characters and punctuation to draw. */
const langOf = text => ((text.match(simplifiedOnly)?.length ?? 0) > (text.match(traditionalOnly)?.length ?? 0) ? 'zh-Hans' : 'zh-Hant');

function mark(type, original, correction) {
  // A long correction would run into its neighbours; its note gives it.
  const above = type === 'order' ? '⇄' : correction && [...correction].length <= 4 ? correction : null;
  return h(`mark.${type}`, { 'data-fix': above }, original);
}

/** The pieces of a text, with each finding's place taken by its element. */
function withMarks(text, findings, marks) {
  const ends = [0, ...findings.map(endOf)];
  return [findings.map((finding, index) => [text.slice(ends[index], finding.offset), marks[index]]), text.slice(ends.at(-1))];
}

/** The essay's text, and the list of notes that its marks point to. */
function markedEssay({ text, findings, reviewed }) {
  const notes = findings.map(finding => h('li', { id: `note-${++notesDrawn}` }, explanation(finding, reviewed)));
  const marks = findings.map((finding, index) => {
    const marked = mark(finding.type, finding.original, finding.suggestions[0]);
    marked.classList.toggle('unsure', finding.confidence < 0.5);
    marked.tabIndex = 0;
    marked.dataset.number = index + 1;
    marked.setAttribute('aria-describedby', notes[index].id);
    explainOnPointing(marked, notes[index], () => explanation(finding, reviewed));
    return marked;
  });
  return h('div.marked',
    h('p.text', { lang: langOf(text) }, withMarks(text, findings, marks)),
    notes.length ? h('ol.notes', notes) : h('p.notes.faint', say(reviewed ? 'noMarks' : 'nothingFoundInEssay')));
}

const confidenceOf = ({ confidence }) => say('confidence', number(Math.min(99, 100 * confidence)));

function alternativesOf({ suggestions }) {
  const others = suggestions.slice(1).filter(Boolean);
  return others.length > 0 && say('orElse', others.join(' / '));
}

function explanation(finding, isTeachers) {
  const isCheckers = !isTeachers && finding.rule !== 'teacher';
  return [
    translated(finding.message),
    finding.note && h('span.remark', finding.note),
    h('small', dotted(
      typeName(finding.type), categoryName(finding.category), isCheckers && confidenceOf(finding), alternativesOf(finding))),
  ];
}

function teachersWords({ comment, grade }) {
  const part = (phrase, words) => h(`div.${phrase}`, h('dt', say(phrase)), h('dd', words));
  return Boolean(comment || grade) && h('dl.words', comment ? part('comment', comment) : null, grade ? part('grade', grade) : null);
}

function explainOnPointing(marked, note, explain) {
  const highlight = on => [marked, note].forEach(element => element.classList.toggle('active', on));
  for (const [start, stop] of [['mouseenter', 'mouseleave'], ['focus', 'blur']]) {
    marked.addEventListener(start, () => (highlight(true), showTooltip(marked, explain())));
    marked.addEventListener(stop, () => (highlight(false), hideTooltip()));
  }
  note.addEventListener('mouseenter', () => highlight(true));
  note.addEventListener('mouseleave', () => highlight(false));
}

function showTooltip(anchor, content) {
  const margin = 8;
  const place = [...anchor.getClientRects()].at(-1);
  fill(tooltip, content).hidden = false;
  tooltip.style.left = '0';
  const left = Math.max(margin, Math.min(place.left, document.documentElement.clientWidth - tooltip.offsetWidth - margin));
  const fitsBelow = place.bottom + margin + tooltip.offsetHeight < innerHeight;
  tooltip.style.left = `${scrollX + left}px`;
  tooltip.style.top = `${scrollY + (fitsBelow ? place.bottom + margin : place.top - tooltip.offsetHeight - 2 * margin)}px`;
}

function hideTooltip() {
  tooltip.hidden = true;
}

addEventListener('keydown', event => event.key === 'Escape' && hideTooltip());
