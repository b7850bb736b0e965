#include "brackets.h"
#include "declarations.h"
#include "line_ends.h"
#include "string_parts.h"
#include "tree_sitter/alloc.h"
#include <string.h>

// A token that starts a node stands at the node's first character.
static Token scan_start(TSLexer *lexer, const bool *valid, Scopes *scopes, bool spaced) {
  int32_t c = lexer->lookahead;
  if (c == '{') return valid[BRACE_BEFORE_PARAMETERS] ? scan_brace(lexer, valid) : NO_TOKEN;
  if (c == '<') return valid[TYPE_ARGUMENTS_AHEAD] ? scan_angle_bracket(lexer) : NO_TOKEN;
  if (c == '?') return valid[QUESTION_MARK_BEFORE_LIST] ? scan_question_mark(lexer, spaced) : NO_TOKEN;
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
  if (is_one_of(c, "{<(?") || is_name_start(c)) return gap.comment ? NO_TOKEN : scan_start(lexer, valid, scopes, spaced);
  return token_if(valid[JUXTAPOSITION] && starts_argument(lexer), JUXTAPOSITION);
}

// A token that ends a node stands right after the node's last character, before any space or comment.
static Token scan_after_operand(TSLexer *lexer, const bool *valid, Scopes *scopes, bool spaced) {
  Token end = expected_end(valid);
  lexer->mark_end(lexer);
  bool line_break = skip_whitespace(lexer, true);
  if (lexer->lookahead == '/' && end == NO_TOKEN) return NO_TOKEN;
  Gap gap = lexer->lookahead == '/' ? skip_gap(lexer) : (Gap){0};
  line_break = end != NO_TOKEN && (line_break || gap.line_break);

  if (gap.slash) return token_if(line_break && !skip_divisor(lexer), end);
  if (lexer->lookahead == '}' || at_end(lexer)) return end;
  if (!line_break) return scan_on_same_line(lexer, valid, scopes, gap, spaced);
  bool opens_bracket = lexer->lookahead == '{' || lexer->lookahead == '?';
  if (!continues_statement(lexer, valid)) return end;
  return opens_bracket && !gap.comment ? scan_start(lexer, valid, scopes, spaced) : NO_TOKEN;
}

static Token scan(TSLexer *lexer, const bool *valid, Scopes *scopes) {
  if (valid[IN_ERROR_RECOVERY]) return NO_TOKEN;
  if (valid[INTERPOLATED_NAME]) return scan_interpolated_name(lexer, valid);
  Token fragment = expected_fragment(valid);
  if (fragment != NO_TOKEN) return scan_string_part(lexer, valid, fragment);
  if (valid[SCOPE_END]) return close_scope(scopes), SCOPE_END;
  if (valid[SWITCH_RULE_SCOPE]) return replace_scope(scopes, SWITCH_WITH_VALUE), SWITCH_RULE_SCOPE;
  bool spaced = is_blank(lexer->lookahead) || is_line_break(lexer->lookahead);
  if (valid[JUXTAPOSITION] || expected_end(valid) != NO_TOKEN) return scan_after_operand(lexer, valid, scopes, spaced);
  skip_whitespace(lexer, true);
  return scan_start(lexer, valid, scopes, spaced);
}

bool tree_sitter_groovy_external_scanner_scan(void *scopes, TSLexer *lexer, const bool *valid) {
  Token token = scan(lexer, valid, scopes);
  lexer->result_symbol = token;
  return token != NO_TOKEN && valid[token];
}

void *tree_sitter_groovy_external_scanner_create(void) { return ts_calloc(1, sizeof(Scopes)); }

void tree_sitter_groovy_external_scanner_destroy(void *scopes) { ts_free(scopes); }

unsigned tree_sitter_groovy_external_scanner_serialize(void *payload, char *buffer) {
  const Scopes *scopes = payload;
  unsigned size = scopes->depth == 0 ? 0 : sizeof scopes->depth + kept_scopes(scopes) * sizeof(Scope);
  memcpy(buffer, scopes, size);
  return size;
}

void tree_sitter_groovy_external_scanner_deserialize(void *payload, const char *buffer, unsigned size) {
  Scopes *scopes = payload;
  scopes->depth = 0;
  if (size > 0) memcpy(scopes, buffer, size);
}
