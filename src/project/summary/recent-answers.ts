import { detached } from '../source/listing.js';

const BYTES_PER_ENTRY = 150;

/** Remembers answers up to a budget of bytes, and then forgets the oldest. */
export class RecentAnswers<Answer> {
  readonly #answers = new Map<string, Answer>();
  #bytes = 0;

  constructor(
    private readonly budget: number,
    private readonly sizeOf: (answer: Answer) => number,
  ) {}

  has(question: string): boolean {
    return this.#answers.has(question);
  }

  get(question: string, find: () => Answer): Answer {
    let answer = this.#answers.get(question);
    if (answer !== undefined) return answer;
    if (this.#bytes > this.budget) this.#forgetHalf();
    this.#answers.set(detached(question), (answer = find()));
    this.#bytes += BYTES_PER_ENTRY + this.sizeOf(answer);
    return answer;
  }

  #forgetHalf(): void {
    for (const [question, answer] of this.#answers) {
      if (this.#bytes <= this.budget / 2) return;
      this.#answers.delete(question);
      this.#bytes -= BYTES_PER_ENTRY + this.sizeOf(answer);
    }
  }
}
