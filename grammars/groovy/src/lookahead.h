#pragma once

// Each function here reads past a construct and says whether it was there. A lexer cannot go back, so after a
// failure it stands where the construct stopped fitting.

#include "words.h"

// These bounds keep the parse linear when every token of a nest starts a look at the whole nest.
#define MAX_TYPE_DEPTH 32
#define MAX_SKIPPED_TOKENS 1000

static void skip_string(TSLexer *lexer) {
  int32_t quote = lexer->lookahead;
  advance(lexer);
  unsigned width = 1;
  if (accept(lexer, quote)) {
    if (!accept(lexer, quote)) return;
    width = 3;
  }
  for (unsigned quotes = 0; quotes < width && !at_end(lexer); advance(lexer)) {
    if (width == 1 && is_line_break(lexer->lookahead)) return;
    quotes = lexer->lookahead == quote ? quotes + 1 : 0;
    accept(lexer, '\\');
  }
}

// Skips to the next delimiter that could close a slashy string, however far.
static bool skip_to_closer(TSLexer *lexer, bool dollar_slashy) {
  while (!at_end(lexer)) {
    if (!accept(lexer, '/')) advance(lexer);
    else if (!dollar_slashy || lexer->lookahead == '$') return true;
  }
  return false;
}

// Skips a string, a word or one other character, and returns by how much that changes the depth of brackets.
static int skip_token(TSLexer *lexer) {
  int32_t c = lexer->lookahead;
  if (is_quote(c)) skip_string(lexer);
  else if (is_name_part(c)) read_word(lexer);
  else advance(lexer);
  return is_one_of(c, "([{") - is_one_of(c, ")]}");
}

// Skips to the bracket that closes the present nest, and returns it; 0 if there is none nearby.
static int32_t skip_to_closing_bracket(TSLexer *lexer) {
  for (int depth = 0, tokens = 0; tokens < MAX_SKIPPED_TOKENS && !at_end(lexer); tokens++) {
    if (skip_gap(lexer).slash) continue;
    if (depth == 0 && is_one_of(lexer->lookahead, ")]}")) return lexer->lookahead;
    depth += skip_token(lexer);
  }
  return 0;
}

static bool skip_parentheses(TSLexer *lexer) {
  return accept(lexer, '(') && skip_to_closing_bracket(lexer) && accept(lexer, ')');
}

static bool skip_annotation(TSLexer *lexer) {
  if (!accept(lexer, '@')) return false;
  do read_word(lexer);
  while (accept(lexer, '.'));
  return next_character(lexer) != '(' || skip_parentheses(lexer);
}

static bool skip_empty_brackets(TSLexer *lexer) {
  return accept(lexer, '[') && next_character(lexer) == ']' && accept(lexer, ']');
}

// The opening `<` is already consumed.
static bool skip_type_arguments(TSLexer *lexer) {
  if (lexer->lookahead == '<') return false;
  bool after_name = false;
  for (int depth = 1; depth <= MAX_TYPE_DEPTH;) {
    int32_t c = next_character(lexer);
    if (is_name_start(c)) {
      Word word = read_word(lexer);
      bool bound = is(&word, "extends") || is(&word, "super");
      // Two names in a row are comparisons on two lines: `a < b`, `c > d`.
      if (after_name && !bound) return false;
      after_name = !bound;
    } else if (c == '@' || c == '[') {
      if (!(c == '@' ? skip_annotation(lexer) : skip_empty_brackets(lexer))) return false;
    } else if (is_one_of(c, "<>,.?&")) {
      advance(lexer);
      if (c == '&' && lexer->lookahead == '&') return false;
      after_name = false;
      depth += (c == '<') - (c == '>');
      if (depth == 0) return true;
    } else {
      return false;
    }
  }
  return false;
}

typedef struct {
  bool found;
  bool capitalized; // by its last name
  bool certain;     // primitive, generic or an array: it cannot be a variable
  bool spaced;      // a blank stands before `next`
  int32_t next;     // what follows on the line
} Type;

// The type's first word is already consumed.
static Type skip_type(TSLexer *lexer, const Word *first) {
  Type type = {.capitalized = first->capitalized, .certain = is_primitive(first)};
  for (;;) {
    type.spaced = is_blank(lexer->lookahead);
    type.next = next_on_line(lexer);
    if (type.next == '.') {
      advance(lexer);
      if (!is_name_start(next_character(lexer))) return type;
      Word name = read_word(lexer);
      if (is(&name, "class")) return type;
      type.capitalized = name.capitalized;
    } else if (type.next == '<') {
      advance(lexer);
      if (!skip_type_arguments(lexer)) return type;
      type.certain = true;
    } else if (type.next == '@') {
      if (!skip_annotation(lexer) || lexer->lookahead != '[') return type;
    } else if (type.next == '[') {
      if (!skip_empty_brackets(lexer)) return type;
      type.certain = true;
    } else {
      type.found = true;
      return type;
    }
  }
}
