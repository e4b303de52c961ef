/** A list that keeps its items as JSON, so that their objects are freed while they are young. */

/** To print items one at a time is slower. */
const BATCH_LENGTH = 200;

export class JsonList<Item> {
  length = 0;
  private text = '';
  private batch: Item[] = [];

  push(item: Item): number {
    if (this.batch.length === BATCH_LENGTH) {
      this.text += `${JSON.stringify(this.batch).slice(1, -1)},`;
      this.batch = [];
    }
    this.batch.push(item);
    return ++this.length;
  }

  end(): string {
    return `[${this.text}${JSON.stringify(this.batch).slice(1)}`;
  }
}
