/** The places that output is gathered in. Bindings name them in `_PUSH` and `_SECTION`, after `SECTION_`. */
export const sections = [
  'HEADER_FIRST',
  'HEADER1',
  'HEADER2',
  'HEADER3',
  'PHEADER',
  'CC_PRE_INCLUDES',
  'CC_INCLUDES',
  'SRC_CUSTOM',
  'ANONYMOUS_NAMESPACE',
  'SRC_GENERATED',
  'CLASS1',
  'CLASS2',
  'CC',
  'CC_IMPLEMENTS_INTERFACES',
  'CC_MOVE_CONSTRUCTOR_INTERFACES',
  'CC_MOVE_ASSIGNMENT_OPERATOR_INTERFACES',
  'H_VFUNCS',
  'H_VFUNCS_CPPWRAPPER',
  'H_DEFAULT_SIGNAL_HANDLERS',
  'CC_DEFAULT_SIGNAL_HANDLERS',
  'CC_VFUNCS',
  'CC_VFUNCS_CPPWRAPPER',
  'PH_DEFAULT_SIGNAL_HANDLERS',
  'PH_VFUNCS',
  'PCC_DEFAULT_SIGNAL_HANDLERS',
  'PCC_VFUNCS',
  'PCC_CLASS_INIT_DEFAULT_SIGNAL_HANDLERS',
  'PCC_CLASS_INIT_VFUNCS',
  'CC_SIGNALPROXIES',
  'CC_PROPERTYPROXIES',
  'H_GERROR_PRIVATE',
  'CC_INITIALIZE_CLASS_EXTRA',
  'CHECK',
  'USR',
  'DTOR_DOCUMENTATION',
] as const;

export type Section = (typeof sections)[number];

/** Each section is an m4 diversion. */
export function diversionOf(section: Section): number {
  return sections.indexOf(section) + 1;
}
