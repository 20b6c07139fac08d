import type { ProjectNames } from './names';
import { fillTemplate, type ProjectFiles } from './template';

export type BaseInit = WrappedSources['baseInit'];

export const GLIB_INIT: BaseInit = { call: 'Glib::init()', header: 'glibmm/init.h' };

/** The part of a new binding that depends on the C library. */
export interface WrappedSources {
  /**
   * The files to write, by path: src/*.hg, each with its .ccg; the .defs and XML files in src/;
   * tools/m4/convert_PREFIX.m4; and tests/basics.cc. A file here replaces the project template's file of the same path.
   */
  readonly files: ProjectFiles;
  /** What to call the C library in the README and the docs. It has no quotes or backslashes. */
  readonly library: string;
  /** The C library's pkg-config modules. With none, `files` has a c-library/meson.build that sets `c_deps`. */
  readonly cModules: readonly string[];
  /** The pkg-config modules of the C++ libraries that the binding builds on. */
  readonly cppModules: readonly string[];
  /** The call that initializes those libraries, and its header. */
  readonly baseInit: { readonly call: string; readonly header: string };
  /**
   * The wrapped GIR file, such as `Json-1.0`. If it is set, `files` must include the lists of the .hg files and of
   * their headers.
   */
  readonly wrappedGir?: string;
  /** C++ statements for the example on the docs' main page. */
  readonly example: readonly string[];
}

/**
 * Makes the sample sources for a new binding: a small `Counter` class, and a bundled C library for it to wrap, so that
 * the binding builds with only glibmm installed.
 */
export function counterSources(names: ProjectNames): WrappedSources {
  return {
    files: fillTemplate('counter', names),
    library: `the ${names.Namespace} library`,
    cModules: [],
    cppModules: ['glibmm-2.68'],
    baseInit: GLIB_INIT,
    example: [`auto counter = ${names.Namespace}::Counter::create();`, 'counter->add(42);'],
  };
}
