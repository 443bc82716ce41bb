/** Answers that are worked out once, so that they are cheap, and the same for all who ask. */
export class Verdicts {
  private readonly byQuestion = new Map<string, Map<string, unknown>>();

  once<Verdict extends NonNullable<unknown>>(question: string, answer: () => Verdict, subject = ""): Verdict {
    let bySubject = this.byQuestion.get(question);
    if (!bySubject) {
      bySubject = new Map();
      this.byQuestion.set(question, bySubject);
    }
    let verdict = bySubject.get(subject) as Verdict | undefined;
    if (verdict === undefined) {
      verdict = answer();
      bySubject.set(subject, verdict);
    }
    return verdict;
  }
}
