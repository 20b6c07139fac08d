const COMMENT_OR_STRING = /"(?:\\.|[^"\\\n])*"|\/\*[^]*?\*\/|\/\/.*/g;

/** A header's tokens, without comments, bodies, access labels and Doxygen's guards. */
function declarations(header) {
  return header
    .replace(COMMENT_OR_STRING, (found) => (found.startsWith('"') ? found : ''))
    .replace(/#ifndef DOXYGEN_SHOULD_SKIP_THIS|#endif|\b(?:public|protected|private):/g, '')
    .replace(/(\)\s*(?:const|noexcept)?\s*)\{[^{}]*\}/g, '$1{}')
    .match(/\w+|\S/g)
    .join(' ');
}

module.exports = { declarations };
