import path from 'node:path';
import { Diagnostics } from '../../../base/diagnostics';
import { isFile } from '../../../base/files';
import { Source } from '../../../base/source';
import { Defs } from '../../../capi/defs/read';
import { usageOf, type Usage } from '../../../generator/binding/coverage';
import type { Abi, ClassDeclaration, EnumDeclaration } from '../../../generator/binding/declarations';
import { parseBindingSource } from '../../../generator/binding/parse';
import type { ParsedFile } from '../../../generator/binding/pieces';
import { loadLibrary } from '../../../generator/codegen/library';
import { sourcesOf } from '../../../generator/commands/comments-of-project';
import { macroSetting } from '../../../generator/commands/generator';
import { BindingModule, filesByName } from '../../../generator/module/binding-module';
import type { Project } from '../../../project/project';
import { Conversions } from '../edits/conversions';
import { Workspace } from '../edits/workspace';
import { mostCommon } from './majority';

/** A folder of .hg files. */
export interface Module {
  /** The module's name, such as `gtkmm`. `stem` is the prefix of its .defs files' names, such as `gtk`. */
  readonly name: string;
  readonly stem: string;
  readonly sourceDir: string;
  readonly abi: Abi;
  /** The module's .defs files, which describe the C API, as they were before the update. */
  readonly defs: Defs;
  readonly conversions: Conversions;
  /** The macro that exports the module's classes from the library, such as `GTKMM_API`, if they use one. */
  readonly exportMacro: string | undefined;
}

export interface HgFile {
  readonly module: Module;
  readonly name: string;
  readonly path: string;
  /** The path of its .ccg file, which may not exist. */
  readonly ccg: string;
  /** The header that is generated from this file, as an `#include` names it: `gtkmm/label.h`. */
  readonly header: string;
  /** False if the build leaves the file out. Its types are then neither used nor updated. */
  readonly isBuilt: boolean;
}

/** A wrapped class or enum. */
export interface BoundType {
  readonly hg: HgFile;
  /** The declaration as first parsed. After edits, `Binding.classOf` gives the current one. */
  readonly declaration: ClassDeclaration | EnumDeclaration;
  /** The qualified name, with namespaces and enclosing classes. */
  readonly cppName: string;
}

/** A project's parsed .hg files. They are read through the `Workspace`, so they reflect the edits made so far. */
export class Binding {
  readonly workspace: Workspace;
  readonly modules: Module[] = [];
  readonly files: HgFile[] = [];
  /** The wrapped types by C name. `cppTypes` has them by qualified C++ name. */
  readonly types = new Map<string, BoundType>();
  readonly cppTypes = new Map<string, BoundType>();
  /**
   * Whether `gmmdoc init --gir` generated the project. Such a project has a bridge.h with helper templates, which new
   * code may use.
   */
  readonly isFromGir: boolean;
  private readonly parses = new Map<string, ParsedFile>();
  private readonly answers = new Map<unknown, Map<string, unknown>>();

  /** Loads the modules, and reports errors in their .hg, .defs and m4 files. */
  constructor(
    readonly project: Project,
    diagnostics: Diagnostics,
  ) {
    this.workspace = new Workspace(project.root);
    for (const each of project.modules) this.readModule(each, diagnostics);
    this.isFromGir = this.modules.some(({ name }) =>
      ['bridge.h', 'c_api.h'].every((file) => project.files.includes(`${name}/${file}`)),
    );
  }

  parsed({ path: file }: Pick<HgFile, 'path'>, diagnostics = new Diagnostics()): ParsedFile {
    const text = this.workspace.text(file);
    const earlier = this.parses.get(file);
    const parsed =
      earlier?.source.text === text ? earlier : parseBindingSource(new Source(file, text), diagnostics);
    this.parses.set(file, parsed);
    return parsed;
  }

  /** The C names that the .hg files currently wrap or ignore. */
  usage(): Usage {
    return usageOf(this.files.map((hg) => this.parsed(hg)));
  }

  /** The declaration of a wrapped class in the current, edited text. */
  classOf({ hg, declaration }: BoundType): ClassDeclaration {
    const found = this.parsed(hg).declarations.find(
      (each) =>
        each.kind === 'class' && each.cName === declaration.cName && each.cppName === declaration.cppName,
    );
    if (found?.kind !== 'class') throw new Error(`an edit has lost the class ${declaration.cppName}`);
    return found;
  }

