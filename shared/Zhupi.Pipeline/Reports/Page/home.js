// The home page: drop essays, look them over, watch their progress, open their report.

const messages = h('div', { role: 'status' });
const outage = h('p.callout.warning', { role: 'alert', hidden: true });
const list = h('ul.batches');
const empty = h('p.faint', { hidden: true }, say('home.none'));
const allBatches = h('a', { href: `/api/reports/all?format=html&lang=${locale}`, hidden: true }, say('allBatches'));
const pending = h('div');
const allowed = h('div');
const dropZone = h('div.drop',
  h('p', say('home.drop'), ' ',
    chooser('button.primary', 'home.choose', { multiple: true }), ' ', chooser('button', 'home.chooseFolder', { webkitdirectory: true })),
  h('p.hint', say('home.formats')));

// Each batch's row, with the status that it shows. A row is redrawn only when more than its progress changes,
// so the keyboard keeps its place.
const rows = new Map();
let nextRefresh;

function chooser(selector, phrase, kind) {
  const onchange = () => {
    look(chosenFiles(input.files));
    input.value = '';
  };
  const input = h('input', { type: 'file', hidden: true, onchange, ...kind });
  return [h(selector, { type: 'button', onclick: () => input.click() }, say(phrase)), input];
}

function tell(text, failed) {
  return messages.appendChild(h(failed ? 'p.callout.warning' : 'p.callout', text));
}

/** @param files { path, file } for each, or a promise of them */
async function look(files) {
  fill(messages);
  try {
    const upload = await asUpload(await files);
    const path = `/api/previews/${encodeURIComponent(upload.fileName)}`;
    fill(pending, previewPanel(upload, {
      read: query => call('POST', path, { query: [...query], body: upload.content }),
      grade: (batch, query) => send(upload, batch, query),
      cancel: () => fill(pending),
    }));
  } catch (error) {
    tell(error instanceof DOMException ? say('home.unreadable') : error.message, true);
  }
}

async function send({ content, fileName }, batch, query) {
  if (rows.has(batch) && !confirm(say('home.confirmReplace', batch))) return;
  fill(messages);
  const sending = tell(say('home.sending', batch));

  // Without an extension, the end of a name such as 2026.03 would be taken for one.
  const extension = fileName.match(/(?<=.)\.[^.]+$/)?.[0] ?? '.batch';
  try {
    await call('PUT', `/api/uploads/${encodeURIComponent(batch + extension)}`, { query: [...query], body: content });
    fill(pending);
    tell(say('home.sent', batch));
  } catch (error) {
    tell(say('named', batch, error.message), true);
  }
  sending.remove();
  await refresh();
}

async function change(status, method, url) {
  fill(messages);
  await call(method, url).catch(error => tell(say('named', status.batch, error.message), true));
  await refresh();
}

const isBusy = status => status.state === 'queued' || status.state === 'checking';

function progressContent({ batch, progress: { percent, secondsLeft } }) {
  const left = secondsLeft > 90 ? say('state.minutesLeft', Math.round(secondsLeft / 60)) : say('state.secondsLeft', secondsLeft);
  return [h('progress', { max: 100, value: percent || null, 'aria-label': batch }), secondsLeft > 0 && h('small', left)];
}

function rowContent(status, progress) {
  const { batch, state, report, statusUrl } = status;
  const link = (selector, format, label) => h(selector, { href: `${statusUrl}/report?format=${format}&lang=${locale}` }, label);
  const button = (phrase, onclick) => h('button.quiet', { type: 'button', onclick }, say(phrase));
  const facts = [
    new Date(status.uploadedAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
    report && `${say('essays')} ${number(report.essays)}`,
    report && `${say('errorsFound')} ${number(report.errors)}`,
    report?.reviewedEssays && `${say('reviewed')} ${number(report.reviewedEssays)}`,
    report?.rejected && `${say('rejected')} ${number(report.rejected)}`,
  ];
  return [
    h('div',
      h('h3', batch, h(`span.tag.${state}`, say(`state.${state}`))),
      h('small', facts.filter(Boolean).join(' · ')),
      isBusy(status) && progress,
      status.cause && h('p.cause', status.cause)),
    h('div.actions',
      report && [link('a.button.primary', 'html', say('home.open')), link('a.button', 'xlsx', 'Excel'), link('a.button', 'csv', 'CSV')],
      !isBusy(status) && button('home.reprocess', () => change(status, 'POST', `${statusUrl}/reprocess`)),
      button('home.delete', () => confirm(say('home.confirmDelete', batch)) && change(status, 'DELETE', statusUrl))),
  ];
}

function show(statuses) {
  const names = new Set(statuses.map(status => status.batch));
  for (const [name, row] of rows) {
    if (names.has(name)) continue;
    rows.delete(name);
    row.element.remove();
  }
  for (const status of statuses.sort((a, b) => new Date(a.uploadedAt) - new Date(b.uploadedAt))) {
    if (!rows.has(status.batch)) {
      rows.set(status.batch, { element: h('li'), progress: h('div') });
      list.prepend(rows.get(status.batch).element);
    }
    const row = rows.get(status.batch);
    const shown = JSON.stringify({ ...status, progress: null });
    if (row.shown !== shown) fill(row.element, rowContent(status, row.progress));
    row.shown = shown;
    fill(row.progress, progressContent(status));
  }
  empty.hidden = statuses.length > 0;
  allBatches.hidden = statuses.filter(status => status.report).length < 2;
}

async function refresh() {
  let busy = false;
  try {
    const statuses = await call('GET', '/api/batches');
    busy = statuses.some(isBusy);
    outage.hidden = true;
    show(statuses);
  } catch (error) {
    fill(outage, error.message).hidden = false;
  }
  clearTimeout(nextRefresh);
  nextRefresh = setTimeout(refresh, busy ? 1000 : 5000);
}

/** Lists the words that teachers have said are never to be flagged, so that one can be taken off again. */
async function showAllowedWords(request) {
  const { words } = await request.catch(error => void tell(error.message, true)) ?? {};
  if (!words) return;
  const remove = word => h('button.quiet', {
    type: 'button',
    'aria-label': say('home.flagAgain', word),
    onclick: () => showAllowedWords(call('DELETE', allowedWordsPath, { query: { word } })),
  }, '×');
  fill(allowed, words.length > 0
    && section(say('home.allowed'), say('home.aboutAllowed'), h('ul.buttons.allowed', words.map(word => h('li', word, remove(word))))));
}

// The whole window takes a drop: a file that missed the zone would otherwise replace the page.
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, event => {
    event.preventDefault();
    dropZone.classList.toggle('over', type === 'dragover');
    if (type === 'drop' && event.dataTransfer.types.includes('Files')) look(droppedFiles(event.dataTransfer));
  });
}

document.body.append(
  h('header.top', brand(`/?lang=${locale}`), languageSwitch()),
  h('main', h('h1', say('home.title')), dropZone, outage, messages, pending,
    section(say('home.batches'), null, empty, list, allBatches), allowed));
refresh();
showAllowedWords(call('GET', allowedWordsPath));
