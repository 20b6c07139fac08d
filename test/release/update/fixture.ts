import { gmmdoc, scratch } from '../../support';
import { filesIn } from '../../mm-common/dropin/support';
import fs from 'node:fs';
import path from 'node:path';

// A small hand-written binding, lampmm, and the means to write GIR files for it. No C headers are installed for those.

const TYPES: Record<string, string> = {
  void: '<type name="none" c:type="void"/>',
  bool: '<type name="gboolean" c:type="gboolean"/>',
  uint: '<type name="guint" c:type="guint"/>',
  text: '<type name="utf8" c:type="const char*"/>',
  GType: '<type name="GType" c:type="GType"/>',
  callback: '<type name="GLib.SourceFunc" c:type="GSourceFunc"/>',
  bulbs: '<type name="GLib.List" c:type="GList*"><type name="Bulb"/></type>',
};
const typeOf = (name: string) =>
  TYPES[name] ?? `<type name="${name.replace('*', '')}" c:type="Lamp${name}"/>`;
const valueOf = (tag: string, spec: string) => {
  const [type, name, ...marks] = spec.split(' ');
  const transfer = marks.find((mark) => /full|container/.test(mark)) ?? 'none';
  const nullable = marks.includes('nullable') ? ' nullable="1"' : '';
  return `<${tag} name="${name}" transfer-ownership="${transfer}"${nullable}>${typeOf(type)}</${tag}>`;
};

/** `result` and `parameters` read "TYPE NAME [full|container] [nullable]". */
export function callable(
  tag: string,
  owner: string,
  name: string,
  result: string,
  parameters: string[] = [],
  more = '',
) {
  const symbol =
    tag === 'method' || tag === 'constructor' ? `c:identifier="lamp_${owner.toLowerCase()}_${name}"` : '';
  const instance = /method/.test(tag) ? valueOf('instance-parameter', `${owner}* self`) : '';
  const list = instance + parameters.map((each) => valueOf('parameter', each)).join('');
  return `<${tag} name="${name}" ${symbol} ${more}><doc>Does ${name}.</doc>${valueOf('return-value', result)}<parameters>${list}</parameters></${tag}>`;
}
export const method = (name: string, result: string, parameters: string[] = [], more = 'version="2.0"') =>
  callable('method', 'Desk', name, result, parameters, more);
export const property = (name: string, type: string, more = 'version="2.0"') =>
  `<property name="${name}" writable="1" ${more}><doc>The ${name}.</doc>${typeOf(type)}</property>`;
export const object = (name: string, members: string, more = '') =>
  `<class name="${name}" c:type="Lamp${name}" parent="GObject.Object" glib:get-type="lamp_${name.toLowerCase()}_get_type" ${more}>${members}</class>`;
export const enumeration = (name: string, values: Record<string, number>, more = '') =>
  `<enumeration name="${name}" c:type="Lamp${name}" ${more}>${Object.entries(values)
    .map(
      ([nick, value]) =>
        `<member name="${nick}" value="${value}" c:identifier="LAMP_${name.toUpperCase()}_${nick.toUpperCase()}"/>`,
    )
    .join('')}</enumeration>`;

export interface Release {
  desk?: string;
  types?: string;
  tones?: Record<string, number>;
  change?: (gir: string) => string;
}

function girOf({ desk = '', types = '', tones = { warm: 0, last: 1 }, change = (gir) => gir }: Release) {
  const old = [
    method('set_lit', 'void r', ['bool lit'], ''),
    method('get_watts', 'uint r', [], ''),
    method('save_to_disk', 'bool r', ['text filename'], ''),
    method('take_bulb', 'Bulb* r full', [], ''),
    method('forgotten', 'void r', [], ''),
    property('watts', 'uint', ''),
  ];
  return change(`<?xml version="1.0"?>
<repository version="1.2" xmlns="http://www.gtk.org/introspection/core/1.0" xmlns:c="http://www.gtk.org/introspection/c/1.0" xmlns:glib="http://www.gtk.org/introspection/glib/1.0">
<include name="GObject" version="2.0"/><c:include name="lamp.h"/>
<namespace name="Lamp" version="1.0" c:identifier-prefixes="Lamp" c:symbol-prefixes="lamp">
${object('Desk', old.join('\n') + desk)}
${object('Bulb', '')}
${enumeration('Tone', tones)}
${types}
</namespace></repository>`);
}

