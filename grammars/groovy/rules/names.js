/** `as`, `in`, `trait`, `record`, `sealed`, `permits`, `var` and `yield` are keywords only in their own places. */
export const RESERVED_WORDS = `
  abstract assert boolean break byte case catch char class continue def default do double else enum extends false final
  finally float for if implements import instanceof int interface long native new null package private protected public
  return short static strictfp super switch synchronized this throw throws transient true try void volatile while`
  .trim()
  .split(/\s+/);

/** A name in a place where a keyword is a name too, such as after a dot. */
export const anyWord = ($) => reserved('none', $.identifier);

export const names = {
  identifier: () => /[\p{XID_Start}\p{Sc}_][\p{XID_Continue}\p{Sc}]*/,

  _name: ($) => choice($.identifier, $.scoped_identifier),

  scoped_identifier: ($) =>
    seq(field('scope', choice($._name, alias('def', $.identifier))), '.', field('name', anyWord($))),

  shebang: () => /#![^\r\n]*([\r\n]+#![^\r\n]*)*/,

  line_comment: () => /\/\/[^\r\n]*/,
};
