#pragma once

// Looking ahead over the parameters of a closure, a lambda or a method.

#include "lookahead.h"

typedef enum {
  AT_ARROW,
  AT_AMBIGUOUS_ARROW, // `a = b ->` is a parameter with a default, or the assignment of a lambda
  AT_LAMBDA_ARROW,    // so is `a = (b) ->`, but hardly ever the first
  AT_PARENTHESIS,
  AT_COMMA,
  AT_OTHER,
} Stop;

// Skips an expression inside parentheses.
static Stop skip_argument(TSLexer *lexer) {
  for (int depth = 0, tokens = 0; tokens < MAX_SKIPPED_TOKENS && !at_end(lexer); tokens++) {
    int32_t c = next_character(lexer);
    if (depth == 0 && is_one_of(c, ",)]};")) return c == ',' ? AT_COMMA : c == ')' ? AT_PARENTHESIS : AT_OTHER;
    if (c != '/') depth += skip_token(lexer);
  }
  return AT_OTHER;
}

// Skips what follows an `=` at the start of a closure: a parameter's default, or the value of an assignment.
static Stop skip_closure_default(TSLexer *lexer) {
  bool after_name = false, after_lambda_parameters = false;
  for (int tokens = 0; tokens < MAX_SKIPPED_TOKENS && !at_end(lexer); tokens++) {
    Gap gap = skip_gap(lexer);
    int32_t c = gap.slash ? '/' : lexer->lookahead;
    if (c == ',') return AT_COMMA;
    if (c == '-') {
      advance(lexer);
      if (lexer->lookahead == '>') {
        if (after_lambda_parameters) return AT_LAMBDA_ARROW;
        return after_name && tokens == 1 ? AT_AMBIGUOUS_ARROW : AT_ARROW;
      }
    }
    if (is_one_of(c, ";)]}") || (gap.line_break && tokens > 0)) return AT_OTHER;
    if (c != '/' && c != '-' && skip_token(lexer) > 0) {
      if (!skip_to_closing_bracket(lexer)) return AT_OTHER;
      advance(lexer);
    }
    after_lambda_parameters = c == '(' && !after_name;
    after_name = is_name_start(c);
  }
  return AT_OTHER;
}

// Skips what could be formal parameters. It checks only the kinds of token; the parser checks their order.
static Stop skip_parameters(TSLexer *lexer, Stop (*skip_default)(TSLexer *)) {
  bool several = false;
  for (int type_depth = 0;;) {
    int32_t c = next_character(lexer);
    if (is_name_start(c)) {
      read_word(lexer);
    } else if (c == '@' || c == '[') {
      if (!(c == '@' ? skip_annotation(lexer) : skip_empty_brackets(lexer))) return AT_OTHER;
    } else if (is_one_of(c, ",.<") || (type_depth > 0 && is_one_of(c, ">?&"))) {
      several |= c == ',' && type_depth == 0;
      type_depth += (c == '<') - (c == '>');
      advance(lexer);
    } else if (c == '=') {
      advance(lexer);
      if (lexer->lookahead == '=' || lexer->lookahead == '~') return AT_OTHER;
      Stop stop = skip_default(lexer);
      if (several && (stop == AT_AMBIGUOUS_ARROW || stop == AT_LAMBDA_ARROW)) return AT_ARROW;
      if (stop != AT_COMMA) return stop;
    } else if (c == '-') {
      advance(lexer);
      return lexer->lookahead == '>' ? AT_ARROW : AT_OTHER;
    } else {
      return c == ')' ? AT_PARENTHESIS : AT_OTHER;
    }
  }
}

// The opening brace is already consumed. Where the braces could be a block, Groovy prefers that.
static bool skip_closure_parameters(TSLexer *lexer, bool could_be_block) {
  Stop stop = skip_parameters(lexer, skip_closure_default);
  return stop == AT_ARROW || (stop == AT_AMBIGUOUS_ARROW && !could_be_block);
}

// The opening parenthesis is already consumed.
static bool skip_formal_parameters(TSLexer *lexer) {
  return skip_parameters(lexer, skip_argument) == AT_PARENTHESIS && accept(lexer, ')');
}
