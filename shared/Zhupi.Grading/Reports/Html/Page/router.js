// Draws the page that the address names, as in #/learner/S01.

const pages = {
  overview: overviewPage,
  learners: learnersPage,
  essays: essaysPage,
  notices: noticesPage,
  learner: learnerPage,
  essay: essayPage,
  title: name => groupPage('title', data.titles, name),
  sentences: sentencesPage,
  handback: handbackPage,
  level: name => groupPage('level', data.levels, name),
  l1: name => groupPage('l1', data.l1, name),
  class: name => groupPage('class', data.classes, name),
};

const firstPage = data.onlyLearner ? hrefOf('learner', data.onlyLearner) : data.totals.essays ? '#/overview' : '#/notices';
const noticeCount = data.rejected.length + data.warnings.length;
const tabs = ['overview', 'learners', 'essays', essays.length > 0 && 'handback', noticeCount > 0 && 'notices'].filter(Boolean).map(page =>
  h('a', { href: `#/${page}` }, say(page), page === 'notices' && h('span.tag', number(noticeCount))));
const main = h('main', { tabindex: -1 });
const staleNotice = h('p.callout.warning', { role: 'alert' });

function contentOf(address) {
  const [, page, name = ''] = address.split('/');
  try {
    return own(pages, page)?.(decodeURIComponent(name));
  } catch (error) {
    if (error instanceof URIError) return null;
    throw error;
  }
}

function showPage() {
  const address = location.hash.length > '#/'.length ? location.hash : firstPage;
  hideTooltip();
  closeReview();
  fill(main, contentOf(address) ?? [h('h1', say('notInReport')), h('p', h('a', { href: '#/overview' }, say('overview')))]);
  tabs.forEach(tab => (tab.ariaCurrent = tab.hash === address ? 'page' : null));
  document.title = [...new Set([main.querySelector('h1').firstChild.textContent, reportName, 'Zhupi'])].join(' · ');
  followReviews();
}

/** Draws the page again once its figures have caught up with the reviews. A review's own page shows no totals. */
async function followReviews() {
  if (openReview || main.ariaBusy || uncounted.size === 0) return;
  main.ariaBusy = true;
  const failure = await refreshTotals().catch(error => error);
  main.ariaBusy = null;
  if (openReview) return;
  if (failure) main.prepend(fill(staleNotice, say('totalsAreStale'), ' ', failure.message));
  else showPage();
}

reviewEvents.addEventListener('change', followReviews);

addEventListener('hashchange', () => {
  showPage();
  scrollTo(0, 0);
  (main.querySelector('[autofocus]') ?? main).focus({ preventScroll: true });
});

// Meanwhile the teacher may have reviewed on another device.
if (isServed) addEventListener('focus', () => main.querySelector('.handback')?.dispatchEvent(new Event('return')));

// Some parts print more than they show.
for (const [type, printing] of [['beforeprint', true], ['afterprint', false]]) {
  addEventListener(type, () => {
    document.querySelectorAll('.printable').forEach(part => part.dispatchEvent(new CustomEvent('printing', { detail: printing })));
  });
}

const wayBack = data.homeUrl && isServed && h('a.back', { href: `${data.homeUrl}?lang=${locale}` }, say('backToList'));

document.body.append(
  h('header.top', brand('#/overview'), wayBack, h('span.name', reportName), h('nav', tabs), languageSwitch()),
  main,
  h('footer.bottom', say('checkedBy', data.checker)),
  unsavedReviews(),
  tooltip);
showPage();
