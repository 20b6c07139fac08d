import type { Command } from 'commander';
import { check, type CheckOptions, type CheckResult } from '../../mm-common/commands/check';
import { run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc check reference/html
  gmmdoc check --json /usr/share/devhelp/books/foomm/foomm.devhelp2`;

export function define(command: Command): void {
  withReportOptions(command)
    .description('List dead local links, images and anchors. Never uses the network.')
    .argument('<dir|book...>', 'folders of HTML, single pages and Devhelp books')
    .option('--destdir <dir>', 'the staging folder that they lie in; what it lacks is looked for outside it')
    .option('--json', 'print the result as JSON on standard output')
    .addHelpText('after', EXAMPLES)
    .action(async (operands: string[], options: ReportOptions & CheckOptions & { json?: boolean }) => {
      let result: CheckResult | undefined;
      await run(options, async (diagnostics) => {
        const severity = options.json ? 'off' : 'error';
        diagnostics.severities = {
          'dead-link': severity,
          'dead-anchor': severity,
          'foreign-anchor': options.json ? 'off' : 'warning',
          ...diagnostics.severities,
        };
        result = await check(operands, diagnostics, options);
      });
      // Print no summary if an error stopped the check, since "0 links, none dead" would look like success.
      if (!result || (result.links === 0 && process.exitCode && !options.json)) return;
      process.stdout.write(`${options.json ? JSON.stringify(result, null, 2) : summary(result)}\n`);
      if (result.dead.length > 0) process.exitCode = 1;
    });
}

function summary({ pages, links, dead, foreignAnchors }: CheckResult): string {
  const files = dead.filter(({ problem }) => problem === 'missing-file').length;
  const found =
    dead.length > 0 ? `${files} to missing files, ${dead.length - files} to missing anchors` : 'none dead';
  const foreign =
    foreignAnchors.length > 0 ? `; ${foreignAnchors.length} to anchors that other docs lack` : '';
  return `${links} local ${links === 1 ? 'link' : 'links'} in ${pages} ${pages === 1 ? 'file' : 'files'}: ${found}${foreign}`;
}
