/** What the methods of lists, arrays, streams and their utility classes do. A method that is not here is reported. */

function table<Kind extends string>(names: Readonly<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  const entries = Object.entries(names) as [Kind, string][];
  return new Map(entries.flatMap(([kind, words]) => words.split(/\s+/).map((name) => [name, kind] as const)));
}

/** The methods that are called on the list, and the properties that Groovy reads on it. */
export const METHODS = table({
  /** The result does not depend on any index. */
  harmless: `contains containsAll isEmpty empty asBoolean inspect dump hashCode getClass class
    any every anyMatch allMatch noneMatch count average min max findResult
    disjoint isCase replaceAll ensureCapacity trimToSize capacity summaryStatistics forEachRemaining`,
  /** The result is one value, which still has the items in their order. */
  fold: 'join toString toListString sum inject reduce toSet collectEntries groupBy countBy',
  find: 'find',
  loop: 'forEach forEachOrdered each reverseEach',
  /** The result is another sequence, whose positions depend on the list's. */
  derive: `map mapToInt mapToLong mapToDouble mapToObj flatMap filter sorted distinct takeWhile dropWhile parallel
    parallelStream sequential collect collectMany findAll findResults grep flatten plus minus intersect multiply reversed
    asReversed toSorted toUnique shuffled asType toImmutableList`,
  reorder: 'sort shuffle swap unique reverse',
  /** The result is an index. */
  search: 'indexOf lastIndexOf findIndexOf findLastIndexOf search',
  loopWithIndex: 'eachWithIndex',
  iterator: 'iterator elements',
  size: 'size length',
  first: 'first head getFirst firstElement peekFirst element findFirst findAny',
  last: 'last getLast lastElement peekLast',
  peek: 'peek',
  cut: 'take drop takeRight dropRight tail init skip limit listIterator collate chop',
  read: 'get getAt elementAt',
  write: 'set putAt setElementAt',
  range: 'subList',
  append: 'add addLast addElement leftShift offer offerLast',
  appendAll: 'addAll',
  removeAt: 'remove removeAt removeElementAt',
  shift: `removeAll removeIf removeElement removeFirst removeLast removeFirstOccurrence removeLastOccurrence retainAll
    pop push addFirst offerFirst poll pollFirst pollLast insertElementAt setSize`,
  clear: 'clear removeAllElements',
  block: 'with tap',
});

/** The library methods and constructors that take the list as an argument. */
export const CALLEES = table({
  /** These turn any argument into text. */
  print: 'print println echo trace debug info warn warning error fine severe log lifecycle quiet append valueOf',
  /** These take an array as their variable arguments, each for its own placeholder. */
  format: 'format formatted printf sprintf',
  harmless: `join toString deepToString hash hashCode contains containsAll containsAny removeAll retainAll disjoint
    frequency min max isEmpty isNotEmpty isNull nonNull notEmpty notNull assertNotNull assertNull HashSet TreeSet
    newHashSet Set.of Set.copyOf EnumSet.copyOf ImmutableSet.copyOf`,
  /** With the list as the only argument, the result has the same items in the same order. */
  copy: 'asList List.of Stream.of newArrayList ArrayList LinkedList Vector CopyOnWriteArrayList ArrayDeque',
  derive: 'LinkedHashSet Stream.concat unmodifiableCollection Lists.transform Lists.reverse',
  reorder: 'sort parallelSort reverse shuffle swap rotate',
  cut: 'copyOf copyOfRange arraycopy',
  search: 'indexOf',
  bisect: 'binarySearch',
});

/** The methods of a string that do not take it apart: they give another text, or test it as a whole. */
export const TEXT_METHODS = table({
  text: 'trim strip toUpperCase toLowerCase capitalize toString concat formatted replace padLeft padRight stripIndent',
  test: 'length size isEmpty isBlank contains equals equalsIgnoreCase hashCode',
});

/** The names of assertions and preconditions. */
export const CHECKING = /^(?:assert|check|verify|expect|require)/;

/** The arguments of a stream's `collect` whose result has no positions. */
export const UNORDERED_COLLECTOR = /^(?:joining|counting|groupingBy|partitioningBy|summing\w+|to\w*(?:Set|Map))$/;
