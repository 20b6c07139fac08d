import { spawnSync } from 'node:child_process';
import { Failure } from '../base/diagnostics';
import { variable } from '../base/disk/environment';

export interface NameOptions {
  /** The C++ namespace. By default it is made from the name: `Lamp` for lampmm. */
  readonly namespace?: string | undefined;
  /** The API version that ends the names of the library and its .pc file, as in lampmm-1.0. By default, 1.0. */
  readonly apiVersion?: string | undefined;
  /** The copyright holder. By default git's `user.name`, or else "The NAME authors". */
  readonly copyright?: string | undefined;
  /** Where the docs will be published. By default, where they are installed. */
  readonly docsUrl?: string | undefined;
}

/**
 * A new binding's names, in each spelling that its files need, and its other settings. Each key is a placeholder in the
 * project templates.
 */
export type ProjectNames = Readonly<{
  /** The binding's name, such as `lampmm`. `NAME` is the same in capitals. */
  name: string;
  NAME: string;
  /** The C++ namespace, such as `Lamp`. */
  Namespace: string;
  /** `lamp` and `LAMP`, for C functions and for the names of the .defs files. */
  prefix: string;
  PREFIX: string;
  apiVersion: string;
  /** The whole copyright notice, on one line. */
  copyright: string;
  docsUrl: string;
}>;

// Names that a binding cannot have: those of the project's other folders, and glibmm's own.
const TAKEN_NAME = /^(src|docs|tests|tools|build|untracked|c-library|meson.*|(glib|gio)(mm)?)$/i;
const TAKEN_NAMESPACE = /^(G|Glib|Gio|Counter)$/;
const URL_MARKS: Readonly<Record<string, string>> = {
  "'": 'an apostrophe',
  '"': 'a quotation mark',
  '\\': 'a backslash',
  '#': 'a number sign',
};

export function projectNames(name: string, options: NameOptions): ProjectNames {
  const nameRule = 'Start with a letter, and use letters, digits, - and _, as in lampmm.';
  requireValid(/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(name), `"${name}" cannot name a binding`, nameRule);
  requireValid(!TAKEN_NAME.test(name), `the name ${name} is taken by a part of the build`);
  const { namespace = namespaceOf(name), apiVersion = '1.0', docsUrl = 'file://${htmlrefdir}/' } = options;
  const { copyright = gitUserName() ?? `The ${name} authors` } = options;
  const namespaceRule = 'Give --namespace a capital, then letters and digits, as in Lamp.';
  const isFree = /^[A-Z][A-Za-z\d]*$/.test(namespace) && !TAKEN_NAMESPACE.test(namespace);
  requireValid(isFree, `"${namespace}" cannot be the namespace`, namespaceRule);
  requireValid(/^\d+(\.\d+)*$/.test(apiVersion), `"${apiVersion}" is not an API version, such as 1.0`);
  requireValid(/^[a-z]+:\/\/./.test(docsUrl), `"${docsUrl}" is not the address of a folder`);
  const [unfit] = /[\s'"\\#]/.exec(docsUrl) ?? [];
  if (unfit !== undefined) {
    const escaped = unfit === "'" ? '%27' : encodeURIComponent(unfit);
    const what = URL_MARKS[unfit] ?? 'white space';
    requireValid(false, `--docs-url has ${what}, which a .pc file cannot hold`, `Write it as ${escaped}.`);
  }
  // The notice goes into `//` comments, which a line break would end and a backslash would continue.
  requireValid(/^[^\p{Cc}\\]+$/u.test(copyright), 'the copyright holder must be one line with no backslash');
  const prefix = namespace.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_');
  return {
    name,
    NAME: name.replaceAll('-', '_').toUpperCase(),
    Namespace: namespace,
    prefix: prefix.toLowerCase(),
    PREFIX: prefix.toUpperCase(),
    apiVersion,
    copyright: `Copyright (C) ${thisYear()} ${copyright}`,
    docsUrl: docsUrl.replace(/\/?$/, '/'),
  };
}

function requireValid(holds: boolean, message: string, hint?: string): void {
  if (!holds) throw new Failure('bad-project-name', undefined, message, hint);
}

function namespaceOf(name: string): string {
  const words = name.replace(/(?<=.)[-_]?mm$/, '').replace(/^lib(?=[a-z]{3})/, '');
  return words.replace(/(?:^|[-_])(.)/g, (_, initial: string) => initial.toUpperCase());
}

function gitUserName(): string | undefined {
  const { status, stdout } = spawnSync('git', ['config', 'user.name'], { encoding: 'utf8' });
  return (status === 0 && stdout.trim()) || undefined;
}

/** The year for copyright notices. `SOURCE_DATE_EPOCH` overrides the clock, for reproducible builds. */
export function thisYear(): number {
  const epoch = Number(variable('SOURCE_DATE_EPOCH'));
  return (epoch ? new Date(epoch * 1000) : new Date()).getUTCFullYear();
}
