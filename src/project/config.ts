import path from 'node:path';
import { evaluate, parse, type MemberNode, type ValueNode } from '@humanwhocodes/momoa';
import { codes, isSoftenable, type Code } from '../base/codes';
import { Failure, type Diagnostics, type Location, type SeverityOverrides } from '../base/diagnostics';
import { isFile } from '../base/files';
import { shippedText } from '../base/shipped';
import { Source } from '../base/source';
import { didYouMean } from '../base/suggest';
import { keyOf, validate, type Complain, type Schema } from './json-schema';

/** The settings of gmmdoc.json. gmmdoc.schema.json describes each. */
export interface Config {
  readonly name?: string;
  readonly title?: string;
  readonly version?: string;
  readonly description?: string;
  readonly dependencies?: readonly string[];
  readonly sources?: readonly string[];
  readonly includeDirs?: readonly string[];
  readonly abi?: '2.4' | '2.68';
  readonly gir?: string | readonly string[];
  readonly findGir?: boolean;
  readonly headers?: readonly string[];
  readonly exclude?: readonly string[];
  readonly guides?: readonly string[];
  readonly mainPage?: string;
  readonly exampleFlags?: readonly string[];
  readonly predefined?: readonly string[];
  readonly aliases?: Readonly<Record<string, string>>;
  readonly doxyfile?: string;
  readonly examples?: readonly string[];
  readonly sourceUrl?: string;
  readonly pages?: 'gmmdoc' | 'doxygen';
  readonly stylesheets?: readonly string[];
  readonly tagFiles?: readonly {
    readonly file: string;
    readonly url: string;
    readonly addExtension?: boolean;
  }[];
  readonly standardLibrary?: 'cppreference' | 'libstdc++' | 'none';
  readonly links?: 'local' | 'relative' | 'public';
  readonly bookBase?: 'none' | 'absolute';
  readonly out?: string;
  readonly prefix?: string;
  readonly destdir?: string;
  readonly severities?: SeverityOverrides;
}

export interface ConfigFile {
  readonly config: Config;
  /** The location of each key in the file. */
  readonly places: Readonly<Partial<Record<keyof Config, Location>>>;
}

const HALF_A_VALUE = /(\b(t|tru?|f|fal?|fals|n|nul?)|-|\\(u\w{0,3})?|\/)$/;

/** Reads a folder's gmmdoc.json. A missing file gives empty settings, and errors are reported and give `undefined`. */
export function readConfig(folder: string, diagnostics: Diagnostics): ConfigFile | undefined {
  const file = path.join(folder, 'gmmdoc.json');
  return isFile(file) ? parseConfig(Source.read(file), diagnostics) : { config: {}, places: {} };
}

export function parseConfig(source: Source, diagnostics: Diagnostics): ConfigFile | undefined {
  const errorsBefore = diagnostics.errorReports;
  const body = diagnostics.attempt(() => parseJson(source));
  if (!body) return undefined;
  const complain: Complain = (node, message, hint) =>
    diagnostics.report('bad-config', source.locate(node.loc.start.offset), message, hint);
  const schema = JSON.parse(shippedText('gmmdoc.schema.json')) as Schema;
  validate(body, schema, 'the file', complain);
  const members = body.type === 'Object' ? body.members : [];
  const severities = members.find((member) => keyOf(member) === 'severities')?.value;
  if (severities?.type === 'Object') for (const member of severities.members) checkSeverity(member, complain);
  if (diagnostics.errorReports > errorsBefore) return undefined;
  const places = members.map((member) => [keyOf(member), source.locate(member.loc.start.offset)]);
  return { config: evaluate(body) as Config, places: Object.fromEntries(places) as ConfigFile['places'] };
}

function parseJson(source: Source): ValueNode {
  const body = tryParse(source.text);
  if (!(body instanceof Error)) return body;
  if (body instanceof RangeError)
    throw new Failure('limit-exceeded', source.locate(0), 'the values nest too deeply');
  // For a truncated file the parser reports a misleading position. Detect that case by appending junk: if the error
  // moves to the junk, the file was only cut short.
  const beginning = source.text.replace(HALF_A_VALUE, '');
  const longer = tryParse(`${beginning}\n@`);
  if (longer instanceof Error && (longer.offset ?? 0) >= beginning.trimEnd().length)
    throw new Failure(
      'bad-config',
      source.locate(source.text.trimEnd().length),
      'this is not JSON: the file ends too soon',
    );
  const reason = body.message.replace(/\.? \(\d+:\d+\)$/, '');
  throw new Failure('bad-config', source.locate(body.offset ?? 0), `this is not JSON: ${reason}`);
}

function tryParse(text: string): ValueNode | (Error & { offset?: number }) {
  try {
    return parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body;
  } catch (error) {
    return error as Error;
  }
}

function checkSeverity(member: MemberNode, complain: Complain): void {
  const code = keyOf(member);
  if (!Object.hasOwn(codes, code))
    complain(member, `unknown diagnostic code "${code}"`, didYouMean(code, Object.keys(codes)));
  else if (!isSoftenable(code as Code) && evaluate(member.value) !== 'error')
    complain(member, `"${code}" is always an error, because it means that output is missing`);
}
