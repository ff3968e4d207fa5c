// The shapes of the texts that the schema types accept.
const LABEL = /^(?!-)[a-z\d\u00A1-\uFFFF-]{1,63}(?<!-)$/i;
/** Names that are set aside, so that no mail can reach them. */
const RESERVED_DOMAINS = ['arpa', 'invalid', 'local', 'localhost', 'onion', 'test'];

function isDomain(text: string): boolean {
  const labels = text.split('.');
  return (
    text.length <= 253 && labels.length > 1 && labels.every((label) => LABEL.test(label)) && /\D$/.test(text)
  );
}

export function isEmail(text: string): boolean {
  const [local, domain = '', ...more] = text.split('@');
  const isLocal = local.split('.').every((atom) => /^[\w!#$%&'*+/=?^`{|}~\u00A1-\uFFFF-]+$/.test(atom));
  const isReserved = RESERVED_DOMAINS.includes(domain.slice(domain.lastIndexOf('.') + 1).toLowerCase());
  return text.length <= 254 && more.length === 0 && isLocal && isDomain(domain) && !isReserved;
}

export function isUuid(text: string): boolean {
  return /^(?:urn:)?(?:uuid:)?\{?[\da-f]{32}\}?$/i.test(text.replaceAll('-', ''));
}

export function isBoolean(text: string, isStrict: boolean): boolean {
  return /^(?:true|false)$/i.test(text) || (!isStrict && (text === '0' || text === '1'));
}
