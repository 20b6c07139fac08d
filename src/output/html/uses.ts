import type { CodeBlock } from '../../api/doc';
import type { ApiSymbol, Call, PageSymbol } from '../../api/model';
import { firstOfEach, groupedBy } from '../../api/order';
import type { SymbolIndex } from '../../api/symbol-index';
import { codeBlock } from './code-block';
import { joined, markup, type Content } from './markup';
import type { Page, Section } from './page';

interface Use extends Call {
  readonly program: PageSymbol;
}

interface Uses {
  /** The calls in the example programs, by the key of the called function. */
  readonly calls: ReadonlyMap<string, readonly Use[]>;
  /** The example programs that name a class or call its members, by the key of the class. */
  readonly programs: ReadonlyMap<string | undefined, readonly { program: PageSymbol }[]>;
}

const MOST_EXCERPTS = 3;
const MOST_LINES = 6;

const known = new WeakMap<SymbolIndex, Uses>();

/** The source code of an example program, which is the last block of its page. */
export function sourceOfProgram({ calls, doc }: PageSymbol): CodeBlock | undefined {
  const last = doc.body.at(-1);
  return calls && last?.kind === 'codeBlock' ? last : undefined;
}

function usesIn(index: SymbolIndex): Uses {
  let uses = known.get(index);
  if (uses) return uses;
  const programs = index.api.symbols.filter(
    (each): each is PageSymbol => each.kind === 'page' && each.calls !== undefined,
  );
  const named = programs.flatMap((program) => {
    const symbols = (sourceOfProgram(program)?.links ?? []).map((link) => index.at(link));
    const classes = new Set(
      symbols.map((symbol) =>
        symbol?.kind === 'class' ? symbol.key : symbol?.kind === 'function' ? symbol.parent : undefined,
      ),
    );
    return Array.from(classes, (key) => ({ key, program }));
  });
  const calls = programs.flatMap((program) => program.calls?.map((call) => ({ ...call, program })) ?? []);
  known.set(
    index,
    (uses = { calls: groupedBy(calls, ({ key }) => key), programs: groupedBy(named, ({ key }) => key) }),
  );
  return uses;
}

/** Shows up to three excerpts from the example programs that call one of the overloads, in a collapsed box. */
export function usesOf(overloads: readonly ApiSymbol[], page: Page): Content {
  const uses = overloads.flatMap(({ key }) => usesIn(page.index).calls.get(key) ?? []);
  if (uses.length === 0) return undefined;
  const byLength = uses.toSorted((a, b) => a.lines[1] - a.lines[0] - (b.lines[1] - b.lines[0]));
  // Prefer variety: first one call of each overload, then one from each program. Calls that differ only in variable
  // names and literals count as duplicates.
  const ranked = [
    ...firstOfEach(byLength, ({ key }) => key),
    ...firstOfEach(byLength, ({ program }) => program),
    ...byLength,
  ];
  const shapeOf = (use: Use): string =>
    (linesOf(use.program)[use.line - 1] ?? '').replace(/"[^"]*"|\d+|\w+(?=\.|->)|\s/g, '');
  const shown = firstOfEach(ranked, shapeOf).slice(0, MOST_EXCERPTS);
  const excerpts = shown.map((use) => {
    const place = page.link(
      { address: `${use.program.address}#L${use.line}` },
      `${use.program.name}, line ${use.line}`,
    );
    return markup`<p class="gmm-code-title">${place}</p>${codeBlock(excerptOf(use), page)}`;
  });
  return markup`<details class="gmm-uses"><summary>Used in ${uses.length === 1 ? 'an example' : `${uses.length} places in the examples`}</summary>${excerpts}</details>\n`;
}

const linesByProgram = new WeakMap<PageSymbol, string[]>();

function linesOf(program: PageSymbol): string[] {
  if (!linesByProgram.has(program))
    linesByProgram.set(program, sourceOfProgram(program)?.text.split('\n') ?? []);
  return linesByProgram.get(program) ?? [];
}

/**
 * The statement that holds a call, plus the adjacent line before and after it if those are whole statements (or, before
 * it, a comment).
 */
function excerptOf({ program, line, lines: [start, end] }: Use): CodeBlock {
  const all = linesOf(program);
  const isContext = (text = ''): boolean =>
    /^\s*\w.*;\s*(?:\/\/.*)?$|^\s*\/\//.test(text) && text.split('(').length === text.split(')').length;
  const first = Math.max(isContext(all[start - 2]) ? start - 1 : start, line - MOST_LINES + 2);
  const last = Math.min(
    isContext(all[end]) && !all[end]?.trim().startsWith('//') ? end + 1 : end,
    first + MOST_LINES - 1,
  );
  const kept = all.slice(first - 1, last);
  const indent = Math.min(...kept.map((text) => text.search(/\S/)).filter((width) => width >= 0));
  return {
    kind: 'codeBlock',
    language: 'cpp',
    text: [...kept.map((text) => text.slice(indent)), ...(last < end ? ['// …'] : [])].join('\n'),
  };
}

/** The "Used in" section, which links to the example programs that use a class. */
export function programSection({ key }: ApiSymbol, page: Page): Section {
  const programs = usesIn(page.index).programs.get(key) ?? [];
  const links = programs.map(({ program }) => page.link(program, program.name));
  return {
    title: 'Used in',
    content: links.length > 0 && markup`<p class="gmm-programs">${joined(links, ' ')}</p>\n`,
  };
}
