// Essays that a person should look at. A flag says what was seen, never why it came about.

const flagName = flag => say(`flag.${flag}`);
const flagTags = essay => essay.flags.map(flag => h('span.tag', flagName(flag)));
const essaysByKey = new Map(essays.map(essay => [JSON.stringify([essay.batch, essay.key]), essay]));

/** @param named anything with an essay's key. Undefined if the page is too full to hold that essay. */
const essayOf = (named, batch = named.batch) => essaysByKey.get(JSON.stringify([batch, named.key]));

function essayLink(named) {
  const essay = essayOf(named);
  const label = dotted(writerOf(named), say('essayNamed', shortId(named)));
  return essay ? h('a', { href: hrefOf('essay', essay.index) }, label) : label;
}

function flagReason({ flag, message, other }, batch) {
  const twin = other && essayOf(other, batch);
  return h('p', h('strong', flagName(flag)), ' ', translated(message),
    twin && [' ', h('a', { href: hrefOf('essay', twin.index) }, say('flag.other'))]);
}

function flaggedSection() {
  const rows = data.flagged.list;
  const reasons = row => row.flagDetails.map(detail => flagReason(detail, row.batch));
  const columns = [
    { header: say('essay'), value: writerOf, show: essayLink },
    { header: say('why'), value: row => row.flags.map(flagName).join(), show: reasons },
  ];
  const textOf = row => [row.essayId, row.learnerId, row.learnerName, row.flags.map(flagName)].join('\n');
  return rows.length > 0 && h('div.flagged', section(say('flagged', number(data.flagged.essays)), say('aboutFlags'),
    searchableTable({ id: 'flagged', label: say('essays'), searchHint: say('search'), rows, columns, textOf, pageSize: 6 })));
}

function flagsOn(essay) {
  return h('div.aside.flags',
    essay.flagDetails.map(detail => [flagReason(detail, essay.batch), detail.passages?.length > 0 && passagesOf(essay, detail)]),
    h('p.hint', say('aboutFlags')));
}

function passagesOf(essay, { other, passages }) {
  const twin = other && essayOf(other, essay.batch);
  const side = (shown, ranges) => h('div', h('h2', essayLink(shown)), highlighted(shown.text, ranges));
  return h('details', h('summary', say('flag.passages')), h('div.pair',
    side(essay, passages),
    twin && side(twin, passages.map(({ otherOffset, otherLength }) => ({ offset: otherOffset, length: otherLength })))));
}

/** @param ranges in any order, and may overlap */
function highlighted(text, ranges) {
  const joined = [];
  for (const range of inTextOrder(ranges)) {
    const last = joined.at(-1);
    if (last && range.offset <= endOf(last)) last.length = Math.max(last.length, endOf(range) - last.offset);
    else joined.push({ offset: range.offset, length: range.length });
  }
  const marks = joined.map(range => h('mark.passage', text.slice(range.offset, endOf(range))));
  return h('p.passages', { lang: langOf(text) }, withMarks(text, joined, marks));
}
