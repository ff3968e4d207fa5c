// Joins the two views to each other and to the page's address.
import { Comparison } from './compare.js';
import { byId } from './dom.js';
import { Explorer } from './explore.js';
import { firstProgram, languageNames } from './languages/index.js';
import { LONGEST_LINK } from './limits.js';
import { fromFragment, toFragment, type Destination } from './link.js';
import { notify } from './views/notice.js';
import { startTheme } from './views/theme.js';

const explorer = new Explorer(updateAddress);
const comparison = new Comparison(updateAddress);

function showView(shown: 'explore' | 'compare'): void {
  for (const view of ['explore', 'compare']) {
    byId(view).hidden = view !== shown;
    byId(`show-${view}`).ariaCurrent = view === shown ? 'page' : null;
  }
}

function go(destination: Destination): void {
  showView('law' in destination ? 'compare' : 'explore');
  if ('law' in destination) comparison.open(destination.law);
  else explorer.open(destination);
}

function currentProgram(): Destination {
  return explorer.program ?? firstProgram(languageNames[0]);
}

function followAddress(): void {
  let destination: Destination | undefined;
  try {
    destination = fromFragment(location.hash || (history.state ?? ''));
  } catch (error) {
    notify((error as Error).message);
  }
  go(destination ?? currentProgram());
}

/** What is too long for the address goes in the history's entry, so a reload loses nothing. Says whether it fitted. */
function updateAddress(): boolean {
  const fragment = toFragment(byId('explore').hidden ? { law: comparison.law } : currentProgram());
  const fits = fragment.length <= LONGEST_LINK;
  history.replaceState(fits ? null : fragment, '', fits ? fragment : location.pathname + location.search);
  return fits;
}

async function copyLink(): Promise<void> {
  if (!updateAddress()) return notify('The code and the input are too long for a link.');
  try {
    await navigator.clipboard.writeText(location.href);
    notify('The link is copied.');
  } catch {
    notify('The browser would not copy the link. It is in the address bar.');
  }
}

startTheme();
byId('show-explore').onclick = () => go(currentProgram());
byId('show-compare').onclick = () => go({ law: comparison.law });
byId('copy-link').onclick = copyLink;
window.addEventListener('hashchange', followAddress);
followAddress();
