// Keeps each essay's draft, with its history, and saves it as it changes. It goes on saving after the teacher has moved to another page.

const reviews = new Map();

/** Sends "change", with the review as its detail, when a review's state changes other than by an edit. */
const reviewEvents = new EventTarget();

const reviewOf = essay => reviews.get(essay) ?? reviews.set(essay, new Review(essay)).get(essay);

class Review {
  static #pause = 400;
  static #longestRetry = 30_000;
  static #patience = 30_000;

  /** The school's list, as last read. */
  static allowedWords;

  /** The essay as the server last gave it, and the teacher's draft. Neither is set until it has been loaded. */
  stored;
  draft;

  /** Why the last call failed; and, in a conflict, the other teacher's draft. */
  failure;
  theirs;

  /** Steps of { draft, place, word }: what there was before, where the change was made, and the word that it allowed. */
  past = [];
  future = [];

  #saved;
  #etag;
  #unanswered = [];
  #isStale = false;
  #isBusy = false;
  #timer;
  #failures = 0;

  constructor(essay) {
    this.essay = essay;
    this.path = essayPath(essay);
  }

  get isUnsaved() {
    return this.draft != null && (this.#unanswered.length > 0 || !saysTheSame(this.draft, this.#saved));
  }

  get isStored() {
    return this.#etag != null;
  }

  get checkersDraft() {
    return checkersDraft(this.stored);
  }

  /** Fetches the essay, which somebody else may have reviewed since the page was written. */
  refresh() {
    this.#isStale = true;
    this.sync();
  }

  /** @param step.field names a text field, whose keystrokes in a row are one step */
  edit(draft, step = {}) {
    if (!step.field || this.past.at(-1)?.field !== step.field) this.past.push({ ...step, draft: this.draft });
    this.future = [];
    this.#set(draft);
  }

  /** Takes a step from `past` to `future`, or back. */
  travel(from, to) {
    const step = from.pop();
    to.push({ ...step, draft: this.draft, field: null });
    this.#set(step.draft);
  }

  /** Ends a conflict. Undo brings back the version that was not chosen. */
  resolve(choice) {
    const { draft: mine, theirs } = this;
    const chosen = choice === 'both' ? merged(this.#saved, mine, theirs) : { mine, theirs }[choice];
    this.past.push(...[theirs, mine].filter(draft => draft !== chosen).map(draft => ({ draft })));
    this.future = [];
    this.theirs = null;
    this.#saved = theirs;
    this.#set(chosen);
    this.#announce();
  }

  /** Brings the server and the draft together. One call is under way at a time, so that saves arrive in order. */
  async sync() {
    if (this.#isBusy || this.theirs) return;
    clearTimeout(this.#timer);
    this.#isBusy = true;
    try {
      if (this.#isStale) await this.#load();
      if (this.isUnsaved && !this.theirs) await this.#save();
      [this.failure, this.#failures] = [null, 0];
      if (this.#isStale || this.isUnsaved) this.#syncIn(Review.#pause);
    } catch (error) {
      this.failure = error;
      const mayPass = error.status === 0 || error.status === 408 || error.status === 429 || error.status >= 500;
      if (mayPass) this.#syncIn(Math.min(1000 * 2 ** this.#failures++, Review.#longestRetry));
    }
    this.#isBusy = false;
    this.#announce();
  }

  #set(draft) {
    this.draft = draft;
    this.#syncIn(Review.#pause);
  }

  #syncIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.sync(), delay);
  }

  #announce() {
    reviewEvents.dispatchEvent(new CustomEvent('change', { detail: this }));
  }

  async #load() {
    const options = { patience: Review.#patience };
    const [stored, allowed] = await Promise.all([
      call('GET', this.path, options), Review.allowedWords ? null : call('GET', allowedWordsPath, options)]);
    Review.allowedWords ??= allowed.words;
    const current = draftOf(stored, Review.allowedWords);
    const isUntouched = !this.draft || (this.past.length + this.future.length === 0);
    if (isUntouched || stored.etag !== this.#etag) {
      if (isUntouched || !this.isUnsaved) {
        // The steps so far were taken on what is now gone: undoing one would silently undo the other teacher's work.
        [this.draft, this.#saved, this.past, this.future] = [current, current, [], []];
      } else if ([this.#saved, this.draft, ...this.#unanswered].some(ours => saysTheSame(ours, current))) {
        this.#saved = current;
      } else {
        this.theirs = current;
      }
      this.stored = stored;
    }
    [this.#etag, this.#unanswered, this.#isStale] = [stored.etag, [], false];
    showReviewed(this.essay, stored);
  }

  async #save() {
    const { draft } = this;
    const options = { headers: this.#etag ? { 'If-Match': this.#etag } : { 'If-None-Match': '*' }, patience: Review.#patience };
    const isWithdrawn = saysTheSame(draft, this.checkersDraft);

    // If the answer is lost, the save may have been stored all the same.
    this.#unanswered.push(draft);
    try {
      if (!isWithdrawn) {
        const json = { ...bodyOf(draft), shown: this.stored.checkerFindings };
        const review = await call('PUT', `${this.path}/review`, { ...options, json });
        this.#etag = review.etag;
        showReviewed(this.essay, { ...review, reviewed: draft.finished });
      } else if (this.#etag) {
        await call('DELETE', `${this.path}/review`, options);
        [this.#etag, this.#isStale] = [undefined, true];
      }
      [this.#saved, this.#unanswered] = [draft, []];
    } catch (error) {
      this.#isStale = true;
      if (error.status !== 412) throw error;
    }
  }
}

addEventListener('beforeunload', event => [...reviews.values()].some(review => review.isUnsaved) && event.preventDefault());
addEventListener('online', () => reviews.forEach(review => review.failure && review.sync()));

// A tablet may freeze a page as soon as it is out of sight.
addEventListener('visibilitychange', () => reviews.forEach(review => review.isUnsaved && review.sync()));

/** Tells of each review that is not saved, on whatever page the teacher is. */
function unsavedReviews() {
  const list = h('div.unsaved', { role: 'alert' });
  let shown;
  reviewEvents.addEventListener('change', () => {
    const stuck = [...reviews.values()].filter(review => review.theirs || (review.failure && review.isUnsaved));
    const causes = stuck.map(review => (review.theirs ? say('review.conflict') : review.failure.message));

    // Drawing the same words again would have them read aloud at every try.
    const wording = JSON.stringify([stuck.map(review => review.path), causes]);
    if (wording === shown) return;
    shown = wording;
    fill(list, stuck.map((review, index) => h('p.callout.warning',
      h('strong', say('review.notSaved')), ' ',
      h('a', { href: hrefOf('essay', review.essay.index) }, dotted(writerOf(review.essay), essayTitle(review.essay))),
      ' — ', causes[index],
      !review.theirs && [' ', h('button', { type: 'button', onclick: () => review.sync() }, say('tryAgain'))])));
  });
  return list;
}
