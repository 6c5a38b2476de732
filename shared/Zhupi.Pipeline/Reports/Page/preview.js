// Shows who wrote what before anything is stored, with the settings that a teacher may want to change.

const mostRemarksShown = 8;

/**
 * @param upload as asUpload gives it
 * @param actions read(query) asks the server for a preview; grade(batch, query) and cancel() end this one
 */
function previewPanel(upload, { read, grade, cancel }) {
  const option = (value, label = value) => h('option', { value }, label);
  const name = h('input', { required: true, maxlength: 200, value: upload.batch });
  const level = h('select', { onchange: refresh }, option('', '–'), ['A1', 'A2', 'B1', 'B2', 'C1', 'C2'].map(each => option(each)));
  const group = h('input', { maxlength: 100, onchange: refresh });
  const sensitivity = h('select', ['careful', 'balanced', 'thorough'].map(each => option(each, say(`sensitivity.${each}`))));
  const pickers = { text: h('select', { onchange: refresh }), learner_id: h('select', { onchange: refresh }) };
  const columnFields = h('div.fields', { hidden: true },
    labelled('preview.textColumn', pickers.text), labelled('preview.learnerColumn', pickers.learner_id));
  const submit = h('button.primary', { disabled: true }, say('preview.grade'));
  const summary = h('strong', { role: 'status' }, say('preview.reading'));
  const outcome = h('div');
  let asks = 0;
  let isSetUp = false;

  function query() {
    const columns = Object.entries(pickers).filter(([, picker]) => picker.value)
      .map(([field, picker]) => ['columns', `${field}=${picker.value}`]);
    const settings = [['filename', upload.fileName], ['level', level.value], ['class', group.value], ...columns];
    return new URLSearchParams(settings.filter(([, value]) => value));
  }

  function setUp(preview) {
    isSetUp = true;
    sensitivity.value = preview.sensitivity;
    name.value ||= suggestedName(preview);
    columnFields.hidden = preview.columns.length === 0;
    for (const picker of Object.values(pickers)) {
      fill(picker, option('', say('preview.automatic')), preview.columns.map(column =>
        option(column.value, column.example ? `${column.header} — ${column.example}` : column.header)));
    }
  }

  async function refresh() {
    const ask = ++asks;
    const preview = await read(query()).catch(error => ({ refusal: error.message }));
    if (ask !== asks) return;
    if (!isSetUp && preview.counts) setUp(preview);
    submit.disabled = !preview.counts?.essays;
    fill(summary, !preview.refusal && say('preview.summary', number(preview.counts.essays), number(preview.counts.learners)));
    fill(outcome, preview.refusal
      ? h('p.callout.warning', { role: 'alert' }, preview.refusal, !columnFields.hidden && [' ', say('preview.pickColumn')])
      : [remarkList(preview, 'rejected'), remarkList(preview, 'warnings'), essayTable(preview)]);
  }

  async function onsubmit(event) {
    event.preventDefault();
    const settings = query();
    settings.set('sensitivity', sensitivity.value);
    submit.disabled = true;
    await grade(name.value.trim(), settings);
    submit.disabled = false;
  }

  refresh();
  return h('section.preview', h('h2', say('preview.title')),
    h('form', { onsubmit },
      h('div.fields',
        labelled('preview.batch', name), labelled('preview.level', level), labelled('preview.class', group),
        labelled('preview.sensitivity', sensitivity)),
      columnFields,
      h('div.decision', submit, h('button', { type: 'button', onclick: cancel }, say('cancel')), summary)),
    outcome);
}

/** The title that all the essays have, or else today's date. */
function suggestedName({ essays }) {
  const titles = new Set(essays.map(essay => essay.title));
  const today = new Date().toLocaleDateString('sv');
  return titles.size === 1 && essays[0].title ? essays[0].title : `${say('essays')} ${today}`;
}

function remarkList(preview, kind) {
  const shown = preview[kind].slice(0, mostRemarksShown);
  const rest = preview.counts[kind] - shown.length;
  return shown.length > 0 && h(kind === 'rejected' ? 'div.callout.warning' : 'div.callout.caution',
    h('strong', say(`preview.${kind}`)),
    h('ul', shown.map(({ source, row, reason }) =>
      h('li', row > 1 ? say('preview.remark', source, row, reason) : say('named', source, reason)))),
    rest > 0 && say('preview.more', number(rest)));
}

function essayTable({ essays, counts }) {
  const place = ({ source, row, column }) => (column == null ? source : `${source} · ${say('preview.cell', row, column)}`);
  const columns = [
    ['learner', essay => [stated(essay.learnerId), essay.learnerFrom && h('small', essay.learnerFrom)]],
    ['name', essay => essay.learnerName !== essay.learnerId && essay.learnerName],
    ['class', essay => essay.class],
    ['level', essay => essay.level !== 'unknown' && essay.level],
    ['title', essay => essay.title],
    ['essay', essay => [essay.start, h('small', place(essay))]],
    ['characters', essay => number(essay.characters)],
    ['date', essay => essay.date],
    ['teacherScore', essay => essay.teacherScore],
  ].filter(([, cell]) => essays.some(cell));
  return essays.length > 0 && [
    scrolling(say('essays'), h('table.list',
      h('thead', h('tr', columns.map(([phrase]) => h('th', { scope: 'col' }, say(phrase))))),
      h('tbody', essays.map(essay => h('tr', columns.map(([phrase, cell]) => h(`td.${phrase}`, cell(essay)))))))),
    counts.essays > essays.length && h('p.hint', say('preview.more', number(counts.essays - essays.length))),
  ];
}
