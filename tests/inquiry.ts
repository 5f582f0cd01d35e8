/** Runs an inquiry to its end. */
export function answerTo(inquiry) {
  for (;;) {
    const { done, value } = inquiry.next();
    if (done) return value;
  }
}
