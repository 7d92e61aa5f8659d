import { wholeNumber } from "../whole-number.js";
import { BakeryLock } from "./bakery.js";

/** spec/PriorityBakery.tla: a request waits before the doorway while a more urgent one is asking. It can starve. */
export class PriorityLock extends BakeryLock {
  private priority = 1;

  /** `priority` is 1 or more, and higher is more urgent. */
  override lock(priority = 1): void {
    this.priority = wholeNumber("priority", priority, 1);
    super.lock();
  }

  protected override enter(): void {
    this.cells.write("asked", "priority", this.priority);
    for (let j = 1; j <= this.cells.procs; j++) {
      this.waitWhile("gate", "priority", j, (theirs) => theirs > this.priority);
    }
    super.enter();
  }

  protected override leave(): void {
    super.leave();
    this.cells.write("cleared", "priority", 0);
  }
}
