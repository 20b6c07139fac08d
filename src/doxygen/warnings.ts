export interface DoxygenWarning {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly message: string;
}

const PLACED = /^(\S.*?):(-?\d+): (?:(?:warning|error): )?(.*)$/;
const UNPLACED = /^(?:warning|error): (.*)$/i;

/** Splits Doxygen's log into warnings. A warning may span several lines. */
export function parseWarnings(log: string): DoxygenWarning[] {
  const warnings: { file?: string | undefined; line?: number | undefined; message: string }[] = [];
  for (const text of log.split(/\r?\n/)) {
    if (text.trim() === '') continue;
    const unplaced = UNPLACED.exec(text)?.[1];
    const [, file, line, message] = PLACED.exec(text) ?? [];
    const last = warnings.at(-1);
    if (unplaced !== undefined) warnings.push({ message: unplaced });
    else if (message !== undefined) warnings.push({ file, line: Math.max(1, Number(line)), message });
    else if (last) last.message += `\n  ${text.trim()}`;
    else warnings.push({ message: text });
  }
  return warnings;
}
