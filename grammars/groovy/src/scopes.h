#pragma once

#include "words.h"

// A scope is a switch, or else a type declaration, which is known by the hash of its name.
typedef uint32_t Scope;
enum { SWITCH_STATEMENT, SWITCH_WITH_VALUE };

#define MAX_SCOPES (TREE_SITTER_SERIALIZATION_BUFFER_SIZE / sizeof(Scope) - 1)

// The scopes that are open, outermost first. Those beyond MAX_SCOPES are only counted.
typedef struct {
  uint32_t depth;
  Scope open[MAX_SCOPES];
} Scopes;

static inline uint32_t kept_scopes(const Scopes *scopes) {
  return scopes->depth < MAX_SCOPES ? scopes->depth : MAX_SCOPES;
}

static void replace_scope(Scopes *scopes, Scope scope) {
  if (scopes->depth > 0 && scopes->depth <= MAX_SCOPES) scopes->open[scopes->depth - 1] = scope;
}

static void open_scope(Scopes *scopes, Scope scope) {
  scopes->depth++;
  replace_scope(scopes, scope);
}

static void close_scope(Scopes *scopes) {
  if (scopes->depth > 0) scopes->depth--;
}

static bool names_open_type(const Scopes *scopes, const Word *word) {
  return scopes->depth > 0 && scopes->open[kept_scopes(scopes) - 1] == word->hash;
}

static bool is_in_switch_with_value(const Scopes *scopes) {
  for (uint32_t i = 0; i < kept_scopes(scopes); i++) {
    if (scopes->open[i] == SWITCH_WITH_VALUE) return true;
  }
  return false;
}
