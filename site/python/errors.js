// The ways in which a call to Python can end without a result.

/** @typedef {{cause: string, option: string, choices: {value: string, label: string}[]}} Question */

/** The input cannot be used; the message says why. */
export class InputError extends Error {
  /** @param {{message: string, suggestion?: string | null}} reply */
  constructor({ message, suggestion }) {
    super(message);
    this.suggestion = suggestion ?? undefined;
  }
}

/** The input has several readings, and the user must choose. */
export class QuestionError extends Error {
  /** @param {Question} question */
  constructor(question) {
    super(question.cause);
    this.question = question;
  }
}

/** The calculator failed, through no fault of the input. Trying again may help. */
export class CalculatorError extends Error {
  /** @param {string} message @param {string} [details] What to put in a bug report. */
  constructor(message, details) {
    super(message);
    this.details = details;
  }
}

export class CancelledError extends Error {}
