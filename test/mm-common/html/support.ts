import { load } from 'cheerio/slim';
import fs from 'node:fs';
import path from 'node:path';
import { scratch, succeed } from '../../support';

export const BASE = 'https://docs.example.org/wire/';

const WIRE = `/** Wiring. */
namespace Wire {
/** A plug. */
class Plug { public: /** Pulls it. */ void pull(); };
}
`;

const LAMP = `/** @file */
/** @mainpage Lamps
 * Q&A: 2 * n lamps &mdash; see Lamp::Bulb and <a href="https://example.org/?a=1&b=2">the shop</a>.
 */
/** @defgroup parts Bulbs & Shades */
/** @defgroup small Small parts
 * @ingroup parts */
/** The area. */
#define LAMP_AREA(w, h) w * h
/** A global function. */
int lamp_count(const char *room);
/** Lighting. */
namespace Lamp {
/** Colours.
 * @ingroup parts */
enum class Colour { /** Warm. */ WARM, /** Cold.
  @deprecated 1.6: Nobody likes it. */ COLD };
/** The mains voltage. */
extern const int voltage;
class Socket;
/** A bulb.
 * @since 1.2 */
class Bulb : public Wire::Plug {
public:
  /** Sizes.
   * @ingroup small */
  enum Size { /** Small. */ SMALL, /** Large. */ LARGE };
  /** A pointer. */
  using Pointer = const Bulb *;
  /** Moves it. */
  Bulb(Bulb &&other);
  /** Fits it into Wire::Plug, for 2 * n hours & more.
   * @code
   * const Plug &p = *plugs;
   * @endcode
   * @newin{1,4} */
  const Bulb &fit(const Wire::Plug &plug, char **names, int hours = 2 * 3);
  /** Dims it.
   * @deprecated Use <b>fit</b> & wait. */
  void dim(void (*done)(int *level));
  /** Its light. */
  int &operator*();
  /** Calls it. */
  void operator()();
  /** Converts it. */
  template <class T> T *as(T &&value);
  /** The power. */
  int watts;
  /** Compares. */
  friend bool operator==(const Bulb &a, const Bulb &b) { return true; }
  /** Holds it. */
  friend class Socket;
};
}
`;

/** Runs Doxygen on a small library that links into another. */
export function doxygenSite(settings = '') {
  const common = 'QUIET=YES\nWARNINGS=NO\nGENERATE_LATEX=NO\nHAVE_DOT=NO\nCASE_SENSE_NAMES=YES\n';
  const folder = scratch({
    'wire.h': WIRE,
    'lamp.h': LAMP,
    wire: `${common}INPUT=wire.h\nHTML_OUTPUT=wire-html\nGENERATE_TAGFILE=wire.tag\n`,
    lamp: `${common}INPUT=lamp.h\nGENERATE_TAGFILE=lamp.tag\nTAGFILES=wire.tag=${BASE}
ALIASES="newin{2}=\\xrefitem since_\\1_\\2 \\"Since lamp \\1.\\2\\" \\"New in \\1.\\2\\""\n${settings}\n`,
  });
  for (const doxyfile of ['wire', 'lamp']) succeed('doxygen', [doxyfile], { cwd: folder });
  return { folder, html: path.join(folder, 'html'), tag: path.join(folder, 'lamp.tag') };
}

/** Every file below a folder, with its bytes as Latin-1. */
export function snapshot(folder: string): Record<string, string> {
  const names = (fs.readdirSync(folder, { recursive: true }) as string[]).sort();
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]));
}

/** A book's elements in order, each with its depth and attributes. */
export function entriesOf(book: string): Record<string, string>[] {
  const $ = load(book, { xml: true });
  return $('book, sub, keyword')
    .toArray()
    .map((node) => ({ element: node.name, depth: `${$(node).parents('sub').length}`, ...node.attribs }));
}

export const seeded = { seed: 20240607, numRuns: 300 };