  /** The text of a project header, or of the .hg file that generates it. Empty for another library's header. */
  headerText(header: string): string {
    const file =
      this.files.find((hg) => hg.header === header)?.path ??
      this.project.headers.find(({ includeName }) => includeName === header)?.source.file;
    return file ? this.workspace.text(file) : '';
  }

  /** Returns `compute(text)`, cached by function and text. */
  remember<T>(compute: (text: string) => T, text: string): T {
    const known = this.answers.get(compute) ?? new Map<string, unknown>();
    this.answers.set(compute, known);
    if (!known.has(text)) known.set(text, compute(text));
    return known.get(text) as T;
  }

  /** Registers a new .hg file, whose text must already be in the workspace. */
  addFile(module: Module, name: string): HgFile {
    const stem = path.join(module.sourceDir, name);
    const header = `${module.name}/${name}.h`;
    const hg = { module, name, path: `${stem}.hg`, ccg: `${stem}.ccg`, header, isBuilt: true };
    this.files.push(hg);
    this.indexTypes(hg);
    return hg;
  }

  /**
   * Adds a file's classes and enums to `types` and `cppTypes`. If several classes wrap one C type, `types` keeps the
   * first, but prefers any other class to one declared with `_CLASS_GENERIC`, which marks a hand-written class.
   */
  indexTypes(hg: HgFile): void {
    for (const declaration of this.parsed(hg).declarations) {
      if (!('cppName' in declaration && 'cName' in declaration)) continue;
      const { scope, cName } = declaration;
      const cppName = [...scope.namespaces, ...scope.classes, declaration.cppName].join('::');
      const type = { hg, declaration, cppName };
      const earlier = this.types.get(cName)?.declaration;
      const isGeneric = (each: typeof declaration): boolean =>
        each.kind === 'class' && each.flavour === 'GENERIC';
      if (!earlier || (isGeneric(earlier) && !isGeneric(declaration))) this.types.set(cName, type);
      if (!this.cppTypes.has(cppName)) this.cppTypes.set(cppName, type);
    }
  }

  private readModule(found: Project['modules'][number], diagnostics: Diagnostics): void {
    const { name, sourceDir, names, hgFiles, unlisted } = found;
    const faults = new Diagnostics();
    const parsed = hgFiles.map((file, at) =>
      this.parsed({ path: file }, unlisted.includes(names[at] ?? '') ? undefined : faults),
    );
    const stem = mostCommon(parsed.flatMap(({ defs }) => defs?.stem ?? [])) ?? name;
    const defs = new Defs(sourceDir, faults);
    for (const file of [`${stem}.defs`, `${stem}_corrections.defs`])
      if (isFile(path.join(sourceDir, file))) defs.include(file, undefined);
    const sources = sourcesOf(this.project, found);
    const setting = macroSetting(
      { ...sources, destDir: '' },
      new BindingModule(sourceDir, sources, faults),
      faults,
    );
    const library = loadLibrary(setting, faults);
    diagnostics.addAll(faults.all.filter(({ severity }) => severity === 'error'));
    const module: Module = {
      ...{ name, stem, sourceDir, defs, abi: setting.abi },
      conversions: new Conversions(library, setting.abi, this.workspace),
      exportMacro: mostCommon(
        parsed.flatMap(
          ({ source }) => source.text.match(/(?<=^class |\bdecl_prefix )[A-Z]\w*_(?:API|EXPORT)\b/gm) ?? [],
        ),
      ),
    };
    this.modules.push(module);
    const ccgFiles = filesByName(sourceDir, '.ccg');
    hgFiles.forEach((file, at) => {
      const own = names[at] ?? '';
      const ccg = ccgFiles.get(own) ?? path.join(sourceDir, `${own}.ccg`);
      const hg = {
        module,
        name: own,
        path: file,
        ccg,
        header: `${name}/${own}.h`,
        isBuilt: !unlisted.includes(own),
      };
      this.files.push(hg);
      this.indexTypes(hg);
    });
  }
}
