import { Diagnostics } from '../../../src/base/diagnostics';
import { Source } from '../../../src/base/source';
import { Engine } from '../../../src/generator/m4/engine';

export function newEngine(files: Record<string, string> = {}, trace?: (line: string) => void) {
  const diagnostics = new Diagnostics();
  const resolveInclude = (name: string) =>
    Object.hasOwn(files, name) ? new Source(name, files[name]) : undefined;
  const engine = new Engine({ diagnostics, resolveInclude, trace });
  const run = (text: string) => {
    const source = new Source('main.m4', text);
    diagnostics.attempt(() => {
      engine.run(text, (offset) => source.locate(offset));
      engine.finish();
    });
    return engine.takeDiversion(0);
  };
  return { engine, diagnostics, run };
}
