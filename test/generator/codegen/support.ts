import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics, generate } from '../../../src';
import { read, scratch } from '../../support';

export const dial = path.join(__dirname, 'fixtures', 'dial');

/** A .hg file whose line 6 is the first of `members`. */
export const knobWith = (members: string) => `_DEFS(dialmm,dial)
namespace Dial {
class Knob : public Glib::Object {
  _CLASS_GOBJECT(Knob, DialKnob, DIAL_KNOB, Glib::Object, GObject)
public:
${members}
};
}
`;

/** Generates knob.hg from the given files, with the fixture's C API. */
export function generated(files: Record<string, string | Buffer>, options = {}, severities = {}) {
  const sourceDir = scratch({ 'dial.defs': read(dial, 'dial.defs'), ...files });
  const destDir = path.join(sourceDir, 'out');
  const diagnostics = new Diagnostics({ unwrapped: 'off', 'unresolved-reference': 'off', ...severities });
  const result = generate(
    { sourceDir, destDir, includeDirs: [sourceDir], abi: '2.68', ...options },
    diagnostics,
  );
  const output = (name: string) =>
    fs.existsSync(path.join(destDir, name)) ? read(destDir, name) : undefined;
  return {
    result,
    destDir,
    header: output('knob.h'),
    source: output('knob.cc'),
    privateHeader: output('private/knob_p.h'),
    reports: diagnostics.all,
    /** Each as `line code`. */
    codes: diagnostics.all.map(({ line, code }) => `${line} ${code}`),
  };
}

/** For members that have to generate with nothing to report. */
export function knob(members: string, options = {}, moreFiles = {}) {
  const output = generated({ 'knob.hg': knobWith(members), ...moreFiles }, options);
  expect(output.reports).toEqual([]);
  return output;
}
