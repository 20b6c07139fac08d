import { shippedPath } from '../../base/shipped';
import { sysrootProofModules } from './pkg-config-files';

/** Commands for a POSIX shell, after which Meson and Autotools builds find gmmdoc in place of mm-common. */
export function shellEnvironment(): string {
  const first = (name: string, folder: string): string => `${quoted(folder)}"\${${name}:+:$${name}}"`;
  const resolved = sysrootProofModules();
  const values = {
    // The programs in share/stand-ins come last on PATH, so that they are used only if the real program is missing.
    PATH: `${first('PATH', shippedPath('bin/compat'))}:${quoted(shippedPath('share/stand-ins'))}`,
    ACLOCAL_PATH: first('ACLOCAL_PATH', shippedPath('share/aclocal')),
    PKG_CONFIG_PATH:
      (resolved ? `${quoted(resolved)}:` : '') + first('PKG_CONFIG_PATH', shippedPath('share/pkgconfig')),
  };
  // Each command ends in a semicolon, because an `eval` with no quotes joins the lines.
  return Object.entries(values)
    .map(([name, value]) => `export ${name}=${value};\n`)
    .join('');
}

function quoted(folder: string): string {
  // Write `C:\x` as `/c/x` for MSYS2's shell, where the colon would split a PATH entry.
  const place = folder.replace(
    /^([a-z]):\\(.*)/i,
    (_, drive: string, rest: string) => `/${drive.toLowerCase()}/${rest.replaceAll('\\', '/')}`,
  );
  return `'${place.replaceAll("'", "'\\''")}'`;
}