const definition = (name: string, result: string, parameters = '') =>
  `(define-method ${name}\n  (of-object "LampDesk")\n  (c-name "lamp_desk_${name}")\n  (return-type "${result}")\n${parameters && `  (parameters\n    '(${parameters})\n  )\n`})\n`;
const file = (includes: string, body: string) =>
  `// Copyright (C) 2001 The lamp makers\n\n${includes}\n\n_DEFS(lampmm,lamp)\n\nnamespace Lamp\n{\n\n${body}\n\n} // namespace Lamp\n`;
const head = (name: string) =>
  `class ${name} : public Glib::Object\n{\n  _CLASS_GOBJECT(${name}, Lamp${name}, LAMP_${name.toUpperCase()}, Glib::Object, GObject)\n`;

export const FILES: Record<string, string> = {
  'gmmdoc.json': '{ "name": "lampmm-1.0", "dependencies": ["glibmm-2.68"] }\n',
  'meson.build': "project('lampmm', 'cpp')\nnames = ['bulb', 'desk', 'enums']\ntest('desk', program)\n",
  'src/filelist.am': 'files_hg = \\\n\tbulb.hg \\\n\tdesk.hg \\\n\tenums.hg\n',
  'lampmm.h': '#include <lampmm/bulb.h>\n#include <lampmm/desk.h>\n#include <lampmm/enums.h>\n',
  'tools/m4/convert.m4': 'include(convert_glibmm.m4)\ninclude(convert_lamp.m4)\n',
  'tools/m4/convert_lamp.m4':
    "_CONV_ENUM(Lamp,Tone)\n_CONVERSION(`LampBulb*',`Glib::RefPtr<Bulb>',`Glib::wrap($3)')\n",
  'src/enums.hg': file('#include <glibmm/value.h>', '_WRAP_ENUM(Tone, LampTone, NO_GTYPE)'),
  'src/bulb.hg': file('#include <glibmm/object.h>', `${head('Bulb')}};`),
  'src/desk.hg': file(
    '#include <lampmm/bulb.h>',
    `${head('Desk')}
public:
  _WRAP_METHOD(void set_lit(bool lit = true), lamp_desk_set_lit)
  _WRAP_METHOD(unsigned int get_watts() const, lamp_desk_get_watts)
  _WRAP_METHOD(bool save_to_disk(const std::string& filename) const, lamp_desk_save_to_disk)
  _WRAP_METHOD(Glib::RefPtr<Bulb> take_bulb(), lamp_desk_take_bulb)

  _WRAP_PROPERTY("watts", unsigned int)
};`,
  ),
  'src/desk.ccg': '#include <lamp.h>\n',
  'src/lamp.defs': [
    definition('set_lit', 'none', '"gboolean" "lit"'),
    definition('get_watts', 'guint'),
    definition('save_to_disk', 'gboolean', '"const-char*" "filename"'),
    definition('take_bulb', 'LampBulb*'),
    definition('forgotten', 'none'),
    '(define-property watts\n  (of-object "LampDesk")\n  (prop-type "GParamUInt")\n  (readable #t)\n  (writable #t)\n)\n',
    `(define-enum-extended Tone\n  (c-name "LampTone")\n  (values\n    '("warm" "LAMP_TONE_WARM" "0")\n    '("last" "LAMP_TONE_LAST" "1")\n  )\n)\n`,
  ].join('\n'),
  'src/lamp_docs.xml':
    '<root>\n<function name="lamp_desk_get_watts">\n<description>\nA corrected text.\n</description>\n</function>\n</root>\n',
};

export const contents = (folder: string) =>
  Object.fromEntries(
    filesIn(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]),
  );

/** A copy of lampmm with some files changed, and a function that runs `update` on it. */
export function lampmm(release: Release, changes: Record<string, (text: string) => string | Buffer> = {}) {
  const changed = Object.entries(changes).map(([name, change]) => [name, change(FILES[name] ?? '')]);
  const folder = scratch({ ...FILES, ...Object.fromEntries(changed) });
  const gir = path.join(scratch({ 'Lamp-1.0.gir': girOf(release) }), 'Lamp-1.0.gir');
  const run = (...args: string[]) =>
    gmmdoc(['update', folder, '--gir', gir, '--severity=unchecked-headers=off', ...args]);
  return { folder, run };
}
