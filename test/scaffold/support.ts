import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../support';

export const fixture = (...parts: string[]) => path.join(__dirname, 'fixtures', ...parts);

/** A prefix for C libraries from the fixtures, and for their bindings. */
export class Prefix {
  readonly folder = scratch();
  readonly env = {
    ...process.env,
    PKG_CONFIG_PATH: `${this.folder}/lib/pkgconfig`,
    LD_LIBRARY_PATH: `${this.folder}/lib`,
    GI_GIR_PATH: this.folder,
    GI_SCANNER_DISABLE_CACHE: '1',
    G_DEBUG: 'fatal-warnings',
    G_SLICE: 'always-malloc',
  };

  flags(module: string) {
    return succeed('pkg-config', ['--cflags', '--libs', module], { env: this.env }).trim().split(/ +/);
  }

  /** Builds and installs a C library, with its GIR file. */
  install(
    Name: string,
    { base = ['gio-2.0', 'Gio-2.0'], defines = [] as string[], scan = [] as string[] } = {},
  ) {
    const { folder, env } = this;
    const name = Name.toLowerCase();
    const [header, source] = [fixture(name, `${name}.h`), fixture(name, `${name}.c`)];
    const cFlags = [`-I${fixture(name)}`, ...defines];
    fs.mkdirSync(`${folder}/lib/pkgconfig`, { recursive: true });
    succeed('cc', [
      '-shared',
      '-fPIC',
      source,
      '-o',
      `${folder}/lib/lib${name}.so`,
      ...cFlags,
      ...this.flags(base[0]),
    ]);
    fs.writeFileSync(
      `${folder}/lib/pkgconfig/${name}.pc`,
      `libdir=${folder}/lib\nName: ${name}\nDescription: ${name}\nVersion: 1\nRequires: ${base[0]}\nCflags: ${cFlags.join(' ')}\nLibs: -L${folder}/lib -l${name}\n`,
    );
    const gir = `${folder}/${Name}-1.0.gir`;
    const names = [`--namespace=${Name}`, '--nsversion=1.0', `--c-include=${name}.h`, `--pkg-export=${name}`];
    const uses = [
      `--pkg=${name}`,
      `--include=${base[1]}`,
      `--add-include-path=${folder}`,
      `-L${folder}/lib`,
      `-l${name}`,
    ];
    succeed(
      'g-ir-scanner',
      [...names, ...uses, ...defines, ...scan, '--no-libtool', '-o', gir, header, source],
      {
        cwd: folder,
        env,
      },
    );
    // Only a scanner from 1.76 on knows these two annotations.
    const lifetime = '$& copy-function="kit_token_clone" free-function="kit_token_drop"';
    const text = read(gir).replace('<record name="Token"', lifetime);
    fs.writeFileSync(gir, text.replace(/(kit_token_\w+"\s+)introspectable="0"/g, '$1'));
  }

  init(project: string, ...args: string[]) {
    return gmmdoc(['init', project, '--copyright=Tests', ...args], { env: this.env });
  }

  /** With the project's own Meson files. A warning is an error. Gives what the build printed. */
  build(project: string) {
    const options = { cwd: project, env: this.env };
    const quick = ['--buildtype=plain', '--unity=on', '--unity-size=100', '-Dbuild-documentation=false'];
    const strict = ['--werror', '-Db_sanitize=address', '-Db_lundef=false'];
    succeed(
      'meson',
      ['setup', 'build', `--prefix=${this.folder}`, '--libdir=lib', ...quick, ...strict],
      options,
    );
    return (
      succeed('meson', ['install', '-C', 'build'], options) +
      succeed('meson', ['test', '-C', 'build'], options)
    );
  }

  /** Compiles and runs a program under AddressSanitizer. */
  run(source: string, module: string, ...args: string[]) {
    const program = path.join(scratch(), 'user');
    succeed('g++', ['-std=c++17', '-fsanitize=address', source, '-o', program, ...this.flags(module)]);
    return succeed(program, args, { env: this.env });
  }
}
