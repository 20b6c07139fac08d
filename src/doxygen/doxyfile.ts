/** Doxygen's options by name. A list option takes an array. */
export type DoxygenSettings = Readonly<Record<string, string | number | boolean | readonly string[]>>;

/**
 * Environment variables that stand for characters which a Doxyfile cannot escape. `escapeValue` writes references such
 * as `$(GMMDOC_DOLLAR)` in their place, so every run of Doxygen must have these variables set.
 */
export const QUOTING_ENVIRONMENT = { GMMDOC_BACKSLASH: '\\', GMMDOC_DOLLAR: '$', GMMDOC_AT: '@' } as const;

/** Escapes `text` for use between double quotes in a Doxyfile. Line breaks become spaces. */
export function escapeValue(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/\$(?=\()/g, '$(GMMDOC_DOLLAR)')
    .replace(/\\(?="|$)/g, '$(GMMDOC_BACKSLASH)')
    .replace(/@(?=")/g, '$(GMMDOC_AT)')
    .replaceAll('"', '\\"');
}

export function formatSettings(settings: DoxygenSettings, operator: '=' | '+=' = '='): string {
  return Object.entries(settings)
    .map(([option, value]) => `${option} ${operator} ${formatValue(value)}\n`)
    .join('');
}

function formatValue(value: DoxygenSettings[string]): string {
  if (typeof value === 'boolean') return value ? 'YES' : 'NO';
  if (typeof value === 'number') return String(value);
  const items = typeof value === 'string' ? [value] : value;
  return items.map((item) => (/^\w*$/.test(item) ? item : `"${escapeValue(item)}"`)).join(' \\\n  ');
}
