// The essay under review: its marks, and a cursor that keys, a mouse, a pen and a finger all move.
// The text is not editable, so an input method stays out of the way of the shortcuts. Offsets are in UTF-16 units, as the API's are.

const widestTap = 8;
const segmentsOf = (text, granularity) => [...new Intl.Segmenter('zh', { granularity }).segment(text)];

/** @param point receives (anchor, focus, mark) from a pointer; the mark only if it was tapped */
function reviewText(text, point) {
  const stopsOf = granularity => [...segmentsOf(text, granularity).map(segment => segment.index), text.length];
  const stops = { character: stopsOf('grapheme'), word: stopsOf('word') };
  const element = h('p.text', {
    lang: langOf(text),
    role: 'textbox',
    tabindex: 0,
    autofocus: true,
    'aria-label': say('review.text'),
    'aria-multiline': 'true',
    'aria-readonly': 'true',
    onpointerdown: event => (stroke = event.button === 0 ? { start: spotAt(event), x: event.clientX, y: event.clientY } : null),
    onpointermove: extendStroke,
    onpointerup: endStroke,
    onpointercancel: () => (stroke = null),
  });

  // Chromium would take a quick stroke for a fling, though nothing scrolls, and spend the next tap on stopping it.
  const claimStroke = event => stroke?.isSideways && event.touches.length === 1 && event.cancelable && event.preventDefault();
  element.addEventListener('touchmove', claimStroke, { passive: false });
  let cells = [];
  // By id: a draft that was fetched again has equal marks, which are not drawn again.
  let drawn = new Map();
  let stroke;

  function draw(marks) {
    cells = [];
    drawn = new Map();
    const cellsOf = (from, to) => segmentsOf(text.slice(from, to), 'grapheme').map(({ index, segment }) => {
      cells.push({ start: from + index, end: from + index + segment.length, element: h('span', segment) });
      return cells.at(-1).element;
    });
    let end = 0;
    const pieces = marks.map(each => {
      const before = cellsOf(end, each.offset);
      end = endOf(each);
      const marked = mark(each.type, cellsOf(each.offset, end), each.suggestions[0]);
      marked.classList.add(each.status);
      drawn.set(each.id, { mark: each, element: marked });
      return [before, marked];
    });
    const rest = cellsOf(end, text.length);
    cells.push({ start: text.length, end: text.length, element: h('span') });
    fill(element, pieces, rest, cells.at(-1).element);
  }

  /** @param place { mark }, { anchor, focus } or neither */
  function show(place) {
    const range = place.focus == null ? null : rangeOf(place);
    for (const cell of cells) {
      cell.element.classList.toggle('selected', range != null && cell.start >= range.offset && cell.start < endOf(range));
      cell.element.classList.toggle('caret', range?.length === 0 && cell.start === range.offset);
    }
    drawn.forEach((each, id) => each.element.classList.toggle('current', id === place.mark?.id));
  }

  const cellAt = offset => cells.find(cell => cell.end > offset) ?? cells.at(-1);
  const boxOf = cell => cell.element.getClientRects()[0];

  const elementOf = wanted => drawn.get(wanted?.id)?.element;
  const elementAt = place => elementOf(place.mark) ?? (place.focus == null ? null : cellAt(place.focus).element);

  /** The character nearest to a point, on the nearest line. */
  function nearestCell(x, y) {
    const distance = box => 1000 * Math.abs(box.top + box.height / 2 - y) + Math.abs(box.left + box.width / 2 - x);
    return cells.filter(boxOf).map(cell => [distance(boxOf(cell)), cell]).reduce((best, other) => (other[0] < best[0] ? other : best))[1];
  }

  /** Where the cursor lands, a `unit` on or back: a character, a word or a line. */
  function step(offset, unit, direction) {
    if (unit !== 'line') {
      return (direction > 0 ? stops[unit].find(stop => stop > offset) : stops[unit].findLast(stop => stop < offset)) ?? offset;
    }
    const box = boxOf(cellAt(offset));
    return nearestCell(box.left + 1, box.top + box.height / 2 + direction * parseFloat(getComputedStyle(element).lineHeight)).start;
  }

  function spotAt({ clientX, clientY }) {
    const hit = document.elementFromPoint(clientX, clientY);
    const tapped = [...drawn.values()].find(each => each.element.contains(hit))?.mark;
    const cell = cells.find(each => each.element === hit) ?? nearestCell(clientX, clientY);

    // Past the end of a line there is only a place to write in.
    return { start: cell.start, end: /^\s/.test(text.slice(cell.start, cell.end)) ? cell.start : cell.end, mark: tapped };
  }

  function extendStroke(event) {
    if (!stroke || event.buttons === 0) return;
    const [from, to] = [stroke.start, spotAt(event)];
    stroke.isSideways ??= Math.abs(event.clientX - stroke.x) > Math.abs(event.clientY - stroke.y);
    stroke.hasMoved ||= Math.hypot(event.clientX - stroke.x, event.clientY - stroke.y) > widestTap;
    if (stroke.hasMoved) point(...(to.start < from.start ? [from.end, to.start] : [from.start, to.end]));
  }

  // A tap counts only when it ends, because a finger that comes down may be about to scroll.
  function endStroke() {
    if (stroke && !stroke.hasMoved) point(stroke.start.start, stroke.start.end, stroke.start.mark);
    stroke = null;
  }

  return { element, draw, show, step, elementAt };
}

const rangeOf = ({ anchor, focus }) => ({ offset: Math.min(anchor, focus), length: Math.abs(focus - anchor) });

/** The word that a mark stands in. One character alone would cover far too much, so it comes with its neighbours. */
function wordRound(text, marked) {
  const touched = segmentsOf(text, 'word').filter(({ index, segment, isWordLike }) => isWordLike && (marked.length > 0
    ? index < endOf(marked) && index + segment.length > marked.offset
    : index <= marked.offset && index + segment.length >= marked.offset));
  const word = touched.map(({ segment }) => segment).join('');
  if ([...word].length !== 1) return word;
  const [before, after] = [text.slice(0, touched[0].index), text.slice(touched[0].index + word.length)];
  return (before.match(/\p{sc=Han}$/u)?.[0] ?? '') + word + (after.match(/^\p{sc=Han}/u)?.[0] ?? '');
}
