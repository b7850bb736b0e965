/** The files that `jvmshift new` writes. */

export function starterScript(name: string): string {
  return `import { defineTransform } from 'jvmshift';

export default defineTransform({
  name: '${name}',
  description: 'Ask a collection whether it is empty instead of counting it.',
  // A file without this word is not parsed. Change it along with the pattern.
  mentions: ['size'],
  transform(file, { j }) {
    const root = j(file.source);
    root
      .match('$C.size() == 0', { where: { C: 'java.util.Collection' } })
      .replaceWith('$C.isEmpty()', 'isEmpty() says it more plainly');
    return root.toSource();
  },
});
`;
}

export function starterFixture(condition: string): string {
  return `import java.util.List;

class Cart {
    boolean isBare(List<String> items) {
        return ${condition};
    }
}
`;
}

export function starterRule(name: string): string {
  return `name: '${name}'
description: Ask a collection whether it is empty instead of counting it.
pattern: $C.size() == 0
where:
  C: java.util.Collection
message: $C.isEmpty() says it more plainly
replacement: $C.isEmpty()
examples:
  - language: groovy
    before: |
      List items = []
      assert items.size() == 0
    after: |
      List items = []
      assert items.isEmpty()
`;
}
