// How the advisory score agrees with the scores that came with the batch.

function agreementSection() {
  if (!data.agreement) return null;
  const { essays: count, correlation, low, high, byTeacherScore, differing } = data.agreement;
  const table = (title, headers, rows) => h('div', h('h3', say(title)), scrolling(say(title), shortened(h('table.list',
    h('thead', h('tr', headers.map((header, index) => h(index ? 'th.figure' : 'th', { scope: 'col' }, say(header))))),
    h('tbody', rows.map(([name, ...cells]) => h('tr', h('th', { scope: 'row' }, name), cells.map(cell => h('td.figure', cell)))))), 8)));
  const verdict = low <= 0 ? 'unclear' : correlation < 0.7 ? 'loose' : 'close';
  return section(say('agreement'), say('aboutAgreement'),
    h('p.callout', h('strong', say(`agreement.${verdict}`)), ' ',
      say('agreement.figures', number(correlation, 2), number(low, 2), number(high, 2), number(count))),
    h('div.pair.agreement',
      table('agreement.byScore', ['teacherScore', 'essays', 'agreement.meanScore'], byTeacherScore.map(
        row => [dotted(stated(row.level), row.teacherScore), number(row.essays), number(row.score)])),
      differing.length > 0 && table('agreement.differing', ['essay', 'teacherScore', 'advisoryScore'], differing.map(row => [
        [essayLink(row), h('small', say(row.teacherPercentile > row.scorePercentile ? 'agreement.higher' : 'agreement.lower'))],
        row.teacherScore,
        number(row.score),
      ]))));
}
