const VERSION = /\d+\.\d+(?:\.\d+)*/;
/** How many levels of variables are expanded, since a required version may be built from other variables. */
const DEEPEST_VARIABLE = 3;

/**
 * The oldest version of a pkg-config module that the text of a project's build files accepts. It understands
 * `dependency('gtk4', version: '>= 4.8')` and `gtk4 >= 4.8`, also with the version in a variable.
 */
export function requiredVersion(buildText: string, module: string): string | undefined {
  const name = module.replace(/[.+]/g, '\\$&');
  const inMeson = new RegExp(
    String.raw`dependency\(\s*'${name}'[^()]*?\bversion\s*:\s*(\[[^\]]*\]|[^,\n]+)`,
    'g',
  );
  const inList = new RegExp(String.raw`(?<![\w+.-])${name}[ \t]*(>=?[ \t]*[^\s,'"\])]+)`, 'g');
  const versions = [...buildText.matchAll(inMeson), ...buildText.matchAll(inList)].flatMap(
    ([, condition = '']) => {
      const expanded = withVariables(condition, buildText, DEEPEST_VARIABLE);
      return VERSION.exec(/>[^<]*/.exec(expanded)?.[0] ?? '')?.[0] ?? [];
    },
  );
  return versions.find((version) => !versions.some((other) => isOlder(other, version)));
}

/**
 * Replaces each variable name in `text` with the first value that the build files assign to it, in Meson, shell, m4 or
 * CMake syntax.
 */
function withVariables(text: string, buildText: string, depth: number): string {
  if (depth === 0) return text;
  return text.replace(/\b[a-z_]\w*/gi, (name) => {
    const assignment = new RegExp(
      String.raw`^[ \t]*(?:${name}[ \t]*=|(?:m4_)?define\(\[?${name}\]?,|set\(${name}\s)(.{0,200})`,
      'm',
    );
    const value = assignment.exec(buildText)?.[1];
    return value === undefined ? name : withVariables(value, buildText, depth - 1);
  });
}

/** Compares only the major and minor numbers, since releases that differ in the third number have the same API. */
export function isOlder(version: string, than: string): boolean {
  const [[major = 0, minor = 0], [otherMajor = 0, otherMinor = 0]] = [numbersOf(version), numbersOf(than)];
  return major !== otherMajor ? major < otherMajor : minor < otherMinor;
}

function numbersOf(version: string): number[] {
  return version.split('.').map((part) => parseInt(part));
}
