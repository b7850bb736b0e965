#pragma once

// What a word at the start of a statement, a member or an operand begins.

#include "parameters.h"
#include "scopes.h"
#include "tokens.h"

static bool skip_assignment_sign(TSLexer *lexer) {
  return accept(lexer, '=') && lexer->lookahead != '=' && lexer->lookahead != '~';
}

// After the first name: `Foo a, b` declares variables, but `Foo a, 1` and `Foo a.b` call Foo.
static bool skip_declarators(TSLexer *lexer, int32_t next) {
  while (next == ',') {
    advance(lexer);
    if (!is_name_start(next_character(lexer))) return false;
    Word name = read_word(lexer);
    if (is_reserved(&name)) return false;
    next = next_on_line(lexer);
  }
  return next == '=' ? skip_assignment_sign(lexer) : is_one_of(next, "\n;}");
}

// `Foo bar(a) { … }` declares a method, but `Foo bar(1) { … }` calls one.
static bool skip_parameters_before_body(TSLexer *lexer) {
  if (!accept(lexer, '(') || !skip_formal_parameters(lexer)) return false;
  if (next_character(lexer) == '{') return true;
  Word word = read_word(lexer);
  return is(&word, "throws");
}

static bool is_return_type(TSLexer *lexer, const bool *valid, Type type) {
  bool could_be_command = valid[LOCAL_TYPE_AHEAD];
  if (type.next == '\n' && !type.capitalized && !type.certain) return false;
  if (!could_be_command || (type.certain && type.next != '\n')) return true;
  return (type.capitalized || type.certain) && skip_parameters_before_body(lexer);
}

static bool is_loop_type(TSLexer *lexer, const Word *name, int32_t next) {
  // In `for (x in xs)`, x is not a type and `in` is not a name.
  if (!is_operator(name) || is_one_of(next, "=:")) return true;
  Word word = read_word(lexer);
  return is(&word, "in") && next_on_line(lexer) != ')';
}

// Groovy's rule: `a b` is a call unless `a` looks like a type or an `=` follows.
static bool is_local_type(TSLexer *lexer, const Word *first, Type type, const Word *name, int32_t next) {
  bool typelike = type.capitalized || type.certain || is(first, "var");
  if (!typelike || is_operator(name)) return next == '=' && skip_assignment_sign(lexer);
  return skip_declarators(lexer, next);
}

// After a name and a blank: `f (a), b`, `f [a], b`, `f -a, b` or `f *a, b`. Only the comma makes it a command.
static bool skip_ambiguous_argument(TSLexer *lexer, Type name) {
  if (name.next == '(') {
    if (!skip_parentheses(lexer)) return false;
  } else if (name.next == '[') {
    if (skip_to_closing_bracket(lexer) != ']') return false;
    advance(lexer);
  } else {
    advance(lexer);
    if (!is_name_part(lexer->lookahead)) return false;
    while (is_name_part(lexer->lookahead) || lexer->lookahead == '.') advance(lexer);
  }
  return next_on_line(lexer) == ',';
}

static Token scan_type_before_name(TSLexer *lexer, const bool *valid, const Word *first) {
  if (is_keyword(first)) return NO_TOKEN;
  Type type = skip_type(lexer, first);
  if (type.next == '(' && is(first, "var")) {
    bool tuple = skip_parentheses(lexer) && next_character(lexer) == '=' && skip_assignment_sign(lexer);
    return token_if(tuple, valid[LOOP_TYPE_AHEAD] ? LOOP_TYPE_AHEAD : LOCAL_TYPE_AHEAD);
  }
  if (valid[COMMAND_AHEAD] && type.spaced && is_one_of(type.next, "([+-*")) {
    return token_if(skip_ambiguous_argument(lexer, type), COMMAND_AHEAD);
  }
  if (valid[COMMAND_AHEAD] && type.found && type.certain && type.next == ',') return COMMAND_AHEAD; // `f [], b`
  if (!type.found) return NO_TOKEN;
  if (is_quote(lexer->lookahead) && valid[RETURN_TYPE_AHEAD]) {
    skip_string(lexer);
    return next_on_line(lexer) == '(' && is_return_type(lexer, valid, type) ? RETURN_TYPE_AHEAD : NO_TOKEN;
  }
  if (type.next == '/' || !is_name_start(lexer->lookahead)) return NO_TOKEN;
  Word name = read_word(lexer);
  if (is_reserved(&name)) return NO_TOKEN;
  int32_t next = next_on_line(lexer);
  if (valid[LOOP_TYPE_AHEAD]) return is_loop_type(lexer, &name, next) ? LOOP_TYPE_AHEAD : NO_TOKEN;
  if (next == '(') return valid[RETURN_TYPE_AHEAD] && is_return_type(lexer, valid, type) ? RETURN_TYPE_AHEAD : NO_TOKEN;
  if (!valid[LOCAL_TYPE_AHEAD] || type.next == '\n') return NO_TOKEN;
  return is_local_type(lexer, first, type, &name, next) ? LOCAL_TYPE_AHEAD : NO_TOKEN;
}

