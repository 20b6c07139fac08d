import type { Command } from 'commander';
import type { Location } from '../../base/diagnostics';
import type { CommentPart } from '../../generator/comments/writer';
import { comment, type FoundComment } from '../../generator/commands/comment';
import { resolveDependencies } from '../../project/dependencies';
import { withApiOptions, withNameOptions, type ApiFlags, type NameFlags } from '../module-options';
import { run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions, ApiFlags, NameFlags {
  readonly src: string;
  readonly explain?: boolean;
}

const ORIGINS: Readonly<Record<CommentPart['origin'], string>> = {
  docs: 'C docs',
  override: 'override',
  gir: 'GIR data',
  defs: '.defs files',
  author: "author's comment",
  option: "macro's option",
  generated: 'stock text',
};

function place({ file, line }: Location): string {
  return line === undefined ? file : `${file}:${line}`;
}

function present(
  { above, at, changes, comment: { text, parts = [] } }: FoundComment,
  explain = false,
): string {
  const lines = [
    text || '// No generated comment.',
    at ? above : '// Not wrapped, so with the C parameters.',
  ];
  const width = Math.max(0, ...parts.map(({ label }) => label.length));
  for (const { label, origin, at: from } of explain ? parts : []) {
    const hasPlace = origin !== 'generated' && origin !== 'defs';
    lines.push(`//   ${label.padEnd(width)}  ${ORIGINS[origin]}${hasPlace ? `, ${place(from)}` : ''}`);
  }
  for (const { rules, before, after } of explain ? changes : [])
    lines.push(`//   ${after ? 'Reworded' : 'Removed'} by ${[...new Set(rules)].join(', ')}: ${before}`);
  return lines.filter(Boolean).join('\n');
}

export function define(command: Command): void {
  withNameOptions(withApiOptions(withReportOptions(command)))
    .description('Print the Doxygen comment for one C name, to try out an override.')
    .argument('<c_name>', 'a c_function, CType, CType::signal, CType:property or CTypeClass.vfunc')
    .requiredOption('--src <srcdir>', 'the folder of the .hg files')
    .option('--explain', 'say where each part of the comment came from, and what the rules changed')
    .addHelpText(
      'after',
      `
Examples:
  gmmdoc comment pango_layout_get_tabs --src pango/src --explain
  gmmdoc comment GtkWidget::query-tooltip --src gtk/src --with gdk/src --dep giomm-2.68`,
    )
    .action(async (cName: string, flags: Flags) => {
      await run(flags, (diagnostics) => {
        const dependencies = resolveDependencies(flags.dep ?? [], diagnostics);
        if (diagnostics.hasErrors) return;
        const { src: sourceDir, defs: defsDir, with: siblingDirs, gir: girFiles, abi } = flags;
        const found = comment(
          { cName, sourceDir, defsDir, siblingDirs, girFiles, abi, dependencies },
          diagnostics,
        );
        process.stdout.write(`${found.map((one) => present(one, flags.explain)).join('\n\n')}\n`);
      });
    });
}
