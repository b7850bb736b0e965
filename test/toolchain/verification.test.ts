import { expect, test } from 'vitest';
import { runTrials } from '../../bench/verification/trials.mjs';

const JAVA = {
  'shop/Item.java': `package shop;

public interface Item {
    String name();

    default boolean isNamed(String name) { return name != null && name().equals(name); }
}
`,
  'shop/Cart.java': `package shop;

import java.util.ArrayList;
import java.util.List;

public class Cart implements Item {
    final List<Item> items = new ArrayList<>();
    int changes = 0;

    public String name() { return items.size() == 0 ? "empty" : items.toString(); }

    public void add(Item e) {
        if (e == null) { throw new IllegalArgumentException("no item"); }
        if (!items.contains(e)) { items.add(e); }
        this.changes++;
    }

    public int count(String name) {
        int count = 0;
        for (Item item : items) { if (item.isNamed(name)) { count += 1; } }
        return count;
    }

    Item first() {
        try { return (Cart) items.get(0); } catch (RuntimeException e) { return null; }
    }
}
`,
  'till/Till.java': `package till;

import shop.Cart;

class Till extends Cart {
    @Override public int count(String name) {
        Cart other = new Cart();
        other.add(() -> name);
        return other.count(name) + name.length();
    }
}
`,
};

const GROOVY = {
  'shop/Item.groovy': 'package shop\n\ninterface Item {\n    String name()\n}\n',
  'shop/Cart.groovy': `package shop

import java.time.Instant

class Cart implements Item {
    List<Item> items = []
    Instant changed = null

    String name() { return items.size() == 0 ? 'empty' : items.toString() }

    void add(Item item) {
        if (item == null) { throw new IllegalArgumentException('no item') }
        items.add(item)
        changed = Instant.now()
    }

    int count(String name) {
        int count = 0
        for (Item item : items) { if (item.name().equals(name)) { count += 1; break } }
        return count
    }
}
`,
  'till/Till.groovy':
    "package till\n\nimport shop.Cart\n\nclass Till extends Cart {\n    @Override String name() { return 'till' }\n}\n",
};

test.each([
  ['javac', JAVA],
  ["Groovy's compiler", GROOVY],
])('%s accepts what careless runs write, and rejects what they withhold', async (_, files) => {
  const wrong: string[] = [];
  const onRemark = (counter: string, remark: string) => {
    if (['broken', 'withheldWrongly'].includes(counter)) wrong.push(`${counter}: ${remark}`);
  };
  const totals = await runTrials(files, { count: 100, seed: 1, onRemark });
  expect(wrong).toEqual([]);
  expect(totals.runs).toBe(100);
  expect(totals.brokenUnverified).toBeGreaterThan(5);
});
