#pragma once

#include "characters.h"

#define KEYWORD_SIZE 13

typedef struct {
  char text[KEYWORD_SIZE]; // empty if the word is too long to be a keyword
  uint32_t hash;
  bool capitalized;
} Word;

static const char PRIMITIVES[][KEYWORD_SIZE] = {
  "boolean", "byte", "char", "double", "float", "int", "long", "short", "void", "",
};

// With the primitives, these are the RESERVED_WORDS of rules/names.js.
static const char KEYWORDS[][KEYWORD_SIZE] = {
  "abstract", "assert",   "break",      "case",      "catch",     "class",        "continue", "def",     "default",
  "do",       "else",     "enum",       "extends",   "false",     "final",        "finally",  "for",     "if",
  "implements", "import", "instanceof", "interface", "native",    "new",          "null",     "package", "private",
  "protected", "public",  "return",     "static",    "strictfp",  "super",        "switch",   "synchronized",
  "this",     "throw",    "throws",     "transient", "true",      "try",          "volatile", "while",   "",
};

static Word read_word(TSLexer *lexer) {
  Word word = {.hash = 2166136261u, .capitalized = is_upper(lexer->lookahead)};
  unsigned length = 0;
  for (; is_name_part(lexer->lookahead); length++) {
    if (length < KEYWORD_SIZE - 1) word.text[length] = lexer->lookahead < 0x80 ? (char)lexer->lookahead : '?';
    word.hash = (word.hash ^ (uint32_t)lexer->lookahead) * 16777619u; // FNV-1a
    advance(lexer);
  }
  if (length >= KEYWORD_SIZE) word.text[0] = '\0';
  return word;
}

static inline bool is(const Word *word, const char *text) {
  const char *own = word->text;
  while (*own && *own == *text) own++, text++;
  return *own == *text;
}

static bool is_among(const Word *word, const char (*list)[KEYWORD_SIZE]) {
  if (word->capitalized) return false;
  for (; **list; list++) {
    if (is(word, *list)) return true;
  }
  return false;
}

static inline bool is_primitive(const Word *word) { return is_among(word, PRIMITIVES); }

static inline bool is_keyword(const Word *word) { return is_among(word, KEYWORDS); }

static inline bool is_reserved(const Word *word) { return is_keyword(word) || is_primitive(word); }

static inline bool is_operator(const Word *word) { return is(word, "in") || is(word, "as") || is(word, "instanceof"); }

// Whether a single colon follows, which makes the word before it a key or a label.
static bool skip_colon(TSLexer *lexer) {
  return next_character(lexer) == ':' && accept(lexer, ':') && !accept(lexer, ':');
}
