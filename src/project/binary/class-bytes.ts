const MAGIC = 0xcafebabe;
const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
const CLASS = 7;
/** JVMS 4.4: the size of a constant after its tag, by tag. */
const CONSTANT_BYTES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export type Attributes = ReadonlyMap<string, ClassBytes>;

/** A cursor in a class file that knows the constant pool. */
export class ClassBytes {
  private constructor(
    private readonly bytes: Buffer,
    private readonly pool: number[],
    private at: number,
  ) {}

  /** A cursor at the class's access flags. */
  static open(bytes: Buffer): ClassBytes {
    if (bytes.length < 10 || bytes.readUInt32BE(0) !== MAGIC) throw new Error('it is not a class file');
    const cursor = new ClassBytes(bytes, [0], 8);
    for (const count = cursor.u2(); cursor.pool.length < count;) {
      const tag = cursor.u1();
      cursor.pool.push(cursor.at);
      const size = tag === UTF8 ? 2 + bytes.readUInt16BE(cursor.at) : CONSTANT_BYTES[tag];
      if (!size) throw new Error(`its constant pool has the unknown tag ${tag}`);
      cursor.skip(size);
      if (tag === LONG || tag === DOUBLE) cursor.pool.push(0);
    }
    return cursor;
  }

  u1(): number {
    return this.bytes.readUInt8(this.at++);
  }

  u2(): number {
    return this.bytes.readUInt16BE((this.at += 2) - 2);
  }

  u4(): number {
    return this.bytes.readUInt32BE((this.at += 4) - 4);
  }

  skip(count: number): void {
    this.at += count;
  }

  /** The text that the next index points at; empty for index 0. */
  text(): string {
    return this.#textAt(this.u2());
  }

  /** The name of the class, module or package that the next index points at; empty for index 0. */
  name(): string {
    const index = this.u2();
    return index === 0 ? '' : this.#textAt(this.bytes.readUInt16BE(this.#offsetOf(index)));
  }

  integer(): number {
    return this.bytes.readInt32BE(this.#offsetOf(this.u2()));
  }

  list<Item>(read: () => Item, count = this.u2()): Item[] {
    return Array.from({ length: count }, read);
  }

  attributes(): Attributes {
    return new Map(
      this.list(() => {
        const name = this.text();
        const length = this.u4();
        const content = new ClassBytes(this.bytes, this.pool, this.at);
        this.skip(length);
        return [name, content];
      }),
    );
  }

  /** The constant pool's texts, and those of them that its class entries point at. */
  constants(): { texts: string[]; classes: string[] } {
    const indexesOf = (tag: number): number[] =>
      this.pool.flatMap((offset, index) => (offset && this.bytes[offset - 1] === tag ? index : []));
    return {
      texts: indexesOf(UTF8).map((index) => this.#textAt(index)),
      classes: indexesOf(CLASS).map((index) => this.#textAt(this.bytes.readUInt16BE(this.#offsetOf(index)))),
    };
  }

  #offsetOf(index: number): number {
    const offset = this.pool[index];
    if (!offset) throw new Error(`its constant pool has no entry ${index}`);
    return offset;
  }

  #textAt(index: number): string {
    if (index === 0) return '';
    const offset = this.#offsetOf(index);
    return this.bytes.toString('utf8', offset + 2, offset + 2 + this.bytes.readUInt16BE(offset));
  }
}
