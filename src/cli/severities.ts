import { InvalidArgumentError } from 'commander';
import { codes, isSoftenable, type Code } from '../base/codes';
import { Failure, type SeverityOverrides } from '../base/diagnostics';
import { variable } from '../base/disk/environment';
import { didYouMean } from '../base/suggest';

const LEVELS = ['error', 'warning', 'note', 'off'] as const;

/** Parses `CODE=LEVEL`, which sets the severity of one kind of diagnostic, and returns `earlier` with it added. */
export function withSeverity(setting: string, earlier: SeverityOverrides = {}): SeverityOverrides {
  const [code = '', word] = setting.split('=');
  const level = LEVELS.find((each) => each === word);
  if (!Object.hasOwn(codes, code)) {
    throw new InvalidArgumentError(
      `There is no code "${code}". ${didYouMean(code, Object.keys(codes)) ?? ''}`.trim(),
    );
  }
  if (!level)
    throw new InvalidArgumentError(`Write ${code}=LEVEL, where LEVEL is one of: ${LEVELS.join(', ')}.`);
  if (level !== 'error' && !isSoftenable(code as Code))
    throw new InvalidArgumentError(`${code} is always an error.`);
  return { ...earlier, [code]: level };
}

/**
 * The severity settings in the environment variable GMMDOC_SEVERITY, for builds whose command lines cannot be changed.
 */
export function severitiesFromEnvironment(): SeverityOverrides {
  const settings =
    variable('GMMDOC_SEVERITY')
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? [];
  try {
    return settings.reduce((earlier, setting) => withSeverity(setting, earlier), {});
  } catch (error) {
    throw new Failure('bad-environment', undefined, `GMMDOC_SEVERITY: ${(error as Error).message}`);
  }
}
