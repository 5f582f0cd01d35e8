import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, it } from 'vitest';
import { NIBBLE_COMMANDS } from '../../src/core/protocols/nibble/commands.ts';
import { hasText } from '../../src/core/protocols/nibble/framing.ts';
import { NIBBLE_PROBLEMS } from '../../src/core/protocols/nibble/problems.ts';
import { NIBBLE_REPLIES } from '../../src/core/protocols/nibble/replies.ts';

const PAGE = '../../docs/nibble-protocol.md';

const table = (head, rows) => [head, head.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function messageTable(layouts) {
  const rows = layouts.map((layout) => [
    layout.code,
    `\`${layout.name}\``,
    hasText(layout) ? `${layout.length} + 2n` : layout.length,
    layout.parameters.map(({ name, kind, nibbles }) => `${name} (${nibbles}${kind === 'text' ? 'n' : ''})`).join(', '),
    layout.summary,
  ]);
  return table(['Code', 'Name', 'Length', 'Arguments (nibbles)', 'Meaning'], rows);
}

const TABLES = {
  commands: messageTable(NIBBLE_COMMANDS),
  replies: messageTable(NIBBLE_REPLIES),
  problems: table(
    ['Code', 'Severity', 'Meaning'],
    Object.entries(NIBBLE_PROBLEMS).map(([code, facts]) => [`\`${code}\``, ...facts]),
  ),
};

it("the documentation's tables are those of the code (vitest -u rewrites them)", async () => {
  let page = readFileSync(new URL(PAGE, import.meta.url), 'utf8');
  for (const [name, text] of Object.entries(TABLES)) {
    const [before, after] = page.split(`<!-- generated: ${name} -->\n\n`);
    page = `${before}<!-- generated: ${name} -->\n\n${text}\n${after.replace(/^(\|.*\n)+/, '')}`;
  }
  await expect(await format(page, { parser: 'markdown', printWidth: 120 })).toMatchFileSnapshot(PAGE);
});
