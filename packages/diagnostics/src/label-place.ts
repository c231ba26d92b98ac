/** Under this key, a token or a label of a `LexError` has its input's `name`, and a `block` of it. */
export const LABEL_PLACE: unique symbol = /* @__PURE__ */ Symbol.for('portlex.labelPlace');
