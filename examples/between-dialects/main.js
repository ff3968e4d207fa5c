// A csvpath gathers totals from a file, and a langur rule judges them.
import { readFileSync } from 'node:fs';
import { csvpath } from '@lvalue/csvpath';
import { langur } from '@lvalue/langur';

const input = readFileSync(new URL('../csvpath/seattle-weather.csv', import.meta.url));
const gathered = csvpath.run('$[1*][ tally(#weather) @days = count_scans() ]', { input });

const rule = `
  val share = round(100 * tally_weather["rain"] / days)
  if(share > 33: "wet"; "dry") ~ ": rain on {{share}}% of {{days}} days"
`;
console.log(langur.run(rule, { variables: gathered.scope.toObject() }).value);
