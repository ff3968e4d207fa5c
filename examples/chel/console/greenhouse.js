// A small application with a Chel console. Build the project, then: node examples/chel/console/greenhouse.js
import { setTimeout as sleep } from 'node:timers/promises';
import { chel, defineCommand, shellPrompt } from '@lvalue/chel';
import { runCommand } from '@lvalue/core/node';

const beds = new Map([
  ['basil', { litres: 0, lamp: false }],
  ['tomatoes', { litres: 2, lamp: true }],
]);

function bedOf(plant) {
  if (!beds.has(plant)) throw new Error(`no bed has ${plant}`);
  return beds.get(plant);
}

const plant = { position: 1, description: 'What grows in the bed.' };

const commands = {
  beds: defineCommand({
    description: 'Yields every bed, by its plant.',
    run: () => beds,
  }),

  'bed:water': defineCommand({
    description: 'Runs the pump, and waits for it.',
    parameters: {
      plant,
      litres: { type: 'number', default: 1, description: 'How much: 1 by default.' },
    },
    async run({ plant, litres }) {
      const bed = bedOf(plant);
      if (litres <= 0 || litres > 20) throw new Error('the pump gives up to 20 litres');
      await sleep(litres * 50);
      bed.litres += litres;
      return `${plant}: ${bed.litres} litres today`;
    },
  }),

  'bed:lamp': defineCommand({
    description: "Switches a bed's lamp on.",
    parameters: { plant, off: { type: 'flag', description: 'Switch it off instead.' } },
    run({ plant, off }) {
      bedOf(plant).lamp = !off;
    },
  }),
};

runCommand({
  dialect: chel,
  version: '1.0.0',
  waits: true,
  prompt: shellPrompt({ commands }),
  prepare: () => ({ options: { commands } }),
});
