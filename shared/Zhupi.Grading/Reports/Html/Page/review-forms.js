// The small forms that open at a place in the essay.

const errorTypes = Object.keys(data.totals.byType);

/**
 * @param close ends the form, with its `result()` unless it was cancelled
 * @returns the form, and `settle()`, which ends it for somebody who has turned to something else, and keeps what they typed
 */
function placeForm({ title, fields, action, result, close }) {
  let isTouched = false;
  const onsubmit = event => {
    event.preventDefault();
    close(result());
  };
  const element = h('form.popup', { 'aria-label': title, onsubmit, oninput: () => (isTouched = true) },
    fields,
    h('p.buttons',
      h('button.primary', action, keyHint('Enter')),
      h('button', { type: 'button', onclick: () => close() }, say('cancel'), keyHint('Escape'))));
  return { element, isTouched: () => isTouched, cancel: () => close(), settle: () => close(isTouched ? result() : undefined) };
}

/** @param subject a mark; or only an offset, a length and the original, for a new one */
function markForm(subject, firstField, close) {
  const { offset, length, original, suggestions = [] } = subject;
  const plain = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', enterkeyhint: 'done' };
  const guessType = () => {
    if (!isTypeChosen) choose(typeOfEdit(original, correction.value.trim()));
  };
  const correction = h('input', {
    ...plain, value: suggestions[0], maxlength: 500, lang: langOf(original), autofocus: firstField === 'correction', oninput: guessType,
  });
  const note = h('input', { ...plain, value: subject.note, maxlength: 2000, autofocus: firstField === 'note' });
  const onchange = ({ target }) => {
    isTypeChosen = true;
    if (target.value === 'redundant') correction.value = '';
  };
  const types = errorTypes.filter(type => (type === 'missing') === (length === 0))
    .map(type => h('input', { type: 'radio', name: 'type', value: type, onchange }));
  const choose = type => types.forEach(radio => (radio.checked = radio.value === type));
  const names = Object.keys(data.categoryNames).map(id => h('option', { value: id }, categoryName(id)));
  const category = h('select', h('option', { value: '' }, say('review.automatic')), names);
  let isTypeChosen = false;
  choose(subject.type ?? typeOfEdit(original, ''));

  function result() {
    const written = correction.value.trim();
    const chosen = types.find(radio => radio.checked).value;
    const type = chosen === 'redundant' && written ? typeOfEdit(original, written) : chosen;
    const corrections = type === 'redundant' ? [''] : written && written !== original ? [written] : [];
    const edited = asMark({ offset, length, original, type, suggestions: corrections, isOwn: true }, 'kept');
    const same = edited.id === subject.id ? subject : edited;
    return { ...same, category: category.value || same.category, note: note.value.trim() || undefined };
  }

  // A note alone on some words says where to look, and does not strike them out.
  if (firstField === 'note' && !subject.id && length > 0) choose('selection');
  const pick = other => () => {
    correction.value = other;
    correction.dispatchEvent(new Event('input', { bubbles: true }));
    correction.focus();
  };
  const others = suggestions.slice(1).filter(Boolean).map(other => h('button', { type: 'button', onclick: pick(other) }, other));
  return placeForm({
    title: say('review.mark'),
    fields: [
      h('div.correction',
        h('label.field', h('span', length > 0 ? say('review.instead', original) : say('review.missingWord')), correction), others),
      length > 0 && h('div.types', { role: 'radiogroup', 'aria-label': say('review.type') },
        types.map(radio => h('label.choice', radio, typeName(radio.value)))),
      labelled('review.noteField', note),
      labelled('category', category),
    ],
    action: say('review.saveMark'),
    result,
    close,
  });
}

function allowForm(word, close) {
  const input = h('input', { value: word, required: true, maxlength: 50, autocomplete: 'off', autofocus: true });
  const form = placeForm({
    title: say('review.allow'),
    fields: [labelled('review.allowWord', input), h('p.hint', say('review.aboutAllow'))],
    action: say('review.allow'),
    result: () => input.value.trim(),
    close,
  });

  // The school's rules change only when the teacher says so.
  return { ...form, settle: form.cancel };
}
