#pragma once

#include "tree_sitter/parser.h"
#include <wctype.h>

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline bool accept(TSLexer *lexer, int32_t character) {
  if (lexer->lookahead != character) return false;
  advance(lexer);
  return true;
}

static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool is_one_of(int32_t c, const char *set) {
  while (*set && *set != c) set++;
  return *set;
}

static inline bool is_blank(int32_t c) { return c == ' ' || c == '\t' || c == '\f'; }

static inline bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static inline bool is_quote(int32_t c) { return c == '\'' || c == '"'; }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline bool is_upper(int32_t c) { return c < 0x80 ? c >= 'A' && c <= 'Z' : iswupper(c); }

static inline bool is_letter(int32_t c) {
  return c < 0x80 ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' : iswalpha(c);
}

// Outside strings and comments, anything beyond ASCII can only be part of a name.
static inline bool is_name_start(int32_t c) { return c >= 0x80 || c == '$' || is_letter(c); }

static inline bool is_name_part(int32_t c) { return is_name_start(c) || is_digit(c); }

// What lies between two tokens.
typedef struct {
  bool line_break;
  uint32_t comments;
  bool slash; // the next token starts with a slash, which is already consumed
} Gap;

// Skips spaces, line breaks and escaped line breaks. `before_token` keeps them out of the token being scanned.
static bool skip_whitespace(TSLexer *lexer, bool before_token) {
  bool line_break = false;
  for (;;) {
    int32_t c = lexer->lookahead;
    if (c == '\\') {
      lexer->advance(lexer, before_token);
      if (lexer->lookahead == '\r') lexer->advance(lexer, before_token);
      if (lexer->lookahead == '\n') lexer->advance(lexer, before_token);
    } else if (is_blank(c) || is_line_break(c)) {
      line_break |= is_line_break(c);
      lexer->advance(lexer, before_token);
    } else {
      return line_break;
    }
  }
}

// Skips a comment whose first slash is consumed, if it is one.
static bool skip_comment(TSLexer *lexer) {
  if (accept(lexer, '/')) {
    while (!is_line_break(lexer->lookahead) && !at_end(lexer)) advance(lexer);
    return true;
  }
  if (!accept(lexer, '*')) return false;
  while (!at_end(lexer)) {
    if (!accept(lexer, '*')) advance(lexer);
    else if (accept(lexer, '/')) break;
  }
  return true;
}

// A line break inside a block comment does not end a statement.
static Gap skip_gap(TSLexer *lexer) {
  Gap gap = {0};
  for (;;) {
    gap.line_break |= skip_whitespace(lexer, false);
    if (!accept(lexer, '/')) return gap;
    if (!skip_comment(lexer)) break;
    gap.comments++;
  }
  gap.slash = true;
  return gap;
}

// The first character of the next token, on whatever line.
static int32_t next_character(TSLexer *lexer) { return skip_gap(lexer).slash ? '/' : lexer->lookahead; }

// The same, but '\n' if the line or the file ends first.
static int32_t next_on_line(TSLexer *lexer) {
  Gap gap = skip_gap(lexer);
  if (gap.line_break || at_end(lexer)) return '\n';
  return gap.slash ? '/' : lexer->lookahead;
}
