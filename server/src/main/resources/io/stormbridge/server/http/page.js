import { html } from './dom.js';
import { archiveView, filesView, mapView, replayView } from './views.js';

const [input, unlock, token, status, error, result] =
  ['file', 'unlock', 'token', 'status', 'error', 'result'].map((id) => document.getElementById(id));

/** The file on show, or on its way. A newer one aborts it. */
let current = null;

async function post({ file, control }, route, parameters = {}) {
  const response = await fetch(`v1/${route}?${new URLSearchParams({ file: file.name, ...parameters })}`, {
    method: 'POST',
    body: file,
    signal: control.signal,
    headers: { 'Content-Type': 'application/octet-stream', ...(token.value && { Authorization: `Bearer ${token.value}` }) },
  }).catch(() => {
    throw new Error(`${file.name}: the file could not be sent`);
  });
  unlock.hidden = response.status !== 401;
  if (!unlock.hidden) {
    token.focus();
    throw new Error(token.value ? 'That token was not accepted.' : '');
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The service answered with status ${response.status}.`);
  }
  return response;
}

const json = async (...request) => (await post(...request)).json();

async function blobUrl(upload, ...request) {
  const url = URL.createObjectURL(await (await post(upload, ...request)).blob());
  upload.control.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}

async function save(upload, entry) {
  error.textContent = '';
  try {
    const href = await blobUrl(upload, 'archive/entry', { index: entry.index });
    html('a', { href, download: entry.name.split(/[\\/]/).pop() }).click();
  } catch (failure) {
    if (upload === current) error.textContent = failure.message;
    error.scrollIntoView({ block: 'nearest' });
  }
}

async function view(upload) {
  const { kind, map } = await json(upload, 'extract');
  const picture = () => blobUrl(upload, 'render', { size: 1024 });
  const files = (archive) => filesView(archive, (entry) => save(upload, entry));
  if (kind === 'replay') {
    const details = { apm: true, 'build-orders': true, chat: true };
    return replayView(await json(upload, 'replay', details), map, await picture());
  }
  if (kind === 'archive') {
    const archive = await json(upload, 'archive');
    return archiveView(archive, files(archive));
  }
  // A map that cannot be listed can still be shown.
  const listing = kind === 'map' ? await json(upload, 'archive').then(files, () => null) : null;
  return mapView(upload.file.name, map, await picture(), listing);
}

async function show(file) {
  if (!file) return;
  current?.control.abort();
  const upload = { file, control: new AbortController() };
  current = upload;
  result.replaceChildren();
  error.textContent = '';
  status.textContent = `Reading ${file.name}…`;
  try {
    const parts = await view(upload);
    if (upload !== current) return;
    result.replaceChildren(...parts.filter(Boolean));
    result.querySelector('h2').focus({ preventScroll: true });
  } catch (failure) {
    if (upload !== current) return;
    error.textContent = failure.message;
  }
  status.textContent = '';
}

input.addEventListener('change', () => {
  show(input.files[0]);
  // Otherwise choosing the same file again would do nothing.
  input.value = '';
});
unlock.addEventListener('submit', (event) => {
  event.preventDefault();
  show(current?.file);
});
for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') show(event.dataTransfer.files[0]);
  });
}
