// XPath over a text of XML.
import type { Document, Element, Node } from '@xmldom/xmldom';
import load from '../dependencies.cjs';
import type { Value } from './value.js';

const ELEMENT = 1;
const TEXT = 3;
const CDATA = 4;

export function parseXml(text: string): Element | null {
  const onError = (level: string, message: string): void => {
    if (level !== 'warning') throw new Error(message);
  };
  const document = new (load.xmlDom().DOMParser)({ onError }).parseFromString(text, 'text/xml');
  if (text.includes('<![CDATA[')) joinTexts(document);
  return document.documentElement;
}

export function queryXml(root: Element | null, path: string): Value {
  const found = load.xPath().select(path, root as never);
  if (!Array.isArray(found)) return found as Value;
  const node = found.at(0) as Node | undefined;
  return (node?.nodeType === ELEMENT ? leadingText(node) : node?.nodeValue) ?? null;
}

/** To XPath, CDATA and the text beside it are one node. */
function joinTexts(document: Document): void {
  for (const element of Array.from(document.getElementsByTagName('*'))) {
    for (const child of Array.from(element.childNodes)) {
      if (child.nodeType === CDATA)
        element.replaceChild(document.createTextNode(child.nodeValue ?? ''), child);
    }
  }
  document.normalize();
}

/** As in the reference, an element's text ends at the first element inside it. */
function leadingText(element: Node): string | undefined {
  let text: string | undefined;
  for (let child = element.firstChild; child && child.nodeType !== ELEMENT; child = child.nextSibling) {
    if (child.nodeType === TEXT) text = (text ?? '') + child.nodeValue;
  }
  return text;
}
