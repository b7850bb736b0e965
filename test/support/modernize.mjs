import { defineTransform } from 'jvmshift';

/** Stands for any transform in tests of the runner: `old()` becomes `fresh()`, and `risky()` and `maybe()` are reported. */
export default defineTransform({
  name: 'modernize',
  description: 'Call fresh() instead of old().',
  mentions: ['old', 'risky', 'maybe'],
  options: { newName: { type: 'string', default: 'fresh', description: 'the name to call' } },
  transform(file, { j }, { newName }) {
    const root = j(file.source);
    root.calls('old').forEach((call) => call.nameNode.replaceWith(newName, 'old() is old'));
    root.calls('risky').report('risky() is risky');
    root.calls('maybe').report('maybe() may be risky', { certain: false });
    return root.toSource();
  },
});
