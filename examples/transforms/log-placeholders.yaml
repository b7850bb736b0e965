# yaml-language-server: $schema=../../schemas/rule.schema.json
description: Let SLF4J build a message only if it is logged.
pattern: $LOG.$LEVEL($MESSAGE)
where:
  LEVEL: { regex: ^(trace|debug|info|warn|error)$ }
  MESSAGE:
    pattern: $_ + $_
    has: { kind: string_literal }
    not:
      any:
        # SLF4J would take these for a placeholder, or for the escape of one.
        - regex: '\{\}|\\\\["'']'
        # It prints the stack trace of a last argument that is an exception, and spreads one that is an array.
        - { pattern: $_ + $LAST, where: { LAST: 'Throwable | Object[]' } }
  LOG: org.slf4j.Logger
compute:
  FORMAT: { content: $MESSAGE, placeholder: '{}' }
  VALUES: { values: $MESSAGE }
message: use placeholders instead of concatenation
replacement: $LOG.$LEVEL($FORMAT, $$$VALUES)
examples:
  - name: concatenations
    before: |
      class Cart {
          org.slf4j.Logger log;

          void add(int n, String item) {
              log.info("n is " + n);
              log.debug(n + 1 + " of \"" + item.trim() + "\"" + " added");
          }
      }
    after: |
      class Cart {
          org.slf4j.Logger log;

          void add(int n, String item) {
              log.info("n is {}", n);
              log.debug("{} of \"{}\" added", n + 1, item.trim());
          }
      }
  - name: Groovy
    language: groovy
    before: void add(org.slf4j.Logger log, int n) { log.warn 'n is ' + n }
    after: void add(org.slf4j.Logger log, int n) { log.warn 'n is {}', n }
  - name: messages that would change
    before: |
      class Cart {
          void fail(org.slf4j.Logger log, Exception cause, int n) {
              log.error("failed: " + cause);
              log.error("expected {} but got " + n);
              log.error("in C:\\" + n);
          }
      }
