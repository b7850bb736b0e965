#pragma once

// What an opening bracket begins: a cast, a lambda, a closure with parameters or type arguments.

#include "line_ends.h"
#include "parameters.h"
#include "tokens.h"

// After a `+` or `-`. Groovy 3 takes even `(a) - 1` for a cast, and then finds no class a. Groovy 2 subtracts.
static bool is_signed_operand(TSLexer *lexer, int32_t sign, Type type) {
  if (accept(lexer, sign)) return is_name_start(next_on_line(lexer));
  return lexer->lookahead != '=' && (type.certain || type.capitalized);
}

// After a `(`: `(f)()` and `(f)(a, b)` can only be calls.
static bool is_parenthesized_operand(TSLexer *lexer, Type type) {
  if (type.certain || type.capitalized) return true;
  return next_character(lexer) != ')' && skip_argument(lexer) != AT_COMMA;
}

static bool starts_cast_operand(TSLexer *lexer, Type type) {
  int32_t c = lexer->lookahead;
  if (is_name_start(c)) {
    Word word = read_word(lexer);
    return !is_operator(&word) && !is(&word, "else");
  }
  if (accept(lexer, '!')) return !skip_negated_operator(lexer);
  if (accept(lexer, '.')) return is_digit(lexer->lookahead);
  if (accept(lexer, '+')) return is_signed_operand(lexer, '+', type);
  if (accept(lexer, '(')) return is_parenthesized_operand(lexer, type);
  return is_quote(c) || is_digit(c) || is_one_of(c, "~[{");
}

// The closing parenthesis is already consumed.
static Token scan_after_parenthesized_type(TSLexer *lexer, Type type) {
  Gap gap = skip_gap(lexer);
  if (gap.slash) return NO_TOKEN;
  // A line break ends the statement, except inside parentheses or square brackets.
  if (gap.line_break && !type.certain && lexer->lookahead != '-') {
    bool operand = is_name_start(lexer->lookahead) || is_one_of(lexer->lookahead, "'\"([{");
    return operand && is_one_of(skip_to_closing_bracket(lexer), ")]") ? CAST_AHEAD : NO_TOKEN;
  }
  bool cast;
  if (accept(lexer, '-')) {
    if (lexer->lookahead == '>') return LAMBDA_AHEAD;
    cast = !gap.line_break && is_signed_operand(lexer, '-', type);
  } else {
    cast = starts_cast_operand(lexer, type);
  }
  return cast ? CAST_AHEAD : NO_TOKEN;
}

static bool skip_lambda_parameters(TSLexer *lexer) {
  return skip_formal_parameters(lexer) && next_character(lexer) == '-' && accept(lexer, '-') && accept(lexer, '>');
}

static inline bool starts_lambda(TSLexer *lexer) { return accept(lexer, '(') && skip_lambda_parameters(lexer); }

static Token scan_parenthesis(TSLexer *lexer) {
  advance(lexer);
  while (next_character(lexer) == '@') skip_annotation(lexer);
  if (is_name_start(next_character(lexer))) {
    Word first = read_word(lexer);
    Type type = is_keyword(&first) ? (Type){0} : skip_type(lexer, &first);
    if (type.found && type.next != '/' && accept(lexer, ')')) return scan_after_parenthesized_type(lexer, type);
  }
  return skip_lambda_parameters(lexer) ? LAMBDA_AHEAD : NO_TOKEN;
}

static Token scan_brace(TSLexer *lexer, const bool *valid) {
  advance(lexer);
  lexer->mark_end(lexer);
  bool could_be_block = valid[LOCAL_TYPE_AHEAD] || valid[AT_LAMBDA_BODY];
  return token_if(skip_closure_parameters(lexer, could_be_block), BRACE_BEFORE_PARAMETERS);
}

// Groovy 2 has no `a?[b]`, so Jenkins code is free to write `a ?[b] : c`. The spacing tells it from `x ? a?[b] : c`.
static Token scan_question_mark(TSLexer *lexer, bool spaced) {
  advance(lexer);
  lexer->mark_end(lexer);
  if (!accept(lexer, '[') || skip_to_closing_bracket(lexer) != ']') return NO_TOKEN;
  advance(lexer);
  return token_if((spaced ? next_character(lexer) : lexer->lookahead) == ':', QUESTION_MARK_BEFORE_LIST);
}

// A generic type is a value in `Mock(List<String>)` and `List<String>::new`, where no comparison could end.
static Token scan_generic_value(TSLexer *lexer) {
  lexer->mark_end(lexer);
  advance(lexer);
  if (!skip_type_arguments(lexer)) return NO_TOKEN;
  int32_t next = next_character(lexer);
  bool ends_operand = next == '[' ? skip_empty_brackets(lexer) : is_one_of(next, ":.,;)]}");
  return ends_operand && !is_digit(lexer->lookahead) ? TYPE_ARGUMENTS_AHEAD : NO_TOKEN;
}

// In `a as B < c`, the parser alone would start B's type arguments.
static Token scan_less_than(TSLexer *lexer) {
  advance(lexer);
  lexer->mark_end(lexer);
  return token_if(!is_one_of(lexer->lookahead, "<=.") && !skip_type_arguments(lexer), LESS_THAN);
}
