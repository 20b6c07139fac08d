import type { HgDraft } from './draft';

const include = (headers: Iterable<string>): string[] =>
  [...headers].sort().map((header) => `#include <${header}>`);

function paragraphs(...parts: (readonly string[])[]): string {
  const texts = parts.map((part) => part.join('\n').replace(/^\n+|\s+$/g, '')).filter(Boolean);
  return `${texts.join('\n\n')}\n`.replace(/\n{3,}/g, '\n\n');
}

function enclosed(opening: string, lines: readonly string[], closing: string): string[] {
  return lines.length > 0 ? [opening, '{', '', ...lines, '', closing] : [];
}

function usesDeprecated({
  self,
  scaffold,
  lines,
  preamble,
  callbacks,
  definitions,
  rules,
}: HgDraft): boolean {
  const code = [
    lines.filter((line) => /^\s*_(WRAP|CLASS)_/.test(line)),
    preamble,
    callbacks,
    definitions,
    [...rules],
  ];
  const words = [self?.entity.getType ?? '', ...(code.flat().join(' ').match(/\w+/g) ?? [])];
  return Boolean(self?.entity.isDeprecated) || words.some(scaffold.catalogue.cHeaders.isDeprecated);
}

/** The path and the text of a draft's .hg file, and of its .ccg file. */
export function printed(draft: HgDraft): [string, string][] {
  const { copyright, name, NAME, Namespace, prefix } = draft.scaffold.names;
  const declared = [...draft.mentioned].filter(([, header]) => !draft.includes.has(header));
  const inNamespace = (lines: readonly string[]): string[] =>
    enclosed(`namespace ${Namespace}`, lines, `} // namespace ${Namespace}`);
  const hg = paragraphs(
    [`// ${copyright}`],
    [`_CONFIGINCLUDE(${name}config.h)`],
    [...include(draft.includes), `#include <${name}/c_api.h>`],
    [`_DEFS(${name},${prefix})`, ...draft.head],
    inNamespace([...declared.map(([each]) => `class ${NAME}_API ${each};`).sort(), '', ...draft.lines]),
    enclosed('namespace Glib', draft.inGlib, '} // namespace Glib'),
  );
  const ccg = paragraphs(
    [`// ${copyright}`],
    draft.self?.holding === 'enum'
      ? []
      : include([`${name}/bridge.h`, ...declared.map(([, header]) => header)]),
    // No `G_GNUC_END_IGNORE_DEPRECATIONS` is written, so that the warnings stay off in the generated code, which comes
    // after the .ccg file's code.
    usesDeprecated(draft) ? ['G_GNUC_BEGIN_IGNORE_DEPRECATIONS'] : [],
    draft.preamble,
    inNamespace([...enclosed('extern "C"', draft.callbacks, '} // extern "C"\n'), ...draft.definitions]),
    draft.trailer,
  );
  return [
    [`src/${draft.file}.hg`, hg.replace(/^(public|protected):\n\n/gm, '$1:\n').replace(/\n\n};/, '\n};')],
    [`src/${draft.file}.ccg`, ccg],
  ];
}
