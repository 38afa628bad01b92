import { html } from './dom.js';
import { archiveView, filesView, mapView, replayView } from './views.js';

const PICTURE_PIXELS = 1024;
const REPLAY_DETAILS = Object.fromEntries(
  ['apm', 'build-orders', 'openings', 'supply-builds', 'hotkeys', 'action-mix', 'buildings', 'chat'].map((name) => [name, true]));

const [input, sample, unlock, token, status, error, result] =
  ['file', 'sample', 'unlock', 'token', 'status', 'error', 'result'].map((id) => document.getElementById(id));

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

const blob = async (...request) => (await post(...request)).blob();

/** Gives some content an address, which lasts as long as the upload is on show. */
function addressOf(upload, content) {
  const url = URL.createObjectURL(content);
  upload.control.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}

/** Shows a failure that leaves the result on the page. */
function report(upload, failure) {
  if (upload !== current) return;
  error.textContent = failure.message;
  error.scrollIntoView({ block: 'nearest' });
}

/** Hands the browser some content, or the promise of it, as a file to download. */
async function save(upload, name, content) {
  error.textContent = '';
  try {
    html('a', { href: addressOf(upload, await content), download: name }).click();
  } catch (failure) {
    report(upload, failure);
  }
}

const stem = ({ file }) => file.name.replace(/(.)\.[^.]*$/, '$1');

/** Gives a view the pictures of an upload, each of which is requested once, and the means to save one. */
async function sourceOf(upload, saveJson) {
  const pictures = new Map();
  async function picture(names) {
    const overlays = names.join(',') || 'none';
    error.textContent = '';
    if (!pictures.has(overlays)) {
      pictures.set(overlays, addressOf(upload, await blob(upload, 'render', { size: PICTURE_PIXELS, overlays })));
    }
    return pictures.get(overlays);
  }
  return {
    picture,
    plainPicture: await picture([]),
    savePicture: (png) => save(upload, `${stem(upload)}.png`, png),
    saveJson,
    report: (failure) => report(upload, failure),
  };
}

async function view(upload) {
  const { kind, map } = await json(upload, 'extract');
  const jsonSaver = (...request) => () => save(upload, `${stem(upload)}.json`, blob(upload, ...request));
  const files = (archive) => filesView(archive, ({ name, index }) =>
    save(upload, name.split(/[\\/]/).pop(), blob(upload, 'archive/entry', { index })));
  if (kind === 'replay') {
    const replay = await json(upload, 'replay', REPLAY_DETAILS);
    return replayView(replay, map, await sourceOf(upload, jsonSaver('replay', REPLAY_DETAILS)));
  }
  if (kind === 'archive') {
    const archive = await json(upload, 'archive');
    return archiveView(archive, files(archive), jsonSaver('archive'));
  }
  // A map that cannot be listed can still be shown.
  const listing = kind === 'map' ? await json(upload, 'archive').then(files, () => null) : null;
  return mapView(upload.file.name, map, await sourceOf(upload, jsonSaver('map', { terrain: true })), listing);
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
sample.addEventListener('click', async () => {
  const response = await fetch('sample.rep').catch(() => null);
  if (response?.ok) show(new File([await response.blob()], 'sample.rep'));
  else error.textContent = 'The sample could not be loaded.';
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
