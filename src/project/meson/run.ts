import path from 'node:path';
import { Failure } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';
import { contentOf, outputOf } from '../build-files/facts';
import { Interpreter, type Call } from './interpreter';
import { flatten, joinPaths, MesonObject, textOf, type Dictionary, type Value } from './values';

/** Interprets a project's meson.build files, and records the function calls that they make. */
export class MesonRun {
  readonly calls: Call[] = [];
  /** The error of each file that could not be interpreted to its end. */
  readonly faults: Failure[] = [];
  name: string | undefined;
  version: string | undefined;
  private readonly interpreter = new Interpreter((call) => this.answer(call));
  private readonly visited = new Set<string>();

  /** `options` has the values for `get_option()`. Any other option's value is unknown. */
  constructor(
    private readonly root: string,
    private readonly options: Dictionary,
    file = 'meson.build',
  ) {
    this.runFile(path.join(root, file));
  }

  get variables(): Dictionary {
    return this.interpreter.variables;
  }

  callsOf(...names: readonly string[]): Call[] {
    return this.calls.filter(({ name }) => names.includes(name));
  }

  private runFile(file: string): undefined {
    if (this.visited.has(file) || !isFile(file)) return;
    this.visited.add(file);
    try {
      this.interpreter.runFile(Source.read(file));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.faults.push(error);
    }
  }

  private answer(call: Call): Value {
    this.calls.push(call);
    const { name, target, args, keywords } = call;
    const folder = path.dirname(call.file);
    const first = textOf(args[0]);
    switch (name) {
      case 'project':
        this.name = first;
        this.version = versionOf(keywords.get('version'));
        return undefined;
      case 'subdir':
        return first === undefined ? undefined : this.runFile(path.join(folder, first, 'meson.build'));
      case 'meson.project_name':
        return this.name;
      case 'meson.project_version':
        return this.version;
      case 'meson.current_source_dir':
        return folder;
      case 'meson.project_source_root':
      case 'meson.source_root':
        return this.root;
      case 'meson.is_subproject':
        return false;
      case 'get_option':
        return this.options.get(first ?? '');
      case 'get_variable':
        return first === undefined || this.variables.has(first) ? this.variables.get(first ?? '') : args[1];
      case 'set_variable':
        return void this.interpreter.variables.set(first ?? '', args[1]);
      case 'import':
      case 'configuration_data':
        return new MesonObject(first ?? name);
      case 'files':
        return flatten(args).map((file) => new MesonObject('file', placeOf(file, folder)));
      case 'join_paths':
        return known(args)?.reduce(joinPaths, '');
      case 'fs.read':
        return contentOf(folder, placeOf(flatten(args)[0], folder));
      case 'find_program':
        return new MesonObject('program', first);
      case 'run_command':
        return new MesonObject('result', outputOf(folder, known(args)?.join(' ') ?? ''));
      case 'result.stdout':
        return target instanceof MesonObject ? target.text : undefined;
      default:
        return undefined;
    }
  }
}

/** The absolute path that a string or a file object stands for. */
export function placeOf(value: Value, folder: string): string | undefined {
  if (value instanceof MesonObject) return value.type === 'file' ? value.text : undefined;
  return typeof value === 'string' ? path.resolve(folder, value) : undefined;
}

function known(args: readonly Value[]): string[] | undefined {
  const texts = flatten(args).map((value) => (value instanceof MesonObject ? value.text : textOf(value)));
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

function versionOf(value: Value): string | undefined {
  const [given] = flatten([value]);
  return given instanceof MesonObject ? contentOf('', placeOf(given, ''))?.trim() : textOf(given);
}
