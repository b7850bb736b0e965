import { transformSource } from 'jvmshift';
import { defineInlineTest, defineTest } from 'jvmshift/testing';
import { describe, expect, test } from 'vitest';

defineTest('expand-bindable', '__testfixtures__/expand-bindable');

const IMPORTS = 'import groovy.beans.*\nimport groovy.transform.*\nimport java.beans.*\n';

describe('leaves and reports', () => {
  const cases = {
    'class A { @Bindable static int n }': 'n is static',
    'class A { @Vetoable final int n = 1 }': 'n is final',
    'class A { @Bindable private int n }': 'n is a field and no property',
    'trait A { @Bindable int n }': 'only classes and their properties',
    '@Field @Bindable int n': 'only classes and their properties',
    '@Immutable @Bindable class A { int n }': '@Immutable changes',
    '@PackageScope(PackageScopeTarget.FIELDS) @Bindable class A { int n }': '@PackageScope changes',
    '@Bindable class A { @Delegate PropertyChangeSupport events }': 'A.events may generate the same methods',
    'class A { @Bindable int n; private int n }': 'n is declared twice',
    'class A { @Bindable int n; void firePropertyChange(a, b, c) {} }': 'add addPropertyChangeListener and remove',
  };
  for (const [source, message] of Object.entries(cases)) {
    defineInlineTest('expand-bindable', {
      name: source,
      language: 'groovy',
      input: IMPORTS + source,
      findings: [message],
    });
  }

  defineInlineTest('expand-bindable', {
    name: 'a superclass that is not found',
    language: 'groovy',
    input: 'import groovy.beans.Bindable\nclass A extends lib.Model { @Bindable int n }',
    findings: [{ line: 2, message: 'class lib.Model was not found', certain: false }],
  });

  test('a superclass that does not parse', async () => {
    const files = { 'B.groovy': 'class B { void setN(int n { } }' };
    const result = await transformSource(`${IMPORTS}class A extends B { @Bindable int n }`, 'expand-bindable', {
      path: 'A.groovy',
      files,
    });
    expect(result).toMatchObject({
      changed: false,
      findings: [{ message: expect.stringContaining('B does not parse') }],
    });
  });

  defineInlineTest('expand-bindable', {
    name: 'an annotation that a missing package may hold',
    language: 'groovy',
    input: 'import android.databinding.*\nclass A { @Bindable int n }',
    findings: [{ line: 2, message: "may be another library's", certain: false }],
  });
});

defineInlineTest('expand-bindable', {
  name: "passes over another library's @Bindable",
  language: 'groovy',
  input: 'import android.databinding.Bindable\nclass A { @Bindable int n }',
});

describe('adds no more than is missing', () => {
  const expand = async (source: string, files = {}) =>
    (await transformSource(IMPORTS + source, 'expand-bindable', { path: 'A.groovy', files })).output;

  test('under a superclass that stays annotated', async () => {
    const output = await expand('class A extends B { @Bindable int n }', {
      'B.groovy': '@groovy.beans.Bindable class B {}',
    });
    expect(output).toContain('void setN(int value)');
    expect(output).not.toMatch(/ChangeSupport|ChangeListener|Bindable/);
  });

  test('to a class with a support field and some of the methods', async () => {
    const output = await expand(`class A {
      protected final PropertyChangeSupport events = new PropertyChangeSupport(this)
      @Bindable int n
      void addPropertyChangeListener(PropertyChangeListener it) { events.addPropertyChangeListener(it) }
    }`);
    expect(output.match(/new PropertyChangeSupport/g)).toHaveLength(1);
    expect(output.match(/void addPropertyChangeListener\(Property/g)).toHaveLength(1);
    expect(output).toContain('events.firePropertyChange(name, oldValue, newValue)');
  });

  test('where a comment shields one property', async () => {
    const output = await expand('class A {\n  @Bindable int kept // jvmshift-ignore\n  @Bindable int n\n}');
    expect(output).toContain('@Bindable int kept');
    expect(output.match(/void set\w+/g)).toEqual(['void setN']);
  });
});
