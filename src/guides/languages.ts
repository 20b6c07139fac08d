import path from 'node:path';

/** Maps alternative names and file extensions to a language's usual name, such as `cxx` to `cpp`. */
const SYNONYMS = new Map(
  Object.entries({
    cpp: ['c++', 'cc', 'cxx', 'h', 'hh', 'hpp', 'hxx'],
    xml: ['ui', 'glade', 'svg'],
    sh: ['shell', 'bash'],
  }).flatMap(([language, names]) => names.map((name) => [name, language])),
);

/** Normalizes a language name that an author wrote. Returns `undefined` for plain text. */
export function languageNamed(name: string): string | undefined {
  const lowerCase = name.toLowerCase();
  return /^(|te?xt|plain(text)?|none)$/.test(lowerCase) ? undefined : (SYNONYMS.get(lowerCase) ?? lowerCase);
}

export function languageOfFile(file: string): string | undefined {
  return languageNamed(path.extname(file.replace(/\.in$/, '')).slice(1));
}

/** A line of a shell session, a `.defs` file, Autoconf or a `.hg` file, all of which can also look like C++. */
const NOT_CPP = /^\s*(\$ |\(define-|A[CM]_[A-Z]|dnl |#m4 |_[A-Z_]{4,}\b)/m;
const CPP = /^\s*#\s*include\s*[<"]|;\s*(\/\/.*|\/\*.*)?$|\w::\w/m;

/** Guesses whether code is XML or C++. Most DocBook listings do not name their language. */
export function guessLanguage(code: string): string | undefined {
  if (/^\s*<[?!\w]/.test(code)) return 'xml';
  return CPP.test(code) && !NOT_CPP.test(code) ? 'cpp' : undefined;
}
