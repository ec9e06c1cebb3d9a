// Plays every Markdown file in this directory. `npm run test:update` writes into them what the commands do now.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { parseDocument } from '../../../tools/support/transcript/document.js';
import { TranscriptPlayer } from '../../../tools/support/transcript/player.js';

const names = fs.readdirSync(import.meta.dirname, { recursive: true }).filter((name) => name.endsWith('.md'));

describe.each(names.sort())('%s', (name) => {
  const file = path.join(import.meta.dirname, name);
  const document = parseDocument(fs.readFileSync(file, 'utf8'));
  let player;
  afterAll(() => player?.close());

  for (const section of document.sections.filter(({ blocks }) => blocks.length > 0)) {
    test(section.title, () => {
      player ??= new TranscriptPlayer(document.sections);
      const played = player.play(section);
      if (process.env.COMMAV_UPDATE) {
        section.blocks.forEach((block, index) => (block.text = played[index]));
        fs.writeFileSync(file, document.toText());
      }
      expect(played.join('')).toBe(section.blocks.map(({ text }) => text).join(''));
    });
  }
});
