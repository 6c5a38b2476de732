// How the report names its groups, and links to their pages.

/** A message, which the data holds in the language that the report was written in. */
const translated = text => own(data.translations.texts, text)?.[data.translations.languages.indexOf(locale)] ?? text;

// A served report that has been saved to a file has no server behind it.
const isServed = data.isServed && location.protocol !== 'file:';

const typeName = type => say(`type.${type}`);
const categoryName = category => own(data.categoryNames, category)?.[locale] ?? category;
const categoriesOf = stats => Object.entries(stats.byCategory).sort((a, b) => b[1] - a[1]);
const essayCount = count => say(count === 1 ? 'oneEssay' : 'someEssays', number(count));

const essays = data.essays.map((essay, index) => ({ ...essay, index }));
const learners = new Map(data.learners.map(learner => [learner.learnerId, learner]));
const hasClasses = Object.keys(data.classes).some(name => name !== 'unknown');

/** A learner's name, if it is not also the id. */
const nameBeside = ({ learnerId, learnerName }) => (learnerName === learnerId ? undefined : learnerName);

const writerOf = essay => essay.learnerName ?? stated(essay.learnerId);
const gradeOf = essay => essay.grade ?? essay.teacherScore;

/** @param page level, l1, class, title or learner */
function groupName(page, name) {
  if (page === 'learner' || page === 'level') return stated(name);
  return (page === 'l1' && own(data.languageNames, name)?.[locale]) || (name === 'other' ? say('others') : stated(name));
}

const hrefOf = (page, name) => `#/${page}/${encodeURIComponent(name)}`;
const linkTo = (page, name) => h('a', { href: hrefOf(page, name) }, groupName(page, name));
const learnerLink = id => (learners.has(id) ? linkTo('learner', id) : stated(id));
const smallTag = (stats, phrase = 'small') => stats.small && h('span.tag', { title: say('aboutSmall') }, say(phrase));

const partialWarning = () =>
  !data.onlyLearner && data.totals.essays > data.mostRows && h('p.callout.warning', say('pageIsPartial', number(data.mostRows)));

/** A column of a table, if any row has a value for it. */
const optionalColumn = (rows, phrase, value, minor = false) => (rows.some(value) ? [{ header: say(phrase), value, minor }] : []);
