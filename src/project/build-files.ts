import path from 'node:path';
import { Source } from '../base/source';
import { isLibraryFile } from './tree';

/** What a project's Meson, Autotools or CMake files say about it. */
export interface BuildFacts {
  /** Such as `pangomm`. */
  readonly library?: string | undefined;
  /** Such as `2.48`. */
  readonly apiVersion?: string | undefined;
  readonly version?: string | undefined;
  readonly description?: string | undefined;
  /** The words that look like the pkg-config module of a C++ library. */
  readonly modules: readonly string[];
  /** Every word, to see which files the build names. */
  readonly words: ReadonlySet<string>;
}

const BUILD_FILE = /(^|\/)(meson\.build|configure\.ac|CMakeLists\.txt|(Makefile|filelist)\.am)$|\.pc\.in$/;
const CPP_MODULE = /(?<![\w+-])[a-z][a-z0-9]*(?:mm|\+\+)(?:-[a-z]+)*-\d+(?:\.\d+)?(?![\w.@])/g;

export function readBuildFacts(root: string, files: readonly string[]): BuildFacts {
  const texts = new Map(
    files
      .filter((file) => BUILD_FILE.test(file) && isLibraryFile(file))
      .map((file) => [file, withoutComments(Source.read(path.join(root, file)).text)]),
  );
  const meson = resolveFormats(texts.get('meson.build') ?? '');
  const autoconf = texts.get('configure.ac') ?? '';
  const cmake = texts.get('CMakeLists.txt') ?? '';
  const library =
    /^project\s*\(\s*'([^']+)'/m.exec(meson)?.[1] ??
    /^AC_INIT\(\[?([^\],)]+)/m.exec(autoconf)?.[1] ??
    /^\s*project\s*\(\s*"?([\w+.-]+)/im.exec(cmake)?.[1];
  const pcFiles = [...texts].filter(([file]) => file.endsWith('.pc.in'));
  const pc = (pcFiles.find(([file]) => path.basename(file) === `${library}.pc.in`) ?? pcFiles[0])?.[1] ?? '';
  return {
    library,
    apiVersion:
      /^\w*api_version\s*=\s*'([\d.]+)'/m.exec(meson)?.[1] ??
      /^MM_INIT_MODULE\(\[?[^\])]*-([\d.]+)/m.exec(autoconf)?.[1],
    version:
      /^project\s*\([^)]*?\bversion\s*:\s*'([^']+)'/m.exec(meson)?.[1] ??
      /^AC_INIT\([^,]*,\s*\[?(\d[^\],)]*)/m.exec(autoconf)?.[1] ??
      /^\s*project\s*\([^)]*?\bVERSION\s+"?(\d[\w.-]*)/im.exec(cmake)?.[1],
    description:
      /^Description:[ \t]*([^@\n]+)$/m.exec(pc)?.[1] ?? /\bdescription\s*:\s*'([^']+)'/.exec(meson)?.[1],
    modules: [
      ...new Set([meson, autoconf, cmake, ...pcFiles.map(([, text]) => text)].join('\n').match(CPP_MODULE)),
    ],
    words: new Set([...texts.values()].join('\n').match(/[\w-]+/g)),
  };
}

function withoutComments(text: string): string {
  return text.replace(/(^|[ \t])(#|dnl\b).*/gm, '');
}

/** Turns Meson's `'glibmm-2.@0@'.format(minor)` into `'glibmm-2.68'`, where `minor` is set to a string. */
function resolveFormats(meson: string): string {
  const strings = new Map(
    [...meson.matchAll(/^(\w+)\s*=\s*'(.*)'\s*$/gm)].map(([, name, text]) => [name, text]),
  );
  return meson.replace(/@0@'\.format\((\w+)\)/g, (whole, name: string) =>
    strings.has(name) ? `${strings.get(name)}'` : whole,
  );
}
