// What `tpc.web.layouts` sends.

/**
 * @typedef {"samples" | "tag_list" | "measurements" | "curves"} ReadAs
 * @typedef {[value: string, label: string][]} Choices
 * @typedef {{key: string, label: string, value: string | null, choices?: Choices}} Field
 * @typedef {{place: number, letter: string, role: string, words: string, is_doubtful: boolean,
 *   details: Field[]}} Column
 * @typedef {{number: number, cells: string[], role: string, words: string, block: number,
 *   name: string | null}} Row
 *
 * @typedef {object} Shown
 * @property {object} layout
 * @property {string} file The layout as `tpc read` saves it.
 * @property {boolean} is_read
 * @property {boolean} is_asked
 * @property {string[]} names
 * @property {Row[]} rows
 * @property {Record<number, Column[]>} columns For each block.
 * @property {number} more_rows
 * @property {number} more_columns
 * @property {Choices} column_roles
 * @property {Choices} row_roles
 * @property {boolean} rows_have_names
 * @property {Field[]} settings
 *
 * @typedef {{block: number, place: number} | {number: number}} Part A column or a row.
 */

export {};
