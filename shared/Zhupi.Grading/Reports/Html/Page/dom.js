// What every page is built with. A page's scripts are joined into one module, and this comes first.

const data = JSON.parse(document.getElementById('data').textContent);

// A page holds all its languages, so that a saved report can switch too.
const languageLabels = { en: 'English', 'zh-Hant': '繁體', 'zh-Hans': '简体' };
const asked = new URLSearchParams(location.search).get('lang');
const locale = Object.hasOwn(languageLabels, asked) ? asked : document.documentElement.lang;
document.documentElement.lang = locale;

/** Makes an element, as in `h('a.button', { href }, 'text')`. A child that is not a node becomes text, never markup. */
function h(selector, ...content) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value);
    else if (name === 'style') Object.assign(element.style, value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, content);
}

function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child != null && child !== false) element.append(child);
  }
  return element;
}

/** A phrase of phrases.yaml, with its {0}, {1}… filled in. */
const say = (key, ...values) => data.phrases[locale][key].replace(/\{(\d)\}/g, (_, index) => values[index]);

/** A dictionary's own entry: names such as "constructor" come from users. */
const own = (dictionary, key) => (Object.hasOwn(dictionary, key) ? dictionary[key] : undefined);

/** The items that share a key, in the order of their first. Map.groupBy is too new for many a school's tablets. */
function groupedBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))).push(item);
  return [...groups.values()];
}

const numberFormats = [0, 1, 2].map(
  digits => new Intl.NumberFormat(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits }));
const number = (value, digits = 0) => (value == null ? '–' : numberFormats[digits].format(value));

const stated = name => (name === 'unknown' ? say('notStated') : name);

/** Joins the parts that are there with dots. */
const dotted = (...parts) => parts.filter(Boolean).flatMap((part, index) => (index ? [' · ', part] : [part]));

const brand = href => h('a.brand', { href }, h('span.seal', { lang: 'zh-Hant', 'aria-hidden': 'true' }, '朱批'), 'Zhupi');

/** Links to this same page in each language. */
function languageSwitch() {
  const links = Object.entries(languageLabels).map(([tag, name]) => h('a', { lang: tag, 'aria-current': tag === locale && 'true' }, name));
  const follow = () => links.forEach(link => {
    const address = new URL(location.href);
    address.searchParams.set('lang', link.lang);
    link.href = address;
  });
  addEventListener('hashchange', follow);
  follow();
  return h('div.languages', { role: 'group', 'aria-label': say('language') }, links);
}

function section(title, hint, ...content) {
  return h('section', h('h2', title), hint && h('p.hint', hint), content);
}

const labelled = (phrase, control) => h('label.field', h('span', say(phrase)), control);

/** Lets a wide table scroll sideways on a phone, by keyboard too. */
const scrolling = (label, table) => h('div.scrolling', { role: 'region', 'aria-label': label, tabindex: 0 }, table);
