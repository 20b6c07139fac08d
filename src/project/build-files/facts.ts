import path from 'node:path';
import type { Location } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';

/** Stands in for a value that a build file states but gmmdoc cannot evaluate, with the reason. */
export interface Unread {
  readonly at: Location | undefined;
  readonly reason: string;
}

/**
 * A project's name, version and dependencies, as the files of one build system (Meson, Autotools or CMake) state them.
 */
export interface StatedFacts {
  /** The library's name, such as `pangomm`. */
  readonly library?: string | Unread | undefined;
  /** The API series, such as `2.48` in `pangomm-2.48`. */
  readonly apiVersion?: string | undefined;
  readonly version?: string | Unread | undefined;
  readonly description?: string | undefined;
  /** The pkg-config modules that the build requires. */
  readonly requires: readonly string[];
  /** The value that the build substitutes for each `@NAME@` of a template, as far as that is known. */
  readonly substitutions: ReadonlyMap<string, string>;
  /** The absolute paths of the headers that the build installs, if all of them are known. */
  readonly installedHeaders?: readonly string[] | undefined;
}

/** The modules in a list such as `glibmm-2.68 >= 2.70, gtk4`. A word with an unfilled `@VARIABLE@` is skipped. */
export function moduleNames(list: string): string[] {
  return list
    .replace(/[<>!=]=?\s*[^\s,]*/g, ' ')
    .split(/[\s,]+/)
    .filter((word) => /^[a-z][\w+.-]*$/i.test(word));
}

/**
 * A pkg-config module's name without `lib` and its version: `giomm` for `giomm-2.68`, and `sigc++` for `libsigc++-3.0`.
 */
export function stemOf(module: string): string {
  return module.replace(/^lib|-[\d.]+$/g, '');
}

/**
 * The API version in the name of the library's own module: `2.48` if the library is `pangomm` and `modules` has
 * `pangomm-2.48`.
 */
export function apiVersionIn(modules: readonly string[], library: string): string | undefined {
  const own = modules.find((module) => stemOf(module).toLowerCase() === stemOf(library).toLowerCase());
  return /-(\d[\d.]*)$/.exec(own ?? '')?.[1];
}

/** Reads a file that a build file refers to, such as VERSION. Returns undefined if it does not exist. */
export function contentOf(folder: string, file: string | undefined): string | undefined {
  const place = path.resolve(folder, file ?? '');
  return isFile(place) ? Source.read(place).text : undefined;
}

/**
 * Emulates a shell command that only prints a file, such as `cat VERSION`. Undefined for any other, since a project's
 * commands are never run.
 */
export function outputOf(folder: string, command: string): string | undefined {
  const [, program, file, filter] =
    /^(cat|head -n? ?1|tr -d ['"]?\\+n['"]? <) ?([^\s|;&$`*]+)( ?\| ?tr -d ['"]?\\+n['"]?)?$/.exec(
      command.trim(),
    ) ?? [];
  const text = file && contentOf(folder, file);
  const lines = program?.startsWith('head') ? text?.replace(/(?<=\n)[^]*/, '') : text;
  return filter || program?.startsWith('tr') ? lines?.replaceAll('\n', '') : lines;
}
