#pragma once

#include <stdbool.h>

// In the order of `externals` in grammar.js. Most tokens have no width: they tell the parser what the scanner saw
// further on, so that it need not fork.
enum Token {
  STATEMENT_END,
  SIGNATURE_END,     // the end of a method with no body
  BLOCK_END,         // the braces just closed were a block, not a closure
  JUXTAPOSITION,     // the gap before a command's arguments or its next name

  LOCAL_TYPE_AHEAD,
  LOOP_TYPE_AHEAD,
  RETURN_TYPE_AHEAD,
  CONSTRUCTOR_AHEAD,
  ENUM_CONSTANT_AHEAD,
  KEYWORD_KEY_AHEAD,
  TRAIT_OR_RECORD_AHEAD,
  SEALED_AHEAD,
  YIELD_AHEAD,
  COMMAND_AHEAD,
  INNER_CREATION_AHEAD,
  CAST_AHEAD,
  LAMBDA_AHEAD,
  TYPE_ARGUMENTS_AHEAD,
  BRACE_BEFORE_PARAMETERS,
  BRACE_ON_NEXT_LINE, // it opens a closure even after `new A()`, where one on the same line opens a class body
  QUESTION_MARK_BEFORE_LIST,
  SEMICOLON_BEFORE_ELSE,
  LESS_THAN,

  CLASS_SCOPE,
  SWITCH_STATEMENT_SCOPE,
  SWITCH_VALUE_SCOPE,
  SWITCH_RULE_SCOPE,
  SCOPE_END,

  DOUBLE_QUOTED_FRAGMENT,
  TRIPLE_SINGLE_QUOTED_FRAGMENT,
  TRIPLE_DOUBLE_QUOTED_FRAGMENT,
  SLASHY_FRAGMENT,
  DOLLAR_SLASHY_FRAGMENT,
  DOLLAR,
  DOLLAR_BRACE,
  DOLLAR_BRACE_BEFORE_PARAMETERS,
  INTERPOLATED_NAME,
  INTERPOLATED_THIS,
  INTERPOLATED_DOT,

  // Never produced: that the parser would accept them tells the scanner where it is.
  AT_CASE_VALUE,
  AT_LAMBDA_BODY,
  IN_ERROR_RECOVERY,

  NO_TOKEN,
};
typedef enum Token Token;

static inline Token token_if(bool condition, Token token) { return condition ? token : NO_TOKEN; }
