// Draws the page that the address names, as in #/learner/S01.

const pages = {
  overview: overviewPage,
  learners: learnersPage,
  essays: essaysPage,
  notices: noticesPage,
  learner: learnerPage,
  essay: essayPage,
  level: name => groupPage('level', data.levels, name),
  l1: name => groupPage('l1', data.l1, name),
  class: name => groupPage('class', data.classes, name),
};

const firstPage = data.onlyLearner ? hrefOf('learner', data.onlyLearner) : data.totals.essays ? '#/overview' : '#/notices';
const noticeCount = data.rejected.length + data.warnings.length;
const tabs = ['overview', 'learners', 'essays', ...(noticeCount ? ['notices'] : [])].map(page =>
  h('a', { href: `#/${page}` }, say(page), page === 'notices' && h('span.tag', number(noticeCount))));
const main = h('main', { tabindex: -1 });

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
  fill(main, contentOf(address) ?? [h('h1', say('notInReport')), h('p', h('a', { href: '#/overview' }, say('overview')))]);
  tabs.forEach(tab => (tab.ariaCurrent = tab.hash === address ? 'page' : null));
  document.title = [...new Set([main.querySelector('h1').firstChild.textContent, reportName, 'Zhupi'])].join(' · ');
}

addEventListener('hashchange', () => {
  showPage();
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
});

// A served report that has been saved has no list to go back to.
const wayBack = data.homeUrl && location.protocol !== 'file:' && h('a.back', { href: `${data.homeUrl}?lang=${locale}` }, say('backToList'));

document.body.append(
  h('header.top', brand('#/overview'), wayBack, h('span.name', reportName), h('nav', tabs), languageSwitch()),
  main,
  h('footer.bottom', say('checkedBy', data.checker)),
  tooltip);
showPage();
