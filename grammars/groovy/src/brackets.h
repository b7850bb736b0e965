#pragma once

// What an opening bracket begins: a cast, a lambda, a closure with parameters or type arguments.

#include "line_ends.h"
#include "tokens.h"

// Whether what follows `(Type)` is the operand of a cast. A consumed `-` that is part of `->` is the caller's.
static bool starts_cast_operand(TSLexer *lexer, Type type) {
  int32_t c = lexer->lookahead;
  if (is_name_start(c)) {
    Word word = read_word(lexer);
    return !is_operator(&word) && !is(&word, "else");
  }
  if (accept(lexer, '!')) return !skip_negated_operator(lexer);
  if (accept(lexer, '.')) return is_digit(lexer->lookahead);
  if (accept(lexer, '+')) return lexer->lookahead != '=' && (type.certain || type.capitalized);
  return is_quote(c) || is_digit(c) || is_one_of(c, "~([{");
}

// The closing parenthesis is already consumed.
static Token scan_after_parenthesized_type(TSLexer *lexer, Type type) {
  Gap gap = skip_gap(lexer);
  if (gap.slash) return NO_TOKEN;
  bool cast;
  if (accept(lexer, '-')) {
    if (lexer->lookahead == '>') return LAMBDA_AHEAD;
    cast = lexer->lookahead != '=' && (type.certain || type.capitalized);
  } else {
    cast = starts_cast_operand(lexer, type);
  }
  // A line break ends the statement, except inside parentheses or square brackets.
  if (cast && gap.line_break && !type.certain) cast = is_one_of(skip_to_closing_bracket(lexer), ")]");
  return cast ? CAST_AHEAD : NO_TOKEN;
}

static bool skip_lambda_parameters(TSLexer *lexer) {
  return skip_formal_parameters(lexer) && next_character(lexer) == '-' && accept(lexer, '-') && accept(lexer, '>');
}

static Token scan_parenthesis(TSLexer *lexer) {
  advance(lexer);
  if (is_name_start(next_character(lexer))) {
    Word first = read_word(lexer);
    Type type = is_keyword(&first) ? (Type){0} : skip_type(lexer, &first);
    if (type.found && type.next != '/' && accept(lexer, ')')) return scan_after_parenthesized_type(lexer, type);
  }
  return skip_lambda_parameters(lexer) ? LAMBDA_AHEAD : NO_TOKEN;
}

static Token scan_brace(TSLexer *lexer) {
  advance(lexer);
  lexer->mark_end(lexer);
  return skip_closure_parameters(lexer) ? BRACE_BEFORE_PARAMETERS : NO_TOKEN;
}

// A generic type is a value in `Mock(List<String>)` and `List<String>::new`, where no comparison could end.
static Token scan_angle_bracket(TSLexer *lexer) {
  advance(lexer);
  if (!skip_type_arguments(lexer)) return NO_TOKEN;
  int32_t next = next_character(lexer);
  bool ends_operand = next == '[' ? skip_empty_brackets(lexer) : is_one_of(next, ":.,;)]}");
  return ends_operand && !is_digit(lexer->lookahead) ? TYPE_ARGUMENTS_AHEAD : NO_TOKEN;
}
