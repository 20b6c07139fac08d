import type { Formula } from '../../api/doc';
import { Html, markup } from './markup';
import type { Page } from './page';

/**
 * Renders a LaTeX formula as MathML, which browsers draw natively. A formula that cannot be parsed is shown as source.
 */
export function formula({ latex, isDisplay = false }: Formula, { site }: Page): Html {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded late: few libraries have formulas.
  const temml = require('temml') as typeof import('temml').default;
  // Rewrite `eqnarray` as `array`. Doxygen's manual recommends `eqnarray`, but the Temml renderer does not support it.
  const source = latex
    .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{array}{rcl}')
    .replace(/\\end\{eqnarray\*?\}/g, '\\end{array}');
  const macros = temml.definePreamble(
    `\\def\\mbox{\\text}${site.index.api.library.look.formulaMacros ?? ''}`,
  );
  try {
    return new Html(
      temml.renderToString(source, { displayMode: isDisplay, throwOnError: true, annotate: true, macros }),
    );
  } catch (error) {
    site.problems.add(
      `the formula ${latex} cannot be drawn: ${(error as Error).message.trim().split('\n')[0]}`,
    );
    return markup`<code>${latex}</code>`;
  }
}
