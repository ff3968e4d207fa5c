/** As `%a`, without its `0x`, for a finite value that is not negative. */
export function hexadecimal(value: number, places: number | undefined): string {
  let exponent = value === 0 ? 0 : Math.max(-1022, Math.min(1023, Math.floor(Math.log2(value))));
  if (value > 0 && value < 2 ** exponent && exponent > -1022) exponent--;
  const unit = 16 ** Math.min(places ?? 13, 13);
  const scaled = (value / 2 ** exponent) * unit;
  const rounded = scaled % 2 === 0.5 ? scaled - 0.5 : Math.round(scaled);
  const [whole, digits = ''] = (rounded / unit).toString(16).split('.');
  const padded = digits.padEnd(places ?? 0, '0');
  return `${whole}${padded && '.'}${padded}p${exponent < 0 ? '' : '+'}${exponent}`;
}
