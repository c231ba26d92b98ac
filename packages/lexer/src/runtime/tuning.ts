/** The distance between the checkpoints of `BacktrackMemo`. A walk may read this far in vain. */
export const MEMO_SPACING = 32;
