$schema: ../node_modules/jvmshift/schemas/rule.schema.json
name: no-println
description: Log instead of printing.
languages: [java]
pattern: $OUT.println($TEXT)
kind: method_invocation
regex: ^System
all: [{ has: out }]
any: [{ inside: { kind: method_declaration } }, { inside: { kind: constructor_declaration } }]
inside: { kind: class_declaration }
has: { kind: string_literal }
not: { regex: keep }
where:
  TEXT: { type: String }
type: void
method: java.io.PrintStream println(..)
message: prints $TEXT
replacement: Logger.getGlobal().info($TEXT)
imports: [java.util.logging.Logger]
examples:
  - name: a literal
    language: java
    before: |
      class A { void f() { System.out.println("a"); System.out.println("keep"); System.err.println("b"); } }
    after: |
      import java.util.logging.Logger;

      class A { void f() { Logger.getGlobal().info("a"); System.out.println("keep"); System.err.println("b"); } }
  - name: an unknown type
    before: |
      class A { void f() { System.out.println(missing("a")); } }
    findings: [prints missing]
