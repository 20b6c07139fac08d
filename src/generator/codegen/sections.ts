/**
 * The named buffers that collect the generated code. A binding writes to one with `_PUSH(SECTION_CC)` or `_SECTION`.
 */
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

/** The number of the m4 diversion (output buffer) that stores a section. */
export function diversionOf(section: Section): number {
  return sections.indexOf(section) + 1;
}
