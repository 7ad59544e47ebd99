import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { formatTree } from '../../src/hosts/headless/index.js';
import { render, resetStorage } from '../../src/testing/index.js';
import { formatDiagnostic } from '../../transforms/diagnostics.js';
import { compile, type Semantics } from '../../transforms/index.js';
import { checkout } from '../support/scratch.js';

const folder = join(checkout, 'fixtures');

/** The cases named `device-…` are compiled with device semantics. */
export function fixtures(semantics: Semantics) {
  return readdirSync(folder)
    .filter(
      (name) => existsSync(join(folder, name, 'input.ets')) && name.startsWith('device-') === (semantics === 'device'),
    )
    .map((name) => ({ name, source: readFileSync(join(folder, name, 'input.ets'), 'utf8') }));
}

/** Imports a module and draws its entry. Then it types into each field and clicks each button, even those that appear. */
async function transcriptOf(file: string): Promise<string> {
  const lines: string[] = [];
  for (const level of ['log', 'info', 'warn', 'error'] as const) {
    vi.spyOn(console, level).mockImplementation((...args) => void lines.push(`console.${level}: ${args.join(' ')}`));
  }
  resetStorage();
  const { $entry } = await import(file);
  if ($entry) {
    const screen = render($entry);
    lines.push(formatTree(screen.tree()));
    const step = async (title: string, act: () => void) => {
      lines.push('', `> ${title}`);
      act();
      await vi.dynamicImportSettled();
      const reruns = screen
        .reruns()
        .flatMap(({ binding, place }) => (place ? `${binding} (line ${place.split(':')[1]})` : []));
      lines.push(`texts: ${screen.texts().join(' | ')}`, `re-ran: ${reruns.join(', ') || 'nothing'}`);
    };
    for (const [index, field] of screen.getAllByType('TextInput').entries()) {
      await step(`type into field ${index + 1}`, () => field.input(`typed ${index + 1}`));
    }
    for (let index = 0; index < screen.getAllByType('Button').length; index++) {
      const button = screen.getAllByType('Button')[index];
      await step(`click ${button.text}`, () => button.click());
    }
    screen.unmount();
  }
  vi.restoreAllMocks();
  return `${lines.join('\n')}\n`;
}

export function testFixtures(semantics: Semantics): void {
  test.each(fixtures(semantics))('$name compiles to its golden file', async ({ name, source }) => {
    const { code, diagnostics } = compile(source, { fileName: 'input.ets', semantics });
    if (name.startsWith('error-')) {
      const report = diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, source)}\n`).join('\n');
      expect(code).toBe('');
      await expect(report).toMatchFileSnapshot(join(folder, name, 'diagnostics.txt'));
    } else {
      expect(diagnostics).toEqual([]);
      await expect(code).toMatchFileSnapshot(join(folder, name, 'output.js'));
    }
  });
}

/** One process runs one semantics, so each has a test file of its own. */
export function runFixtures(semantics: Semantics): void {
  const cases = fixtures(semantics).filter(({ name }) => !name.startsWith('error-'));
  test.each(cases)('$name runs as its transcript says', async ({ name }) => {
    await expect(await transcriptOf(join(folder, name, 'output.js'))).toMatchFileSnapshot(
      join(folder, name, 'run.txt'),
    );
  });
}