// After `trait` or `record`, which are also names of methods and variables.
static bool skip_type_header(TSLexer *lexer, bool record) {
  if (!is_name_start(next_on_line(lexer))) return false;
  Word name = read_word(lexer);
  if (is_reserved(&name) || is_operator(&name)) return false;
  if (next_character(lexer) == '<') return true;
  if (record && !skip_parentheses(lexer)) return false;
  if (next_character(lexer) == '{') return true;
  Word word = read_word(lexer);
  return is(&word, "extends") || is(&word, "implements") || is(&word, "permits");
}

static bool skip_after_sealed(TSLexer *lexer) {
  if (next_on_line(lexer) == '@') return true;
  Word word = read_word(lexer);
  return is(&word, "class") || is(&word, "interface") || is(&word, "trait") || is(&word, "abstract") ||
         is(&word, "static") || is(&word, "public") || is(&word, "protected") || is(&word, "private");
}

// Up to the word's end, a constant looks like the type of a member or like a constructor.
static Token scan_enum_item(TSLexer *lexer, const bool *valid, const Scopes *scopes, const Word *word) {
  int32_t next = is_reserved(word) ? 0 : next_on_line(lexer);
  if (!is_one_of(next, ",;({}\n")) return scan_type_before_name(lexer, valid, word);
  bool constructor = next == '(' && names_open_type(scopes, word) && skip_parameters_before_body(lexer);
  return constructor ? CONSTRUCTOR_AHEAD : ENUM_CONSTANT_AHEAD;
}

static Token scan_switch(TSLexer *lexer, const bool *valid, Scopes *scopes) {
  if (skip_colon(lexer)) return valid[KEYWORD_KEY_AHEAD] ? KEYWORD_KEY_AHEAD : NO_TOKEN;
  bool statement = valid[SWITCH_STATEMENT_SCOPE];
  open_scope(scopes, statement ? SWITCH_STATEMENT : SWITCH_WITH_VALUE);
  return statement ? SWITCH_STATEMENT_SCOPE : SWITCH_VALUE_SCOPE;
}

static Token scan_word(TSLexer *lexer, const bool *valid, Scopes *scopes) {
  bool may_declare = valid[LOCAL_TYPE_AHEAD] || valid[LOOP_TYPE_AHEAD] || valid[RETURN_TYPE_AHEAD];
  bool at_operand = valid[SWITCH_VALUE_SCOPE] || valid[KEYWORD_KEY_AHEAD];
  if (!may_declare && !at_operand && !valid[CLASS_SCOPE] && !valid[INNER_CREATION_AHEAD]) return NO_TOKEN;
  Word word = read_word(lexer);
  if (valid[CLASS_SCOPE]) return open_scope(scopes, word.hash), CLASS_SCOPE;
  if (valid[INNER_CREATION_AHEAD]) {
    if (!is(&word, "new") || !is_name_start(next_on_line(lexer))) return NO_TOKEN;
    Word type = read_word(lexer);
    return token_if(!is_operator(&type), INNER_CREATION_AHEAD);
  }
  if (valid[SWITCH_VALUE_SCOPE] && is(&word, "switch")) return scan_switch(lexer, valid, scopes);
  if (valid[KEYWORD_KEY_AHEAD]) return token_if(is_reserved(&word) && skip_colon(lexer), KEYWORD_KEY_AHEAD);
  if (valid[YIELD_AHEAD] && is(&word, "yield") && is_in_switch_with_value(scopes)) {
    return token_if(!is_one_of(next_on_line(lexer), "=.:\n"), YIELD_AHEAD);
  }
  if (valid[TRAIT_OR_RECORD_AHEAD] && (is(&word, "trait") || is(&word, "record"))) {
    return token_if(skip_type_header(lexer, is(&word, "record")), TRAIT_OR_RECORD_AHEAD);
  }
  if (valid[SEALED_AHEAD] && is(&word, "sealed")) return token_if(skip_after_sealed(lexer), SEALED_AHEAD);
  if (valid[ENUM_CONSTANT_AHEAD]) return scan_enum_item(lexer, valid, scopes, &word);
  if (valid[CONSTRUCTOR_AHEAD] && names_open_type(scopes, &word) && is_one_of(next_character(lexer), "({")) {
    return CONSTRUCTOR_AHEAD;
  }
  return may_declare ? scan_type_before_name(lexer, valid, &word) : NO_TOKEN;
}
