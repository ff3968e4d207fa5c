const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const KEYWORDS = words(
  'true false null zls module import as is mode public var val catch throw fn return while for in of break next ' +
    'mod rem div ndiv switch case default fallthrough if else and or nand nor xor nxor not ' +
    'qs QS fw FW re RE dt dr type ref',
);

/** The keywords that an expression can start with. */
export const OPENING_KEYWORDS = words(
  'true false null zls fn while for switch if not qs QS fw FW re RE dt dr',
);

export const TYPE_NAMES = words('number complex range bool string regex datetime duration list hash');
