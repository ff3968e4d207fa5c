// All that is shown goes through here or through CodeMirror, as text nodes. Nothing is parsed as HTML.
export type Child = Node | string | false | undefined;

type Attributes = Readonly<Record<string, string | undefined>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  classOrAttributes: string | Attributes,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  const attributes = typeof classOrAttributes === 'string' ? { class: classOrAttributes } : classOrAttributes;
  for (const [name, value] of Object.entries(attributes)) if (value) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.onclick = onClick;
  return made;
}

/** One of the symbols in index.html. */
export function icon(name: string): SVGElement {
  const [svg, use] = ['svg', 'use'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  use.setAttribute('href', `#icon-${name}`);
  svg.append(use);
  return svg;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no element '${id}'`);
  return found as Found;
}

/** Marks one of a group's buttons as chosen, or none of them. */
export function press(group: Element, chosen: number): void {
  for (const [index, child] of [...group.children].entries()) {
    child.setAttribute('aria-pressed', String(index === chosen));
  }
  // On a narrow screen the row scrolls sideways.
  const pressed = group.children[chosen]?.getBoundingClientRect();
  if (pressed) group.scrollLeft += pressed.left - (window.innerWidth - pressed.width) / 2;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
