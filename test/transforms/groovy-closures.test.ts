import { defineInlineTest } from 'jvmshift/testing';
import { describe } from 'vitest';

const TRANSFORM = 'optional-unwrap';
const GUARD = { options: { ifPresent: true } };

describe('Groovy code that would mean something else in a closure is left', () => {
  const left = (name: string, input: string, finding: string, settings = {}) =>
    defineInlineTest(TRANSFORM, { name, language: 'groovy', input, findings: [finding], ...settings });

  left(
    "a subclass's getter",
    "class Shop { String unit = 'kg'; def f(Optional<String> o) { o.present ? o.get() + unit : null } }\nclass Farm extends Shop { String getUnit() { 't' } }\n",
    'the accessor of Farm',
  );
  left(
    'a method that Groovy adds to the closure',
    'class Index { String find(String word) { word }; def f(Optional<String> o) { o.present ? find(o.get()) : null } }\n',
    '"find" would be the closure\'s own',
  );
  left(
    "the class's own println",
    'class Log { String println(String line) { line }; def f(Optional<String> o) { o.present ? println(o.get()) : null } }\n',
    '"println" would be the closure\'s own',
  );
  left(
    'a flow type',
    "@groovy.transform.CompileStatic\ndef f(Optional<String> o) { def unit = 1; unit = 'kg'; o.present ? unit.concat(o.get()) : null }\n",
    'the type checker would not know its class',
  );
  left(
    'a property that reads a file',
    'def f(Optional<String> o, source) { o.present ? source.bytes + o.get() : null }\n',
    'may throw a checked exception',
  );
  left(
    "the class's own getProperty",
    'class Shop { String unit; def getProperty(String n) { n }; def f(Optional<String> o) { o.present ? o.get() + unit : null } }\n',
    'would go through getProperty',
  );
  defineInlineTest(TRANSFORM, {
    name: 'an exception from deep in another file',
    input: {
      'Disk.groovy':
        'class Disk { static String read(String p) { p ? open(p) : read("a") }\n static String open(String p) { throw new IOException(p) } }',
      'Use.groovy': 'def f(Optional<String> o) { o.present ? Disk.read(o.get()) : null }',
    },
    findings: ['"Disk.read(o.get())" throws the checked exception java.io.IOException'],
  });
  left(
    'a bare property whose getter reads a file',
    "class Page { String getHead() { new File('h').text }; def f(Optional<String> o) { o.present ? head + o.get() : null } }\n",
    '"head" throws the checked exception',
  );
  left(
    'appending to a writer',
    'void f(Optional<String> o, Writer out) {\n  def s = o.orElse(null)\n  if (s != null) { out << s }\n}\n',
    'may throw a checked exception',
    GUARD,
  );
  left(
    'a loop over a reader',
    'void f(Optional<Reader> o) {\n  def r = o.orElse(null)\n  if (r != null) { for (line in r) println line }\n}\n',
    'may throw a checked exception',
    GUARD,
  );
  left(
    'a write to an observed property',
    '@groovy.beans.Bindable class Form {\n  String name\n  void f(Optional<String> o) {\n    def s = o.orElse(null)\n    if (s != null) { name = s }\n  }\n}\n',
    'the setter that @Bindable makes',
    GUARD,
  );
});

defineInlineTest(TRANSFORM, {
  name: 'a declared type that converts stays on the parameter',
  language: 'groovy',
  input: 'void f(Optional<Long> o) {\n  Long n = o.orElse(null)\n  if (n != null) { println n }\n}\n',
  output: 'void f(Optional<Long> o) {\n  o.ifPresent { Long n -> println n }\n}\n',
  ...GUARD,
});

const CATCHING = "String read(String p) { try { new File(p).text } catch (IOException e) { '' } }\n";
defineInlineTest(TRANSFORM, {
  name: 'a method that catches its checked exception may move into a closure',
  language: 'groovy',
  input: `${CATCHING}def f(Optional<String> o) { o.present ? read(o.get()) : null }\n`,
  output: `${CATCHING}def f(Optional<String> o) { o.map { read(it) }.orElse(null) }\n`,
});
