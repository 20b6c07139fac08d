import { shippedPath } from '../base/shipped';
import { Source } from '../base/source';
import { filesBelow } from '../base/file-search';

/** The text of each file, by its path from the top of the project, with `/` between folders. */
export type ProjectFiles = Readonly<Record<string, string>>;

/**
 * Reads the files in `templates/<folder>`, and returns them with their placeholders replaced by `values`: `{{key}}` in
 * a file's text, and `_name_` and `_prefix_` in its path.
 */
export function fillTemplate(folder: string, values: Readonly<Record<string, string>>): ProjectFiles {
  const fill = (_placeholder: string, key: string): string => {
    // `_dot_` in a path stands for a dot. The template for .gitignore is named `_dot_gitignore`, because npm leaves
    // .gitignore files out of a package.
    const value = key === 'dot' ? '.' : values[key];
    if (value === undefined) throw new Error(`templates/${folder} asks for an unknown value, ${key}`);
    return value;
  };
  const filled = filesBelow(shippedPath('templates', folder), { followLinks: true }).map(({ file, name }) => [
    name.replace(/_(name|prefix|dot)_/g, fill),
    Source.read(file).text.replace(/\{\{(\w+)\}\}/g, fill),
  ]);
  return Object.fromEntries(filled) as ProjectFiles;
}
