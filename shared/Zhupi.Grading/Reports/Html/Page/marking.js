// Errors marked in place, in red. The corrections are drawn by the style sheet, so copied text is the essay as it was written.

const tooltip = h('div.tooltip', { role: 'tooltip', hidden: true });
const simplifiedOnly = /[们这个说时来为会对学国过还没样觉书买见]/g;
const traditionalOnly = /[們這個說時來為會對學國過還沒樣覺書買見]/g;

/** Tells the browser which forms of the characters and punctuation to draw. */
const langOf = text => ((text.match(simplifiedOnly)?.length ?? 0) > (text.match(traditionalOnly)?.length ?? 0) ? 'zh-Hans' : 'zh-Hant');

function mark(type, original, correction) {
  // A long correction would run into its neighbours; its note gives it.
  const above = type === 'order' ? '⇄' : correction && [...correction].length <= 4 ? correction : null;
  return h(`mark.${type}`, { 'data-fix': above }, original);
}

/** The essay's text, and the list of notes that its marks point to. */
function markedEssay(essay) {
  const pieces = [];
  const notes = [];
  let end = 0;
  for (const [index, finding] of essay.findings.entries()) {
    const id = `note-${essay.index}-${index}`;
    const marked = mark(finding.type, finding.original, finding.suggestions[0]);
    const note = h('li', { id }, explanation(finding));
    marked.classList.toggle('unsure', finding.confidence < 0.5);
    marked.tabIndex = 0;
    marked.dataset.number = index + 1;
    marked.setAttribute('aria-describedby', id);
    explainOnPointing(marked, note, finding);
    pieces.push(essay.text.slice(end, finding.offset), marked);
    notes.push(note);
    end = finding.offset + finding.length;
  }
  return h('div.marked',
    h('p.text', { lang: langOf(essay.text) }, pieces, essay.text.slice(end)),
    notes.length ? h('ol.notes', notes) : h('p.notes.faint', say('nothingFoundInEssay')));
}

function explanation(finding) {
  const others = finding.suggestions.slice(1).filter(Boolean);
  return [translated(finding.message), h('small', dotted(
    typeName(finding.type),
    categoryName(finding.category),
    say('confidence', number(Math.min(99, 100 * finding.confidence))),
    others.length && say('orElse', others.join(' / '))))];
}

function explainOnPointing(marked, note, finding) {
  const highlight = on => [marked, note].forEach(element => element.classList.toggle('active', on));
  for (const [start, stop] of [['mouseenter', 'mouseleave'], ['focus', 'blur']]) {
    marked.addEventListener(start, () => (highlight(true), showTooltip(marked, explanation(finding))));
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
