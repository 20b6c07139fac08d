import path from 'node:path';
import type { Binding, Module } from '../binding/binding';
import { startOfLine } from './layout';

/** One mention of a .hg file or of its output: `'label'`, `src/label.hg`, `#include <gtkmm/label.h>`. */
interface Item {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  /** The item's text, with `*` for the name. */
  readonly form: string;
}

const BUILD_FILE = /(?:^|\/)(?:meson\.build|CMakeLists\.txt|(?:GNU)?[Mm]akefile|.*\.(?:am|cmake|mak|mk))$/;
const ITEM = /(#include [<"][\w./+-]*?|['"]?(?:[\w.${}()+-]*\/)*)([\w+-]+)((?:\.\w+)?['">]?)(?![\w/.+-])/g;
const SEPARATOR = /^[\s,\\]+$/;

/**
 * Adds a new .hg file to the lists of sources in the build files, and to the `#include` lines of the module's main
 * header, such as gtkmm.h. Any list that names at least half of the module's .hg files counts as a list of sources.
 * Returns the files that were edited.
 */
export function addToLists(binding: Binding, module: Module, name: string): string[] {
  const { project, workspace } = binding;
  const isMainHeader = (file: string): boolean =>
    path.basename(file) === `${module.name}.h` || file.endsWith(`${module.name}/all.h`);
  const files = project.files.filter((file) => BUILD_FILE.test(file) || isMainHeader(file));
  const known = new Set(binding.files.filter((hg) => hg.module === module).map((hg) => hg.name));
  known.delete(name);
  return files.filter((relative) => {
    const file = path.join(project.root, relative);
    const text = workspace.text(file);
    const insertions = listsIn(text, known).map((list) => insertionInto(list, name, text));
    for (const { offset, added } of insertions.sort((one, other) => other.offset - one.offset))
      workspace.replace(file, offset, offset, added);
    return insertions.length > 0;
  });
}

/**
 * Finds the lists of sources in a text. Mentions of files are grouped by how they are written (`form`), such as `'*'`
 * or `src/*.hg`. If a group covers at least half of the `known` names, its longest run of adjacent items is a list.
 */
function listsIn(text: string, known: ReadonlySet<string>): Item[][] {
  const byForm = new Map<string, Item[]>();
  for (const { 0: found, 1: before, 2: name = '', 3: after, index: start } of text.matchAll(ITEM)) {
    const isInComment = /#(?!include)|\/\/|^\s*\/?\*/.test(text.slice(startOfLine(text, start), start));
    // Keep only the names of known .hg files, but accept any `#include`. A main header such as gtkmm.h mixes generated
    // and hand-written headers, and skipping the hand-written ones would split its list into several runs.
    if (isInComment || !(known.has(name) || before?.startsWith('#'))) continue;
    const form = `${before}*${after}`;
    byForm.set(form, [...(byForm.get(form) ?? []), { start, end: start + found.length, name, form }]);
  }
  const lists = [...byForm.values()].filter(
    (items) =>
      new Set(items.map(({ name }) => name).filter((name) => known.has(name))).size * 2 >= known.size,
  );
  return lists.flatMap((items) => {
    const runs: Item[][] = [];
    for (const item of items) {
      const previous = runs.at(-1)?.at(-1);
      if (previous && SEPARATOR.test(text.slice(previous.end, item.start))) runs.at(-1)?.push(item);
      else runs.push([item]);
    }
    const [longest = []] = runs.sort((one, other) => other.length - one.length);
    return longest.length > 1 || isSoleItem(longest[0], text) ? [longest] : [];
  });
}

/** Whether a lone name is really a list of one source, like `['label']`, and not the name of a target or a test. */
function isSoleItem(item: Item | undefined, text: string): boolean {
  if (!item || /^#include|\.(?:hg|ccg)/.test(item.form)) return item !== undefined;
  return /\[\s*$/.test(text.slice(0, item.start)) && /^,?\s*\]/.test(text.slice(item.end));
}

/** Where and what to insert to add `name` to a list, in alphabetical order if the list is sorted. */
function insertionInto(list: readonly Item[], name: string, text: string): { offset: number; added: string } {
  const preceding = list
    .map((item) => item.name)
    .filter((each) => each < name)
    .sort()
    .at(-1);
  const at = list.findIndex((item) => item.name === preceding);
  const neighbour = list[Math.max(at, 0)];
  if (!neighbour) throw new Error('a list has no item');
  const item = neighbour.form.replace('*', name);
  const [one, other] = list.slice(Math.min(Math.max(at, 0), Math.max(list.length - 2, 0)));
  const between = one && other ? text.slice(one.end, other.start) : soleSeparator(neighbour, text);
  const separator = between.replace(/(?:[ \t]*\n)+(?=[ \t]*$)/, '\n');
  return at < 0
    ? { offset: neighbour.start, added: item + separator }
    : { offset: neighbour.end, added: separator + item };
}

function soleSeparator({ form, start }: Item, text: string): string {
  const before = text.slice(startOfLine(text, start), start);
  if (form.startsWith('#')) return `\n${before}`;
  return !form.startsWith("'") ? ' ' : before.trim() ? ', ' : `,\n${before}`;
}
