// Calls the server that gave the page.

// In Azure the page was opened with the function key, and every call needs it too.
const functionKey = new URLSearchParams(location.search).get('code');

/** @param query an object or a list of pairs; what has no value is left out */
function apiUrl(path, query = {}) {
  const pairs = Array.isArray(query) ? query : Object.entries(query);
  return `${path}?${new URLSearchParams([...pairs, ['lang', locale]].filter(([, value]) => value != null))}`;
}

/** For a link, which cannot send the key as a header. */
const keyedUrl = (path, query) => apiUrl(path, { ...query, code: functionKey });

const batchPath = batch => `/api/batches/${encodeURIComponent(batch)}`;

/** @returns the reply's JSON, if it has any. What it throws has the server's words and its `status`, which is 0 if there was no answer. */
async function call(method, path, { query, headers, body, json, patience } = {}) {
  const failure = (message, status) => Object.assign(new Error(message), { status });
  const unanswered = () => Promise.reject(failure(say('unreachable'), 0));
  const response = await fetch(apiUrl(path, query), {
    method,
    headers: { ...headers, ...(functionKey && { 'x-functions-key': functionKey }), ...(json && { 'Content-Type': 'application/json' }) },
    body: json ? JSON.stringify(json) : body,
    cache: 'no-store',
    signal: patience && AbortSignal.timeout(patience),
  }).catch(unanswered);
  if (response.ok) return response.status === 204 ? null : response.json().catch(unanswered);
  const problem = await response.json().catch(() => ({}));
  throw failure(problem.detail ?? `HTTP ${response.status}`, response.status);
}

const allowedWordsPath = '/api/rules/allowed-words';
