import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'glob';
import { gmmdoc, root } from '../support';

export const example = path.join(root, 'examples', 'brewmm');

/** A plain C++ library of one header. */
export const lamp = (body = '/// Turns it on.\n  void light();') => ({
  'include/lamp/lamp.h': `#include <lamp/lamp.h>\nnamespace Home\n{\n/// A lamp.\nclass LAMP_API Lamp\n{\npublic:\n  ${body}\n};\n}\n`,
});
export const LAMP_PAGE = 'classHome_1_1Lamp.html';

/** Runs a build that has to succeed. */
export function built(args: string[], options = {}) {
  const result = gmmdoc(['build', ...args], options);
  if (result.status !== 0) throw new Error(`the build gave status ${result.status}:\n${result.stderr}`);
  return result;
}

/** Every file below a folder, with its bytes. For a link to a folder, where it leads. */
export function snapshot(folder: string): Record<string, string> {
  const names = globSync('**', { cwd: folder, nodir: true, dot: true }).sort();
  const content = (file: string) =>
    fs.statSync(file).isFile() ? fs.readFileSync(file, 'latin1') : fs.readlinkSync(file);
  return Object.fromEntries(names.map((name) => [name, content(path.join(folder, name))]));
}

/** The names of the files that differ between two snapshots. */
export function differences(a: Record<string, string>, b: Record<string, string>): string[] {
  return Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);
}

/** Tries again until the condition holds. Jest's own limit ends a wait that is in vain. */
export async function until(isDone: () => boolean | Promise<boolean>): Promise<void> {
  while (!(await isDone())) await new Promise((resolve) => setTimeout(resolve, 50));
}

/** A class of the binding below. It wraps `cFunction`. */
export const millClass = (name: string, cFunction = 'mill_wheel_turn') => `_DEFS(millmm,mill)
namespace Mill {
/// A part of a mill.
class ${name} {
  _CLASS_GENERIC(${name}, MillWheel)
public:
  _WRAP_METHOD(void turn(), ${cFunction})
};
}
`;

export const millFunction = (name: string) =>
  `(define-method ${name} (of-object "MillWheel") (c-name "mill_wheel_${name}") (return-type "none"))\n`;

export const millDocs = (text: string, name = 'mill_wheel_turn') =>
  `<root>\n<function name="${name}">\n<description>\n${text}\n</description>\n</function>\n</root>\n`;

/** A binding of one class, which needs no installed library. */
export const mill = (files: Record<string, string> = {}) => ({
  'mill/src/mill.defs': millFunction('turn'),
  'mill/src/mill_docs.xml': millDocs('Turns the wheel.'),
  'mill/src/wheel.hg': millClass('Wheel'),
  ...files,
});

export function put(folder: string, name: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), content);
}
