// Which texts `url()` accepts. It is stricter than a browser, in the ways that the reference is.
const PARTS =
  /^(?:https?|ftps?|sftp|ssh|git|irc|rtmps?|rtsp|telnet):\/\/([^/?#]+)([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/i;
const AUTHORITY = /^(?:([^@]*)@)?(\[[\da-f:.]+\]|[^@:[\]\\%]+)(?::([1-9]\d{0,4}))?$/i;
/** RFC 3986's characters, with the letters of other scripts and the commonest pictographs. */
const PATH = /^[-\w.~!$&'()*+,;=:@%/\u00A0-\uD7FF\uF900-\uFDCF\uFDF0-\uFFEF\u{1F300}-\u{1F64F}]*$/u;
const FRAGMENT = /^[-\w.~!$&'()*+,;=:@%/?]*$/;
const USER = /^(?:[\u0100-\u024F]|[!#-[\]-~]*$)/;
const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/;
const LAST_LABEL = /^[a-z\d][\w-]{0,61}[a-z]$/;
const HIGHEST_PORT = 65_535;

export function isUrl(text: string): boolean {
  const [, authority, path, query = '', fragment = ''] = PARTS.exec(text) ?? [];
  if (authority === undefined || /\s/.test(text)) return false;
  const [, credentials = '', host, port = '1'] = AUTHORITY.exec(authority) ?? [];
  if (host === undefined || !isHost(host) || Number(port) > HIGHEST_PORT) return false;
  return (
    USER.test(credentials.replace(/:[^:]*$/, '')) &&
    PATH.test(path) &&
    isQuery(query) &&
    FRAGMENT.test(fragment)
  );
}

function isHost(host: string): boolean {
  if (host.startsWith('[')) return URL.canParse(`http://${host}`);
  if (/^[\d.]+$/.test(host)) {
    const numbers = host.split('.');
    return (
      numbers.length === 4 &&
      numbers.every((number) => /^(?:0|[1-9]\d*)$/.test(number) && Number(number) < 256)
    );
  }
  const labels = asAscii(host).split('.');
  const last = labels.pop() ?? '';
  return labels.length > 0 && labels.every((label) => LABEL.test(label)) && LAST_LABEL.test(last);
}

function asAscii(host: string): string {
  if (/^[!-~]*$/.test(host)) return host.toLowerCase();
  return URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : '';
}

/** Every field needs its `=`. Once one has a value, a semicolon counts as dividing fields too. */
function isQuery(query: string): boolean {
  const hasOnlyFields = (divider: string): boolean =>
    query.split(divider).every((field) => field.includes('='));
  return query === '' || (hasOnlyFields('&') && (!/=[^&]/.test(query) || hasOnlyFields(';')));
}
