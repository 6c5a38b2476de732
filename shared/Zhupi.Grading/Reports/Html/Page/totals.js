// Keeps a served page's figures in step with reviews. The server does the sums: the page only asks for them again.

/** The essays whose reviews the figures do not have yet. */
const uncounted = new Set();

const essayPath = essay => `${batchPath(essay.batch ?? data.batch)}/essays/${essay.key}`;

/** Puts an essay's review, as the server has it, into the report. */
function showReviewed(essay, { findings, reviewed, finished, comment, grade }) {
  const shown = each => JSON.stringify(
    [each.reviewed, each.comment, each.grade, each.findings.map(finding => [markId(finding), finding.category, finding.note])]);
  if (shown(essay) !== shown({ findings, reviewed, comment, grade })) uncounted.add(essay);
  Object.assign(essay, { findings, reviewed, finished, comment, grade });
}

/** Fetches the reviews of these essays' batches, which may have been made in another window since the page was written. */
async function refreshReviews(wanted) {
  const isUnsaved = essay => reviews.get(essay)?.isUnsaved;
  for (const written of groupedBy(wanted.filter(essay => !isUnsaved(essay)), essay => essay.batch ?? data.batch)) {
    const stored = await call('GET', `${batchPath(written[0].batch ?? data.batch)}/reviews`);
    const byKey = new Map(stored.map(review => [review.key, { ...review, reviewed: review.finished }]));
    for (const essay of written.filter(each => byKey.has(each.key) || each.finished != null)) {
      const current = byKey.get(essay.key) ?? await call('GET', essayPath(essay));
      if (!isUnsaved(essay)) showReviewed(essay, current);
    }
  }
}

async function refreshTotals() {
  const changed = [...uncounted];
  uncounted.clear();
  try {
    await refreshGroups();
    const writers = new Set(changed.map(essay => learners.get(essay.learnerId)).filter(Boolean));
    await Promise.all([...changed.map(refreshEssay), ...[...writers].map(refreshLearner)]);
  } catch (error) {
    changed.forEach(essay => uncounted.add(essay));
    throw error;
  }
}

const statisticsOf = (name, query) => call('GET', `/api/reports/${name}`, { query: { batch: data.batch, ...query } });

// One after another, since the first makes the sums that the rest find stored.
async function refreshGroups() {
  for (const name of ['levels', 'l1', 'classes', 'titles']) {
    const { totals, comparisons, [name]: groups } = await statisticsOf(name);

    // One learner's report quotes nobody else's essays.
    if (data.onlyLearner) [totals, ...Object.values(groups)].forEach(stats => (stats.commonErrors = []));
    Object.assign(data, { totals, [name]: groups });
    data.comparisons[name] = comparisons;
  }
}

async function refreshLearner(learner) {
  Object.assign(learner, await statisticsOf('learners', { learner: learner.learnerId }));
}

async function refreshEssay(essay) {
  const { per100, estimatedGrammarErrors } = await call('GET', essayPath(essay));
  Object.assign(essay, { per100, estimatedGrammarErrors });
}
