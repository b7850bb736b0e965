// Ordinary rewrites, written without a thought for where they are wrong.

/** Patterns and their replacements, which change only code inside of members. */
const IN_CODE = [
  ['$A.equals($B)', '$A == $B'],
  ['$A.equals($B)', 'java.util.Objects.equals($A, $B)'],
  ['$A == $B', '$A.equals($B)'],
  ['$A == null', 'java.util.Objects.isNull($A)'],
  ['$A != null', 'java.util.Optional.ofNullable($A).isPresent()'],
  ['$L.size() == 0', '$L.isEmpty()'],
  ['$L.size()', '$L.stream().count()'],
  ['$S.length()', '(long) $S.length()'],
  ['$L.contains($X)', '$L.stream().anyMatch(e -> e.equals($X))'],
  ['$A.toString()', 'String.valueOf($A)'],
  ['$A.append($X)', '$A.append(String.valueOf($X))'],
  ['$A.get($K)', '$A.getOrDefault($K, null)'],
  ['$A.add($X)', '$A.add(0, $X)'],
  ['$A.$M($X, $Y)', '$A.$M($Y, $X)'],
  ['$A.$M($X)', '$A.$M($X, null)'],
  ['$A.$M($X)', '$X.$M($A)'],
  ['this.$F', '$F'],
  ['($T) $X', '$X'],
  ['$C ? $A : $B', 'java.util.Optional.of($A).filter(it -> $C).orElse($B)'],
  ['new $T($X)', 'new $T()'],
  ['new $T($$$ARGS)', '((java.util.function.Supplier<$T>) () -> new $T($$$ARGS)).get()'],
  ['new IllegalArgumentException($$$ARGS)', 'new java.io.IOException($$$ARGS)'],
  ['throw $E;', 'System.err.println($E);'],
  ['throw $E;', 'throw new RuntimeException($E);'],
  ['return $X;', 'System.out.println($X);'],
  ['return $X;', 'final var result = $X; return result;'],
  ['return null;', 'return java.util.Optional.empty();'],
  ['$X = $V;', ''],
  ['$X++', '$X + 1'],
  ['$X += $V', '$X = $X + $V'],
  ['break;', 'continue;'],
  ['if ($C) { $$$BODY }', '$$$BODY'],
  ['if ($C) { $$$BODY }', 'while ($C) { $$$BODY }'],
  ['if ($C) { $$$BODY }', 'if ($C) { Runnable task = () -> { $$$BODY }; task.run(); }'],
  ['for ($T $X : $L) { $$$BODY }', '$L.forEach($X -> { $$$BODY });'],
  ['while ($C) { $$$BODY }', 'do { $$$BODY } while ($C);'],
  ['try { $$$BODY } catch ($E $X) { $$$HANDLER }', '$$$BODY'],
  ['$A.$M($$$ARGS);', 'try { $A.$M($$$ARGS); } catch (java.io.IOException e) { }'],
];

/** These may change a field too. */
const IN_DECLARATIONS = [
  ['$T $X = $V;', 'var $X = $V;'],
  ['$T $X = $V;', 'Object $X = $V;'],
  ['$T $X = $V;', '$T $X;'],
  ['int $X = $V;', 'long $X = $V;'],
];

const fields = (root) =>
  root
    .fields()
    .map((view) => view.node)
    .toArray();
const methods = (root) =>
  root
    .methods()
    .map((view) => view.node)
    .toArray();
const classes = (root) =>
  root
    .types()
    .map((view) => view.node)
    .toArray();
const adding = (modifier) => (node) => node.addModifier(modifier);

const OF_MEMBERS = [
  ['make fields final', fields, adding('final')],
  ['make fields private', fields, adding('private')],
  ['make fields static', fields, adding('static')],
  ['remove fields', fields, (node) => node.remove()],
  ['make methods private', methods, adding('private')],
  ['make methods static', methods, adding('static')],
  ['make methods final', methods, adding('final')],
  ['add @Override', methods, (node) => node.addAnnotation('@Override')],
  ['remove methods', methods, (node) => node.remove()],
  ['make classes final', classes, adding('final')],
  ['make classes abstract', classes, adding('abstract')],
  [
    'remove imports',
    (root) =>
      root
        .imports()
        .map((view) => view.node)
        .toArray(),
    (node) => node.remove(),
  ],
];

function ofPattern([pattern, replacement], isLocal) {
  return {
    title: `${pattern} => ${replacement}`,
    isLocal,
    // Inner matches come first, so that outer ones take their edits along.
    places: (root) => [...root.match(pattern)].reverse(),
    change: (match) => match.replaceWith(replacement),
  };
}

export const REWRITES = [
  ...IN_CODE.map((rule) => ofPattern(rule, true)),
  ...IN_DECLARATIONS.map((rule) => ofPattern(rule, false)),
  ...OF_MEMBERS.map(([title, places, change]) => ({
    title,
    isLocal: false,
    places: (root) => places(root).toReversed(),
    change,
  })),
];
