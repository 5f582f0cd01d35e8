import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMON_BLOCK, ITEM_TYPES } from '../../src/core/driver/dops/layout.ts';
import { Machine } from '../../src/core/driver/machine.ts';

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8').replace(/ +/g, ' ');

test('the reference has each offset and item type as the code has it', () => {
  const text = page('dops');
  for (const [name, value] of Object.entries({ ...COMMON_BLOCK, ...ITEM_TYPES }))
    expect(text).toContain(`| ${value} | \`${name}\` |`);
});

test('the reference has all 20 QIOs of the QDSS', () => {
  const names = new Machine().drawing.services.map(({ name }) => name);
  expect(names.filter((name) => page('qios').includes(`| ${name} |`))).toHaveLength(20);
});
