const LINES_IN_A_LOG = 10;

/** Tells the terminal how far a build is, and remembers that for the pages that wait for it. */
export class BuildProgress {
  status = 'Starting';
  private loggedShare = 0;

  step(status: string): void {
    this.status = status;
    console.log(status);
  }

  /** On a terminal it redraws one line. In a log it prints a line now and then. */
  count(label: string, done: number, total: number): void {
    this.status = `${label}: ${done} of ${total}`;
    const share = total === 0 ? LINES_IN_A_LOG : Math.floor((done / total) * LINES_IN_A_LOG);
    const isNewShare = share > this.loggedShare;
    this.loggedShare = share;
    if (isNewShare && done === total && process.stdout.isTTY) console.log(`\r${this.status}`);
    else if (process.stdout.isTTY && done < total) process.stdout.write(`\r${this.status}`);
    else if (isNewShare) console.log(this.status);
  }
}
