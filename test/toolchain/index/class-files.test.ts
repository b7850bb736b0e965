import { expect, test } from 'vitest';
import { typeName } from '../../../src/project/model/display.js';
import type { ClassInfo } from '../../../src/project/model/model.js';
import { project } from '../../support/project.js';
import { projectOf } from '../../project/support.js';

const SOURCE = `package lib;
import java.util.*;
public abstract class Shelf<T extends Comparable<T> & Cloneable> extends AbstractList<T[]> implements RandomAccess {
  public static final long WIDE = 1L << 40;
  protected Map.Entry<? super T, ?>[][] entries;
  @Deprecated(since = "2.1", forRemoval = true) public Shelf(long size, double load, String... names) { }
  /** @deprecated */ protected Shelf() throws java.io.IOException { }
  public <E extends Exception> Shelf<T>.Slot<E> pick(List<? extends T> from) throws E { return null; }
  public class Slot<U> { public Slot(T first, U second) { } Slot(int place) { } }
  public enum Side { LEFT(1); Side(int turn) { } }
  public record Label(String text, int... sizes) { }
  public interface Visitor { int DEPTH = 1; default void visit(Label label) { } }
}`;

/** What source and class file both tell of a class. */
function described(info: ClassInfo) {
  const members = [...info.fields, ...info.constructors, ...info.methods].map((member) => {
    const types = member.kind === 'field' ? [member.type] : [member.returnType, ...member.exceptions];
    const parameters =
      member.kind === 'field' ? [] : member.parameters.map(({ name, type }) => `${typeName(type)} ${name}`);
    const isVarargs = member.kind !== 'field' && member.isVarargs;
    return JSON.stringify([
      member.name,
      [...member.modifiers].sort(),
      types.map(typeName),
      parameters,
      isVarargs,
      member.deprecation,
    ]);
  });
  const bounds = info.typeParameters.map((variable) => variable.bounds.map(typeName));
  return {
    kind: info.kind,
    bounds,
    supertypes: [info.superclass ?? [], info.interfaces].flat().map(typeName),
    members: members.sort(),
  };
}

test.each(['-g', '-parameters'])('a jar compiled with %s declares what its source does', (flag) => {
  const { spawn, path } = project({ 'Shelf.java': SOURCE });
  expect(spawn('javac', [flag, '-d', 'classes', 'Shelf.java']).status).toBe(0);
  expect(spawn('jar', ['cf', 'lib.jar', '-C', 'classes', '.']).status).toBe(0);
  const [source, jar] = [projectOf({ 'lib/Shelf.java': SOURCE }), projectOf({}, { classpath: [path('lib.jar')] })];
  for (const name of ['', '.Slot', '.Side', '.Label', '.Visitor'].map((member) => `lib.Shelf${member}`)) {
    expect(described(jar.find(name))).toEqual(described(source.find(name)));
  }
});
