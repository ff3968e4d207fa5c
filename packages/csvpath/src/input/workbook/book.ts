// What a workbook's sheets share: their names, the strings and the formats.
import { checkSize, LvalueError, nearest } from '@lvalue/core';
import { foreignFile } from '../decoder.js';
import { damaged, type Archive } from './archive.js';
import { builtInMeaning, meaningOf, stringText, type Meaning } from './cells.js';
import { localName, unescaped, visit, type Attributes, type Visitor } from './xml.js';

export interface Book {
  /** The part that holds the wanted sheet. */
  readonly sheetPath: string;
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly meanings: readonly Meaning[];
  readonly startsIn1904: boolean;
}

interface Link {
  readonly id: string;
  readonly type: string;
  readonly path: string;
}

export function openBook(archive: Archive): Book {
  const path = pathOf(linksOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const { sheets, startsIn1904 } = readContents(archive, path);
  const links = linksOf(archive, path);
  const tables = sheets.flatMap(({ name, id }) => {
    const link = links.find((one) => one.id === id);
    if (!link) throw damaged(archive.reading.name);
    return link.type === 'chartsheet' ? [] : [{ name, path: link.path }];
  });
  return {
    sheetPath: wantedSheet(archive, tables),
    strings: readStrings(archive, pathOf(links, 'sharedStrings')),
    meanings: readMeanings(archive, pathOf(links, 'styles')),
    startsIn1904,
  };
}

/** Gathers a string from its runs of text, without the guides to pronunciation among them. */
export class StringGatherer implements Visitor {
  private gathered = '';
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInText = name === 'v' || (name === 't' && !this.isInGuide);
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
  }

  take(): string {
    const { gathered } = this;
    this.gathered = '';
    return gathered;
  }
}

function pathOf(links: readonly Link[], type: string): string | undefined {
  return links.find((link) => link.type === type)?.path;
}

function linksOf(archive: Archive, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  const links: Link[] = [];
  function open(name: string, attributes: () => Attributes): void {
    if (name !== 'Relationship') return;
    const { Id: id = '', Type: type = '', Target: target = '' } = attributes();
    const whole = target.startsWith('/') ? target.slice(1) : folder + target;
    links.push({
      id,
      type: type.slice(type.lastIndexOf('/') + 1),
      path: whole.replace(/[^/]+\/\.\.\/|\.\//g, ''),
    });
  }
  if (archive.has(list)) visit(archive, list, { open });
  return links;
}

function readContents(
  archive: Archive,
  path: string,
): { sheets: { name: string; id?: string }[]; startsIn1904: boolean } {
  const contents: ReturnType<typeof readContents> = { sheets: [], startsIn1904: false };
  function open(name: string, attributes: () => Attributes): void {
    if (name === 'workbookPr') contents.startsIn1904 ||= ['1', 'true'].includes(attributes().date1904 ?? '');
    if (name !== 'sheet') return;
    const id = Object.entries(attributes()).find(([key]) => localName(key) === 'id')?.[1];
    contents.sheets.push({ name: unescaped(attributes().name ?? ''), id });
  }
  if (path.endsWith('.xml') && archive.has(path)) visit(archive, path, { open });
  if (contents.sheets.length > 0) return contents;
  throw foreignFile(
    archive.reading.name,
    'a zip archive or a spreadsheet other than .xlsx',
    'save it as .xlsx or CSV',
  );
}

/** As in Excel, the letter case of a sheet's name does not matter. */
function wantedSheet({ reading }: Archive, sheets: readonly { name: string; path: string }[]): string {
  const { sheet: wanted = sheets.at(0)?.name ?? '' } = reading;
  const found = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (found) return found.path;
  const names = sheets.map(({ name }) => name);
  const likely = nearest(wanted, names);
  const hint = `${likely ? `did you mean '${likely}'? ` : ''}the sheets are: ${names.join(', ')}`;
  throw new LvalueError('file', `${reading.name} has no sheet '${wanted}'`, { hint });
}

function readStrings(archive: Archive, path: string | undefined): string[] {
  const strings: string[] = [];
  const gatherer = new StringGatherer();
  function close(name: string): void {
    gatherer.close(name);
    if (name === 'si') checkSize('container', strings.push(stringText(gatherer.take())));
  }
  if (path && archive.has(path))
    visit(archive, path, { open: (name) => gatherer.open(name), text: (text) => gatherer.text(text), close });
  return strings;
}

function readMeanings(archive: Archive, path: string | undefined): Meaning[] {
  const formats = new Map<number, Meaning>();
  const meanings: Meaning[] = [];
  let list = '';
  function open(name: string, attributes: () => Attributes): void {
    if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
    const id = Number(attributes().numFmtId ?? 0);
    if (name === 'numFmt' && list === 'numFmts')
      formats.set(id, meaningOf(unescaped(attributes().formatCode ?? '')));
    if (name === 'xf' && list === 'cellXfs') meanings.push(formats.get(id) ?? builtInMeaning(id));
  }
  if (path) visit(archive, path, { open });
  return meanings;
}
