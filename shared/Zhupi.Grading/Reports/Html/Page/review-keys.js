// The review's shortcuts.

const shortcuts = {
  nextMark: ['J'],
  previousMark: ['K'],
  accept: ['Enter', 'A'],
  reject: ['X', 'Delete', 'Backspace'],
  change: ['E'],
  insert: ['I'],
  note: ['N'],
  allow: ['W'],
  comment: ['C'],
  grade: ['G'],
  finish: ['F', 'Ctrl+Enter'],
  skip: ['S'],
  nextEssay: [']'],
  previousEssay: ['['],
  undo: ['U', 'Ctrl+Z'],
  redo: ['Shift+U', 'Ctrl+Shift+Z', 'Ctrl+Y'],
  help: ['?', 'Shift+?'],
};

const keysByCode = { BracketLeft: '[', BracketRight: ']', Slash: '?' };
const isApple = /Mac|iPad|iPhone/.test(navigator.userAgent);

/** Safari ends a composition before it sends the Enter or Escape that ended it, but still gives that key the code of an input method. */
const isComposing = event => event.isComposing || (event.keyCode === 229 && isField(event.target));
const isField = element => element.matches('input:not([type=checkbox]), textarea, select');

/** With an input method or Zhuyin switched on, a key is "Process", "ㄨ" or "【"; then its place on the keyboard says which it is. */
function keyOf({ key, code }) {
  if (/^[!-~]$/.test(key)) return key.toUpperCase();
  if (/^[A-Z][a-z]/.test(key) && key !== 'Process' && key !== 'Unidentified') return key;
  return own(keysByCode, code) ?? code.replace(/^Key|^Numpad(?=Enter)/, '');
}

function commandOf(event) {
  const chord = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift', keyOf(event)]
    .filter(Boolean).join('+');
  return Object.keys(shortcuts).find(command => shortcuts[command].includes(chord));
}

/** @returns [unit, direction] for an arrow key */
function movementOf(event) {
  const sideways = event.ctrlKey || (event.altKey && isApple) ? 'word' : 'character';
  const isBrowsers = event.metaKey || (event.altKey && !isApple);
  const arrows = { ArrowLeft: [sideways, -1], ArrowRight: [sideways, 1], ArrowUp: ['line', -1], ArrowDown: ['line', 1] };
  return isBrowsers ? undefined : own(arrows, keyOf(event));
}

const keyName = chord => chord.replace('Ctrl', isApple ? '⌘' : 'Ctrl').replace('Escape', 'Esc');
const keyHint = chord => h('kbd', { 'aria-hidden': 'true' }, keyName(chord));

function keyHelp() {
  const row = (keys, phrase) => h('div', h('dt', keys.map(key => [h('kbd', keyName(key)), ' '])), h('dd', say(phrase)));
  const rows = commands => commands.map(command => row(shortcuts[command].slice(0, 2), `keys.${command}`));
  return h('details.keys', h('summary', say('keys.title'), keyHint('?')),
    h('dl',
      rows(['nextMark', 'previousMark', 'accept', 'reject', 'change', 'note', 'allow']),
      row(['←', '→', '↑', '↓'], 'keys.move'),
      row(['Shift+→', 'Shift+←'], 'keys.select'),
      row([isApple ? '⌥+→' : 'Ctrl+→'], 'keys.word'),
      rows(['insert', 'comment', 'grade']),
      row(['Escape'], 'keys.back'),
      rows(['undo', 'redo', 'finish', 'skip', 'nextEssay', 'previousEssay'])),
    h('p.hint', say('keys.touch')));
}
