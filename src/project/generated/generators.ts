import type { Draft } from './draft.js';

const inPackage = (packageName: string, names: string): string[] =>
  names.split(' ').map((name) => `${packageName}.${name}`);

/** Annotations whose generated members are modelled in lombok.ts and groovy*.ts. */
const MODELLED = [
  ...inPackage(
    'lombok',
    'Getter Setter Data Value NonNull NoArgsConstructor AllArgsConstructor RequiredArgsConstructor',
  ),
  ...inPackage('lombok.experimental', 'Accessors FieldDefaults NonFinal'),
  ...inPackage('groovy.transform', 'Canonical Immutable InheritConstructors MapConstructor SelfType TupleConstructor'),
];

/** Annotations that add fields or methods which are not modelled. */
const ADDING_MEMBERS = [
  ...inPackage('lombok', 'Builder CustomLog Delegate With'),
  ...inPackage('lombok.experimental', 'Delegate FieldNameConstants SuperBuilder UtilityClass WithBy Wither'),
  ...inPackage('groovy.lang', 'Category Delegate Mixin Singleton'),
  ...inPackage('groovy.beans', 'Bindable ListenerList Vetoable'),
  ...inPackage('groovy.transform', 'AutoClone AutoExternalize AutoImplement ExternalizeMethods IndexedProperty'),
  ...inPackage('groovy.transform', 'BaseScript NamedVariant RecordType Sortable builder.Builder'),
  ...inPackage('groovy.util.logging', 'Commons Log Log4j Log4j2 PlatformLog Slf4j'),
  ...inPackage('lombok.extern', 'apachecommons.CommonsLog flogger.Flogger java.Log jbosslog.JBossLog'),
  ...inPackage('lombok.extern', 'log4j.Log4j log4j.Log4j2 slf4j.Slf4j slf4j.XSlf4j'),
];

const ADDING_CONSTRUCTORS = [
  ...inPackage('lombok.experimental', 'StandardException SuperBuilder UtilityClass'),
  ...inPackage('groovy.transform', 'AutoClone NamedVariant RecordType builder.Builder'),
];

/** Whether this is the canonical name of an annotation that generates members. Its jar need not be on the classpath. */
export function isGenerator(name: string): boolean {
  return MODELLED.includes(name) || ADDING_MEMBERS.includes(name) || ADDING_CONSTRUCTORS.includes(name);
}

export function markUnmodelled({ owner, header, fields, methods, constructors, incomplete }: Draft): void {
  const { scope } = owner;
  for (const { annotations } of [header, ...fields, ...methods, ...constructors]) {
    for (const annotation of annotations) {
      const name = scope.namespace.annotationName(annotation.name, scope);
      incomplete.members ||= ADDING_MEMBERS.includes(name);
      incomplete.constructors ||= ADDING_CONSTRUCTORS.includes(name);
    }
  }
}
