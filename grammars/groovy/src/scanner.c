#include "brackets.h"
#include "declarations.h"
#include "line_ends.h"
#include "string_parts.h"
#include "tree_sitter/alloc.h"
#include <string.h>

typedef struct {
  Scopes scopes;
  // How many of the next comments are known to lie inside a statement. Looking past them again from each one would
  // be quadratic. It only saves time, so it is not serialized.
  uint32_t settled_comments;
} Scanner;

// A token that starts a node stands at the node's first character.
static Token scan_start(TSLexer *lexer, const bool *valid, Scopes *scopes, bool spaced) {
  int32_t c = lexer->lookahead;
  if (c == '{') return valid[BRACE_BEFORE_PARAMETERS] ? scan_brace(lexer, valid) : NO_TOKEN;
  if (c == '<' && valid[TYPE_ARGUMENTS_AHEAD]) return scan_generic_value(lexer);
  if (c == '<') return valid[LESS_THAN] ? scan_less_than(lexer) : NO_TOKEN;
  if (c == '?') return valid[QUESTION_MARK_BEFORE_LIST] ? scan_question_mark(lexer, spaced) : NO_TOKEN;
  if (c == ';') return valid[SEMICOLON_BEFORE_ELSE] ? scan_semicolon(lexer) : NO_TOKEN;
  if (c == '(' && valid[CAST_AHEAD]) {
    lexer->mark_end(lexer);
    Token token = scan_parenthesis(lexer);
    return token == LAMBDA_AHEAD && valid[AT_CASE_VALUE] ? NO_TOKEN : token;
  }
  if (!is_name_start(c)) return NO_TOKEN;
  lexer->mark_end(lexer);
  return scan_word(lexer, valid, scopes);
}

static Token scan_on_same_line(TSLexer *lexer, const bool *valid, Scopes *scopes, Gap gap, bool spaced) {
  int32_t c = lexer->lookahead;
  if (c == ';') return token_if(valid[BLOCK_END], BLOCK_END);
  if (is_name_start(c) && (valid[JUXTAPOSITION] || may_start_closing_keyword(c))) {
    return scan_word_after_operand(lexer, valid);
  }
  if (c == '(' && valid[JUXTAPOSITION]) return token_if(spaced && starts_lambda(lexer), JUXTAPOSITION);
  if (is_one_of(c, "{<(?") || is_name_start(c)) return gap.comments ? NO_TOKEN : scan_start(lexer, valid, scopes, spaced);
  return token_if(valid[JUXTAPOSITION] && starts_argument(lexer), JUXTAPOSITION);
}

static Token scan_after_gap(TSLexer *lexer, const bool *valid, Scopes *scopes, Gap gap, bool spaced) {
  Token end = expected_end(valid);
  bool line_break = gap.line_break && end != NO_TOKEN;
  // A slash at the start of a line divides only if it cannot start a string.
  if (gap.slash) return token_if(line_break && skip_to_closer(lexer, false), end);
  if (lexer->lookahead == '}' || at_end(lexer)) return end;
  if (!line_break) return scan_on_same_line(lexer, valid, scopes, gap, spaced);
  int32_t first = lexer->lookahead;
  if (!continues_statement(lexer, valid)) return end;
  if (gap.comments || !is_one_of(first, "{?")) return NO_TOKEN;
  Token token = scan_start(lexer, valid, scopes, spaced);
  return first == '{' && token == NO_TOKEN ? BRACE_ON_NEXT_LINE : token;
}

// A token that ends a node stands right after the node's last character, before any space or comment.
static Token scan_after_operand(TSLexer *lexer, const bool *valid, Scanner *scanner, bool spaced) {
  lexer->mark_end(lexer);
  bool line_break = skip_whitespace(lexer, true);
  Gap gap = {0};
  if (lexer->lookahead == '/') {
    if (expected_end(valid) == NO_TOKEN) return NO_TOKEN;
    if (scanner->settled_comments > 0) return scanner->settled_comments--, NO_TOKEN;
    gap = skip_gap(lexer);
  }
  gap.line_break |= line_break;
  Token token = scan_after_gap(lexer, valid, &scanner->scopes, gap, spaced);
  scanner->settled_comments = token == NO_TOKEN && gap.comments > 0 ? gap.comments - 1 : 0;
  return token;
}

static Token scan(TSLexer *lexer, const bool *valid, Scanner *scanner) {
  Scopes *scopes = &scanner->scopes;
  if (valid[IN_ERROR_RECOVERY]) return NO_TOKEN;
  if (valid[INTERPOLATED_NAME]) return scan_interpolated_name(lexer, valid);
  Token fragment = expected_fragment(valid);
  if (fragment != NO_TOKEN) return scan_string_part(lexer, valid, fragment);
  if (valid[SCOPE_END]) return close_scope(scopes), SCOPE_END;
  if (valid[SWITCH_RULE_SCOPE]) return replace_scope(scopes, SWITCH_WITH_VALUE), SWITCH_RULE_SCOPE;
  bool spaced = is_blank(lexer->lookahead) || is_line_break(lexer->lookahead);
  if (valid[JUXTAPOSITION] || expected_end(valid) != NO_TOKEN) return scan_after_operand(lexer, valid, scanner, spaced);
  skip_whitespace(lexer, true);
  return scan_start(lexer, valid, scopes, spaced);
}

bool tree_sitter_groovy_external_scanner_scan(void *scanner, TSLexer *lexer, const bool *valid) {
  Token token = scan(lexer, valid, scanner);
  lexer->result_symbol = token;
  return token != NO_TOKEN && valid[token];
}

void *tree_sitter_groovy_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_groovy_external_scanner_destroy(void *scanner) { ts_free(scanner); }

unsigned tree_sitter_groovy_external_scanner_serialize(void *scanner, char *buffer) {
  const Scopes *scopes = &((Scanner *)scanner)->scopes;
  unsigned size = scopes->depth == 0 ? 0 : sizeof scopes->depth + kept_scopes(scopes) * sizeof(Scope);
  memcpy(buffer, scopes, size);
  return size;
}

void tree_sitter_groovy_external_scanner_deserialize(void *scanner, const char *buffer, unsigned size) {
  Scopes *scopes = &((Scanner *)scanner)->scopes;
  scopes->depth = 0;
  if (size > 0) memcpy(scopes, buffer, size);
}
