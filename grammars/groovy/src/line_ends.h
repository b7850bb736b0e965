#pragma once

// What follows a complete operand: the end of the statement, the arguments of a command, or more of the expression.

#include "lookahead.h"
#include "tokens.h"

static Token expected_end(const bool *valid) {
  if (valid[BLOCK_END]) return BLOCK_END;
  if (valid[SIGNATURE_END]) return SIGNATURE_END;
  return valid[STATEMENT_END] ? STATEMENT_END : NO_TOKEN;
}

// After a `!`: whether it is `!=`, `!in` or `!instanceof`.
static bool skip_negated_operator(TSLexer *lexer) {
  if (lexer->lookahead == '=') return true;
  Word word = read_word(lexer);
  return is(&word, "in") || is(&word, "instanceof");
}

// Whether the first token of a line carries on the statement of the line before.
static bool continues_statement(TSLexer *lexer, const bool *valid) {
  int32_t c = lexer->lookahead;
  if (is_one_of(c, "?*%>=&|^:,)]")) return true;
  if (c == '{') {
    bool expects_operand = valid[CAST_AHEAD];
    return valid[SIGNATURE_END] || (valid[BRACE_BEFORE_PARAMETERS] && !expects_operand && !valid[BLOCK_END]);
  }
  if (is_one_of(c, "ait")) {
    Word word = read_word(lexer);
    return is(&word, "throws") || (is_operator(&word) && !is_one_of(next_on_line(lexer), ".=:"));
  }
  if (accept(lexer, '.')) return !is_digit(lexer->lookahead);
  if (accept(lexer, '+') || accept(lexer, '-')) return lexer->lookahead == '=' || lexer->lookahead == '>';
  if (accept(lexer, '!')) return skip_negated_operator(lexer);
  // Type parameters start a method.
  return accept(lexer, '<') && !(skip_type_arguments(lexer) && is_name_start(next_character(lexer)));
}

static inline bool may_start_closing_keyword(int32_t c) { return is_one_of(c, "cdew"); }

// No separator is needed in `if (a) b else c`, `do a while (b)` or `case 1: a case 2: b`.
static bool is_closing_keyword(const Word *word) {
  return is(word, "else") || is(word, "while") || is(word, "case") || is(word, "default");
}

static Token scan_word_after_operand(TSLexer *lexer, const bool *valid) {
  Word word = read_word(lexer);
  bool closing = !valid[SIGNATURE_END] && is_closing_keyword(&word);
  if (!valid[JUXTAPOSITION]) return closing ? expected_end(valid) : NO_TOKEN;
  if (!(closing || is_operator(&word)) || skip_colon(lexer)) return JUXTAPOSITION;
  return closing ? expected_end(valid) : NO_TOKEN;
}

// After a name, `(`, `[`, `{`, `+`, `-` and `/` go on with the expression, so they start no command's argument.
static bool starts_argument(TSLexer *lexer) {
  int32_t c = lexer->lookahead;
  if (is_quote(c) || is_digit(c) || c == '~') return true;
  if (accept(lexer, '.')) return is_digit(lexer->lookahead);
  if (accept(lexer, '*')) return lexer->lookahead == ':';
  return accept(lexer, '!') && !skip_negated_operator(lexer);
}

// Groovy allows `if (a) { b }; else c`.
static Token scan_semicolon(TSLexer *lexer) {
  advance(lexer);
  lexer->mark_end(lexer);
  if (next_character(lexer) != 'e') return NO_TOKEN;
  Word word = read_word(lexer);
  return token_if(is(&word, "else"), SEMICOLON_BEFORE_ELSE);
}
