/** Groovy 5 added java.time, which comes last so that it shadows nothing in code for older versions. */
export const GROOVY_DEFAULT_PACKAGES: readonly string[] = [
  'java.lang',
  'java.util',
  'java.io',
  'java.net',
  'groovy.lang',
  'groovy.util',
  'java.time',
];

const inPackage = (packageName: string, names: string): [string, string][] =>
  names.split(' ').map((name) => [name, packageName]);

/** The packages of common classes among the default imports, for a project whose Groovy jar is missing. */
export const GROOVY_CLASSES: ReadonlyMap<string, string> = new Map([
  ...inPackage(
    'groovy.lang',
    'Binding Category Closure Delegate DelegatesTo ExpandoMetaClass Grab Grapes GroovyClassLoader GroovyObject ' +
      'GroovyRuntimeException GroovyShell GString IntRange Lazy MetaClass MissingMethodException ' +
      'MissingPropertyException Mixin Newify Range Script Singleton Tuple Tuple2 Writable',
  ),
  ...inPackage('groovy.util', 'ConfigObject ConfigSlurper Eval Expando'),
]);
