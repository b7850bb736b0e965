#pragma once

#include "parameters.h"
#include "tokens.h"

static inline bool starts_interpolation(int32_t after_dollar) { return after_dollar == '{' || is_letter(after_dollar); }

// The dollar is already consumed.
static Token scan_interpolation_start(TSLexer *lexer) {
  bool brace = accept(lexer, '{');
  lexer->mark_end(lexer);
  if (!brace) return DOLLAR;
  return skip_closure_parameters(lexer, false) ? DOLLAR_BRACE_BEFORE_PARAMETERS : DOLLAR_BRACE;
}

// Unlike other names, it stops at a dollar.
static Token scan_interpolated_name(TSLexer *lexer, const bool *valid) {
  if (!is_letter(lexer->lookahead)) return NO_TOKEN;
  const char *rest_of_this = valid[INTERPOLATED_THIS] ? "this" : NULL;
  for (; is_letter(lexer->lookahead) || is_digit(lexer->lookahead); advance(lexer)) {
    if (rest_of_this) rest_of_this = *rest_of_this == lexer->lookahead ? rest_of_this + 1 : NULL;
  }
  return rest_of_this && !*rest_of_this ? INTERPOLATED_THIS : INTERPOLATED_NAME;
}

// In the functions below, `found` says whether the fragment has any text yet. Its end is marked before each
// character that may turn out to start something else.

static Token scan_quoted(TSLexer *lexer, Token fragment, bool found) {
  int32_t quote = fragment == TRIPLE_SINGLE_QUOTED_FRAGMENT ? '\'' : '"';
  bool triple = fragment != DOUBLE_QUOTED_FRAGMENT;
  for (;; found = true) {
    int32_t c = lexer->lookahead;
    if (c == '$' && quote == '"') {
      if (!found) return advance(lexer), scan_interpolation_start(lexer);
      lexer->mark_end(lexer);
      break;
    }
    if (c == '\\' || at_end(lexer) || (!triple && (c == quote || is_line_break(c)))) {
      lexer->mark_end(lexer);
      break;
    }
    if (c != quote) {
      advance(lexer);
      continue;
    }
    lexer->mark_end(lexer);
    advance(lexer);
    if (found && lexer->lookahead == quote) {
      advance(lexer);
      if (lexer->lookahead == quote) break;
    } else if (!found) {
      // Of four or five quotes in a row, the last three close the string.
      lexer->mark_end(lexer);
      unsigned quotes = 1;
      while (quotes < 6 && accept(lexer, quote)) quotes++;
      if (quotes == 3 || quotes == 6) return NO_TOKEN;
      if (quotes > 3) return fragment;
    }
  }
  return found ? fragment : NO_TOKEN;
}

// The first character of `\/` or `$/$` is consumed. Groovy takes the longest string: that is an escape, which the
// parser's own lexer reads, unless no later delimiter could close the string.
static Token scan_escaped_closer(TSLexer *lexer, Token fragment) {
  bool dollar_slashy = fragment == DOLLAR_SLASHY_FRAGMENT;
  lexer->mark_end(lexer);
  if (!accept(lexer, '/') || (dollar_slashy && !accept(lexer, '$'))) return NO_TOKEN;
  return token_if(!skip_to_closer(lexer, dollar_slashy), fragment);
}

// A backslash that escapes no slash is text, and so is a dollar that starts no interpolation.
static Token scan_slashy(TSLexer *lexer, bool found) {
  for (;; found = true) {
    lexer->mark_end(lexer);
    if (lexer->lookahead == '/' || at_end(lexer)) return token_if(found, SLASHY_FRAGMENT);
    if (accept(lexer, '$')) {
      if (starts_interpolation(lexer->lookahead)) return found ? SLASHY_FRAGMENT : scan_interpolation_start(lexer);
    } else if (accept(lexer, '\\')) {
      if (lexer->lookahead == '/') return found ? SLASHY_FRAGMENT : scan_escaped_closer(lexer, SLASHY_FRAGMENT);
    } else {
      advance(lexer);
    }
  }
}

static Token scan_dollar_slashy(TSLexer *lexer, bool found) {
  for (;; found = true) {
    lexer->mark_end(lexer);
    if (at_end(lexer)) return token_if(found, DOLLAR_SLASHY_FRAGMENT);
    if (accept(lexer, '/')) {
      if (lexer->lookahead == '$') return token_if(found, DOLLAR_SLASHY_FRAGMENT);
    } else if (accept(lexer, '$')) {
      bool escape = lexer->lookahead == '$' || lexer->lookahead == '/';
      if (!escape && !starts_interpolation(lexer->lookahead)) continue;
      if (found) return DOLLAR_SLASHY_FRAGMENT;
      return escape ? scan_escaped_closer(lexer, DOLLAR_SLASHY_FRAGMENT) : scan_interpolation_start(lexer);
    } else {
      advance(lexer);
    }
  }
}

static Token expected_fragment(const bool *valid) {
  for (Token fragment = DOUBLE_QUOTED_FRAGMENT; fragment <= DOLLAR_SLASHY_FRAGMENT; fragment++) {
    if (valid[fragment]) return fragment;
  }
  return NO_TOKEN;
}

static Token scan_string_part(TSLexer *lexer, const bool *valid, Token fragment) {
  bool found = valid[INTERPOLATED_DOT] && accept(lexer, '.');
  if (found && is_letter(lexer->lookahead)) return INTERPOLATED_DOT;
  if (fragment == SLASHY_FRAGMENT) return scan_slashy(lexer, found);
  if (fragment == DOLLAR_SLASHY_FRAGMENT) return scan_dollar_slashy(lexer, found);
  return scan_quoted(lexer, fragment, found);
}
