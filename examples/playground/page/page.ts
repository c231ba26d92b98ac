/** Chooses what the workbench holds: a preset or a link, with the user's edits to it. */
import type { Preset } from '../messages.js';
import { byId } from './dom.js';
import { Drafts } from './drafts.js';
import { decodeLink, encodeLink, LINK_PREFIX } from './link.js';
import { Workbench } from './workbench.js';

const EDITED_LINK = 'Edited since the link was made. Share again for a link with these edits.';

const picker = byId<HTMLSelectElement>('preset');
const drafts = new Drafts();
const workbench = new Workbench(keepEdits);
let preset = drafts.presets[0];

function notify(message: string, className: '' | 'alarm' = ''): void {
  const notice = byId('notice');
  // A screen reader would say it again at each key.
  if (notice.textContent !== message) Object.assign(notice, { textContent: message, className });
}

function keepEdits(): void {
  const isStored = drafts.save(preset, workbench.draft);
  if (!isStored) notify('These edits could not be stored, so a reload will lose them.', 'alarm');
  else notify(preset.id.startsWith(LINK_PREFIX) && drafts.isEdited(preset) ? EDITED_LINK : '');
  const titleOf = (each: Preset): string => each.title + (drafts.isEdited(each) ? ' (edited)' : '');
  picker.replaceChildren(...drafts.presets.map((each) => new Option(titleOf(each), each.id)));
  picker.value = preset.id;
}

/** Puts it in the address, where the browser's Back button finds it again. */
function visit(chosen: Preset): void {
  preset = chosen;
  if (location.hash !== `#${chosen.id}`) history.pushState(null, '', `#${chosen.id}`);
}

async function openAddress(): Promise<void> {
  byId('main').ariaBusy = 'true';
  const id = location.hash.slice(1);
  let chosen = drafts.presets.find((each) => each.id === id);
  let complaint: string | undefined;
  try {
    if (!chosen && id.startsWith(LINK_PREFIX)) chosen = drafts.addLink(id, await decodeLink(id));
  } catch (error) {
    complaint = (error as Error).message;
  }
  if (id !== location.hash.slice(1)) return;
  preset = chosen ?? drafts.presets[0];
  history.replaceState(null, '', `#${preset.id}`);
  workbench.open(drafts.draftOf(preset));
  if (complaint) notify(complaint, 'alarm');
}

async function share(): Promise<void> {
  const { draft } = workbench;
  visit(drafts.addLink(await encodeLink(draft), draft));
  keepEdits();
  try {
    await navigator.clipboard.writeText(location.href);
    notify('The link is copied.');
  } catch {
    // There is no clipboard on a plain http: host.
    notify('The link is in the address bar.');
  }
}

picker.onchange = () => {
  visit(drafts.presets[picker.selectedIndex]);
  workbench.open(drafts.draftOf(preset));
};
byId('share').onclick = () => share().catch((error: Error) => notify(error.message, 'alarm'));
byId('reset').onclick = () => workbench.replace(preset);
addEventListener('hashchange', openAddress);
void openAddress();
