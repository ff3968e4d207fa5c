import { byId } from '../dom.js';

const SHOWN_FOR = 5_000;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a message for a moment, at the foot of the window. */
export function notify(message: string): void {
  const notice = byId('notice');
  notice.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => notice.replaceChildren(), SHOWN_FOR);
}
